"""Holds what the scripts in tb/gappa assume of each product against the elaborated RTL: its points
and widths, the constant that it adds, and that it is exact, or low by no more than its slack."""

import itertools
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from flows.design import Design
from flows.proofs.plan import Plan, plan_of
from flows.proofs.products import Fma, losses_of
from flows.single import listed
from flows.tools import FlowError, in_parallel, run

FMA = Path("rtl/arith/rsqrt_multiply_add.v")
GATED = 1 << 128  # in PIPE. Its registers are the plainest
BATCH = 40  # products in one run of Yosys

Core = tuple[int, int]  # MAN_W and OPS


class Assumed(NamedTuple):
    a_frac: int
    b_frac: int
    b_signed: int
    p_w: int
    p_frac: int
    slack_frac: int | None = None  # it may be low by 2^-slack_frac
    adds: tuple[int, int, str] | None = None  # a constant c, its point, and a pattern above it


def assumed_of(plan: Plan) -> dict[str, Assumed]:
    """By the product's name in rsqrt_core."""
    products = {}
    for k, s in enumerate(plan.steps):
        y, residual, next_frac = s["Y_FRAC"], s["RESIDUAL_FRAC"], s["NEXT_FRAC"]
        step = f"g_point[{k + 1}].g_series.series"
        products[f"{step}.g_square.squarer"] = Assumed(0, 0, 0, s["PRODUCT_W"], 0)
        products[f"{step}.measure.fma"] = Assumed(
            s["M_FRAC"], 2 * y, 0, s["RESIDUAL_W"] + 1, residual + 1
        )
        half = (1, next_frac + 1, "." * s["Y_W"])
        products[f"{step}.update.fma"] = Assumed(
            y, residual + 1, 1, next_frac + 1, next_frac, None, half
        )
    c = plan.core
    early, tail = "g_early_head.early", "g_tail.tail"
    g0, early_aim = c["EARLY_FRAC"], (c["EARLY_AIM"], c["EARLY_FRAC"], "")
    d_aim = (c["D_AIM"], c["CORRECTION_FRAC"], "")
    e_w, tested_frac = c["E_FRAC"] - c["E_RANGE"] + 1, c["R_FRAC"] - c["R_W"] + c["R_TESTED_W"]
    return products | {
        "head.g_after_the_step.multiply": Assumed(
            c["MAN_W"], next_frac, 0, c["P_FRAC"] + 2, c["P_FRAC"]
        ),
        f"{early}.multiply": Assumed(c["EARLY_X_FRAC"], y, 0, g0 + 2, g0, None, early_aim),
        f"{early}.update": Assumed(c["Z_FRAC"], residual + 1, 1, c["Z_W"], c["Z_FRAC"], g0),
        "head.measure": Assumed(c["P_FRAC"], c["Z_FRAC"] + 1, 0, e_w, c["E_FRAC"]),
        f"{tail}.multiply": Assumed(
            next_frac, c["CORRECTION_FRAC"], 1, c["D_W"], c["GRID"], c["D_SLACK_FRAC"], d_aim
        ),
        f"{tail}.slope": Assumed(c["W_FRAC"] + 2, c["GRID"], 1, c["H_W"], c["H_FRAC"]),
        f"{tail}.measure": Assumed(
            c["H_FRAC"], c["R_FRAC"] - c["H_FRAC"], 1, c["R_TESTED_W"], tested_frac
        ),
    }


def probe() -> tuple[str, list[str]]:
    """rsqrt_multiply_add's own header, over a body that only prints. Also its parameters' names."""
    header = re.sub(r"//.*", "", FMA.read_text()).partition("\n);")[0]
    names = re.findall(r"(\w+) = ", header)
    shown = f'$display("%m %b{" %0d" * len(names)}", c, {", ".join(names)})'
    return f"{header}\n);\ninitial #1 {shown};\nendmodule\n", names


