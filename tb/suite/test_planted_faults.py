"""Each check must fail on a fault of the kind that it is there for."""

import re
import shlex

import pytest
from flows.checks.exhaustive import all_pieces
from flows.checks.planted import faults
from flows.design import Design
from flows.proofs.formal import starts_fresh
from flows.proofs.two_texts import prove_rest
from flows.synthesis.structure import faults_in
from flows.tools import FlowError
from helpers import LISTED, ROOT, VENV, long_if, make, plant, results_of, run, sources

FAULTS = {
    "constant": ("rtl/common/rsqrt_magic.vh", "52'h6EB50C7B537A9", "52'h6EB70C7B537A9", "out_data"),
    "multiplier": (
        "rtl/arith/rsqrt_hard_product.v",
        "= a * b;",
        "= {a[A_W-1:1], a[0] | &b[7:0]} * b;",
        "out_data",
    ),
    "flags": (
        "rtl/float/rsqrt_float_pack.v",
        "is_infinite & raises,",
        "is_infinite & raises & 1'b0,",
        "out_flags",
    ),
    "handshake": (
        "rtl/pipe/rsqrt_pipe_handshake.v",
        ".clear(flush)",
        ".clear(flush & in_ready)",
        "busy",
    ),
}


@pytest.mark.parametrize("fault", long_if(lambda fault: fault != "constant", FAULTS))
def test_make_sim_fails(fault, tree):
    file, right, wrong, port = FAULTS[fault]
    if fault == "constant":  # a build from before the fault must not be reused
        assert results_of(make("sim", "LEVEL=2", "RESULTS=1", cwd=tree)) > 0
    plant(tree / file, right, wrong)
    output = make("sim", "LEVEL=2", "SEED=5", cwd=tree, status=2)
    report = re.search(
        rf"MISMATCH at cycle \d+: operand \w{{8}}, .*{port}: expected \w+, got \w+", output
    )
    assert report, output
    repeat = shlex.split(re.search("To repeat it: (.*)", output)[1])
    assert report[0] in run(*repeat, cwd=tree, status=2)


@pytest.mark.long
def test_the_oracles_catch_a_fault_that_model_and_rtl_share(tree):
    for file in ("cmodel/lib/datapath/plan.h", "rtl/common/rsqrt_magic.vh"):
        plant(tree / file, "6EC85E7DE30DA", "6EC95E7DE30DA")
    options = ["-j2", "CFLAGS=-O0", "LEVEL=0", "LATENCY=0"]
    assert "breaks the level's promise" in make("sim", *options, cwd=tree, status=2)
    assert "the exact check fails" in make("sweep", *options, cwd=tree, status=2)
    assert "BROKEN" in run(tree / "build/rsqrt", "sweep", "--level=0", status=1)


