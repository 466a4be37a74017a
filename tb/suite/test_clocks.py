"""A number of clocks stands in three places: the schedule, rsqrt_depth.vh and the model."""

import itertools
import random

import pytest
from elaborators import elaborate
from flows.design import Design
from helpers import run

import rsqrt

# What the schedule takes when nothing pads it, and what the header says.
COUNTER = """
module count #(parameter NUMBER = 0, {parameters}) ();
  {before}
  `include "rsqrt_{header}.vh"
  `include "rsqrt_depth.vh"
  initial $display("%0d %0d %0d", NUMBER, registers_in(~JOINED, 0, STAGES), {said});
endmodule
"""
MUL_WS = (16, 18, 25, 27, 64)


def counts(cases, folder, **parts):
    lines = [
        f"  {Design('count', {'NUMBER': i} | case).instance()} u{i} ();"
        for i, case in enumerate(cases)
    ]
    parameters = ", ".join(f"{name} = 0" for name in cases[0])
    text = COUNTER.format(parameters=parameters, **parts)
    (folder / "top.v").write_text("\n".join([text, "module top;", *lines, "endmodule\n"]))
    run("iverilog", "-g2005", "-Irtl", "-s", "top", "-o", folder / "top", folder / "top.v")
    rows = sorted(tuple(map(int, row.split())) for row in run("vvp", folder / "top").splitlines())
    assert len(rows) == len(cases)
    return [row[1:] for row in rows]


def said_for(cases, folder, said):
    """The header's alone."""
    before = "localparam STAGES = 0, JOINED = 0;"
    return [row[1] for row in counts(cases, folder, before=before, header="pipe_cuts", said=said)]


def sample(count, **choices):
    """Each MAN_W that many times, with the other parameters at random."""
    rng, widths = random.Random(1), choices.pop("MAN_W", range(4, 53))
    return [
        {"MAN_W": man_w} | {name: rng.choice(values) for name, values in choices.items()}
        for man_w, _ in itertools.product(widths, range(count))
    ]


def with_exponents(cases):
    """Half take the narrowest exponent that is legal, with which a root can be tiny."""
    return [
        case | {"EXP_W": max((case["MAN_W"] - 1).bit_length() + 1, 4) if i % 2 else 11}
        for i, case in enumerate(cases)
    ]


def test_the_fastest_paper(tmp_path):
    """The header takes each class of formats as a whole, and elaboration refuses too few clocks."""
    cases = sample(2, LEVEL=range(3), SUBNORMALS=(0, 1), MUL_W=MUL_WS, TUNED=(0, 1))
    instances = [("rsqrt_unit", case | {"EXP_W": 11, "LATENCY": -2}) for case in cases]
    for i in range(14):
        assert elaborate("icarus", instances[i::14], tmp_path) == ""
    said = "rsqrt_fastest_depth(MAN_W, LEVEL, SUBNORMALS, MUL_W)"
    for case, found in zip(cases, said_for(cases, tmp_path, said), strict=True):
        config = (f"e11m{case['MAN_W']}", case["LEVEL"], case["SUBNORMALS"])
        assert found == rsqrt.unit_clocks(*config, latency=-2, mul_w=case["MUL_W"]), case
        assert found <= rsqrt.unit_clocks(*config), case


def test_the_iterative_unit(tmp_path):
    cases = sample(8, OPS=range(2, 16, 2), FORMATS=(0, 8, 12, 13, 15), OP=range(4), FMT=range(4))
    fitting = {7: 8, 10: 12, 23: 13, 52: 15}
    for case in cases:
        case["FORMATS"] &= max([0, *(bits for w, bits in fitting.items() if w <= case["MAN_W"])])
    said = "rsqrt_iterative_depth(MAN_W, OPS, FORMATS, OP, FMT)"
    for case, found in zip(cases, said_for(cases, tmp_path, said), strict=True):
        given = {"ops": case["OPS"], "formats": case["FORMATS"]}
        given |= {"op": case["OP"], "fmt": case["FMT"]}
        assert found == rsqrt.iterative_clocks(f"e11m{case['MAN_W']}", **given), case
    named = [(name, op) for name in ("binary32", "binary64") for op in (3, 1)]
    assert [rsqrt.iterative_clocks(name, op=op) for name, op in named] == [12, 16, 20, 28]


