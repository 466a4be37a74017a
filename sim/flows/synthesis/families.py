"""The plain synthesis command of each FPGA family, how its cells count, and their models."""

import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from flows.design import Design
from flows.tools import BUILD, FlowError, digest, locked

GOWIN_MULTIPLIERS = Path("tb/netlist/gowin_multipliers.v")
ALU_WAKES = "reg awake; initial awake <= 1; always @(I0, I1, I3, awake) begin"


@dataclass(frozen=True)
class Family:
    name: str
    mul_w: int
    flat: str
    hierarchical: str
    kinds: dict[str, str]  # what is counted, and the pattern of its cells
    free: str  # the pattern of all other legal cells
    models: list[object]  # Icarus's arguments
    mapping: str = ""  # the commands that follow the synthesis, each behind a semicolon

    def fitted(self, design: Design, mul_w: int | None = None) -> Design:
        has_mul_w = design.top not in ("rsqrt_plain", "rsqrt_fma_seq", "rsqrt_seed", "rsqrt_skid")
        return design.but(MUL_W=mul_w or self.mul_w) if has_mul_w else design


def share(*names: str) -> Path:
    """Yosys's own file of the first of these names that it has."""
    folder = Path(shutil.which("yosys") or "").resolve().parents[1] / "share/yosys"
    for name in names:
        if (folder / name).exists():
            return folder / name
    raise FlowError(f"{folder} has no {names[0]}")


def for_icarus(models: Path) -> Path:
    """A copy, with its includes, that Icarus 11 runs rightly. It cannot parse an elaboration-time
    `$error`. And Gowin's ALU never wakes if its inputs are all constants, and leaves an X."""
    home = BUILD / "models" / digest(models, str(models), ALU_WAKES)
    with locked(home / "lock"):
        if not (home / models.name).exists():
            for path in [*models.parent.glob("*.vh"), models]:
                text = re.sub(r"\$error\(.*\);", "", path.read_text())
                (home / path.name).write_text(text.replace("always @* begin", ALU_WAKES))
    return home / models.name


def xc7() -> Family:
    # An inverter takes a LUT too, though Yosys names it apart.
    kinds = {"LUT": r"LUT\d|SRL\w+|INV", "FF": r"FD\w+", "DSP": "DSP48E1"}
    command = "synth_xilinx"
    free = r"CARRY4|MUXF[78]|BUFG|[IO]BUF"
    models: list[object] = [share("xilinx/cells_sim.v")]
    return Family("xc7", 25, f"{command} -flatten", command, kinds, free, models)


def ice40() -> Family:
    kinds = {"LUT": "SB_LUT4", "FF": r"SB_DFF\w*", "DSP": "SB_MAC16"}
    command = "synth_ice40 -dsp"
    models = ["-DNO_ICE40_DEFAULT_ASSIGNMENTS", share("ice40/cells_sim.v")]
    return Family("ice40", 16, command, f"{command} -noflatten", kinds, "SB_CARRY", models)


def ecp5() -> Family:
    kinds = {"LUT": "LUT4", "carry": "CCU2C", "FF": "TRELLIS_FF", "DSP": "MULT18X18D"}
    cells = for_icarus(share("lattice/cells_sim_ecp5.v", "ecp5/cells_sim.v"))
    models = ["-DNO_INCLUDES", f"-I{cells.parent}", cells, Path("tb/netlist/MULT18X18D.v")]
    command = "synth_ecp5"
    return Family("ecp5", 18, command, f"{command} -noflatten", kinds, "PFUMX|L6MUX21", models)


def gowin() -> Family:
    kinds = {"LUT": r"LUT\d", "carry": "ALU", "FF": r"DFF\w*", "DSP": r"MULT\w+"}
    models: list[object] = [for_icarus(share("gowin/cells_sim.v")), GOWIN_MULTIPLIERS]
    free = r"MUX2_LUT\d|[IO]BUF|GND|VCC"
    return Family("gowin", 18, "synth_gowin", "synth_gowin -noflatten", kinds, free, models)


def intel_alm() -> Family:
    kinds = {"LUT": r"MISTRAL_(ALUT\d|NOT)", "carry": "MISTRAL_ALUT_ARITH", "FF": "MISTRAL_FF"}
    kinds["DSP"] = r"MISTRAL_MUL\w+"
    names = ("alm", "dff", "dsp", "misc")
    models: list[object] = [share(f"intel_alm/common/{name}_sim.v") for name in names]
    command, free = "synth_intel_alm", "MISTRAL_(IB|OB|CLKBUF)"
    return Family("intel_alm", 27, command, f"{command} -noflatten", kinds, free, models)


def nexus() -> Family:
    kinds = {"LUT": "LUT4|WIDEFN9|INV", "carry": "CCU2", "FF": r"FD1P3\w+", "DSP": r"MULT\w+"}
    cells = for_icarus(share("lattice/cells_sim_nexus.v", "nexus/cells_sim.v"))
    models: list[object] = [f"-I{cells.parent}", cells]
    command = "synth_nexus"
    return Family("nexus", 18, command, f"{command} -noflatten", kinds, "IB|OB|VHI|VLO", models)


def generic() -> Family:
    """Yosys's own gates, which an ASIC flow maps to its cells."""
    kinds = {"gates": r"\$_(N?AND|X?N?OR|ANDNOT|ORNOT|NOT|MUX)_", "FF": r"\$_S?DFF\w+"}
    return Family("generic", 64, "synth -flatten", "synth", kinds, "", [share("simcells.v")])


FPGAS = {family.__name__: family for family in (xc7, ice40, ecp5, nexus, gowin, intel_alm)}
