"""A number of clocks stands in three places: the schedule, rsqrt_depth.vh and the model."""

import itertools
import random

import pytest
from elaborators import elaborate
from flows.design import Design
from helpers import long, run

import rsqrt

MUL_WS = (16, 18, 25, 27, 64)
# What the schedule of rsqrt_float_engine takes, without the time that its datapath takes to build.
SCHEDULE = '`include "core/rsqrt_float_engine_schedule.vh"'
SCHEDULED = "registers_in(~JOINED, 0, STAGES)"


def values(cases, folder, expression, before=""):
    """Of a Verilog expression, with each case's parameters."""
    parameters = ", ".join(f"{name} = 0" for name in cases[0])
    lines = [
        f"module count #(parameter NUMBER = 0, {parameters}) ();",
        before,
        '`include "rsqrt_depth.vh"',
        f'initial $display("%0d %0d", NUMBER, {expression});',
        "endmodule module top;",
        *(f"{Design('count', {'NUMBER': i} | c).instance()} u{i} ();" for i, c in enumerate(cases)),
        "endmodule\n",
    ]
    (folder / "top.v").write_text("\n".join(lines))
    run("iverilog", "-g2005", "-Irtl", "-s", "top", "-o", folder / "top", folder / "top.v")
    rows = sorted(tuple(map(int, row.split())) for row in run("vvp", folder / "top").splitlines())
    return zip(cases, (value for _, value in rows), strict=True)


def sample(count, width="MAN_W", widths=range(4, 53), **choices):
    """Each width that many times, with the other parameters at random."""
    rng = random.Random(1)
    return [
        {width: each} | {name: rng.choice(values) for name, values in choices.items()}
        for each, _ in itertools.product(widths, range(count))
    ]


def in_python(case):
    return {name.lower(): value for name, value in case.items() if name not in ("EXP_W", "MAN_W")}


def units(count, levels):
    cases = sample(count, LEVEL=levels, SUBNORMALS=(0, 1), MUL_W=MUL_WS, LEAN=(0, 1))
    return [c | {"LEAN": c["LEAN"] * (c["LEVEL"] == 3)} for c in cases]


def dividers(count, **choices):
    """Half take the narrowest exponent that is legal, with which a root can be tiny."""
    cases = sample(count, OPS=range(1, 16), FORMATS=(0, 0, 8, 12, 13, 15), **choices)
    for i, case in enumerate(cases):
        fitting = [bits for w, bits in {7: 8, 10: 12, 23: 13, 52: 15}.items() if w <= case["MAN_W"]]
        case["FORMATS"] &= max([0, *fitting])
        is_narrow = i % 2 and not case["FORMATS"]
        case["EXP_W"] = max((case["MAN_W"] - 1).bit_length() + 1, 4) if is_narrow else 11
    return cases


def fixed_shapes(count, **choices):
    shape = {"IN_W": range(9, 65), "IN_FRAC": [9], "OUT_FRAC": (9, 40), "RECIP": (0, 1)}
    return sample(count, "OUT_W", range(4, 49), **shape, NORMALIZE=(0, 1), MUL_W=MUL_WS, **choices)


def test_the_model_counts_a_unit_as_the_header_does(tmp_path):
    said = "rsqrt_unit_clocks(MAN_W, LEVEL, SUBNORMALS, -1, MUL_W, LEAN)"
    for case, found in values(units(12, range(5)), tmp_path, said):
        assert found == rsqrt.unit_clocks(f"e11m{case['MAN_W']}", **in_python(case)), case


def test_the_model_counts_a_divider_as_the_header_does(tmp_path):
    said = "rsqrt_divsqrt_clocks(MAN_W, SUBNORMALS, -1, MUL_W, OPS, FORMATS)"
    for case, found in values(dividers(12, SUBNORMALS=(0, 1), MUL_W=MUL_WS), tmp_path, said):
        name = f"e{case['EXP_W']}m{case['MAN_W']}"
        assert found == rsqrt.divsqrt_clocks(name, **in_python(case)), case