def test_the_fastest_unit(tmp_path):
    cases = sample(4, LEVEL=(3, 4), SUBNORMALS=(0, 1), MUL_W=MUL_WS)
    found = counts(
        cases,
        tmp_path,
        header="top_schedule",
        before="localparam EXP_W = 11, OPS = 1, FORMATS = 0, IS_FOLDED = 0, IS_FASTEST = 1;",
        said="rsqrt_fastest_depth(MAN_W, LEVEL, SUBNORMALS, MUL_W)",
    )
    for case, (needed, said) in zip(cases, found, strict=True):
        config = (f"e11m{case['MAN_W']}", case["LEVEL"], case["SUBNORMALS"])
        assert said == rsqrt.unit_clocks(*config, latency=-2, mul_w=case["MUL_W"]), case
        is_lean = (case["LEVEL"], case["MUL_W"]) == (4, 64) and case["MAN_W"] <= 23
        assert said <= needed if is_lean else said == needed, case
        assert said <= rsqrt.unit_clocks(*config), case


@pytest.mark.parametrize(("folded", "fastest"), [(0, 1), (1, 1), (1, 0)])
def test_the_fastest_and_the_folded_divsqrt(folded, fastest, tmp_path):
    cases = sample(8, OPS=range(1, 16), SUBNORMALS=(0, 1), MUL_W=MUL_WS, FORMATS=(0, 0, 8))
    cases += sample(
        8, MAN_W=(7, 8, 15, 16, 31, 32), OPS=(2, 3), SUBNORMALS=[1], MUL_W=MUL_WS, FORMATS=[0]
    )
    cases = [
        case | {"FORMATS": case["FORMATS"] * (case["MAN_W"] in range(7, 17) and case["EXP_W"] >= 8)}
        for case in with_exponents(cases)
    ]
    found = counts(
        cases,
        tmp_path,
        header="top_schedule",
        before=f"localparam LEVEL = 4, IS_FOLDED = {folded}, IS_FASTEST = {fastest};",
        said="rsqrt_divsqrt_fastest_depth(MAN_W, SUBNORMALS, OPS, FORMATS, IS_FOLDED, MUL_W, 0)",
    )
    for case, (needed, said) in zip(cases, found, strict=True):
        name = f"e{case['EXP_W']}m{case['MAN_W']}"
        given = {n.lower(): v for n, v in case.items() if n not in ("EXP_W", "MAN_W")} | {
            "folded": folded
        }
        fast, full = (rsqrt.divsqrt_clocks(name, **given, latency=each) for each in (-2, -1))
        assert said == fast <= full and needed == (fast if fastest else full), case


@pytest.mark.parametrize("recip", [0, 1])
def test_fixed_point(recip, tmp_path):
    cases = sample(
        6, MAN_W=range(4, 49), FOLDED=(0, 1), FASTEST=(0, 1), MUL_W=MUL_WS, IN_W=range(4, 65)
    )
    cases = [{n.replace("MAN", "OUT"): v for n, v in case.items()} for case in cases]
    found = counts(
        cases,
        tmp_path,
        header="fixed_schedule",
        before=f"localparam IS_RECIP = {recip}, IS_FOLDED = FOLDED, IS_FASTEST = FASTEST, "
        "MAN_W = rsqrt_fixed_man_w(IN_W, 9, OUT_W, 40, IS_RECIP, 0);",
        said="rsqrt_fixed_clocks(IN_W, 9, OUT_W, 40, IS_RECIP, 0, -1 - FASTEST, FOLDED, MUL_W)",
    )
    for case, (needed, said) in zip(cases, found, strict=True):
        timing = {"latency": -1 - case["FASTEST"], "folded": case["FOLDED"], "mul_w": case["MUL_W"]}
        assert said == rsqrt.fixed_clocks(case["IN_W"], 9, case["OUT_W"], 40, recip, **timing), case
        is_padded = not case["FASTEST"] and not case["FOLDED"]
        assert needed == said or (is_padded and needed < said), case
