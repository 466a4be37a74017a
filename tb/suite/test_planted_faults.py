"""Each check must fail on a fault of the kind that it is there for."""

import re
import shlex

import pytest
from helpers import make, plant, results_of, run

FAULTS = {
    "constant": ("rtl/rsqrt_plan.vh", "64'h000000005F375A86", "64'h000000005F375B86", "out_data"),
    "multiplier": (
        "rtl/rsqrt_multiply.v",
        "= a * b;",
        "= {a[A_W-1:1], a[0] | &b[7:0]} * b;",
        "out_data",
    ),
    "handshake": ("rtl/rsqrt_control.v", ".clear(flush)", ".clear(flush & in_ready)", "busy"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_make_sim_fails(fault, tree):
    file, right, wrong, port = FAULTS[fault]
    if fault == "constant":  # a build from before the fault must not be reused
        assert results_of(make("sim", "RESULTS=1", cwd=tree)) > 0
    plant(tree / file, right, wrong)
    output = make("sim", "SEED=5", cwd=tree, status=2)
    report = re.search(
        rf"MISMATCH at cycle \d+: operand \w{{8}}, .*{port}: expected \w+, got \w+", output
    )
    assert report, output
    repeat = shlex.split(re.search("To repeat it: (.*)", output)[1])
    assert report[0] in run(*repeat, cwd=tree, status=2)


def test_the_oracles_catch_a_fault_that_model_and_rtl_share(tree):
    plant(tree / "cmodel/plan.h", "0x6EC85E7DE30DA", "0x6EC95E7DE30DA")
    make("-j2", "CFLAGS=-O0", "headers", cwd=tree)
    options = ["CFLAGS=-O0", "LEVEL=0", "LATENCY=0"]
    assert "breaks the level's promise" in make("sim", *options, cwd=tree, status=2)
    assert "the exact check fails" in make("sweep", *options, cwd=tree, status=2)
    assert "BROKEN" in run(tree / "build/rsqrt", "sweep", "--level=0", status=1)


def test_the_axis_bench_sees_a_path_between_the_readies(tree):
    plant(tree / "rtl/rsqrt_skid.v", "in_ready = ~full", "in_ready = ~full & out_ready")
    assert "as m_axis_tready moves" in make("sim-axis", "LEVEL=0", cwd=tree, status=2)


def test_the_sequencer_bench_sees_a_response_that_outlives_a_flush(tree):
    plant(tree / "rtl/rsqrt_seq_control.v", "~req_valid & ~waiting;", "~req_valid;")
    assert "MISMATCH" in make("sim-seq", "RESULTS=1", cwd=tree, status=2)


def test_the_four_state_run_sees_a_missing_reset(tree):
    plant(tree / "rtl/rsqrt_state.v", "if (!rst_n || clear)", "if (clear)")
    assert "X on a control output" in make("sim-icarus", cwd=tree, status=2)


@pytest.mark.parametrize(
    ("proof", "file", "right", "wrong"),
    [
        (3, "rsqrt_control.v", ".clear(flush)", ".clear(flush & in_ready)"),
        (3, "rsqrt_classify.v", "~quiet : sign", "1'b1 : sign"),
        (8, "rsqrt_skid.v", ".en(in_ready)", ".en(1'b1)"),
        (11, "rsqrt_seq_control.v", "~req_valid & ~waiting;", "~req_valid;"),
    ],
)
def test_the_proofs_fail(proof, file, right, wrong, tree):
    plant(tree / "rtl" / file, right, wrong)
    assert re.search(
        "(base|induction) fails", make("formal", f"PROOFS={proof}", cwd=tree, status=2)
    )


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("32'd31, 32'd16, 32'd15", "32'd24, 32'd16, 32'd15"),  # step 2 reads 7 bits less of m
        ("32'd21, 32'd31", "32'd19, 32'd31"),  # step 2's residual overflows
    ],
)
def test_a_narrow_width_breaks_the_gappa_proof(right, wrong, tree):
    plant(tree / "rtl/rsqrt_plan.vh", right, wrong)
    assert "is not proved" in make("prove", cwd=tree, status=2)
