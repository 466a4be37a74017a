"""Two lanes of tf32 with PAD_BYTES=1, as the plain bytes that cocotbext-axi sends by default."""

import random

import cocotb
from axis_client import connect

import rsqrt

LANE_BYTES, BITS = 3, 19


def as_bytes(words):
    return b"".join(int(word).to_bytes(LANE_BYTES, "little") for word in words)


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def padding_is_ignored_and_comes_out_as_zeros(dut):
    rng = random.Random(1)
    dut.s_axis_rm.value = 0
    source, sink = await connect(dut, rng)
    for beats in range(1, 30):
        lanes = [rng.getrandbits(8 * LANE_BYTES) for _ in range(2 * beats)]
        await source.send(as_bytes(lanes))
        results = [rsqrt.rsqrt(x % 2**BITS, level=4, format="tf32") for x in lanes]
        assert bytes((await sink.recv()).tdata) == as_bytes(results)