def instances_in(designs: list[Design]) -> Iterator[tuple[str, str, dict[str, int]]]:
    """Each product of the designs: its name, the bits of its c, and its parameters."""
    text, names = probe()
    lines = [f"{design.instance()} u{n} ();\n" for n, design in enumerate(designs)]
    with tempfile.TemporaryDirectory() as folder:
        top, program = Path(folder) / "top.v", Path(folder) / "top"
        top.write_text(f"{text}module top;\n{''.join(lines)}endmodule\n")
        others = [f"rtl/{name}" for name in listed(Path("rtl")) if Path("rtl", name) != FMA]
        run(["iverilog", "-g2005", "-Irtl", "-s", "top", "-o", program, top, *others])
        printed = run(["vvp", program]).splitlines()
    if not printed:
        raise FlowError(f"{designs[0]} has no product to check")
    for path, c, *values in map(str.split, printed):
        yield (
            path.split(".", 2)[2],
            c.replace("z", "x"),
            dict(zip(names, map(int, values), strict=True)),
        )


def forms_of(given: dict[str, int]) -> list[Fma]:
    """The product, moved to stage 1. On cells, its tiles follow the registers inside it."""
    stages = given["DONE"] - given["AT"]
    moved = {name: value for name, value in given.items() if name.split("_")[-1] != "AT"}
    moved |= {"AT": 1, "DONE": 1 + stages}
    registers = range(stages if given["MUL_W"] == 64 else 1)
    return [Fma(tuple((moved | {"PIPE": GATED | (2 << count) - 2}).items())) for count in registers]


def slacks_in(job: tuple[Core, list[int]]) -> list[tuple[Fma, int, str]]:
    """Each product, what it may lose in units of its last bit, and its name."""
    core, mul_ws = job
    assumed, found = assumed_of(plan_of(*core)), []
    design = Design("rsqrt_core", {"MAN_W": core[0], "OPS": core[1]})
    for path, c, given in instances_in([design.but(MUL_W=mul_w) for mul_w in mul_ws]):
        title = f"MAN_W={core[0]} OPS={core[1]} MUL_W={given['MUL_W']}: {path}"
        if path not in assumed:
            raise FlowError(f"{title} is not proved: tb/gappa does not describe it")
        *shape, slack_frac, adds = assumed[path]
        built = [given[name.upper()] for name in Assumed._fields[: len(shape)]]
        if built != shape:
            raise FlowError(
                f"{title} is not proved: {Assumed._fields[:5]} are {built}, not {shape}"
            )
        value, point, above = adds or (0, given["C_FRAC"], "")
        is_right = point == given["C_FRAC"] and re.fullmatch(f"{above}0*{value:b}", c)
        if (adds or not given["C_W"]) and not is_right:
            raise FlowError(f"{title} is not proved: it adds {c}, and not {value} / 2^{point}")
        frac = given["A_FRAC"] + given["B_FRAC"]
        slack = 0 if slack_frac is None or slack_frac >= frac else 1 << frac - slack_frac
        found += [(fma, slack, title) for fma in forms_of(given)]
    return found


def check_batch(batch: list[tuple[Fma, tuple[int, str]]]) -> None:
    losses = losses_of([fma for fma, _ in batch])
    for (fma, (slack, title)), (least, most) in zip(batch, losses, strict=True):
        if least < 0 or most > slack:
            found = f"it may be from {least} to {most} units low, where the proof allows {slack}"
            raise FlowError(f"{title} is not proved: {found}. It is {fma.instance()}")


def check_products(cores: dict[Core, list[int]]) -> int:
    """Each core comes with its values of MUL_W. Returns how many distinct products there are."""
    listed = in_parallel(slacks_in, cores.items(), forks=True)
    # Where the same product serves twice, the least slack comes last, and stays.
    in_order = sorted(itertools.chain(*listed), key=lambda each: -each[1])
    distinct = list({fma: (slack, title) for fma, slack, title in in_order}.items())
    batches = [distinct[first : first + BATCH] for first in range(0, len(distinct), BATCH)]
    in_parallel(check_batch, batches, forks=True)
    return len(distinct)
