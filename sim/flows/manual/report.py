"""`make report`: measures each design that the manual lists, and rewrites its tables and plots."""

from flows.design import Design, yosys_version
from flows.manual import accuracy, cvfpu_costs, latency_plot, listed_designs
from flows.manual.accuracy import sweep
from flows.manual.listed_designs import Row
from flows.manual.tables import rewrite, table
from flows.synthesis import ecp5
from flows.tools import BUILD, Figures, in_parallel, main, make, run

HEADS = {"MHz": "ECP5 MHz", "planned MHz": "MHz with a floorplan", "um2": "µm²"}
HEADS |= {"clocks": "cycles", "ns": "period, ns", "total": "latency, ns"}
COUNTS, ON_CELLS = ["LUT", "FF", "DSP", "clocks"], ["clocks", "ns", "total", "um2"]
SYNTHESIS, PROCESSORS = "docs/synthesis.md", "docs/processors.md"
# Each table's page and name, with its rows and columns.
TABLES = {
    (SYNTHESIS, "roots on FPGAs"): (listed_designs.ROOTS_ON_FPGAS, [*COUNTS, "MHz", "planned MHz"]),
    (SYNTHESIS, "roots on cells"): (listed_designs.ROOTS_ON_CELLS, ON_CELLS),
    (SYNTHESIS, "dividers on FPGAs"): (listed_designs.DIVIDERS_ON_FPGAS, [*COUNTS, "MHz"]),
    (SYNTHESIS, "dividers on cells"): (listed_designs.DIVIDERS_ON_CELLS, ON_CELLS),
    (SYNTHESIS, "ice40"): (listed_designs.SMALL_PARTS, COUNTS),
    ("docs/fixed.md", "fixed"): (listed_designs.FIXED_POINT, [*COUNTS, "MHz"]),
}
CHOICES = [
    "faithful: `rsqrt_unit` with `LEVEL=3`",
    "correctly rounded: `rsqrt_unit`",
    "correctly rounded, one at a time: `rsqrt_iterative` with `OPS=1`",
]

Found = dict[str, Figures]  # by row: one design can be in two families' tables


def cells(figures: Figures, names: list[str]) -> list[str]:
    if "ns" in figures:
        figures = figures | {"total": figures["clocks"] * figures["ns"]}
    decimals = {"ns": 2, "total": 1}
    return [f"{figures[n]:,.{decimals.get(n, 0)}f}" if n in figures else "" for n in names]


def heads(names: list[str]) -> list[str]:
    return [HEADS.get(name, name) for name in names]


def costs(listed: list[Row], names: list[str], found: Found) -> str:
    body = []
    for each in listed:
        # The table's own heading gives MUL_W, and the first column the widths.
        unsaid = ("EXP_W", "MAN_W", "MUL_W")
        given = " ".join(f"{n}={v}" for n, v in each.changed().items() if n not in unsaid)
        label = [each.format_name(), f"`{each.design.top}`", given]
        body.append([*label, *cells(found[str(each)], names)])
    return table(["format", "module", "parameters", *heads(names)], body)


def worst_of(design: Design) -> Figures:
    """A row's worst errors. They are those of its level, and rsqrt_plain's are level 2's."""
    level = 2 if design.top == "rsqrt_plain" else design.parameters.get("LEVEL", 4)
    return sweep("binary32", level, "--lean" * design.parameters.get("LEAN", 0))


def choice(figures: Figures) -> str:
    cycles = f"{figures['clocks']} cycle{'s' * (figures['clocks'] != 1)}"
    if "um2" in figures:
        return f"{figures['um2']:,.0f} µm², {cycles} of {figures['ns']:.1f} ns"
    return f"{figures['LUT']:,.0f} LUT, {figures['DSP']:.0f} DSP, {cycles}"


