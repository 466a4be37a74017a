"""The designs that the manual lists, and how each is measured."""

from dataclasses import dataclass

from flows import asic, ecp5
from flows.design import Design
from flows.netlist import Netlist, family_named
from flows.tools import Figures

UNIT, DIVSQRT, ITERATIVE = "rsqrt_unit", "rsqrt_divsqrt", "rsqrt_iterative"
# Shorter than any design can meet, so that ABC sizes every path for speed.
SHORTEST_AIM = "4"


@dataclass(frozen=True)
class Row:
    design: Design
    name: str  # of its format
    others: str  # the parameters, as the table shows them
    flows: str  # place-and-route and standard cells take minutes, so not every row has them


def words(parameters: dict[str, int]) -> str:
    return " ".join(f"{name}={value}" for name, value in parameters.items())


def row(top: str, format_name: str, flows: str, **others: int) -> Row:
    design = Design.of(top, format_name, **{"SUBNORMALS": 0} | others)
    return Row(design, format_name, words(others), flows)


def fastest(top: str, format_name: str, flows: str, **others: int) -> Row:
    return Row(Design.of(top, format_name, LATENCY=-2, **others), format_name, words(others), flows)


def iterative(format_name: str, flows: str, **others: int) -> Row:
    return Row(Design.iterative(format_name, **others), format_name, words(others), flows)


def mantissa(out_w: int) -> Row:
    shape = {"OUT_W": out_w, "NORMALIZE": 1}
    return Row(Design.fixed(**shape), "Q16.16 in", words(shape), "xc7 ecp5")


