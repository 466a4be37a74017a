"""rsqrt_axis against cocotbext-axi, an AXI4-Stream client that is not ours."""

import os
import random
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

LANES = 2


def pauses(rng):
    while True:
        chance = rng.choice([0, 0.1, 0.5, 0.9])
        for _ in range(rng.randint(1, 40)):
            yield rng.random() < chance


async def connect(dut, rng, **options):
    """A source and a sink that pause at random, after a reset."""
    cocotb.start_soon(Clock(dut.aclk, 10, unit="ns").start())
    ends = [
        end(AxiStreamBus.from_prefix(dut, prefix), dut.aclk, dut.aresetn, False, **options)
        for end, prefix in ((AxiStreamSource, "s_axis"), (AxiStreamSink, "m_axis"))
    ]
    for end in ends:
        end.set_pause_generator(pauses(rng))
        end.log.setLevel("WARNING")
    dut.aresetn.value = 0
    await ClockCycles(dut.aclk, 2)
    dut.aresetn.value = 1
    return ends


def read_frames(rng):
    """Packets of beats. A beat is (its lanes' cases, a user byte), and its lanes share a mode."""
    lines = Path(os.environ["CASES"]).read_text().splitlines()
    cases = sorted(
        ([int(field, 16) for field in line.split()] for line in lines), key=lambda c: c[1]
    )
    beats = [(cases[i : i + LANES], rng.randrange(256)) for i in range(0, len(cases), LANES)]
    rng.shuffle(beats)
    while beats:
        length = rng.randint(1, 12)
        yield beats[:length]
        beats = beats[length:]


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def packets_survive_pauses_on_both_sides(dut):
    rng = random.Random(1)
    source, sink = await connect(dut, rng, byte_size=32)

    frames = list(read_frames(rng))
    for frame in frames:
        operands = [case[0] for lanes, _ in frame for case in lanes]
        users = [user << 3 | case[1] for lanes, user in frame for case in lanes]
        await source.send(AxiStreamFrame(operands, tuser=users))
    for frame in frames:
        got = await sink.recv(compact=False)
        assert got.tdata == [case[2] for lanes, _ in frame for case in lanes]
        sides = [user << 10 | lanes[1][3] << 5 | lanes[0][3] for lanes, user in frame]
        assert got.tuser[::LANES] == sides
    await ClockCycles(dut.aclk, 100)
    assert sink.empty() and len(frames) > 50
