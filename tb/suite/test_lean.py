"""The lean steps: level 3, with whole products and with cut ones, and level 4 on cells.
`make exhaustive ONLY=lean` sweeps the RTL of every width up to 23 fraction bits."""

import re

import numpy as np
import pytest
from elaborators import TOOLS, assert_silent, elaborate
from flows.proofs.lean import prove_faithful, prove_rounding
from helpers import BUILD, long_if, make, results_of, run
from helpers import rsqrt as command

import rsqrt

LEAN, ROUNDED = ["LEVEL=3", "LEAN=1"], ["LEVEL=4", "MUL_W=64"]
# The ends of each set of steps.
WIDTHS = [4, 7, 8, 11, 12, 23]
# With whole products: each set of steps with each of its curves, and the end of m.
WHOLE_WIDTHS = [4, 7, 8, 11, 12, 18, 23, 24, 31, 32, 43, 44, 52]
MUL_WS = (25, 18, 64, 16, 27)


@pytest.mark.parametrize("settings", [LEAN, ROUNDED], ids=["faithful", "rounded"])
@pytest.mark.parametrize("man_w", WIDTHS)
def test_the_lean_steps_give_the_models_bits_and_clocks(man_w, settings):
    options = [f"FORMAT=e6m{man_w}", f"SUBNORMALS={man_w % 2}", "ICARUS_CASES=60"]
    assert results_of(make("sim-icarus", *settings, *options)) == 60


@pytest.mark.parametrize("man_w", long_if(lambda w: w not in WHOLE_WIDTHS, range(4, 53)))
def test_whole_products_give_the_models_bits_and_clocks(man_w):
    for mul_w in (MUL_WS[0], MUL_WS[1 + man_w % 4]):
        options = [f"FORMAT=e7m{man_w}", f"SUBNORMALS={mul_w % 2}", "ICARUS_CASES=60"]
        assert results_of(make("sim-icarus", "LEVEL=3", f"MUL_W={mul_w}", *options)) == 60


@pytest.mark.parametrize("settings", [LEAN, ROUNDED], ids=["faithful", "rounded"])
@pytest.mark.parametrize("man_w", long_if(lambda w: w not in (24, 29, 52), range(24, 53)))
def test_wide_cut_products_give_the_models_bits_and_clocks(man_w, settings):
    options = [f"FORMAT=e7m{man_w}", f"SUBNORMALS={man_w % 2}", "ICARUS_CASES=60"]
    assert results_of(make("sim-icarus", *settings, *options)) == 60


def test_every_lean_binary32_significand():
    assert make("sweep", *LEAN, "LATENCY=0").endswith("16777216 results, 0 mismatches\n")


def test_the_nearest_misses_of_the_lean_rounding(tmp_path):
    """The operands whose 1/sqrt is nearest to a float or to a midpoint, in every mode."""
    words = np.arange(0x3F800000, 0x40800000, dtype=np.uint32)
    half_ulps = 2**25 / np.sqrt(words.view(np.float32).astype(float))
    nearest = words[np.argpartition(abs(half_ulps - np.rint(half_ulps)), 400)[:400]]
    cases = tmp_path / "cases"
    cases.write_text("".join(f"{word:08X}\n" for word in nearest))
    for mode in ("rne", "rdn", "rup"):
        output = make("sim", "CONFIG=lean-rounded", f"VECTORS={cases}", f"ROUND={mode}")
        assert results_of(output) == 400


@pytest.mark.parametrize("lean", [False, True], ids=["whole", "cut"])
@pytest.mark.parametrize("man_w", range(4, 24))
def test_a_lean_result_is_faithful_and_monotonic(man_w, lean):
    words = np.arange(127 << man_w, 129 << man_w, dtype=np.uint32)
    name = f"e8m{man_w}"
    got, flags = rsqrt.rsqrt(words, 3, lean=lean, format=name, flags=True)
    down, up = (rsqrt.rsqrt(words, round=mode, format=name) for mode in ("rdn", "rup"))
    assert ((got == down) | (got == up)).all() and (got[1:] <= got[:-1]).all()
    assert np.array_equal(flags == 0, down == up)


def test_every_significand_of_the_narrowest_middle_step():
    output = run(BUILD / "bin/level3_sweep", "--least=24", "--most=24")
    assert output.endswith(" 67108864 results, 0 mismatches\n")


@pytest.mark.long
@pytest.mark.parametrize("is_cut", [False, True], ids=["whole", "cut"])
def test_level_3_is_proved_in_binary64(is_cut):
    assert prove_faithful(52, is_cut, [25]).endswith(": proved")


@pytest.mark.long
def test_the_lean_rounding_is_proved_in_binary64():
    assert prove_rounding(52).endswith(": proved")


@pytest.mark.parametrize("tool", long_if(lambda tool: tool == "yosys", TOOLS))
def test_the_lean_forms_are_clean(tool, tmp_path):
    forms = [{"LEVEL": 3, "LEAN": 1}, {"MUL_W": 64}]
    widths = WIDTHS[:5:2] if tool == "yosys" else WIDTHS
    instances = [("rsqrt_unit", form | {"MAN_W": w}) for w in widths for form in forms]
    wide = [(52, 0), (52, 1)] + [(24, 1), (24, 0), (12, 0), (4, 0)] * (tool != "yosys")
    for man_w, lean in wide:
        instances.append(("rsqrt_unit", {"EXP_W": 8, "MAN_W": man_w, "LEVEL": 3, "LEAN": lean}))
    assert_silent(elaborate(tool, instances, tmp_path))


def test_lean_clocks():
    names = ("bfloat16", "binary16", "binary32", "binary64")
    assert [rsqrt.unit_clocks(name, 3, False, lean=True) for name in names] == [1, 2, 4, 8]
    assert [rsqrt.unit_clocks(name, mul_w=64) for name in names] == [4, 5, 7, 11]


def test_a_lean_trace_ends_in_the_result():
    lines = command("eval", "--trace", "--level=3", "--lean", 2).splitlines()
    assert lines[0].startswith("40000000 0 3F3504F3 01")
    first, last = (line.split() for line in lines if "y_next" in line)
    assert "16A" in " ".join(first) and "B504F3" in " ".join(last)


def test_a_forgotten_lean_is_named(tmp_path):
    log = tmp_path / "log"
    log.write_text(
        re.sub(r"(?m)^(#|//).*\n", "", command("gen", "--level=3", "--lean", "--count=500"))
    )
    assert command("check", "--level=3", "--lean", log).endswith("500 cases, 0 mismatches\n")
    assert "--level 3 --lean" in command("check", "--level=3", log, status=1)


@pytest.mark.parametrize(("level", "name"), [(4, "binary32"), (2, "binary16")])
def test_lean_is_refused_elsewhere(level, name):
    said = "lean needs level 3"
    assert said in command("eval", "--lean", "--level", level, "--format", name, 2, status=2)
    assert said in make("sim-icarus", "LEAN=1", f"LEVEL={level}", f"FORMAT={name}", status=2)
    with pytest.raises(ValueError, match=said):
        rsqrt.rsqrt(1, level, lean=True, format=name)
