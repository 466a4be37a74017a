"""`make report`: measures each design that the manual lists, and rewrites its tables and plot."""

from dataclasses import dataclass

from flows import accuracy, asic, ecp5
from flows.accuracy import sweep, ulps
from flows.design import Design, yosys_version
from flows.documents import rewrite, table
from flows.netlist import Netlist, family_named
from flows.tools import BUILD, Figures, in_parallel, main, make, run

BASELINE = Design("table_unit")
COLUMNS = {"LUT": "LUT", "FF": "FF", "DSP": "DSP", "clocks": "clocks", "MHz": "ECP5 MHz"}
COLUMNS |= {"planned MHz": "with a floorplan", "um2": "ASIC µm²", "ns": "ASIC ns"}


@dataclass(frozen=True)
class Row:
    design: Design
    format_name: str
    others: str  # the parameters, as the table shows them
    flows: str  # place-and-route and standard cells take minutes, so not every row has them


def row(top: str, format_name: str, flows: str, **others: int) -> Row:
    shown = " ".join(f"{name}={value}" for name, value in others.items())
    return Row(Design.of(top, format_name, **{"SUBNORMALS": 0} | others), format_name, shown, flows)


ALL = "xc7 ecp5 asic"
UNIT, DIVSQRT = "rsqrt_unit", "rsqrt_divsqrt"
LEVELS = [row(UNIT, "binary32", ALL if level else "xc7", LEVEL=level) for level in range(5)]
TABLE_SEEDED = Row(BASELINE, "binary32", "table baseline", "xc7")
UNITS = [
    *LEVELS,
    row(UNIT, "binary32", "xc7", LEVEL=4, SUBNORMALS=1),
    *(row(UNIT, name, "xc7", LEVEL=3) for name in ("bfloat16", "binary16", "binary64")),
    row(UNIT, "binary64", ALL, LEVEL=4),
    TABLE_SEEDED,
]
DIVIDE_SLOT = row(DIVSQRT, "binary32", "xc7 ecp5", SUBNORMALS=1)
FOLDED = row(DIVSQRT, "binary32", "xc7 asic", SUBNORMALS=1, FOLDED=1)
DIVIDERS = [
    row(DIVSQRT, "binary32", ALL),
    DIVIDE_SLOT,
    row(DIVSQRT, "binary32", "xc7", SUBNORMALS=1, FORMATS=13),
    row(DIVSQRT, "binary32", "xc7", OPS=1),
    row(DIVSQRT, "binary64", "xc7"),
    FOLDED,
    row(DIVSQRT, "binary32", "xc7", SUBNORMALS=1, FOLDED=1, FORMATS=13),
]
SMALL_PARTS = [
    *(row(UNIT, "binary32", "ice40", LEVEL=level, MUL_W=16) for level in (1, 2, 3)),
    row(DIVSQRT, "binary32", "ice40", OPS=1, FOLDED=1, MUL_W=16),
]
SEQUENCER = row("rsqrt_fma_seq", "binary32", "xc7")


def measure(each: Row) -> Figures:
    design, flows = each.design, each.flows.split()
    figures = dict(Netlist(design, family_named(flows[0])).measure())
    if "ecp5" in flows:
        fitted = family_named("ecp5").fitted(design)
        figures |= ecp5.measure(fitted)
        figures["planned MHz"] = ecp5.measure(fitted, has_floorplan=True)["MHz"]
    if "asic" in flows:
        figures |= asic.measure(family_named("asic").fitted(design))
    if design.top in (UNIT, DIVSQRT):
        figures["clocks"] = max(design.clocks())
    print("measured", design, flush=True)
    return figures


def cells(figures: Figures, *names: str) -> list[str]:
    return [f"{figures[n]:,.{2 * (n == 'ns')}f}" if n in figures else "" for n in names]


def costs(rows: list[Row], found: dict[str, Figures], names: list[str]) -> str:
    body = [[r.format_name, r.others, *cells(found[str(r.design)], *names)] for r in rows]
    return table(["format", "parameters", *(COLUMNS[name] for name in names)], body)


def versions() -> str:
    nextpnr = ecp5.PINNED.read_text().strip().replace("==", " ")
    return f"Tools: {yosys_version()}, {nextpnr}, OpenSTA {run(['sta', '-version']).strip()}."


def plot(levels: list[Figures], baseline: Figures) -> None:
    points = [
        f'{figures["LUT"]} {figures["relative"]} "level {level}, {figures["DSP"]:.0f} DSP"'
        for level, figures in enumerate(levels)
    ]
    # Faithful, which is all that is checked of it: below one ulp.
    table_point = f'{baseline["LUT"]} {2**-23} "table, {baseline["DSP"]:.0f} DSP"'
    data = BUILD / "accuracy/points.txt"
    data.write_text("\n".join([*points, "", "", table_point, ""]))
    run(["gnuplot", "-e", f"points='{data}'", "sim/plots/area.gp"])


def write_choices(levels: list[Figures], found: dict[str, Figures]) -> None:
    jobs = {
        1: "a rough 1/sqrt",
        2: "1/sqrt as the paper's two Newton steps",
        3: "1/sqrt for graphics or a normalisation layer",
        4: "IEEE 754's 1/sqrt",
    }
    choices = [
        (job, f"`rsqrt_unit`, `LEVEL={level}`", ulps(levels[level]["ulp"]), LEVELS[level])
        for level, job in jobs.items()
    ]
    rounded = ulps(levels[4]["ulp"])
    choices.append(("a float unit's divide slot", "`rsqrt_divsqrt`", rounded, DIVIDE_SLOT))
    choices.append(("the same in a small CPU", "`rsqrt_divsqrt`, `FOLDED=1`", rounded, FOLDED))
    names = ("LUT", "DSP", "clocks")
    rows = [[*words, *cells(found[str(each.design)], *names)] for *words, each in choices]
    rewrite("README.md", "choices", table(["job", "take", "worst ulp", *names], rows))


def flow(_: list[str]) -> None:
    make("baseline", f"{BUILD}/bin/seq_errors")
    # The longest start first.
    rows = sorted(
        [*UNITS, *DIVIDERS, *SMALL_PARTS, SEQUENCER], key=lambda r: "64" not in r.format_name
    )
    found = dict(zip((str(r.design) for r in rows), in_parallel(measure, rows), strict=True))

    alone = f"One multiplier runs at {ecp5.measure_multiplier()['MHz']:.0f} MHz."
    rewrite("docs/synthesis.md", "tools", f"{versions()} {alone}")
    rewrite("docs/synthesis.md", "unit", costs(UNITS, found, list(COLUMNS)))
    rewrite("docs/synthesis.md", "divsqrt", costs(DIVIDERS, found, list(COLUMNS)))
    rewrite("docs/synthesis.md", "ice40", costs(SMALL_PARTS, found, list(COLUMNS)[:4]))
    lut, ff = cells(found[str(SEQUENCER.design)], "LUT", "FF")
    rewrite("docs/fma-seq.md", "size", f"binary32, `SUBNORMALS=0`, Xilinx 7: {lut} LUT, {ff} FF.")
    rewrite("docs/levels.md", "levels", accuracy.levels_table())
    rewrite("docs/fma-seq.md", "errors", accuracy.seq_table())

    levels = [found[str(r.design)] | sweep("binary32", n, 0) for n, r in enumerate(LEVELS)]
    write_choices(levels, found)
    plot(levels, found[str(BASELINE)])


if __name__ == "__main__":
    main(flow)
