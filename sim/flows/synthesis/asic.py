"""`make asic`: area and delay on standard cells, before layout."""

import re
from pathlib import Path

from flows.design import Design, yosys
from flows.synthesis import cell_library
from flows.synthesis.constraints import parse_period, period_of, with_period
from flows.synthesis.netlist import Netlist, parse
from flows.tools import Figures, FlowError, found_in, main, remembered, run

TIMING_SCRIPT = Path("sim/synth/time_netlist.tcl")


def area_of(directory: Path, library: Path) -> float:
    """In the library's unit. Before 0.57, `stat -json` leaves it out."""
    report = directory / "stat.txt"
    yosys(
        f"read_json {directory}/netlist.json; tee -o {report} stat -liberty {library}",
        directory / "stat.log",
    )
    if "is unknown" in report.read_text():
        raise FlowError(f"{report} lists a cell that has no area")
    return float(found_in(r"Chip area.*: ([\d.]*[1-9][\d.]*)", report.read_text(), "area"))


def setup_slack(directory: Path, library: Path, sdc: Path) -> float:
    files = {"LIBERTY": library, "NETLIST": directory / "netlist.v", "SDC": sdc, "TOP": "netlist"}
    log = run(["sta", "-no_splash", "-exit", TIMING_SCRIPT], {k: str(v) for k, v in files.items()})
    (directory / "sta.log").write_text(log)
    # An output that is tied off, such as the overflow flag, has no path to constrain.
    text = (directory / "netlist.v").read_text()
    tied = set(re.findall(r"\(\s+\.\w+\(1'b[01]\),\s+\.\w+\((\S+)\)\s+\)", text))
    checks = log.partition("checked the setup")[0].splitlines()
    complaints = [line for line in checks if line.strip() not in tied]
    complaints += re.findall(r"(?m)^(?:Error|Warning).*", log)
    complaints = [line for line in complaints if not re.search("unconstrained endpoints?.$", line)]
    if complaints or "finished" not in log:
        said = " ".join(dict.fromkeys(complaints))[:300]
        raise FlowError(f"OpenSTA: {said} See {directory}/sta.log")
    slacks = [float(slack) for slack in re.findall(r"(-?[\d.]+) +slack", log)]
    if len(slacks) < 2:
        raise FlowError(f"OpenSTA timed no path. See {directory}/sta.log")
    if slacks[-1] < 0:
        raise FlowError(f"negative slack on hold, {slacks[-1]} ns. See {directory}/sta.log")
    return min(slacks[: len(slacks) // 2])


def measure(
    design: Design,
    period: str = "",
    liberty: Path = cell_library.OSU018,
    wrapper: Path | None = None,
    aim: str = "",
) -> Figures:
    """Synthesis aims for the period, unless `aim` gives another."""
    clock = period_of(period)
    netlist = Netlist(
        design,
        cell_library.standard_cells(liberty, period_of(aim or period, "AIM")),
        wrapper=wrapper,
    )
    directory, library = netlist.directory(), cell_library.home_of(liberty) / "cells.lib"
    sdc = with_period("rsqrt.sdc", parse_period(period), directory)
    netlist.measure()

    def time() -> Figures:
        slack = setup_slack(directory, library, sdc)
        return {"um2": area_of(directory, library), "ns": clock - slack, "slack": slack}

    key = netlist.key(sdc, TIMING_SCRIPT, Path(__file__))
    return remembered(directory / "timing.json", key, time)


def flow(arguments: list[str]) -> None:
    aim, *others = arguments
    design, options = parse(others)
    found = measure(design, options.period, options.liberty, aim=aim)
    print(
        f"{found['um2']:.0f} um2, least period {found['ns']:.2f} ns, slack {found['slack']:.2f} ns"
    )
    if found["slack"] < 0:
        raise FlowError("negative slack: the period is not met")


if __name__ == "__main__":
    main(flow)