def write_choices(found: Found) -> None:
    targets = {"FPGA": listed_designs.CHOICES_ON_FPGAS, "ASIC": listed_designs.CHOICES_ON_CELLS}
    body = [
        [target, name, *(choice(found[str(each)]) for each in rows)]
        for target, formats in targets.items()
        for name, rows in formats.items()
    ]
    rewrite("README.md", "choices", table(["for", "format", *CHOICES], body))


def write_slots() -> None:
    slots, neighbours = cvfpu_costs.SLOTS, cvfpu_costs.NEIGHBOURS
    measured = zip(slots.values(), in_parallel(cvfpu_costs.measure, slots), strict=True)
    body = [[name, *cells(figures, ON_CELLS)] for name, figures in measured]
    rewrite(PROCESSORS, "costs", table(["divider", *heads(ON_CELLS)], body))

    measured = zip(
        neighbours.values(), in_parallel(cvfpu_costs.measure_neighbour, neighbours), strict=True
    )
    said = ", and ".join(f"{name} needs a period of {each['ns']:.1f} ns" for name, each in measured)
    rewrite(PROCESSORS, "neighbours", f"{said}.")


def plot(name: str, *blocks: list[str]) -> None:
    data = BUILD / f"accuracy/{name}.txt"
    data.write_text("\n\n\n".join("\n".join(block) for block in blocks) + "\n")
    run(["gnuplot", "-e", f"points='{data}'", f"sim/plots/{name}.gp"])


def label_of(design: Design) -> str:
    if design.top == listed_designs.ITERATIVE:
        return "iterative"
    return "LEAN=1" if "LEAN" in design.parameters else f"level {design.parameters['LEVEL']}"


def draw(found: Found) -> None:
    def points(listed: list[Row], size: str) -> list[str]:
        return [
            f'{found[str(row)][size]} {worst_of(row.design)["relative"]} "{label_of(row.design)}"'
            for row in listed
        ]

    # The baseline is faithful, which is all that is checked of it: below one ulp.
    baseline = [f'{found[str(listed_designs.TABLE_SEEDED)]["LUT"]} {2**-23} "table"']
    on_cells = points(
        [*listed_designs.LEVELS_ON_CELLS, listed_designs.LEAN, listed_designs.SERIAL_ON_CELLS],
        "um2",
    )
    plot("area", on_cells, points([*listed_designs.LEVELS, listed_designs.SERIAL], "LUT"), baseline)
    latency_plot.plot()


def flow(_: list[str]) -> None:
    make("baseline", f"{BUILD}/bin/seq_errors")
    listed = [listed_designs.SEQUENCER, *(each for listed, _ in TABLES.values() for each in listed)]
    listed.sort(key=lambda each: each.format_name() != "binary64")  # the longest start first
    found = dict(zip(map(str, listed), in_parallel(listed_designs.measure, listed), strict=True))

    for (page, name), (chosen, names) in TABLES.items():
        rewrite(page, name, costs(chosen, names, found))
    write_choices(found)
    lut, ff = cells(found[str(listed_designs.SEQUENCER)], ["LUT", "FF"])
    rewrite("docs/fma-seq.md", "size", f"binary32, `SUBNORMALS=0`, Xilinx 7: {lut} LUT, {ff} FF.")
    rewrite("docs/levels.md", "levels", accuracy.levels_table())
    rewrite("docs/fma-seq.md", "errors", accuracy.seq_table())

    nextpnr = ecp5.PINNED.read_text().strip().replace("==", " ")
    tools = f"{yosys_version()}, {nextpnr}, OpenSTA {run(['sta', '-version']).strip()}"
    alone = f"One multiplier runs at {ecp5.measure_multiplier()['MHz']:.0f} MHz on the ECP5."
    rewrite(SYNTHESIS, "tools", f"Tools: {tools}. {alone}")
    example = f"It runs at {listed_designs.measure_example()['MHz']:.0f} MHz on an ECP5."
    rewrite("docs/fixed.md", "example", example)
    write_slots()
    draw(found)


if __name__ == "__main__":
    main(flow)