def test_the_model_counts_the_iterative_unit_as_the_header_does(tmp_path):
    said = "rsqrt_iterative_clocks(MAN_W, OPS, FORMATS, OP, FMT)"
    for case, found in values(dividers(6, OP=range(4), FMT=range(4)), tmp_path, said):
        name = f"e{case['EXP_W']}m{case['MAN_W']}"
        assert found == rsqrt.iterative_clocks(name, **in_python(case)), case
    named = [(name, op) for name in ("binary32", "binary64") for op in (3, 1, 0)]
    found = [rsqrt.iterative_clocks(name, ops=15, op=op) for name, op in named]
    assert found == [12, 16, 26, 20, 28, 55]


def test_the_model_counts_fixed_point_as_the_header_does(tmp_path):
    said = "rsqrt_fixed_clocks(IN_W, IN_FRAC, OUT_W, OUT_FRAC, RECIP, NORMALIZE, -1, FOLDED, MUL_W)"
    for case, found in values(fixed_shapes(6, FOLDED=(0, 1)), tmp_path, said):
        assert found == rsqrt.fixed_clocks(**in_python(case)), case


def test_the_engines_schedule_takes_those_clocks(tmp_path):
    cases = dividers(10, SUBNORMALS=(0, 1), MUL_W=MUL_WS)
    for case, found in values(cases, tmp_path, SCHEDULED, SCHEDULE):
        name = f"e{case['EXP_W']}m{case['MAN_W']}"
        assert found == rsqrt.divsqrt_clocks(name, **in_python(case)), case


def test_level_3s_schedule_takes_those_clocks(tmp_path):
    widths = itertools.product(range(4, 53), (*MUL_WS, 36))
    cases = [{"MAN_W": man_w, "MUL_W": mul_w} for man_w, mul_w in widths]
    headers = ["arith/rsqrt_product_stages", "lean/rsqrt_lean_plan"]
    headers += ["lean/rsqrt_lean_whole_schedule", "lean/rsqrt_lean_whole_clocks"]
    before = "localparam IS_CUT = 0, START_AT = 0;\n"
    before += "".join(f'`include "{header}.vh"\n' for header in headers)
    for case, found in values(
        cases, tmp_path, "registers_in(~WHOLE_JOINED, 0, WHOLE_DONE)", before
    ):
        name = f"e11m{case['MAN_W']}"
        assert found == rsqrt.unit_clocks(name, 3, False, mul_w=case["MUL_W"]), case


OTHERS = {
    "paper": [("rsqrt_unit", case | {"EXP_W": 11}) for case in units(2, range(3))],
    "lean": [
        ("rsqrt_unit", case | {"EXP_W": 11, "LEAN": 4 - case["LEVEL"]})
        for case in sample(2, widths=range(4, 24), LEVEL=(3, 4), SUBNORMALS=(0, 1), MUL_W=[64])
    ],
    "level 3": [
        ("rsqrt_unit", case | {"EXP_W": 11})
        for case in sample(2, LEVEL=[3], LEAN=(0, 1), SUBNORMALS=(0, 1), MUL_W=MUL_WS)
    ],
    "fixed": [("rsqrt_fixed", case) for case in fixed_shapes(1)],
}


@pytest.mark.parametrize("kind", [long("paper"), "lean", long("level 3"), long("fixed")])
def test_the_other_schedules_take_those_clocks(kind, tmp_path):
    """Or they would be refused."""
    for first in range(0, len(OTHERS[kind]), 7):
        assert elaborate("icarus", OTHERS[kind][first : first + 7], tmp_path) == ""


def test_more_clocks_never_take_a_register_away(tmp_path):
    """So no clock gets longer. The value has bit n set if stage n ends in a register."""
    before = "localparam EXP_W = 8, FORMATS = 0, SUBNORMALS = 1, IS_CHOSEN = 0, GATED = 0;"
    before += f'\n{SCHEDULE}\n`include "pipe/rsqrt_pipe_place.vh"'
    for man_w, ops, mul_w in ((23, 10, 18), (23, 15, 64), (10, 1, 25)):
        least = rsqrt.divsqrt_clocks(f"e8m{man_w}", ops=ops, mul_w=mul_w)
        design = {"MAN_W": man_w, "OPS": ops, "MUL_W": mul_w}
        cases = [design | {"CLOCKS": clocks} for clocks in range(least, least + 14)]
        cuts = [found for _, found in values(cases, tmp_path, "REGISTERS", before)]
        assert [found.bit_count() for found in cuts] == [case["CLOCKS"] for case in cases]
        assert all(fewer & ~more == 0 for fewer, more in itertools.pairwise(cuts))
