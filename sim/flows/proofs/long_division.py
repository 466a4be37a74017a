"""Proves rsqrt_iterative's long division: after each digit the remainder fits its register, and
after the last the result is less than one unit of its grid away. The remainder is exact, so its
sign then settles the rounding.

Let `left` be what is left of the result, times 2^DIGIT for each digit so far. The remainder e is
left times a slope: m for a quotient, and the mean of the root and q for a root. A digit d is y
times the top of e, rounded. So, with r for m or the root:

    next left = 2^DIGIT * (left * (1 - y * r) + y * (r - slope) * left + y * cut - rounding)

Each y that the RTL's gates can give is followed in intervals, with all the r that give it.
"""

import math
from collections.abc import Iterator

from flows.design import Design
from flows.proofs.plan import words_of
from flows.proofs.products import prove_macs
from flows.proofs.truth_tables import Table, constant, counting, known, signed, tabulate, watching
from flows.simulation.circuit import Circuit
from flows.tools import FlowError

EXP_W, BIAS = 8, 127
SQRT, DIV = 1, 3
FORMAT_WIDTHS = {"BINARY32": 23, "BINARY64": 52, "BINARY16": 10, "BFLOAT16": 7}
# The intervals are doubles, whose roundings stay a million times below this.
MARGIN = 2**-20

Plan = dict[str, int]
Interval = tuple[float, float]


def product(left: Interval, right: Interval) -> Interval:
    corners = [a * b for a in left for b in right]
    return min(corners), max(corners)


def run_rtl(
    circuit: Circuit, plan: Plan, op: int, doubled: int, top_w: int, clocks: int
) -> list[Table]:
    operand = [*counting(top_w, plan["MAN_W"]), *constant(BIAS + doubled, EXP_W + 1)]
    high, low = constant(1, 1), constant(0, 1)
    taking = {"in_valid": high, "in_op": constant(op, 2), "in_b" if op == DIV else "in_a": operand}
    running = {"rst_n": high, "flush": low, "in_valid": low, "out_ready": low}
    return tabulate(circuit, [{"rst_n": low}, running | taking, *[running] * clocks], 1 << top_w)[
        1:
    ]


def is_at_d(plan: Plan, table: Table) -> bool:
    return bool(known(table, "at")[0] >> plan["STEP_D"] & 1)


def estimates(circuit: Circuit, plan: Plan, op: int, doubled: int) -> dict[float, Interval]:
    """Each y, with the least and the greatest r that give it."""
    top_w = min(plan["MAN_W"], plan["TOP_FRAC"] + doubled)
    tables = run_rtl(circuit, plan, op, doubled, top_w, clocks=5)
    first_d = next(table for table in tables if is_at_d(plan, table))
    found: dict[float, Interval] = {}
    for row, minus_y in enumerate(known(first_d, "b"), 1 << top_w):
        ends = [each * 2.0 ** (doubled - top_w) for each in (row, row + (top_w < plan["MAN_W"]))]
        low, high = map(math.sqrt, ends) if op == SQRT else ends
        y = -signed(minus_y, plan["B_W"]) / 2 ** plan["Y_FRAC"]
        found[y] = found.get(y, (low,))[0], high
    return found


def places_of(plan: Plan, digits: int, grid: int) -> list[int]:
    """How far above D_FRAC each digit is rounded, so that q ends on the grid."""
    return [max(plan["D_FRAC"] + k * plan["DIGIT"] - grid, 0) for k in range(digits)]


