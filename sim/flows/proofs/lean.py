"""Proves level 3 faithful above 23 fraction bits, with whole products and with cut ones. A table of
the RTL's gates bounds the error of the y that the last step takes, and Gappa bounds what that step
makes of it. Its widths and constants are the parameters of the elaborated RTL, and each of its
products is proved to be exact, or to lose no more than the script allows."""

import json
import re
import tempfile
from fractions import Fraction
from pathlib import Path

from flows.design import Design, yosys
from flows.proofs.assumptions import forms_of, instances_in
from flows.proofs.cut_products import rows_cut_in_product, rows_cut_in_square
from flows.proofs.gappa import Values, exact, largest, parts_of, prove
from flows.proofs.lean_estimate import Band, bands_of
from flows.proofs.products import losses_of
from flows.proofs.truth_tables import signed
from flows.tools import FlowError

# Below 1/2, rounding to nearest lands on a neighbour of the true value. The margin also keeps y
# from rounding to 1 for the operand just above 1, which the inexact flag relies on.
FAITHFUL = Fraction(49, 100)

Parameters = dict[str, int]


def parameters_of(design: Design) -> Parameters:
    """Every parameter and localparam, under its hierarchical name."""
    with tempfile.TemporaryDirectory() as folder:
        where = Path(folder)
        elaborate = design.elaborate().replace("-defer", "-defer -pwires")
        yosys(f"{elaborate}; proc; flatten; json -o {where}/wires.json w:*", where / "log")
        wires = json.loads((where / "wires.json").read_text())["modules"][design.top]["netnames"]
    found = {}
    for name, wire in wires.items():
        if name.rpartition(".")[2].isupper() and set(wire["bits"]) <= {"0", "1"}:
            value = int("".join(reversed(wire["bits"])), 2)
            # Yosys 0.23 gives an `else if` a scope of its own.
            plain = re.sub(r"genblk\d+\.", "", name)
            found[plain] = signed(value, 32) if len(wire["bits"]) == 32 else value
    return found


def inside(parameters: Parameters, instance: str) -> Parameters:
    prefix = f"{instance}."
    return {n.removeprefix(prefix): v for n, v in parameters.items() if n.startswith(prefix)}


def require(holds: bool, what: str) -> None:
    if not holds:
        raise FlowError(f"tb/gappa describes only a step {what}")


def curve_of(step: Parameters) -> Values:
    """The part of lean_whole.g that depends on how the step finds its higher terms."""
    if curve := inside(step, "g_by_logic.curve"):
        script, term = "lean_small_curve.g", inside(curve, "second_term")
        shape = (term["SCALE"], term["SLOPE"], term["OFFSET"], term["CUBE"], curve["SHIFT"])
        shift = curve["FRAC"] + 2 - 2 * curve["LSB"]
        require(shape == (-3, -3, (1 << shift) - 1, 0, shift), "whose logic gives 3/4 of a square")
        values: Values = {"TOP_FRAC": curve["FRAC"] - curve["LSB"]}
    else:
        curve = inside(step, "g_by_product.curve")
        slope_frac = curve["multiply.B_FRAC"] - 2  # the product is divided by 4
        values = {
            "TOP_FRAC": curve["multiply.A_FRAC"],
            "SLOPE_FRAC": slope_frac,
            "SLOPE_LIMIT": largest(curve["SLOPE_W"] - 1, slope_frac),
        }
        if term := inside(curve, "g_cube.third_term"):
            script, unit = "lean_cube.g", 1 << curve["g_cube.SHARE_FRAC"]
            cube_frac = step["RANGE"] + term["W"]
            is_square = term["SCALE"] == term["SLOPE"] and not term["CUBE"]
            require(is_square and (term["OFFSET"] + 1) % unit == 0, "whose logic gives a square")
            values |= {
                "READ_FRAC": slope_frac + 1,
                "CUBE_FRAC": cube_frac,
                "SHARE": exact(Fraction(-term["SCALE"] << 2 * cube_frac - slope_frac, unit)),
                "TWO_THIRDS": 1 - (term["OFFSET"] + 1) // unit,
            }
        else:
            script = "lean_curve.g"
            values["SLOPE_LIFT"] = curve["g_line.LIFT"]
    return values | parts_of(script, values, ("CURVE", "RANGES", "IDENTITIES"))


