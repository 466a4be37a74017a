"""The designs that the manual lists, and how each is measured."""

from dataclasses import dataclass

from flows.design import FIXED_SHAPE, FORMATS, Design
from flows.synthesis import asic, ecp5
from flows.synthesis.netlist import Netlist, family_named
from flows.tools import Figures

UNIT, DIVSQRT, ITERATIVE = "rsqrt_unit", "rsqrt_divsqrt", "rsqrt_iterative"
# Shorter than any design can meet, so that ABC sizes every path for speed.
SHORTEST_AIM = "4"
# What an instance need not set.
DEFAULTS = {"EXP_W": 8, "MAN_W": 23, "SUBNORMALS": 1} | FIXED_SHAPE


@dataclass(frozen=True)
class Row:
    design: Design
    flows: str  # place-and-route takes minutes, so not every row has it

    def format_name(self) -> str:
        widths = tuple(self.design.parameters.get(n, DEFAULTS[n]) for n in ("EXP_W", "MAN_W"))
        names = {each: name for name, each in FORMATS.items()}
        return "Q16.16" if self.design.top == "rsqrt_fixed" else names[widths[0], widths[1]]

    def changed(self) -> dict[str, int]:
        return {n: v for n, v in self.design.parameters.items() if DEFAULTS.get(n) != v}


def row(top: str, format_name: str, flows: str = "xc7", **others: int) -> Row:
    return Row(Design.of(top, format_name, **others), flows)


def root(format_name: str, flows: str = "xc7", top: str = UNIT, **others: int) -> Row:
    return row(top, format_name, flows, **{"SUBNORMALS": 0} | others)


ROUTED = "xc7 ecp5"

# ---- 1/sqrt ----

LEVELS = [root("binary32", ROUTED if level else "xc7", LEVEL=level) for level in range(5)]
TABLE_SEEDED = Row(Design("table_unit"), "xc7")
PLAIN = Row(Design("rsqrt_plain"), ROUTED)
SERIAL = root("binary32", ROUTED, ITERATIVE, OPS=1)
FIXED_POINT = [
    Row(Design.fixed(), ROUTED),
    Row(Design.fixed(FOLDED=1), ROUTED),
    Row(Design.fixed(RECIP=1), ROUTED),
    *(Row(Design.fixed(OUT_W=out_w, NORMALIZE=1), "xc7") for out_w in (11, 23, 24)),
]
# In each format: faithful, correctly rounded, and that one at a time.
CHOICES_ON_FPGAS = {
    name: [root(name, LEVEL=3), root(name, LEVEL=4), root(name, top=ITERATIVE, OPS=1)]
    for name in FORMATS
}
CHOICES_ON_FPGAS["binary32"] = [*LEVELS[3:], SERIAL]
CHOICES_ON_FPGAS["binary64"][1] = root("binary64", f"{ROUTED} floorplan", LEVEL=4)
CHOICES_ON_CELLS = {
    name: [
        root(name, "asic", LEVEL=3, LEAN=1, MUL_W=64),
        root(name, "asic", LEVEL=4, MUL_W=64),
        root(name, "asic", ITERATIVE, OPS=1, MUL_W=64),
    ]
    for name in FORMATS
}
OTHER_FORMATS = [name for name in FORMATS if name != "binary32"]
ROOTS_ON_FPGAS = [
    PLAIN,
    *LEVELS,
    row(UNIT, "binary32", LEVEL=4),
    root("binary32", LEVEL=3, LEAN=1),
    SERIAL,
    TABLE_SEEDED,
    *(each for name in OTHER_FORMATS for each in CHOICES_ON_FPGAS[name]),
]
LEVELS_ON_CELLS = [root("binary32", "asic", LEVEL=level, MUL_W=64) for level in range(5)]
LEAN, _, SERIAL_ON_CELLS = CHOICES_ON_CELLS["binary32"]
ROOTS_ON_CELLS = [
    *LEVELS_ON_CELLS,
    root("binary32", "asic", LEVEL=4, MUL_W=64, LATENCY=10),
    LEAN,
    Row(LEAN.design.but(LATENCY=7), "asic"),
    SERIAL_ON_CELLS,
    *(each for name in OTHER_FORMATS for each in CHOICES_ON_CELLS[name]),
]
SEQUENCER = root("binary32", top="rsqrt_fma_seq")
SMALL_PARTS = [
    *(root("binary32", "ice40", LEVEL=level, MUL_W=16) for level in (1, 2, 3)),
    root("binary32", "ice40", ITERATIVE, OPS=1, MUL_W=16),
    *(row(ITERATIVE, "binary32", "ice40", OPS=ops, MUL_W=16) for ops in (10, 15)),
    Row(Design("rsqrt_plain"), "ice40"),
]

# ---- Division ----

DIVIDERS_ON_FPGAS = [
    row(ITERATIVE, "binary32", ROUTED, OPS=10),
    row(ITERATIVE, "binary32", OPS=15),
    row(DIVSQRT, "binary32", ROUTED, OPS=10),
    row(DIVSQRT, "binary32", ROUTED, OPS=15),
    row(DIVSQRT, "binary32", OPS=15, FORMATS=13),
    row(ITERATIVE, "binary64", OPS=10),
    row(DIVSQRT, "binary64", OPS=10),
]
SMALLEST_DIVIDER = row(ITERATIVE, "binary32", "asic", OPS=10, MUL_W=64)
FASTEST_DIVIDER = row(DIVSQRT, "binary32", "asic", OPS=10, MUL_W=64)
# What CVFPU builds for FP64 and FP32, less the adapter.
WIDE_SLOTS = [
    row(top, "binary64", "asic", OPS=10, FORMATS=3, MUL_W=64) for top in (ITERATIVE, DIVSQRT)
]
DIVIDERS_ON_CELLS = [
    SMALLEST_DIVIDER,
    row(ITERATIVE, "binary32", "asic", OPS=15, MUL_W=64),
    FASTEST_DIVIDER,
    row(DIVSQRT, "binary32", "asic", OPS=15, MUL_W=64),
    *WIDE_SLOTS,
]


def measure_by(flow: str, design: Design) -> Figures:
    if flow == "asic":
        return asic.measure(design, aim=SHORTEST_AIM)
    if flow not in ("ecp5", "floorplan"):
        return Netlist(design, family_named(flow)).measure()
    rate = ecp5.measure(family_named("ecp5").fitted(design), has_floorplan=flow == "floorplan")
    return {"MHz" if flow == "ecp5" else "planned MHz": rate["MHz"]}


def measure_example() -> Figures:
    return ecp5.measure(Design("normalize_example", {"MUL_W": 18}))


def measure(each: Row) -> Figures:
    figures: Figures = {}
    for flow in each.flows.split():
        figures |= measure_by(flow, each.design)
        print("measured", flow, each.design, flush=True)
    if each not in (TABLE_SEEDED, SEQUENCER):
        figures["clocks"] = max(each.design.clocks())
    return figures
