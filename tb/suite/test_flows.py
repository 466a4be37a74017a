"""Synthesis, timing and proofs. Place-and-route, and the long runs, have targets of their own."""

import re

import pytest
from flows.exhaustive import pieces_of_shard
from helpers import ROOT, make, plant, results_of, run

# binary32 without subnormals: DSP, LUT, FF. The docs' figures must be within these too.
TARGETS = {1: (3, 130, 200), 2: (6, 220, 320), 3: (6, 300, 400), 4: (10, 600, 800)}


def counts(*settings):
    found = {kind: int(n) for n, kind in re.findall(r"(\d+) (\w+)", make("xc7", *settings))}
    return found["DSP"], found["LUT"], found["FF"]


@pytest.mark.parametrize("level", TARGETS)
def test_area_has_not_grown(level):
    docs = (ROOT / "docs/synthesis.md").read_text()
    lut, ff, dsp = map(
        int, re.search(rf"\| binary32 \| {level} \| (\d+) \| (\d+) \| (\d+)", docs).groups()
    )
    found = counts(f"LEVEL={level}", "SUBNORMALS=0")
    # The docs' figures are one Yosys's. Another is held to the targets alone.
    is_same_tool = " ".join(run("yosys", "-V").split()[:2]) + "," in docs
    for got, documented, target in zip(found, (dsp, lut, ff), TARGETS[level], strict=True):
        assert got <= (min(documented, target) if is_same_tool else target)


def test_tuning_and_subnormals_stay_within_their_targets():
    dsp, lut, _ = counts("LEVEL=1", "TUNED=1", "SUBNORMALS=0")
    assert dsp <= 3 and lut <= 130
    assert counts("LEVEL=1", "TUNED=1")[1] - lut <= 130


def test_the_sequencer_is_small():
    dsp, lut, _ = counts("TOP=rsqrt_fma_seq", "SUBNORMALS=0")
    assert dsp == 0 and lut <= 250


def test_the_netlist_matches_the_model():
    """Level 3 uses shift-register LUTs, and every part of a DSP."""
    output = make("sim-netlist", "LEVEL=3", "SUBNORMALS=0")
    assert "6 DSP" in output and results_of(output) == 2000


def test_the_baseline_is_faithful():
    assert make("baseline").endswith("16777216 results, 0 mismatches\n")


SMALL = ["asic", "FORMAT=bfloat16", "LEVEL=0"]


def test_asic_timing_is_met_or_fails():
    assert re.fullmatch(r"\d+ um2, least period \S+ ns, slack \d\S+ ns\n", make(*SMALL))
    assert "negative slack" in make(*SMALL, "PERIOD=0.5", status=2)
    assert "above 0" in make(*SMALL, "PERIOD=fast", status=2)


@pytest.mark.parametrize(
    ("right", "wrong", "complaint"),
    [
        ("set_output_delay", "# set_output_delay", "output"),
        (" in_tag*", "", "in_tag"),
        ("set_load", "set_lode", "set_lode"),
    ],
)
def test_asic_fails_on_a_faulty_sdc(right, wrong, complaint, tree):
    plant(tree / "constraints/rsqrt.sdc", right, wrong)
    assert re.search(f"error: OpenSTA: .*{complaint}", make(*SMALL, cwd=tree, status=2))


def test_constraints_take_a_period(tree):
    paths = make("constraints", "PERIOD=5", cwd=tree).split()
    lpf, sdc, xdc = ((tree / path).read_text() for path in paths)
    assert '"clk" 200.000 MHz;' in lpf and "rsqrt_period 5.0" in sdc and "rsqrt_period 5.0" in xdc


def test_gappa_proves_binary64():
    assert make("prove").count(": proved") == 2


def test_some_formal_proofs():
    assert make("formal", "PROOFS=3 8 11").count("covers reached") == 3
    assert "from 0 to 12" in make("formal", "PROOFS=13", status=2)


def test_an_exhaustive_shard_runs_and_resumes():
    assert make("exhaustive", "SHARD=1/470").endswith("67108864 results, 0 mismatches\n")
    assert "1 pieces, 1 done before" in make("exhaustive", "SHARD=1/470")
    assert "1 <= i <= n" in make("exhaustive", "SHARD=0/4", status=2)


def test_the_shards_cover_every_operand_once():
    pieces = [piece for i in (1, 2, 3) for piece in pieces_of_shard(f"{i}/3")]
    assert sorted(map(repr, pieces)) == sorted(map(repr, pieces_of_shard("1/1")))
    wires = [piece for piece in pieces if "LATENCY=0" in piece.settings]
    assert len(set(wires)) * wires[0].count == 7 * 2**32