ICARUS = "ICARUS_CASES=60"
FLUSH = ("rtl/pipe/rsqrt_pipe_handshake.v", ".clear(flush)", ".clear(flush & in_ready)")
EARLY_READY = ("rtl/fma_seq/rsqrt_fma_seq_control.v", "~req_valid & ~waiting;", "~req_valid;")
PROVE = "prove ONLY=23 MUL_W=64"
ROWS, DIGITS = "rtl/arith/rsqrt_tiled_product.v", "rtl/iterative/rsqrt_iterative_plan.vh"
# A name: the command, the file, the right text and the wrong one, and what the command must say.
OTHERS = {
    "a path between the readies": (
        "sim-axis LEVEL=0",
        *("rtl/rsqrt_skid.v", "in_ready = ~full", "in_ready = ~full & out_ready"),
        "as m_axis_tready moves",
    ),
    "a transfer in reset": (
        "sim-axis LEVEL=0",
        *("rtl/rsqrt_axis.v", "skid_valid & aresetn", "skid_valid"),
        "m_axis_tvalid",
    ),
    "a response that outlives a flush": ("sim-seq RESULTS=directed", *EARLY_READY, "MISMATCH"),
    "a lost sticky bit": (
        "sim-divsqrt FORMAT=bfloat16",
        *("rtl/arith/rsqrt_sticky_shift.v", "lost | |", "|"),
        "MISMATCH",
    ),
    "a wrong result among all operands": (
        f"exhaustive SHARD=1/{len(all_pieces())}",
        *(
            "rtl/float/rsqrt_float_normalize.v",
            "shift}, shifted}",
            "shift}, shifted ^ {shifted == 'h4A8642, 22'd0}}",
        ),
        "654321 0, mode",
    ),
    "a missing reset": (
        "sim-icarus LEVEL=1 MUL_W=64",
        *("rtl/common/rsqrt_control_register.v", "if (!rst_n || clear)", "if (clear)"),
        "X on a control output",
    ),
    "swapped tag bits": (
        f"sim-icarus LEVEL=0 TAG_W=70 {ICARUS}",
        "rtl/rsqrt_unit.v",
        *(
            ".in_tag(in_tag)",
            ".in_tag({in_tag[69:66], in_tag[1], in_tag[64:2], in_tag[65], in_tag[0]})",
        ),
        "wrong tag",
    ),
    # Each span is as long as it should be, so full depth cannot tell.
    "a delay in the wrong stages": (
        f"sim-depths LEVEL=1 {ICARUS}",
        "rtl/newton/rsqrt_newton_update.v",
        *(".FROM(Y_AT), .TO(AT)", ".FROM(Y_AT + 1), .TO(AT + 1)"),
        "wrong result",
    ),
    "a register in the wrong stage": (
        f"sim-depths LEVEL=4 FORMAT=e4m4 SUBNORMALS=0 {ICARUS}",
        *("rtl/core/rsqrt_core_floor.v", ".AT(FLOOR_AT)", ".AT(FLOOR_AT - 1)"),
        "wrong result",
    ),
    "a netlist that differs": (
        "ice40 FORMAT=bfloat16 LEVEL=0 LATENCY=5",
        *("rtl/yosys/rsqrt_yosys_shift.v", "if (moves) line", "if (moves | taps[i]) line"),
        "in the netlist",
    ),
    "a wrong partial product in a netlist": (
        "ice40 LEVEL=1 SUBNORMALS=0",
        "sim/flows/synthesis/netlist.py",
        "; {synthesis}",
        "; hierarchy -top rsqrt_unit; proc; flatten; "
        "techmap -map tb/netlist/lossy_multiplier.v; {synthesis}",
        "in the netlist",
    ),
    "gating that does nothing": (
        "toggles FORMAT=bfloat16 LEVEL=0",
        *("rtl/pipe/rsqrt_pipe_handshake.v", "arriving[R] && moves", "moves"),
        "above 20%",
    ),
    "flags that do not accrue": (
        f"sim-picorv32 VENV={VENV.parent}",
        *("docs/examples/pcpi_example.v", "fflags | flags", "flags"),
        "MISMATCH in case 121",
    ),
    "a flush that a stall hides": ("formal PROOFS=6", *FLUSH, "proof of unit_properties fails"),
    "a quiet signalling NaN": (
        "formal PROOFS=6",
        *("rtl/float/rsqrt_float_classify.v", "is_nan[i] & ~quiet", "1'b0"),
        "proof of unit_properties fails",
    ),
    "a skid register that does not hold": (
        "formal PROOFS=9",
        *("rtl/rsqrt_skid.v", "if (in_ready && ", "if ("),
        "proof of axis_properties fails",
    ),
    "an operand before a dropped response": (
        "formal PROOFS=11",
        *EARLY_READY,
        "proof of seq_properties fails",
    ),
    "a sum that outlives a flush": (
        "formal PROOFS=19",
        *("rtl/iterative/rsqrt_serial.v", "g <= rests ? {N_W{1'b0}}", "g <= rests ? g >> 1"),
        "proof of fresh_start fails",
    ),
    "a narrow correction": (
        PROVE,
        *(
            "rtl/core/rsqrt_core_plan.vh",
            "CORRECTION_FRAC = GRID + 3",
            "CORRECTION_FRAC = GRID + 0",
        ),
        "is not proved",
    ),
    "eight more columns cut": (PROVE, ROWS, "CUT = SLACK_W -", "CUT = 8 + SLACK_W -", "units low"),
    "four more columns cut": (PROVE, ROWS, "CUT = SLACK_W -", "CUT = 4 + SLACK_W -", "units low"),
    "a slack that the proof does not have": (
        PROVE,
        "rtl/core/rsqrt_core_tail.v",
        ".P_FRAC(H_FRAC),",
        ".P_FRAC(H_FRAC), .SLACK_FRAC(H_FRAC - 8),",
        "units low",
    ),
    "an aim that the proof does not have": (
        PROVE,
        "rtl/core/rsqrt_core_tail.v",
        ".c(D_AIM)",
        ".c(3'd5)",
        "it adds 101",
    ),
    "a first step that the plan does not show": (
        PROVE,
        "rtl/core/rsqrt_core_curve.v",
        ".SCALE(2), .SLOPE(2)",
        ".SCALE(1), .SLOPE(1)",
        "is not proved",
    ),
    "a Newton step that is not aimed": (
        PROVE,
        DIGITS,
        "QUOTIENT_AIM = 20",
        "QUOTIENT_AIM = 0",
        "the remainder of digit 2 is not proved to fit E_W",
    ),
    "a coarser y": (PROVE, DIGITS, "Y_FRAC = DIGIT + 3", "Y_FRAC = DIGIT + 1", "is not proved"),
    "a tree that loses a carry": (
        PROVE,
        "rtl/arith/rsqrt_booth_tree.v",
        "bits[START+2]} << START",
        "1'b0} << START",
        "not proved exact",
    ),
    "an adder that loses a carry": (
        PROVE,
        "rtl/arith/rsqrt_adder.v",
        "size < W;",
        "size < W / 2;",
        "not proved to add",
    ),
}
QUICK = (
    "a missing reset",
    "swapped tag bits",
    "a delay in the wrong stages",
    "a register in the wrong stage",
    "a netlist that differs",
    "gating that does nothing",
    "flags that do not accrue",
    "an operand before a dropped response",
    "a narrow correction",
    "an aim that the proof does not have",
)


