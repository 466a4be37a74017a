"""CV32E40P's divide slot, the stock one and ours, on the same standard cells."""

from flows import asic, cvfpu
from flows.cvfpu_sources import fpu_files, with_our_slots
from flows.design import Design
from flows.rows import SHORTEST_AIM
from flows.tools import BUILD, Figures, found_in, run

CURRENT_YOSYS = BUILD / "conda/path/yosys"
SLOTS = {"core-stock": "stock", "core-fastest": "ours", "core-folded": "ours, folded"}


def measure(name: str) -> Figures:
    (each,) = (each for each in cvfpu.RUNS if each.name == name)
    clocks = found_in(r"takes (\d+) clocks", cvfpu.simulate(each), "count of clocks")

    # Only a current Yosys reads SystemVerilog. It hands plain Verilog to the usual flow.
    files = fpu_files("cv32e40p") if each.is_stock() else with_our_slots(fpu_files("cv32e40p"))
    wrapper = cvfpu.HOME / f"{name}.v"
    options = " ".join(
        ["--top cvfpu_slot --ignore-assertions --ignore-initial", *each.macros, *files]
    )
    script = (
        f"read_slang {options} sim/synth/cvfpu_slot.sv; proc; opt; bwmuxmap; bmuxmap; demuxmap; "
        f"rename -top wrapped; splitnets -driver; opt_clean -purge; write_verilog -noattr {wrapper}"
    )
    run([CURRENT_YOSYS, "-q", "-p", script])
    figures = asic.measure(Design("rsqrt_divsqrt"), SHORTEST_AIM, wrapper=wrapper)
    return figures | {"clocks": int(clocks)}
