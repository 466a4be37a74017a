"""Checks rsqrt_unit against the model, under cocotb and Icarus: python cocotb_example.py"""

import random
import sys
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

import rsqrt


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def results_are_the_models(dut: Any) -> None:
    Clock(dut.clk, 10, unit="ns").start(start_high=False)
    dut.rst_n.value = dut.flush.value = dut.in_valid.value = dut.in_rm.value = 0
    await RisingEdge(dut.clk)
    dut.rst_n.value = dut.out_ready.value = 1

    dut.in_valid.value = 1
    inside: list[int] = []
    for _ in range(500):
        inside.append(random.getrandbits(32))
        dut.in_data.value = inside[-1]
        await RisingEdge(dut.clk)
        if dut.out_valid.value:
            expected, flags = rsqrt.rsqrt(inside.pop(0), format="binary32", flags=True)
            assert dut.out_data.value == expected and dut.out_flags.value == flags
    assert len(inside) == rsqrt.unit_clocks()


if __name__ == "__main__":
    runner = get_runner("icarus")
    design: dict[str, Any] = {"hdl_toplevel": "rsqrt_unit", "timescale": ("1ns", "1ps")}
    runner.build(sources=[rsqrt.rtl_file()], always=True, **design)
    sys.exit(get_results(runner.test(Path(__file__).stem, **design)) != (1, 0))
