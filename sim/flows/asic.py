"""`make asic`: area and delay on standard cells, before layout."""

import re
from pathlib import Path

from flows.constraints import parse_period, setting_in, with_period
from flows.design import Design, yosys
from flows.tools import Figures, FlowError, main, remembered, run

LIBERTY = Path("/usr/share/qflow/tech/osu018/osu018_stdcells.lib")
TIMING_SCRIPT = Path("sim/synth/time_netlist.tcl")
# Without these and -D, ABC leaves the stall net unbuffered.
ABC_CONSTRAINTS = "set_driving_cell BUFX2\nset_load 0.02\n"


def synthesize(design: Design, directory: Path, period: float) -> float:
    """Returns the area in square micrometres."""
    (directory / "abc.constr").write_text(ABC_CONSTRAINTS)
    yosys(
        f"{design.elaborate()}; synth -flatten -noabc; dfflibmap -liberty {LIBERTY}; "
        f"abc -liberty {LIBERTY} -constr {directory}/abc.constr -D {period * 1000:.0f}; "
        f"setundef -zero; splitnets; opt_clean -purge; insbuf -buf BUFX2 A Y; "
        f"tee -o {directory}/stat.txt stat -liberty {LIBERTY}; "
        f"write_verilog -noattr -noexpr -nohex -nodec {directory}/netlist.v",
        directory / "yosys.log",
    )
    report = (directory / "stat.txt").read_text()
    if "is unknown" in report:
        raise FlowError(f"{directory}/stat.txt lists a cell that is not in the library")
    return float(re.findall(r"Chip area.*: ([\d.]+)", report)[-1])


def setup_slack(top: str, directory: Path, sdc: Path) -> float:
    files = {"LIBERTY": LIBERTY, "NETLIST": directory / "netlist.v", "SDC": sdc, "TOP": top}
    log = run(["sta", "-no_splash", "-exit", TIMING_SCRIPT], {k: str(v) for k, v in files.items()})
    (directory / "sta.log").write_text(log)
    # An output that is tied off, such as the overflow flag, has no path to constrain.
    netlist = (directory / "netlist.v").read_text()
    tied = set(re.findall(r"\.A\(1'b[01]\),\s+\.Y\((\S+)\)", netlist))
    checks = log.partition("checked the setup")[0].splitlines()
    complaints = [line for line in checks if line.strip() not in tied]
    complaints += re.findall(r"(?m)^(?:Error|Warning).*", log)
    complaints = [line for line in complaints if not re.search("unconstrained endpoints?.$", line)]
    if complaints or "finished" not in log:
        said = " ".join(dict.fromkeys(complaints))[:300]
        raise FlowError(f"OpenSTA: {said} See {directory}/sta.log")
    slacks = [float(slack) for slack in re.findall(r"(-?[\d.]+) +slack", log)]
    if not slacks:
        raise FlowError(f"OpenSTA timed no path. See {directory}/sta.log")
    if "VIOLATED" in log:
        raise FlowError(f"negative slack, {min(slacks)} ns. See {directory}/sta.log")
    return slacks[0]


def measure(design: Design, period: float | None = None) -> Figures:
    directory = design.directory("asic")
    sdc = with_period("rsqrt.sdc", period, directory)
    clock = setting_in(sdc, r"^set rsqrt_period (\S+)")

    def build() -> Figures:
        area = synthesize(design, directory, clock)
        slack = setup_slack(design.top, directory, sdc)
        return {"um2": area, "ns": clock - slack, "slack": slack}

    return remembered(directory, design.key(sdc, TIMING_SCRIPT, Path(__file__)), build)


def flow(arguments: list[str]) -> None:
    found = measure(Design.parse(arguments[1:]), parse_period(arguments[0]))
    print(
        f"{found['um2']:.0f} um2, least period {found['ns']:.2f} ns, slack {found['slack']:.2f} ns"
    )


if __name__ == "__main__":
    main(flow)
