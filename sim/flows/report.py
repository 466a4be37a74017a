"""`make report`: runs every flow on every datapath, and rewrites the docs' tables and plot."""

import re
from pathlib import Path

from flows import accuracy, asic, ecp5, xc7
from flows.accuracy import level_name, short, sweep, ulps
from flows.design import FORMATS, VARIANTS, Design
from flows.documents import rewrite, table
from flows.tools import BUILD, Figures, in_parallel, main, make, run

BASELINE = Design("table_unit")
WIDE_PERIOD = 10.0  # ns. Products of 53 bits by 17 miss the SDC's own period on these cells.


def depth_of(design: Design) -> int:
    if design == BASELINE:
        source = Path("tb/baseline/table_unit.v").read_text()
        return sum(map(int, re.findall(r"_STAGES = (\d+)", source))) + 1
    key = 100 * design.parameters["MAN_W"] + 10 * design.parameters["LEVEL"]
    header = Path("rtl/rsqrt_depth.vh").read_text()
    return int(re.findall(rf"\b{key}: rsqrt_full_depth = +(\d+)", header)[0])


def plain(format_name: str, level: int, tuned: int = 0) -> Design:
    return Design.unit(format_name, level, tuned, SUBNORMALS=0)


def measure(design: Design) -> Figures:
    is_wide = design.parameters.get("MAN_W") == 52 and design.parameters["LEVEL"] >= 3
    figures = xc7.measure(design)
    figures |= asic.measure(design.but(MUL_W=64), WIDE_PERIOD if is_wide else None)
    figures |= ecp5.measure(design.but(MUL_W=18)) | {"clocks": depth_of(design)}
    if design != BASELINE:
        figures["more LUT"] = xc7.measure(design.but(SUBNORMALS=1))["LUT"] - figures["LUT"]
    print("measured", design.top, *design.settings(), flush=True)
    return figures


def cells(figures: Figures, *names: str) -> list[str]:
    digits = {"ns": 2}
    return [f"{figures[n]:,.{digits.get(n, 0)}f}" if n in figures else "" for n in names]


def versions() -> str:
    yosys = " ".join(run(["yosys", "-V"]).split()[:2])
    nextpnr = ecp5.PINNED.read_text().strip().replace("==", " ")
    return f"Tools: {yosys}, {nextpnr}, OpenSTA {run(['sta', '-version']).strip()}."


def clock_row(level: int, alone: float) -> list[object]:
    design = plain("binary32", level).but(MUL_W=18)
    half = depth_of(design) // 2
    full_rate = ecp5.measure(design)["MHz"]
    half_rate = ecp5.measure(design.but(LATENCY=half))["MHz"]
    subnormal_rate = ecp5.measure(design.but(SUBNORMALS=1))["MHz"]
    shares = [f"{rate / alone:.0%}" for rate in (full_rate, subnormal_rate)]
    return [level, *shares, half, f"{half_rate:.0f}", f"{half_rate / full_rate:.0%}"]


def plot(binary32: dict[tuple[int, int], Figures], baseline: Figures) -> None:
    points = [
        f'{figures["LUT"]} {figures["relative"]} "level {level_name(*v)}, {figures["DSP"]:.0f} DSP"'
        for v, figures in binary32.items()
    ]
    # Faithful, which is all that is checked of it: below one ulp.
    table_point = f'{baseline["LUT"]} {2**-23} "table, {baseline["DSP"]:.0f} DSP"'
    data = BUILD / "accuracy/points.txt"
    data.write_text("\n".join([*points, "", "", table_point, ""]))
    run(["gnuplot", "-e", f"points='{data}'", "sim/plots/area.gp"])


def flow(_: list[str]) -> None:
    make("baseline", f"{BUILD}/bin/seq_errors")
    alone = ecp5.measure_multiplier()["MHz"]
    cases = [(name, level, tuned) for name in FORMATS for level, tuned in VARIANTS]
    baseline, *measured = in_parallel(measure, [BASELINE, *(plain(*case) for case in cases)])
    found = dict(zip(cases, measured, strict=True))

    names = ("LUT", "FF", "DSP", "clocks", "more LUT", "MHz", "um2", "ns")
    header = ["format", "level", "LUT", "FF", "DSP", "latency", "LUT added by subnormals"]
    rows = [[case[0], level_name(*case[1:]), *cells(found[case], *names)] for case in cases]
    rows.append(["binary32", "table baseline", *cells(baseline, *names)])
    costs = table([*header, "ECP5 MHz", "ASIC µm²", "ASIC ns"], rows)
    rewrite("docs/synthesis.md", "costs", f"{costs}\n\n{versions()}")

    header = [
        "level",
        "full depth",
        "with subnormals",
        "half `LATENCY`",
        "its MHz",
        "of full depth",
    ]
    clocks = table(header, in_parallel(lambda level: clock_row(level, alone), range(1, 5)))
    rewrite("docs/synthesis.md", "clocks", f"One multiplier runs at {alone:.0f} MHz.\n\n{clocks}")

    rewrite("docs/levels.md", "levels", accuracy.levels_table())
    rewrite("docs/fma-seq.md", "errors", accuracy.seq_table())
    seq = xc7.measure(Design("rsqrt_fma_seq", {"SUBNORMALS": 0}))
    rewrite("docs/fma-seq.md", "size", f"binary32, `SUBNORMALS=0`, Xilinx 7: {xc7.describe(seq)}.")

    binary32 = {v: found["binary32", v[0], v[1]] | sweep("binary32", *v) for v in VARIANTS}
    rows = [
        [
            level_name(*variant),
            short(figures["relative"]),
            ulps(figures["ulp"]),
            *cells(figures, "LUT", "FF", "DSP", "clocks", "MHz"),
        ]
        for variant, figures in binary32.items()
    ]
    header = ["`LEVEL`", "relative error", "ulp", "LUT", "FF", "DSP", "latency", "ECP5 MHz"]
    rewrite("README.md", "levels", table(header, rows))
    plot(binary32, baseline)


if __name__ == "__main__":
    main(flow)
