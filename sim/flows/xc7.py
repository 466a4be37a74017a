"""`make xc7`: area on the Xilinx 7 series. `make sim-netlist`: that netlist against the model."""

import re
import shutil
from pathlib import Path

from flows.design import Design, yosys
from flows.tools import Figures, FlowError, main, make, remembered

# An inverter takes a LUT too, though Yosys names it apart.
KINDS = {"LUT": r"LUT\d|SRL\w+|INV", "FF": r"FD\w+", "DSP": r"DSP48E1"}
FREE = r"CARRY4|MUXF[78]|BUFG|[IO]BUF"

SYNTHESIZE = "synth_xilinx -family xc7 -flatten"
# Yosys ties a shift-register LUT's clock enable high (its issue 6058), so the plain command gives
# a netlist that loses data in a stall. This maps those LUTs in a pass of their own, enables kept.
SYNTHESIZE_SOUNDLY = (
    f"{SYNTHESIZE} -nosrl; xilinx_srl -fixed -minlen 3; "
    "setparam -set ENPOL 1 t:$__XILINX_SHREG_; techmap -map +/xilinx/cells_map.v; clean"
)


def synthesize(design: Design, commands: str, directory: Path) -> Figures:
    yosys(
        f"{design.elaborate()}; {commands}; check -assert; tee -o {directory}/stat.txt stat; "
        f"rename -top netlist; splitnets; write_verilog -noattr {directory}/netlist.v",
        directory / "yosys.log",
    )
    report = (directory / "stat.txt").read_text().partition("Number of cells")[2]
    cells = re.findall(r"(?m)^ {5}(\S+) +(\d+)$", report)
    for cell, _ in cells:
        if not re.fullmatch("|".join([*KINDS.values(), FREE]), cell):
            raise FlowError(f"the netlist holds a {cell}: a latch or a memory")
    return {
        kind: sum(int(count) for cell, count in cells if re.fullmatch(pattern, cell))
        for kind, pattern in KINDS.items()
    }


def measure(design: Design) -> Figures:
    directory = design.directory("xc7")
    key = design.key(Path(__file__))
    return remembered(directory, key, lambda: synthesize(design, SYNTHESIZE, directory))


def describe(counts: Figures) -> str:
    return ", ".join(f"{count:.0f} {kind}" for kind, count in counts.items())


def simulate(design: Design) -> None:
    """Under Icarus, with Yosys's own models of the Xilinx cells."""
    directory = design.directory("netlist")
    print(describe(synthesize(design, SYNTHESIZE_SOUNDLY, directory)))
    share = Path(shutil.which("yosys") or "").resolve().parents[1] / "share/yosys"
    sources = f"DUT_SOURCES={directory}/netlist.v {share}/xilinx/cells_sim.v"
    print(make("sim-icarus", *design.settings(), "DUT_NAME=netlist", sources), end="")


def flow(arguments: list[str]) -> None:
    design = Design.parse(arguments[1:])
    if arguments[0] == "simulate":
        simulate(design)
    else:
        print(describe(measure(design)))


if __name__ == "__main__":
    main(flow)
