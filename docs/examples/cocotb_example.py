"""Checks rsqrt_unit against the model, under cocotb and Icarus: python cocotb_example.py"""

import sys
from pathlib import Path
from typing import Any

import cocotb
import numpy as np
from cocotb.clock import Clock
from cocotb.triggers import RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

import rsqrt

LEVEL = 3


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def results_are_the_models(dut: Any) -> None:
    operands = np.random.default_rng(1).integers(2**32, size=500, dtype=np.uint32)
    expected, flags = rsqrt.rsqrt(operands, level=LEVEL, format="binary32", flags=True)

    Clock(dut.clk, 10, unit="ns").start(start_high=False)
    dut.rst_n.value = dut.flush.value = dut.in_valid.value = dut.in_rm.value = 0
    await RisingEdge(dut.clk)
    dut.rst_n.value = dut.out_ready.value = 1

    waiting, got = operands.tolist(), list[tuple[int, int]]()
    while len(got) < len(operands):
        dut.in_valid.value = int(bool(waiting))
        dut.in_data.value = waiting.pop(0) if waiting else 0
        await RisingEdge(dut.clk)
        if dut.out_valid.value:
            got.append((int(dut.out_data.value), int(dut.out_flags.value)))
    assert got == list(zip(expected, flags, strict=True))


if __name__ == "__main__":
    runner = get_runner("icarus")
    design: dict[str, Any] = {"hdl_toplevel": "rsqrt_unit", "timescale": ("1ns", "1ps")}
    runner.build(sources=[rsqrt.rtl_file()], parameters={"LEVEL": LEVEL}, always=True, **design)
    sys.exit(get_results(runner.test(Path(__file__).stem, **design)) != (1, 0))
