"""`make report`: measures each design that the manual lists, and rewrites its tables and plot."""

from flows import accuracy, cvfpu_costs, depths, ecp5, rows
from flows.accuracy import sweep, ulps
from flows.design import FIXED_SHAPE, Design, yosys_version
from flows.documents import rewrite, table
from flows.rows import LEVELS, Row
from flows.tools import BUILD, Figures, in_parallel, main, make, run

COLUMNS = {"LUT": "LUT", "FF": "FF", "DSP": "DSP", "clocks": "clocks", "MHz": "ECP5 MHz"}
COLUMNS |= {"planned MHz": "with a floorplan", "um2": "ASIC µm²", "ns": "ASIC ns"}
COUNTS = list(COLUMNS)[:4]
SYNTHESIS, SPEED, CVFPU = "docs/synthesis.md", "docs/speed.md", "docs/cvfpu.md"

# The parameters that an instance in the README need not set.
DEFAULTS = {"EXP_W": 8, "MAN_W": 23, "SUBNORMALS": 1} | FIXED_SHAPE

Found = dict[str, Figures]  # by design


def cells(figures: Figures, *names: str) -> list[str]:
    return [f"{figures[n]:,.{2 * (n == 'ns')}f}" if n in figures else "" for n in names]


def costs(listed: list[Row], found: Found, names: list[str]) -> str:
    body = [[r.name, r.others, *cells(found[str(r.design)], *names)] for r in listed]
    return table(["format", "parameters", *(COLUMNS[name] for name in names)], body)


def named(each: Row) -> list[str]:
    """For a table of several modules."""
    return [each.name, f"`{each.design.top}`", each.others]


def time_on_cells(figures: Figures) -> list[str]:
    total = figures["clocks"] * figures["ns"]
    return [*cells(figures, "clocks", "ns"), f"{total:.1f}", *cells(figures, "um2")]


def time_on_ecp5(figures: Figures) -> list[str]:
    total = 1000 * figures["clocks"] / figures["MHz"]
    return [*cells(figures, "clocks", "MHz"), f"{total:.0f}"]


def write_times(found: Found) -> None:
    head = ["format", "module", "parameters", "clocks"]
    on_cells = ["ns a clock", "ns a result", "µm²"]
    body = [[*named(r), *time_on_cells(found[str(r.design)])] for r in rows.FASTEST_ON_CELLS]
    rewrite(SPEED, "cells", table([*head, *on_cells], body))
    body = [[*named(r), *time_on_ecp5(found[str(r.design)])] for r in rows.FASTEST_ON_ECP5]
    rewrite(SPEED, "ecp5", table([*head, "MHz", "ns a result"], body))

    labels = {"iterative": 0, "pipelined": 1, "folded": 3}
    ours = {name: found[str(rows.FASTEST_ON_CELLS[i].design)] for name, i in labels.items()}
    data = BUILD / "accuracy/dividers.txt"
    data.write_text(
        "".join(f"{f['um2']} {f['clocks'] * f['ns']} {name}\n" for name, f in ours.items())
    )
    run(["gnuplot", "-e", f"points='{data}'", "sim/plots/dividers.gp"])


def write_lean(found: Found) -> None:
    measured = ((r, found[str(r.design)]) for r in rows.LEAN)
    body = [[r.name, r.others, *time_on_cells(f), *cells(f, "LUT")] for r, f in measured]
    head = ["format", "parameters", "clocks", "ns a clock", "ns a result", "µm²", "LUT"]
    rewrite(SYNTHESIS, "lean", table(head, body))


def write_slots(found: Found) -> None:
    slots, neighbours = cvfpu_costs.SLOTS, cvfpu_costs.NEIGHBOURS
    measured = zip(slots.values(), in_parallel(cvfpu_costs.measure, slots), strict=True)
    body = [[name, *time_on_cells(figures)] for name, figures in measured]
    head = ["slot", "clocks of `fdiv.s`", "ns a clock", "ns a result", "µm²"]
    rewrite(CVFPU, "costs", table(head, body))

    measured = zip(
        neighbours.values(), in_parallel(cvfpu_costs.measure_neighbour, neighbours), strict=True
    )
    said = ", and ".join(f"{name} takes {figures['ns']:.1f} ns" for name, figures in measured)
    rewrite(CVFPU, "neighbours", f"{said}.")

    body = [
        [name, *map(str, r.design.clocks()[:2]), *cells(found[str(r.design)], "ns", "um2")]
        for name, r in rows.WIDE_SLOTS.items()
    ]
    head = ["slot", "clocks of `fdiv.s`", "of `fdiv.d`", "ns a clock", "µm²"]
    rewrite(CVFPU, "wide", table(head, [["stock `THMULTI`", "14", "21", "", ""], *body]))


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


