"""The long checks cover what the manual says, and are repeated only when they must be."""

import re
from collections import defaultdict
from pathlib import Path

import pytest
from flows.checks.exhaustive import GROUPS, MODES, all_pieces
from flows.checks.sign_off import CHECKS, key_of
from flows.tools import shard_of, with_imports
from helpers import make, plant, results_of, run


def covered(pieces):
    """For each design and its options, the spans of operands, with neighbours joined."""
    spans = defaultdict(list)
    for piece in sorted(pieces, key=lambda piece: piece.first):
        so_far = spans[" ".join(piece.design), " ".join(piece.options)]
        first = so_far.pop()[0] if so_far and so_far[-1][1] == piece.first else piece.first
        so_far.append((first, piece.first + piece.count))
    return spans


def test_the_shards_cover_every_operand_once():
    spans = covered(piece for i in (1, 2, 3) for piece in shard_of(f"{i}/3", all_pieces()))
    unit = "rsqrt_unit EXP_W=8 MAN_W=23 LEVEL=4 TUNED=0"
    whole = {key for key, found in spans.items() if found == [(0, 2**32)]}
    assert whole == {(f"{unit} LATENCY=0", "--rotate-modes"), ("rsqrt_plain", "")}
    for mode in map(" ".join, MODES):
        assert spans[unit, mode] == [(0, 0x800000), (0x3F800000, 0x40800000)]
        assert spans[f"{unit} LATENCY=0", f"--op rsqrt --corners 6 {mode}"] == [(0, 2**22)]
        for man_w in range(4, 24):
            lean = f"rsqrt_unit EXP_W=8 MAN_W={man_w} MUL_W=64 LATENCY=0"
            one_to_four = [(127 << man_w, 129 << man_w)]
            assert spans[lean, mode] == spans[f"{lean} LEVEL=3 LEAN=1", ""] == one_to_four


def test_the_corners_reach_every_exponent(tree):
    """The fault shows only in one binade, and for a fraction of all ones."""
    plant(
        tree / "rtl/float/rsqrt_float_classify.v",
        "~|field,",
        "~|field || field == 21 && &x[MAN_W-1:0],",
    )
    settings = ["FORMAT=binary16", "LEVEL=0", "LATENCY=0", "SUBNORMALS=0"]
    sweep = make("sweep-command", *settings, cwd=tree).splitlines()[-1].split()
    assert run(*sweep, "--corners=1", "--count=175", cwd=tree) == "175 results, 0 mismatches\n"
    assert run(*sweep, "--corners=1", cwd=tree, status=1).startswith("operands 57FF ")


@pytest.mark.long
def test_the_iterative_sweep_runs():
    shard = f"SHARD=1/{len(GROUPS['iterative']())}"
    assert make("exhaustive", "ONLY=iterative", shard).endswith("16777216 results, 0 mismatches\n")


@pytest.mark.long
def test_an_exhaustive_shard_runs_and_resumes(tree):
    shard, verdict = f"SHARD=1/{len(all_pieces())}", "67108864 results, 0 mismatches\n"
    first, second = (make("exhaustive", shard, cwd=tree) for _ in range(2))
    assert first.endswith(verdict) and second.endswith(verdict)
    assert "[1/1]" in first and "[1/1]" not in second
    assert "1 <= i <= n" in make("exhaustive", "SHARD=0/4", status=2)


def test_sign_off_resumes_and_reports_each_check(tree):
    plant(tree / "sim/make/verify.mk", "4,000 shapes\n\t@$<", "4,000 shapes\n\t@$< --count 3")
    lines = make("sign-off", "ONLY=shapes", cwd=tree).splitlines()
    assert lines[0].startswith("running make shapes")
    assert [line.split()[0] for line in lines[1:]] == list(CHECKS)
    assert [line.split()[:2] for line in lines[1:] if "not run" not in line] == [
        ["shapes", "passed"]
    ]
    assert make("sign-off", "ONLY=shapes", cwd=tree).splitlines() == lines[1:]
    plant(tree / "cmodel/lib/modules/fixed.c", "power + scale, false", "power + scale + 1, false")
    assert re.search("shapes +FAILED", make("sign-off", "ONLY=shapes", cwd=tree, status=2))
    assert "is not legal" in make("sign-off", "ONLY=nothing", status=2)


def test_sign_off_says_at_once_what_it_lacks(tree):
    output = make("sign-off", "NO_INSTALL=1", cwd=tree, status=2)
    assert "from conda-forge" in output and "running" not in output


def test_a_check_is_repeated_only_for_what_it_reads(tree, monkeypatch):
    monkeypatch.chdir(tree)
    names = ("shapes", "prove", "netlists")

    def repeated(file, old, new):
        before = {name: key_of(CHECKS[name]) for name in names}
        plant(tree / file, old, new)
        return [name for name in names if key_of(CHECKS[name]) != before[name]]

    assert repeated("rtl/rsqrt_seed.v", "// The magic", "// One more line.\n// A magic") == []
    assert repeated("cmodel/lib/modules/fixed.c", "#include", "/* A comment. */\n#include") == []
    assert repeated("rtl/rsqrt_seed.v", "(x >> 1)", "(x >> 2)") == ["prove", "netlists"]
    assert repeated("rtl/rsqrt_seed.v", "lint_off WIDTH", "lint_on WIDTH") == ["prove", "netlists"]
    assert repeated("cmodel/lib/modules/fixed.c", "power + scale,", "power,") == ["shapes"]
    assert repeated("sim/flows/simulation/traffic.py", "class Ports", "class Pins") == ["netlists"]


def test_a_folder_of_flows_uses_only_those_before_it():
    order = ["flows", "simulation", "synthesis", "proofs", "processors", "manual", "checks"]
    for path in Path("sim/flows").rglob("*.py"):
        last = max(order.index(used.parent.name) for used in with_imports(path))
        assert order[last] == path.parent.name, path


@pytest.mark.long
def test_a_pass_holds_only_for_its_compiler_and_flags(tree):
    plant(tree / "sim/make/verify.mk", "4,000 shapes\n\t@$<", "4,000 shapes\n\t@$< --count 1")
    for setting in ("LDFLAGS=--no-such-flag", "CFLAGS=--no-such-flag", "CC=cc -l:no-such-flag"):
        assert re.search("shapes +passed", make("sign-off", "ONLY=shapes", cwd=tree))
        output = make("sign-off", "ONLY=shapes", setting, cwd=tree, status=2)
        assert re.search("shapes +FAILED", output)
        assert "no-such-flag" in (tree / "build/sign-off/shapes.log").read_text()


@pytest.mark.long
def test_make_coverage_counts_the_librarys_lines():
    assert re.search(r"C library lines: \d+ of \d+, 9\d\.\d%\n$", make("coverage", "ONLY=library"))


@pytest.mark.long
def test_make_mutate_kills_the_serial_dividers_mutants():
    output = make("mutate", "MUTANTS=6", "SHARD=4/6")
    assert re.search(r"killed ([3-6]) of the \1 that", output)


@pytest.mark.long
def test_make_sim_current_runs_a_bench_on_the_current_verilator():
    output = make("sim-current", "ONLY=sim-plain")
    assert output.startswith("Verilator 5.052") and results_of(output) == 1000000


@pytest.mark.long
def test_make_planted_catches_a_fault():
    assert make("planted", "ONLY=rtl/rsqrt_seed.v").endswith("1 planted faults, 1 caught\n")
    assert "ONLY=README.md is not legal" in make("planted", "ONLY=README.md", status=2)
