"""`make xc7`: area on the Xilinx 7 series. `make sim-netlist`: that netlist against the model."""

import re
import shutil
from pathlib import Path

from flows.design import Design, yosys
from flows.tools import Figures, FlowError, main, make, remembered

# An inverter takes a LUT too, though Yosys names it apart.
KINDS = {"LUT": r"LUT\d|SRL\w+|INV", "FF": r"FD\w+", "DSP": r"DSP48E1"}
FREE = r"CARRY4|MUXF[78]|BUFG"


def measure(design: Design) -> Figures:
    directory = design.directory("xc7")

    def synthesize() -> Figures:
        yosys(
            f"{design.elaborate()}; synth_xilinx -family xc7 -flatten -noiopad -noclkbuf; "
            f"check -assert; tee -o {directory}/stat.txt stat; rename -top netlist; splitnets; "
            f"write_verilog -noattr {directory}/netlist.v",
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

    return remembered(directory, design.key(Path(__file__)), synthesize)


def simulate(design: Design) -> str:
    """Under Icarus, with Yosys's own models of the Xilinx cells."""
    measure(design)
    cells = Path(shutil.which("yosys") or "").resolve().parents[1] / "share/yosys/xilinx/cells_sim.v"
    sources = f"{design.directory('xc7')}/netlist.v {cells}"
    return make("sim-icarus", *design.settings(), "DUT_NAME=netlist", f"DUT_SOURCES={sources}")


def flow(arguments: list[str]) -> None:
    design = Design.parse(arguments[1:])
    print(", ".join(f"{count:.0f} {kind}" for kind, count in measure(design).items()))
    if arguments[0] == "simulate":
        print(simulate(design), end="")


if __name__ == "__main__":
    main(flow)
