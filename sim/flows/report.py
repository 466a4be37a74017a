"""`make report`: measures each design that the manual lists, and rewrites its tables and plot."""

from flows import accuracy, cvfpu_costs, depths, ecp5, rows
from flows.accuracy import sweep, ulps
from flows.design import yosys_version
from flows.documents import rewrite, table
from flows.rows import LEVELS, Row
from flows.tools import BUILD, Figures, in_parallel, main, make, run

COLUMNS = {"LUT": "LUT", "FF": "FF", "DSP": "DSP", "clocks": "clocks", "MHz": "ECP5 MHz"}
COLUMNS |= {"planned MHz": "with a floorplan", "um2": "ASIC µm²", "ns": "ASIC ns"}
COUNTS = list(COLUMNS)[:4]
SYNTHESIS, SPEED = "docs/synthesis.md", "docs/speed.md"

Found = dict[str, Figures]  # by design


def cells(figures: Figures, *names: str) -> list[str]:
    return [f"{figures[n]:,.{2 * (n == 'ns')}f}" if n in figures else "" for n in names]


def costs(listed: list[Row], found: Found, names: list[str]) -> str:
    body = [[r.name, r.others, *cells(found[str(r.design)], *names)] for r in listed]
    return table(["format", "parameters", *(COLUMNS[name] for name in names)], body)


def time_on_cells(figures: Figures) -> list[str]:
    total = figures["clocks"] * figures["ns"]
    return [*cells(figures, "clocks", "ns"), f"{total:.1f}", *cells(figures, "um2")]


def time_on_ecp5(figures: Figures) -> list[str]:
    total = 1000 * figures["clocks"] / figures["MHz"]
    return [*cells(figures, "clocks", "MHz"), f"{total:.0f}"]


def write_times(found: Found) -> None:
    head = ["format", "parameters", "clocks"]
    on_cells = ["ns a clock", "ns a result", "µm²"]
    body = [[r.name, r.others, *time_on_cells(found[str(r.design)])] for r in rows.FASTEST_ON_CELLS]
    rewrite(SPEED, "cells", table([*head, *on_cells], body))
    rewrite("README.md", "cells", table([*head, *on_cells], body[:3]))
    body = [[r.name, r.others, *time_on_ecp5(found[str(r.design)])] for r in rows.FASTEST_ON_ECP5]
    rewrite(SPEED, "ecp5", table([*head, "MHz", "ns a result"], body))

    slots = cvfpu_costs.SLOTS
    measured = zip(slots.values(), in_parallel(cvfpu_costs.measure, slots), strict=True)
    body = [[name, *time_on_cells(figures)] for name, figures in measured]
    rewrite("docs/cvfpu.md", "costs", table(["slot", "clocks of `fdiv.s`", *on_cells], body))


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


def write_choices(levels: list[Figures], found: Found) -> None:
    def unit(job: str, level: int) -> tuple[str, str, str, Row]:
        return job, f"`rsqrt_unit`, `LEVEL={level}`", ulps(levels[level]["ulp"]), LEVELS[level]

    def divider(job: str, parameters: str, each: Row) -> tuple[str, str, str, Row]:
        return job, f"`rsqrt_divsqrt`{parameters}", ulps(levels[4]["ulp"]), each

    choices = [
        unit("a rough 1/sqrt", 1),
        unit("1/sqrt as the paper's two Newton steps", 2),
        unit("1/sqrt for graphics", 3),
        unit("IEEE 754's 1/sqrt", 4),
        divider("a normalisation layer: one 1/sqrt a row", ", `OPS=1 FOLDED=1`", rows.FOLDED_ROOT),
        ("1/sqrt in Q16.16 fixed point", "`rsqrt_fixed`", "below 1", rows.FIXED_POINT[0]),
        divider("a float unit's divide and sqrt", ", `OPS=10 LATENCY=-2`", rows.FASTEST_SLOT),
        divider("all four operations", "", rows.DIVIDE_SLOT),
        divider("the same in a small CPU", ", `FOLDED=1`", rows.FOLDED),
    ]
    names = ("LUT", "DSP", "clocks")
    body = [[*words, *cells(found[str(each.design)], *names)] for *words, each in choices]
    rewrite("README.md", "choices", table(["job", "take", "worst ulp", *names], body))


def flow(_: list[str]) -> None:
    make("baseline", f"{BUILD}/bin/seq_errors")
    listed = [*rows.FASTEST_ON_CELLS, *rows.FASTEST_ON_ECP5, *rows.UNITS, *rows.DIVIDERS]
    listed += [*rows.FIXED_POINT, *rows.SMALL_PARTS, rows.SEQUENCER]
    listed.sort(key=lambda each: "64" not in each.name)  # the longest start first
    found = dict(
        zip((str(r.design) for r in listed), in_parallel(rows.measure, listed), strict=True)
    )

    alone = f"One multiplier runs at {ecp5.measure_multiplier()['MHz']:.0f} MHz."
    rewrite(SYNTHESIS, "tools", f"{versions()} {alone}")
    rewrite(SYNTHESIS, "unit", costs(rows.UNITS, found, list(COLUMNS)))
    unplanned = [name for name in COLUMNS if name != "planned MHz"]
    rewrite(SYNTHESIS, "divsqrt", costs(rows.DIVIDERS, found, unplanned))
    rewrite(SYNTHESIS, "fixed", costs(rows.FIXED_POINT, found, COUNTS))
    rewrite(SYNTHESIS, "ice40", costs(rows.SMALL_PARTS, found, COUNTS))
    lut, ff = cells(found[str(rows.SEQUENCER.design)], "LUT", "FF")
    rewrite("docs/fma-seq.md", "size", f"binary32, `SUBNORMALS=0`, Xilinx 7: {lut} LUT, {ff} FF.")
    rewrite("docs/levels.md", "levels", accuracy.levels_table())
    rewrite("docs/fma-seq.md", "errors", accuracy.seq_table())

    levels = [found[str(r.design)] | sweep("binary32", n, 0) for n, r in enumerate(LEVELS)]
    write_choices(levels, found)
    plot(levels, found[str(rows.TABLE_SEEDED.design)])
    write_times(found)
    depths.plot()


if __name__ == "__main__":
    main(flow)