def follow(plan: Plan, op: int, y: float, r: Interval, places: list[int]) -> Iterator[Interval]:
    """`left` after each digit."""
    scale, cut = 2 ** plan["DIGIT"], 2.0 ** -plan["TOP_FRAC"]
    e_limit, d_limit = (
        2 ** (plan["E_W"] - plan["E_FRAC"] - 1),
        2 ** (plan["B_W"] - plan["D_FRAC"] - 1),
    )
    left = (1.0, 2.0) if op == DIV else r
    for k, place in enumerate(places):
        size, rounding = max(map(abs, left)), 2.0 ** (place - plan["D_FRAC"] - 1)
        # A root's first e is x, whose slope is the root itself.
        bend = y * size * size / scale**k / 2 if op == SQRT and k else 0
        low, high = product(left, (1 - y * r[1], 1 - y * r[0]))
        left = scale * (low - rounding), scale * (high + bend + y * cut + rounding)
        after = max(map(abs, left))
        if size + after / scale > d_limit - MARGIN:
            raise FlowError(f"digit {k + 1} is not proved to fit B_W, where y is {y}")
        if after * (r[1] + (op == SQRT) * after / scale ** (k + 1) / 2) > e_limit - MARGIN:
            raise FlowError(
                f"the remainder of digit {k + 1} is not proved to fit E_W, where y is {y}"
            )
        yield left


def check_widths(plan: Plan) -> None:
    """What makes the remainder exact."""
    sum_frac = plan["E_FRAC"] - 1
    needs = {
        "a digit times m or q has e's point": sum_frac + plan["D_FRAC"]
        == plan["E_FRAC"] + plan["DIGIT"],
        "the wide factor holds m, and a root's q": sum_frac
        >= max(plan["MAN_W"], plan["Q_FRAC"] + 1),
        "the sum holds the top of e times y": sum_frac >= plan["TOP_FRAC"] + plan["Y_FRAC"],
        "q holds a root of up to 4": plan["Q_W"] >= plan["Q_FRAC"] + 3,
    }
    for need, is_met in needs.items():
        if not is_met:
            raise FlowError(f"it is not proved that {need}")


def worst_error(circuit: Circuit, plan: Plan, op: int) -> float:
    """In units of the grid, over the full width and each narrower format that it can build."""
    grids = {(plan["DIGITS"], plan["Q_FRAC"], plan["MAN_W"])}
    grids |= {
        (plan[f"{name}_DIGITS"], plan[f"{name}_GRID"], man_w)
        for name, man_w in FORMAT_WIDTHS.items()
        if man_w <= plan["MAN_W"]
    }
    tables = run_rtl(circuit, plan, op, 0, 0, clocks=6 + 3 * plan["DIGITS"])
    rounded_at = [known(t, "place")[0] for t in tables if is_at_d(plan, t)]
    if rounded_at != [1 << place for place in places_of(plan, plan["DIGITS"], plan["Q_FRAC"])]:
        raise FlowError(
            f"it is not proved that q ends on its grid: the digits' units are {rounded_at}"
        )
    worst = 0.0
    for doubled in range(1 + (op == SQRT)):
        for y, r in estimates(circuit, plan, op, doubled).items():
            for digits, grid, man_w in grids:
                if not man_w < grid <= plan["Q_FRAC"]:
                    raise FlowError(f"it is not proved that {digits} digits reach half an ulp")
                *_, left = follow(plan, op, y, r, places_of(plan, digits, grid))
                worst = max(worst, max(map(abs, left)) * 2.0 ** (grid - digits * plan["DIGIT"]))
    return worst


def prove_digits(man_w: int, mul_ws: list[int]) -> str:
    plan, title = (
        dict(words_of("iterative_plan", {"MAN_W": man_w})),
        f"MAN_W={man_w} rsqrt_iterative",
    )
    try:
        check_widths(plan)
        design = Design("rsqrt_iterative", {"EXP_W": EXP_W, "MAN_W": man_w})
        wires = {name: f"*datapath.{name}" for name in ("at", "b", "place")}
        circuit = watching(design, wires)
        errors = [worst_error(circuit, plan, op) for op in (DIV, SQRT)]
        prove_macs(plan["E_W"], plan["B_W"], mul_ws)
    except FlowError as failure:
        raise FlowError(f"{title}: {failure}") from failure
    report = f"{title}: a quotient within {errors[0]:.3f} units, and a root within {errors[1]:.3f}"
    if max(errors) > 1 - MARGIN:
        raise FlowError(f"{report} is not proved: each must be within 1")
    return f"{report}: proved"