def to_paste(design: Design) -> str:
    given = {name: v for name, v in design.parameters.items() if DEFAULTS.get(name) != v}
    overrides = ", ".join(f".{name}({value})" for name, value in given.items())
    return f"`{design.top} #({overrides})`" if given else f"`{design.top}`"


def write_choices(levels: list[Figures], found: Found) -> None:
    worst = [ulps(each["ulp"]) for each in levels]
    choices = [
        ("a rough 1/sqrt", LEVELS[1], worst[1]),
        ("the paper's 1/sqrt, in one file", rows.PLAIN, worst[2]),
        ("1/sqrt for graphics", LEVELS[3], worst[3]),
        ("IEEE 754's 1/sqrt", LEVELS[4], worst[4]),
        ("a normalisation layer: one 1/sqrt a row", rows.FOLDED_ROOT, worst[4]),
        ("1/sqrt in Q16.16 fixed point", rows.FIXED_POINT[0], "below 1"),
        ("a small CPU's divide and sqrt", rows.SMALL_CPU, worst[4]),
        ("the same, one on every clock", rows.FASTEST_SLOT, worst[4]),
        ("all four operations", rows.DIVIDE_SLOT, worst[4]),
    ]
    names = ("LUT", "DSP", "clocks")
    body = [
        [job, to_paste(r.design), ulp, *cells(found[str(r.design)], *names)]
        for job, r, ulp in choices
    ]
    rewrite("README.md", "choices", table(["job", "take", "worst ulp", *names], body))


def flow(_: list[str]) -> None:
    make("baseline", f"{BUILD}/bin/seq_errors")
    listed = [*rows.FASTEST_ON_CELLS, *rows.FASTEST_ON_ECP5, *rows.UNITS, *rows.DIVIDERS]
    listed += [*rows.FIXED_POINT, *rows.SMALL_PARTS, rows.SEQUENCER]
    listed += [*rows.ITERATIVE_ON_FPGAS, *rows.WIDE_SLOTS.values(), *rows.LEAN]
    listed.sort(key=lambda each: "64" not in each.name)  # the longest start first
    found = dict(
        zip((str(r.design) for r in listed), in_parallel(rows.measure, listed), strict=True)
    )

    alone = f"One multiplier runs at {ecp5.measure_multiplier()['MHz']:.0f} MHz."
    rewrite(SYNTHESIS, "tools", f"{versions()} {alone}")
    rewrite(SYNTHESIS, "unit", costs(rows.UNITS, found, list(COLUMNS)))
    unplanned = [name for name in COLUMNS if name != "planned MHz"]
    rewrite(SYNTHESIS, "divsqrt", costs(rows.DIVIDERS, found, unplanned))
    rewrite("docs/fixed.md", "fixed", costs(rows.FIXED_POINT, found, [*COUNTS, "MHz"]))
    rewrite("docs/iterative.md", "fpgas", costs(rows.ITERATIVE_ON_FPGAS, found, [*COUNTS, "MHz"]))
    body = [[*named(r)[1:], *cells(found[str(r.design)], *COUNTS)] for r in rows.SMALL_PARTS]
    rewrite(SYNTHESIS, "ice40", table(["module", "parameters", *COUNTS], body))
    lut, ff = cells(found[str(rows.SEQUENCER.design)], "LUT", "FF")
    rewrite("docs/fma-seq.md", "size", f"binary32, `SUBNORMALS=0`, Xilinx 7: {lut} LUT, {ff} FF.")
    rewrite("docs/levels.md", "levels", accuracy.levels_table())
    rewrite("docs/fma-seq.md", "errors", accuracy.seq_table())

    levels = [found[str(r.design)] | sweep("binary32", n, 0) for n, r in enumerate(LEVELS)]
    write_choices(levels, found)
    plot(levels, found[str(rows.TABLE_SEEDED.design)])
    write_times(found)
    write_lean(found)
    write_slots(found)
    depths.plot()


if __name__ == "__main__":
    main(flow)