def whole_step(design: Design, mul_ws: list[int]) -> tuple[Values, list[Band]]:
    parameters = parameters_of(design)
    step, top_w = inside(parameters, "g_last.series"), parameters["g_middle.series.M_FRAC"]
    steering = (step["LIFT"], step["AIM"], step["update.BIAS"], step["measure.M_FRAC"])
    require(
        steering == (0, 0, 8, parameters["MAN_W"]), "that reads all of m, and rounds to nearest"
    )

    bands = bands_of(design, (top_w, top_w))
    if max(band.greatest_product for band in bands) >= 2 ** (
        step["PRODUCT_W"] - 2 * step["Y_FRAC"]
    ):
        raise FlowError("2^doubled * y * y overflows")

    instances = instances_in([design.but(MUL_W=mul_w) for mul_w in mul_ws])
    products = list({form for _, _, given in instances for form in forms_of(given)})
    for product, loss in zip(products, losses_of(products), strict=True):
        require(loss == (0, 0), f"whose products are exact, and {product.instance()} is not")

    lost = (
        f"1b-{step['measure.TILED_FRAC'] + step['measure.TOP_W']}" if step["measure.END_W"] else 0
    )
    limit = largest(step["W"] - 1, step["FRAC"])
    return dict(step) | curve_of(step) | {"LOST": lost, "LIMIT": limit}, bands


def cut_step(design: Design) -> tuple[Values, list[Band]]:
    parameters = parameters_of(design)
    step, top_w = inside(parameters, "g_last.series"), parameters["g_middle.series.X_FRAC"]
    require(step["X_FRAC"] == parameters["MAN_W"], "that reads all of x")

    def of_product(name: str) -> int:
        return rows_cut_in_product(*(step[f"{name}.{n}"] for n in ("A_W", "B_W", "CUT", "W")))

    def of_square(name: str) -> int:
        return rows_cut_in_square(*(step[f"{name}.{n}"] for n in ("A_W", "CUT", "W")))

    require(of_square("measure.g_by_rows.square") == 0, "that squares y exactly")
    values: Values = {
        "TOP_FRAC": step["RANGE"] + step["CURVE_W"] - 1,
        "HALVED_FRAC": step["FRAC"] - 1,
        "LIMIT": largest(step["RESIDUAL_W"] - 1, step["FRAC"]),
        "RESIDUAL_ROWS": of_product("measure.multiply")
        + 1,  # the square's last three bits have one
        "SQUARE_ROWS": of_square("square"),
        "UPDATE_ROWS": of_product("update"),
    }
    return dict(step) | values, bands_of(design, (top_w, top_w + 1))


def prove_faithful(man_w: int, is_cut: bool, mul_ws: list[int]) -> str:
    title = f"MAN_W={man_w} level 3 LEAN={int(is_cut)}"
    kind = "lean_cut" if is_cut else "lean_whole"
    design, ends = Design(f"rsqrt_{kind}", {"MAN_W": man_w}), list[Fraction]()
    try:
        values, bands = cut_step(design) if is_cut else whole_step(design, mul_ws)
        for band in bands:
            values |= {"Y_LOW": exact(band.y[0]), "Y_HIGH": exact(band.y[1])}
            ends += prove(f"{kind}.g", values, band.error)
    except FlowError as failure:
        raise FlowError(f"{title} is not proved: {failure}") from failure
    report = f"{title}: error in [{float(min(ends)):.3f}, {float(max(ends)):.3f}] units"
    if max(map(abs, ends)) > FAITHFUL:
        raise FlowError(f"{report} is not proved: it must be within {float(FAITHFUL)}")
    return f"{report}: proved"


def prove_rounding(man_w: int) -> str:
    """Level 4 on standard cells rounds the sum that is faithful with cut products. So q is less
    than an ulp off, x * q * q - 1 is within 2^-(MAN_W - 1), and its sign is right if exact."""
    title = f"MAN_W={man_w} level 4 by the lean steps"
    given = parameters_of(Design("rsqrt_lean_round", {"MAN_W": man_w}))
    lost = rows_cut_in_square(*(given[f"square_q.{n}"] for n in ("A_W", "CUT", "W")))
    lost += rows_cut_in_product(*(given[f"test.{n}"] for n in ("A_W", "B_W", "CUT", "W")))
    square_frac = 2 * given["square_q.A_W"]
    sign_frac = man_w + square_frac - (given["test.W"] - 1)
    if lost or given["LIFT"] or given["square_q.W"] < square_frac or sign_frac > man_w - 1:
        raise FlowError(f"{title} is not proved: its test is not exact")
    return f"{title}: proved"


def prove_lean(man_w: int, mul_ws: list[int]) -> list[str]:
    faithful = [prove_faithful(man_w, is_cut, mul_ws) for is_cut in (False, True)]
    return [*faithful, prove_rounding(man_w)]
