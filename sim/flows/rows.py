"""The designs that the manual lists, and how each is measured."""

from dataclasses import dataclass

from flows import asic, ecp5
from flows.design import Design
from flows.netlist import Netlist, family_named
from flows.tools import Figures

UNIT, DIVSQRT = "rsqrt_unit", "rsqrt_divsqrt"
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


ALL = "xc7 ecp5 asic"
LEVELS = [
    row(UNIT, "binary32", flows, LEVEL=level)
    for level, flows in enumerate(["xc7", ALL, ALL, ALL, f"{ALL} floorplan"])
]
TABLE_SEEDED = Row(Design("table_unit"), "binary32", "table baseline", "xc7")
UNITS = [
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
    Row(Design.fixed(), "Q16.16", "", "xc7"),
    Row(Design.fixed(FOLDED=1), "Q16.16", "FOLDED=1", "xc7"),
    Row(Design.fixed(RECIP=1), "Q16.16", "RECIP=1", "xc7"),
    Row(Design.fixed(OUT_W=16, NORMALIZE=1), "Q16.16 in", "OUT_W=16 NORMALIZE=1", "xc7"),
    Row(Design.fixed(OUT_W=11, NORMALIZE=1), "Q16.16 in", "OUT_W=11 NORMALIZE=1", "xc7"),
]
SMALL_PARTS = [
    *(row(UNIT, "binary32", "ice40", LEVEL=level, MUL_W=16) for level in (1, 2, 3)),
    row(DIVSQRT, "binary32", "ice40", OPS=1, FOLDED=1, MUL_W=16),
]
SEQUENCER = row("rsqrt_fma_seq", "binary32", "xc7")
FASTEST_ON_CELLS = [
    fastest(DIVSQRT, "binary32", "fast-asic", OPS=10, MUL_W=64),
    fastest(DIVSQRT, "binary32", "fast-asic", OPS=15, MUL_W=64),
    fastest(DIVSQRT, "binary32", "fast-asic", OPS=10, FOLDED=1, MUL_W=64),
    fastest(UNIT, "binary32", "fast-asic", LEVEL=4, MUL_W=64),
    fastest(DIVSQRT, "binary64", "fast-asic", OPS=10, MUL_W=64),
]
FASTEST_ON_ECP5 = [
    fastest(DIVSQRT, "binary32", "ecp5", OPS=10, MUL_W=18),
    fastest(DIVSQRT, "binary32", "ecp5", OPS=10, FOLDED=1, MUL_W=18),
    fastest(DIVSQRT, "binary32", "ecp5", OPS=10, FOLDED=1, MUL_W=25),
    fastest(DIVSQRT, "binary64", "ecp5", OPS=10, MUL_W=18),
]


def measure_by(flow: str, design: Design) -> Figures:
    on_ecp5 = design.but(MUL_W=design.parameters.get("MUL_W", 18))
    if flow == "ecp5":
        return ecp5.measure(on_ecp5)
    if flow == "floorplan":
        return {"planned MHz": ecp5.measure(on_ecp5, has_floorplan=True)["MHz"]}
    if flow.endswith("asic"):
        return asic.measure(design.but(MUL_W=64), SHORTEST_AIM if flow == "fast-asic" else "")
    return Netlist(design, family_named(flow)).measure()


def measure(each: Row) -> Figures:
    figures: Figures = {}
    for flow in each.flows.split():
        figures |= measure_by(flow, each.design)
        print("measured", flow, each.design, flush=True)
    if each not in (TABLE_SEEDED, SEQUENCER):
        figures["clocks"] = max(each.design.clocks())
    return figures