@pytest.mark.parametrize("name", long_if(lambda name: name not in QUICK, OTHERS))
def test_the_check_sees(name, tree):
    command, file, right, wrong, complaint = OTHERS[name]
    plant(tree / file, right, wrong)
    assert complaint in make(*command.split(), cwd=tree, status=2)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        pytest.param("is_idle ? raw_m : m", "is_idle ? raw_m : raw_n", id="a dividend taken late"),
        pytest.param("at[SHIFT] || at[Y])", "at[SHIFT] || at[Y] || at[DONE])", id="a stall"),
    ],
)
def test_the_proof_that_excuses_a_mutant_sees(right, wrong, tree, tmp_path, monkeypatch):
    monkeypatch.chdir(tree)
    design = Design("rsqrt_iterative", {"EXP_W": 4, "MAN_W": 4, "OPS": 8})
    assert starts_fresh(design, "", tmp_path, seconds=600)
    plant(tree / "rtl/iterative/rsqrt_iterative_datapath.v", right, wrong)
    assert not starts_fresh(design, "", tmp_path, seconds=600)


def test_the_two_texts_must_have_the_same_products(tree, tmp_path, monkeypatch):
    monkeypatch.chdir(tree)
    renamed = ")\n`ifdef RSQRT_FOR_YOSYS\nother\n`else\nmultiplier\n`endif\n("
    plant(tree / "rtl/arith/rsqrt_tile.v", ") multiplier (", renamed)
    with pytest.raises(FlowError, match="only one text has the product"):
        prove_rest(Design.unit("bfloat16", 3), tmp_path)


def test_the_list_has_a_fault_for_each_module_and_each_claim():
    listed = faults()
    for fault in listed:
        assert fault.right in (ROOT / fault.file).read_text(), fault
    modules = {str(path) for path in [*LISTED, *sources("*.sv")] if path.parts[0] == "rtl"}
    assert modules - {fault.file for fault in listed} == set()
    tables = (ROOT / "docs/verification.md").read_text().partition("\n### ")[0]
    rows = re.findall(r"(?m)^\| (.*?) \|.*\n(?!\|-)", tables)
    covered = {row for fault in listed for row in fault.rows.split("; ") if row}
    assert len(rows) > 25 and {row.replace("`", "") for row in rows} == covered


def test_the_structural_checks_see_both_of_yosyss_faults():
    def cell(kind, port, bits):
        return {"type": kind, "connections": {port: bits}, "port_directions": {port: "input"}}

    ports = {"out_ready": {"direction": "input", "bits": [2]}}
    cells = {
        "sound": cell("SRL16E", "CE", [2]),
        "tied": cell("SRL16E", "CE", ["1"]),
        "unknown": cell("SB_MAC16", "B", [2, "x"]),
        "undriven": cell("SB_MAC16", "A", [3]),
    }
    faults = faults_in({"ports": ports, "cells": cells})
    assert [fault.split()[1] for fault in faults] == ["tied", "unknown", "undriven"]
