"""docs/examples/axis_divider_example.v, between cocotbext-axi's sources and sink, which all
pause."""

import random

import cocotb
import numpy as np
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext.axi import AxiStreamBus, AxiStreamSink, AxiStreamSource

import rsqrt

FRAMES, BEATS = 20, 25


def pauses(seed):
    rng = random.Random(seed)
    while True:
        yield from [rng.random() < 0.3] * rng.randint(1, 4)


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def divides(dut):
    Clock(dut.aclk, 10, unit="ns").start()
    ends = []
    for kind, name in (
        (AxiStreamSource, "s_axis_a"),
        (AxiStreamSource, "s_axis_b"),
        (AxiStreamSink, "m_axis_result"),
    ):
        ends.append(
            kind(AxiStreamBus.from_prefix(dut, name), dut.aclk, dut.aresetn, False, byte_size=32)
        )
        ends[-1].set_pause_generator(pauses(name))
    dividends, divisors, results = ends
    dut.aresetn.value = 0
    await ClockCycles(dut.aclk, 2)
    dut.aresetn.value = 1

    a, b = np.random.default_rng(1).integers(0, 2**32, (2, FRAMES, BEATS), np.uint32)
    a[0, 0] = b[0, 0] = b[0, 1] = 0
    for a_frame, b_frame in zip(a.tolist(), b.tolist(), strict=True):
        dividends.send_nowait(a_frame)
        divisors.send_nowait(b_frame)
    quotients, flags = rsqrt.div(a, b, format="binary32", flags=True)
    users = flags & 8 | flags >> 2 & 4 | flags >> 1 & 3
    assert np.bitwise_or.reduce(users, axis=None) == 15
    for wanted, user in zip(quotients.tolist(), users.tolist(), strict=True):
        frame = await results.recv(compact=False)
        assert (list(frame.tdata), frame.tuser) == (wanted, user)