ALL = "xc7 ecp5 asic"
LEVELS = [
    row(UNIT, "binary32", flows, LEVEL=level)
    for level, flows in enumerate(["xc7", ALL, ALL, ALL, f"{ALL} floorplan"])
]
TABLE_SEEDED = Row(Design("table_unit"), "binary32", "table baseline", "xc7")
PLAIN = Row(Design("rsqrt_plain"), "binary32", "`rsqrt_plain`", ALL)
UNITS = [
    PLAIN,
    *LEVELS,
    row(UNIT, "binary32", "xc7", LEVEL=4, SUBNORMALS=1),
    *(row(UNIT, name, "xc7", LEVEL=3) for name in ("bfloat16", "binary16", "binary64")),
    row(UNIT, "binary64", f"{ALL} floorplan", LEVEL=4),
    TABLE_SEEDED,
]
DIVIDE_SLOT = row(DIVSQRT, "binary32", "xc7 ecp5", SUBNORMALS=1)
FOLDED = row(DIVSQRT, "binary32", ALL, SUBNORMALS=1, FOLDED=1)
FOLDED_ROOT = row(DIVSQRT, "binary32", "xc7", OPS=1, FOLDED=1)
FASTEST_SLOT = row(DIVSQRT, "binary32", "xc7", SUBNORMALS=1, OPS=10, LATENCY=-2)
DIVIDERS = [
    row(DIVSQRT, "binary32", ALL),
    DIVIDE_SLOT,
    row(DIVSQRT, "binary32", "xc7", SUBNORMALS=1, FORMATS=13),
    row(DIVSQRT, "binary32", "xc7", OPS=1),
    FASTEST_SLOT,
    row(DIVSQRT, "binary64", "xc7"),
    FOLDED,
    row(DIVSQRT, "binary32", "xc7", SUBNORMALS=1, FOLDED=1, FORMATS=13),
    FOLDED_ROOT,
]
FIXED_POINT = [
    Row(Design.fixed(), "Q16.16", "", "xc7 ecp5"),
    Row(Design.fixed(FOLDED=1), "Q16.16", "FOLDED=1", "xc7 ecp5"),
    Row(Design.fixed(RECIP=1), "Q16.16", "RECIP=1", "xc7 ecp5"),
    *map(mantissa, (11, 23, 24)),
]
SMALL_PARTS = [
    *(row(UNIT, "binary32", "ice40", LEVEL=level, MUL_W=16) for level in (1, 2, 3)),
    row(DIVSQRT, "binary32", "ice40", OPS=1, FOLDED=1, MUL_W=16),
    iterative("binary32", "ice40", MUL_W=16),
    Row(Design("rsqrt_plain", {"MAGIC": 0}), "binary32", "", "ice40"),
    row(UNIT, "binary32", "ice40", LEVEL=2, MUL_W=25),
]
SMALL_CPU = iterative("binary32", "xc7 ecp5")
SMALLEST_ON_CELLS = iterative("binary32", "fast-asic", MUL_W=64)
ITERATIVE_ON_FPGAS = [
    SMALL_CPU,
    iterative("binary32", "xc7", FORMATS=13),
    iterative("binary64", "xc7 ecp5"),
]
# What CVFPU builds for FP64 and FP32, less the adapter.
WIDE_SLOTS = {
    "ours, iterative": iterative("binary64", "fast-asic", FORMATS=3, MUL_W=64),
    "ours, folded": fastest(
        DIVSQRT, "binary64", "fast-asic", OPS=10, FORMATS=3, FOLDED=1, MUL_W=64
    ),
    "ours, pipelined": fastest(DIVSQRT, "binary64", "fast-asic", OPS=10, FORMATS=3, MUL_W=64),
}
SEQUENCER = row("rsqrt_fma_seq", "binary32", "xc7")
FASTEST_ON_CELLS = [
    SMALLEST_ON_CELLS,
    fastest(DIVSQRT, "binary32", "fast-asic", OPS=10, MUL_W=64),
    fastest(DIVSQRT, "binary32", "fast-asic", OPS=15, MUL_W=64),
    fastest(DIVSQRT, "binary32", "fast-asic", OPS=10, FOLDED=1, MUL_W=64),
    iterative("binary64", "fast-asic", MUL_W=64),
    fastest(DIVSQRT, "binary64", "fast-asic", OPS=10, MUL_W=64),
]
LEAN = [
    row(UNIT, "binary32", "fast-asic xc7", LEVEL=3, LEAN=1),
    row(UNIT, "binary32", "fast-asic", LEVEL=3, LEAN=1, LATENCY=7),
    row(UNIT, "binary32", "fast-asic", LEVEL=4, MUL_W=64, LATENCY=-2),
    row(UNIT, "binary32", "fast-asic", LEVEL=4, MUL_W=64, LATENCY=10),
    *(
        row(UNIT, name, "fast-asic xc7", LEVEL=3, LEAN=1, LATENCY=1)
        for name in ("binary16", "bfloat16")
    ),
]
FASTEST_ON_ECP5 = [
    iterative("binary32", "ecp5", MUL_W=18),
    fastest(DIVSQRT, "binary32", "ecp5", OPS=10, MUL_W=18),
    fastest(DIVSQRT, "binary32", "ecp5", OPS=10, FOLDED=1, MUL_W=18),
    fastest(DIVSQRT, "binary32", "ecp5", OPS=10, FOLDED=1, MUL_W=25),
    fastest(DIVSQRT, "binary64", "ecp5", OPS=10, MUL_W=18),
]


def measure_by(flow: str, design: Design) -> Figures:
    on_ecp5 = design if "MUL_W" in design.parameters else family_named("ecp5").fitted(design)
    if flow == "ecp5":
        return ecp5.measure(on_ecp5)
    if flow == "floorplan":
        return {"planned MHz": ecp5.measure(on_ecp5, has_floorplan=True)["MHz"]}
    if flow.endswith("asic"):
        return asic.measure(
            family_named("asic").fitted(design), aim=SHORTEST_AIM * (flow == "fast-asic")
        )
    return Netlist(design, family_named(flow)).measure()


def measure(each: Row) -> Figures:
    figures: Figures = {}
    for flow in each.flows.split():
        figures |= measure_by(flow, each.design)
        print("measured", flow, each.design, flush=True)
    if each not in (TABLE_SEEDED, SEQUENCER):
        figures["clocks"] = max(each.design.clocks())
    return figures
