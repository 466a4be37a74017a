"""CV32E40P's divide slot, the stock one and ours, and the units beside it, on the same standard
cells."""

from pathlib import Path

from flows.design import Design
from flows.manual.listed_designs import SHORTEST_AIM
from flows.processors import cvfpu
from flows.processors.cvfpu_sources import fpu_files, neighbour_files, with_our_slots
from flows.synthesis import asic
from flows.tools import BUILD, Figures, found_in, run

CURRENT_YOSYS = BUILD / "conda/path/yosys"
SLOTS = {
    "core-stock": "stock",
    "core-iterative": "ours, iterative",
    "core-pipelined": "ours, pipelined",
}
NEIGHBOURS = {
    "cvfpu_fma": "CVFPU's binary32 FMA, with three pipeline registers,",
    "core_alu": "CV32E40P's ALU, without the PULP extensions,",
}


def in_verilog(top: str, name: str, arguments: list[str]) -> Path:
    """Only a current Yosys reads SystemVerilog. It hands plain Verilog to the usual flow."""
    wrapper = cvfpu.HOME / f"{name}.v"
    wrapper.parent.mkdir(parents=True, exist_ok=True)
    options = " ".join([f"--top {top} --ignore-assertions --ignore-initial", *arguments])
    script = (
        f"read_slang {options} sim/synth/{top}.sv; proc; opt; bwmuxmap; bmuxmap; demuxmap; "
        f"rename -top wrapped; splitnets -driver; opt_clean -purge; write_verilog -noattr {wrapper}"
    )
    run([CURRENT_YOSYS, "-q", "-p", script])
    return wrapper


def slot_in_verilog(name: str) -> Path:
    each, files = cvfpu.run_named(name), fpu_files("cv32e40p")
    return in_verilog(
        "cvfpu_slot", name, [*each.macros, *(files if each.is_stock() else with_our_slots(files))]
    )


def on_cells(wrapper: Path) -> Figures:
    return asic.measure(Design("rsqrt_divsqrt"), wrapper=wrapper, aim=SHORTEST_AIM)


def measure(name: str) -> Figures:
    said = cvfpu.simulate(cvfpu.run_named(name))
    clocks = found_in(r"takes (\d+) clocks", said, "count of clocks")
    return on_cells(slot_in_verilog(name)) | {"clocks": int(clocks)}


def measure_neighbour(top: str) -> Figures:
    return on_cells(in_verilog(top, top, neighbour_files()))
