"""Only Yosys reads the remedies for its faults, and they change nothing that the design does."""

import re

import pytest
from elaborators import CURRENT_YOSYS
from flows.design import Design
from flows.proofs import two_texts
from helpers import ROOT, RTL, VERILOG, long, make, results_of, run

SWITCH = ROOT / "rtl/yosys/rsqrt_yosys.vh"


def test_one_switch_chooses_the_text():
    for path in set(VERILOG) - {SWITCH}:
        text = re.sub(r"//.*", "", path.read_text())
        code = text.replace("`ifdef RSQRT_FOR_YOSYS", "")
        assert set(re.findall(r"`(\w+)", code)) <= {"include", "else", "endif"}, path
        assert code == text or f'`include "yosys/{SWITCH.name}"' in text, path


def test_other_tools_read_no_remedy_and_get_no_macro():
    assert "rsqrt_yosys" not in run("verilator", "-E", "-P", "-DSYNTHESIS", "-Irtl", *RTL)
    assert "RSQRT" not in run("verilator", "-E", "--dump-defines", "-Irtl", *RTL)


@pytest.mark.long
@pytest.mark.parametrize("read", ["read_verilog", "read_slang --keep-hierarchy --top rsqrt_unit"])
def test_both_front_ends_of_yosys_read_the_remedies(read):
    files = " ".join(map(str, RTL))
    listed = run(CURRENT_YOSYS, "-p", f"{read} -Irtl {files}; hierarchy -top rsqrt_unit; ls")
    found = set(re.findall(r"rsqrt_yosys_([a-z_]+)", listed.rpartition(" modules:")[2]))
    assert {"register", "shift", "enables", "product", "hide", "veil", "pre_adder"} <= found


@pytest.mark.parametrize(
    ("design", "has_multipliers"),
    [
        (Design.divsqrt("bfloat16", OPS=9, SUBNORMALS=0, LATENCY=6), True),
        long(Design("rsqrt_unit"), True),
        long(Design.unit("binary32", 3), True),
        long(Design.unit("binary16", 3), True),
        long(Design.unit("binary16", 2, MUL_W=16, GATED=1), True),
        long(Design.of("rsqrt_axis", "bfloat16", LEVEL=0, LATENCY=40, ASYNC_RESET=1), False),
        long(Design.divsqrt("binary16", OPS=10, MUL_W=18), True),
        long(Design.unit("binary16", 4, MUL_W=64), False),
        long(Design.iterative("binary32", MUL_W=18), True),
        long(Design.fixed(16, 8, 12, 8, MUL_W=27), True),
    ],
    ids=str,
)
def test_the_two_texts_are_equal(design, has_multipliers):
    assert (two_texts.prove(design) > 0) == has_multipliers


@pytest.mark.parametrize(
    "settings",
    [
        "TOP=rsqrt_divsqrt FORMAT=binary16 OPS=10 LATENCY=4",
        long(
            "TOP=rsqrt_fixed IN_W=16 IN_FRAC=15 OUT_W=16 OUT_FRAC=14 RECIP=1 NORMALIZE=1 LATENCY=3"
        ),
    ],
)
def test_no_other_sum_enters_a_pre_adder(settings):
    """In each of these, a sum that wraps is a factor in the same clock."""
    assert results_of(make("sim-netlist", "FAMILY=xc7", *settings.split())) >= 50000
