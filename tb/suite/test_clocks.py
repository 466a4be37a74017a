"""A number of clocks stands in three places: the schedule, rsqrt_depth.vh and the model."""

import itertools
import random

import pytest
from flows.design import Design
from helpers import run

import rsqrt

# What the schedule takes when nothing pads it, and what the header says.
COUNTER = """
module count #(parameter NUMBER = 0, {parameters}) ();
  {before}
  `include "rsqrt_{schedule}_schedule.vh"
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


def sample(count, **choices):
    """Each MAN_W that many times, with the other parameters at random."""
    rng, widths = random.Random(1), choices.pop("MAN_W", range(4, 53))
    return [
        {"MAN_W": man_w} | {name: rng.choice(values) for name, values in choices.items()}
        for man_w, _ in itertools.product(widths, range(count))
    ]


def test_the_fastest_unit(tmp_path):
    cases = sample(8, LEVEL=range(5), SUBNORMALS=(0, 1), MUL_W=MUL_WS)
    found = counts(
        cases,
        tmp_path,
        schedule="top",
        before="localparam EXP_W = 11, TUNED = 0, OPS = 1, FORMATS = 0, FOLDED = 0, FASTEST = 1;",
        said="rsqrt_fastest_depth(MAN_W, LEVEL, SUBNORMALS, MUL_W)",
    )
    for case, (needed, said) in zip(cases, found, strict=True):
        config = (f"e11m{case['MAN_W']}", case["LEVEL"], case["SUBNORMALS"])
        assert said == rsqrt.unit_clocks(*config, latency=-2, mul_w=case["MUL_W"]), case
        # At levels 0 to 2 the header takes each class of formats as a whole.
        assert needed == said or (case["LEVEL"] <= 2 and needed < said), case
        assert said <= rsqrt.unit_clocks(*config), case


@pytest.mark.parametrize(("folded", "fastest"), [(0, 1), (1, 1), (1, 0)])
def test_the_fastest_and_the_folded_divsqrt(folded, fastest, tmp_path):
    cases = sample(8, OPS=range(1, 16), SUBNORMALS=(0, 1), MUL_W=MUL_WS, FORMATS=(0, 0, 8))
    cases = [
        case | {"FORMATS": case["FORMATS"] * (case["MAN_W"] in range(7, 17))} for case in cases
    ]
    found = counts(
        cases,
        tmp_path,
        schedule="top",
        before=f"localparam EXP_W = 11, LEVEL = 4, TUNED = 0, "
        f"FOLDED = {folded}, FASTEST = {fastest};",
        said="rsqrt_divsqrt_fastest_depth(MAN_W, SUBNORMALS, OPS, FORMATS, FOLDED, MUL_W, 0)",
    )
    for case, (needed, said) in zip(cases, found, strict=True):
        name = f"e11m{case['MAN_W']}"
        given = {n.lower(): v for n, v in case.items() if n != "MAN_W"} | {"folded": folded}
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
        schedule="fixed",
        before=f"localparam IS_RECIP = {recip}, "
        "MAN_W = rsqrt_fixed_man_w(IN_W, 9, OUT_W, 40, IS_RECIP, 0);",
        said="rsqrt_fixed_depth(MAN_W, IS_RECIP, -1 - FASTEST, FOLDED, MUL_W)",
    )
    for case, (needed, said) in zip(cases, found, strict=True):
        timing = {"latency": -1 - case["FASTEST"], "folded": case["FOLDED"], "mul_w": case["MUL_W"]}
        assert said == rsqrt.fixed_clocks(case["IN_W"], 9, case["OUT_W"], 40, recip, **timing), case
        is_padded = not case["FASTEST"] and not case["FOLDED"]
        assert needed == said or (is_padded and needed < said), case
