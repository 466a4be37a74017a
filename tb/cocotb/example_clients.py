"""Each example in docs/examples, against the specification that its first lines name."""

import math
import random

import cocotb
import numpy as np
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge

import rsqrt

MODES = ("rne", "rtz", "rdn", "rup", "rmm")
CASES = 300
timed = cocotb.test(timeout_time=1, timeout_unit="ms")


async def exchange(dut, cases, outputs, ports=("issue", "ready", "done", "accept"), **idle):
    """Offers each case, with gaps and stalls, and gives those outputs of each result."""
    rng = random.Random(1)
    valid, ready, done, accept = (name and getattr(dut, name) for name in ports)
    reset, in_reset = (dut.rst_n, 0) if hasattr(dut, "rst_n") else (dut.rst, 1)
    Clock(dut.clk, 10, unit="ns").start(start_high=False)
    for name, value in idle.items():
        getattr(dut, name).value = value
    reset.value, valid.value = in_reset, 0
    await ClockCycles(dut.clk, 2)
    reset.value = 1 - in_reset

    sent, results = 0, []
    while len(results) < len(cases):
        offers, accepts = sent < len(cases) and rng.random() < 0.8, rng.random() < 0.8
        valid.value = int(offers)
        for name, value in cases[sent].items() if offers else ():
            getattr(dut, name).value = value
        if accept is not None:
            accept.value = int(accepts)
        await RisingEdge(dut.clk)
        sent += offers and bool(ready.value)
        if done.value and (accepts or accept is None):
            results.append(tuple(int(getattr(dut, name).value) for name in outputs))
    return results


def risc_v_result(case):
    is_half = case["fmt"] == 2
    operands = [case["rs1"]] if case["is_sqrt"] else [case["rs1"], case["rs2"]]
    if is_half:
        operands = [x & 0xFFFF if x >> 16 == 0xFFFF else 0x7E00 for x in operands]
    y, flags = (rsqrt.sqrt if case["is_sqrt"] else rsqrt.div)(
        *operands, format="binary16" if is_half else "binary32", round=MODES[case["rm"]], flags=True
    )
    return int(y) | 0xFFFF0000 * is_half, int(flags), case["rd"]


@timed
async def divsqrt_example(dut):
    rng = random.Random(1)
    cases = [{"is_sqrt": 0, "fmt": 2, "rs1": 0x00003C00, "rs2": 0xFFFF4000, "rm": 0, "rd": 1}]
    for i in range(CASES):
        fmt = rng.choice([0, 2])
        boxes = [0xFFFF0000, 0xFFFF0000, 0xFFFF0000 ^ 1 << rng.randrange(16, 32)]
        rs1, rs2 = (
            rng.getrandbits(16) | rng.choice(boxes) if fmt else rng.getrandbits(32) for _ in "ab"
        )
        cases.append(
            {"is_sqrt": i % 2, "fmt": fmt, "rs1": rs1, "rs2": rs2, "rm": i % 5, "rd": i % 32}
        )
    results = await exchange(dut, cases, ("y", "fflags", "rd_done"), kill=0)
    assert results[0] == (0xFFFF7E00, 0, 1)
    assert results == list(map(risc_v_result, cases))


def words():
    rng = random.Random(1)
    return [0, 1, 0xBF800000, 0x7F800000, *(rng.getrandbits(31) for _ in range(CASES))]


def correctly_rounded(x, mode=0):
    y, flags = rsqrt.rsqrt(x, level=4, format="binary32", round=MODES[mode], flags=True)
    return int(y), int(flags)


@timed
async def unit_example(dut):
    cases = [{"x": x, "rm": i % 5, "rd": i % 32} for i, x in enumerate(words())]
    results = await exchange(dut, cases, ("y", "fflags", "rd_done"), kill=0)
    assert results == [(*correctly_rounded(c["x"], c["rm"]), c["rd"]) for c in cases]


async def host(dut):
    """An FMA of one clock. A double holds the product exactly."""
    while True:
        await RisingEdge(dut.clk)
        starts = dut.fma_start.value == 1
        dut.fma_done.value = int(starts)
        if starts:
            given = np.array([int(p.value) for p in (dut.fma_a, dut.fma_b, dut.fma_c)], np.uint32)
            a, b, c = given.view(np.float32).tolist()
            dut.fma_result.value = int(np.float32(a * b + c).view(np.uint32))


@timed
async def seq_example(dut):
    cocotb.start_soon(host(dut))
    ports = ("start", "ready", "done", None)
    results = await exchange(dut, [{"x": x} for x in words()], ("y",), ports, kill=0, fma_done=0)
    for x, (y,) in zip(words(), results, strict=True):
        assert abs(y - correctly_rounded(x)[0]) <= 1


@timed
async def normalize_example(dut):
    rng = random.Random(1)
    vectors = [(0, 0, 0), (1, 0, 0), (-32768,) * 3, (0, -32768, 0), (3, 4, 12), (32767, -1, 1)]
    vectors += [[rng.randint(-32768, 32767) >> i % 16 for _ in "xyz"] for i in range(3 * CASES)]
    cases = [{"in_vector": sum((c & 0xFFFF) << 16 * i for i, c in enumerate(v))} for v in vectors]
    ports = ("in_valid", "in_ready", "out_valid", "out_ready")
    results = await exchange(dut, cases, ("out_vector",), ports)
    for vector, (word,) in zip(vectors, results, strict=True):
        parts = np.array([word], "<u8").view("<i2")[:3]
        true = np.array(vector) * 2**14 / (math.hypot(*vector) or 1)
        assert abs(parts - true).max() <= 3 / 4, vector


@timed
async def generated(dut):
    """What Amaranth or LiteX makes of its example."""
    ports = ("x__valid", "x__ready", "y__valid", "y__ready")
    results = await exchange(dut, [{"x__payload": x} for x in words()], ("y__payload",), ports)
    assert results == [correctly_rounded(x)[:1] for x in words()]


@timed
async def fixed_sqrt_div_example(dut):
    rng = random.Random(1)
    pairs = [(65535, 1), (65535, 65535), (0, 7), *((k * (65535 // k), k) for k in range(1, 200))]
    pairs += [(rng.getrandbits(16), k * k) for k in range(1, 256)]
    pairs += [(rng.getrandbits(16), rng.getrandbits(16) >> i % 16 or 9) for i in range(CASES)]
    Clock(dut.clk, 10, unit="ns").start(start_high=False)
    dut.rst_n.value, dut.issue.value = 0, 0
    await ClockCycles(dut.clk, 2)
    dut.rst_n.value = 1
    roots, quotients = [], []
    for clock in range(len(pairs) + 64):
        dut.issue.value = int(clock < len(pairs))
        dut.n.value, dut.x.value = pairs[clock % len(pairs)]
        await RisingEdge(dut.clk)
        roots += [int(dut.root.value)] if dut.has_root.value else []
        quotients += [int(dut.quotient.value)] if dut.has_quotient.value else []
    for (n, x), root, quotient in zip(pairs, roots, quotients, strict=True):
        assert abs(root - 256 * math.sqrt(x)) < 3 / 4 and abs(quotient - n / x) < 3 / 4, (n, x)
