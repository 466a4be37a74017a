"""The RTL against the model and MPFR."""

import random
import re

import pytest
from flows.design import FORMATS, VARIANTS, Design
from helpers import BUILD, ROOT, RTL, long, long_if, make, results_of, rsqrt, run

# A SystemC bench takes from ten seconds to two minutes to compile, so these run under Icarus.
UNDER_ICARUS = {
    name: top
    for top, names in {
        "rsqrt_unit": "asic-binary64 classic highest-magic binary64-magic ecp5 gated longest "
        "cells lean",
        "rsqrt_divsqrt": "divsqrt-formats divsqrt-asic divsqrt-some "
        "slot-binary64 slot-formats tiny-roots",
        "rsqrt_fixed": "fixed-folded fixed-recip",
        "rsqrt_iterative": "iterative-all-binary64 iterative-binary64 "
        "iterative-roots iterative-flushing serial-beside",
    }.items()
    for name in names.split()
}
NAMED = [
    tuple(line.split()[:2])
    for line in (ROOT / "sim/configs.txt").read_text().splitlines()
    if line[0] != "#" and line.split()[0] not in UNDER_ICARUS
]
QUICK = ("default", "paper", "plain", "axis-wires", "seq", "divsqrt", "fixed", "iterative")


def is_slow(name, level, tuned):
    if name == "binary32":
        return (level, tuned) not in ((2, 0), (4, 0))
    return (name, level) in (("binary64", 3), ("binary64", 4), ("bfloat16", 4))


@pytest.mark.parametrize(
    ("name", "level", "tuned"),
    long_if(is_slow, [(name, *variant) for name in FORMATS for variant in VARIANTS]),
)
def test_every_format_and_level(name, level, tuned):
    """In a 16-bit format the bench's directed stimulus is every operand, in all 8 modes."""
    settings = [f"FORMAT={name}", f"LEVEL={level}", f"TUNED={tuned}"]
    if name == "binary32" or level == 4:
        output = make("sim", *settings, "RESULTS=directed")
        assert results_of(output) > (8 * 65536 if "16" in name else 10000)
    else:
        assert results_of(make("sim-icarus", *settings, "ICARUS_CASES=500")) == 500


@pytest.mark.parametrize(("name", "target"), long_if(lambda name, _: name not in QUICK, NAMED))
def test_named_configuration(name, target):
    length, least = ([], 1000000) if name == "default" else (["RESULTS=directed"], 10000)
    assert results_of(make(target, f"CONFIG={name}", *length, "SEED=2")) >= least


@pytest.mark.parametrize(
    ("name", "top"),
    long_if(
        lambda name, _: name in ("iterative-all-binary64", "slot-binary64"), UNDER_ICARUS.items()
    ),
)
def test_named_configuration_under_icarus(name, top):
    output = make("sim-icarus", f"CONFIG={name}", f"TOP={top}", "ICARUS_CASES=80")
    assert results_of(output) == 80


@pytest.mark.parametrize("top", ["rsqrt_unit", "rsqrt_divsqrt", "rsqrt_fixed"])
def test_the_shortest_run_mixes_its_operands_in_yosyss_text(top):
    output = make("sim-icarus", f"TOP={top}", "AS_YOSYS=1", "ICARUS_CASES=10")
    ordinary, corners = map(int, re.search(r"(\d+) ordinary cases, (\d+) corners", output).groups())
    assert results_of(output) == ordinary + corners and ordinary >= 3 and corners >= 3


def fixed_shapes():
    """The ends of each range, and a seeded few from inside."""
    rng = random.Random(1)
    shapes = [(4, 0, 4, 0), (64, 64, 48, 64), (64, 0, 48, 48), (4, 64, 4, 0)]
    shapes += [
        [rng.randint(*ends) for ends in ((4, 64), (0, 32), (4, 48), (0, 32))] for _ in range(8)
    ]
    timings = [{}, {"MUL_W": 64}, {"FOLDED": 1, "MUL_W": 16}]
    return [Design.fixed(*s, i % 2, i // 2 % 2, **timings[i % 3]) for i, s in enumerate(shapes)]


@pytest.mark.parametrize(
    "design", long_if(lambda design: design.parameters["IN_W"] in (35, 64), fixed_shapes()), ids=str
)
def test_a_fixed_point_shape(design):
    output = make("sim-icarus", "TOP=rsqrt_fixed", *design.settings(), "ICARUS_CASES=100")
    assert results_of(output) == 100


def test_every_operand_of_a_20_bit_shape():
    output = make("sweep", "TOP=rsqrt_fixed", *Design.fixed(20, 10, 20, 10, LATENCY=0).settings())
    assert output.endswith("1048576 results, 0 mismatches\n")


@pytest.mark.parametrize(("level", "mode"), [long(3, "rne"), (4, "rne"), long(4, "rup")])
def test_every_binary32_significand(level, mode):
    output = make("sweep", f"LEVEL={level}", "LATENCY=0", f"ROUND={mode}")
    assert output.endswith("16777216 results, 0 mismatches\n")


def sample_of_formats():
    """The four corners of the range, and a seeded few from inside it."""
    legal = [(e, m) for e in range(4, 12) for m in range(4, min(52, 1 << e - 1) + 1)]
    formats = [(4, 4), (4, 8), (11, 4), (7, 52), *random.Random(1).sample(legal, 2)]
    names = [f"e{exp_w}m{man_w}" for exp_w, man_w in formats]
    return [*names[:3], *map(long, names[3:])]


@pytest.mark.parametrize("name", sample_of_formats())
def test_other_formats(name):
    """The model's cases are judged by MPFR in `mixed_cases`, and by `model_sweep`."""
    for design in [
        *(f"LEVEL={level}" for level in range(5)),
        "TOP=rsqrt_divsqrt",
        "TOP=rsqrt_iterative OPS=15",
    ]:
        output = make("sim-icarus", f"FORMAT={name}", *design.split(), "ICARUS_CASES=100")
        assert results_of(output) == 100


@pytest.mark.parametrize(
    "settings",
    [
        "LEVEL=0",
        "LEVEL=1",
        *(long(f"LEVEL={level}") for level in (2, 3, 4)),
        long("LEVEL=4 FORMAT=binary16 GATED=1"),
        long("LEVEL=4 FORMAT=e6m12 MUL_W=64"),
        "LEVEL=3 FORMAT=binary16 LEAN=1 GATED=1",
        long("TOP=rsqrt_divsqrt FORMAT=binary16"),
        "TOP=rsqrt_fixed IN_W=12 IN_FRAC=4 OUT_W=10 OUT_FRAC=7",
    ],
)
def test_every_depth(settings):
    assert results_of(make("sim-depths", *settings.split(), "ICARUS_CASES=60")) >= 60 * 5


@pytest.mark.parametrize(("op", "cases"), [("div", 9), ("sqrt", 3)])
def test_the_pitfalls_of_other_dividers(op, cases):
    vectors = f"VECTORS=tb/vectors/binary32-{op}-pitfalls.txt"
    assert results_of(make("sim-divsqrt", f"OP={op}", vectors)) == cases
    wide = f"tb/vectors/binary64-{op}-pitfalls.txt"
    assert " 0 mismatches" in rsqrt("check", "--format=binary64", "--op", op, wide)


def test_the_pitfalls():
    output = make("sim", "LEVEL=4", "VECTORS=tb/vectors/binary32-pitfalls.txt")
    assert results_of(output) == 31
    assert "level 4 bound" in output


def test_a_vector_file_takes_all_four_layouts(tmp_path):
    path = tmp_path / "it's a file.txt"
    lines = ["operands", "40000000", "40000000 3F3504F4", "0 7F800000 08", "40000000 0 3F3504F3 01"]
    path.write_text("\r\n".join(lines), encoding="utf-16")
    assert results_of(make("sim", "LEVEL=4", "ROUND=rup", f"VECTORS={path}")) == 4


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (
            "40000000 3F3504F4\n",
            "line 1, operand 40000000, mode 0, vector file: expected 3F3504F4, got 3F3504F3",
        ),
        ("40000000 3F3504F3 00\n", "expected 3F3504F3 00, got 3F3504F3 01"),
        ("# nothing\n", "has no case"),
        ("40000000\n1.5\n", "line 2: the operand '1.5' is a decimal number"),
    ],
)
def test_a_wrong_vector_file_fails(text, complaint, tmp_path):
    (tmp_path / "cases").write_text(text)
    assert complaint in make("sim", "LEVEL=4", f"VECTORS={tmp_path}/cases", status=2)


def test_results_counts_a_vector_files_cases(tmp_path):
    (tmp_path / "cases").write_text("# 40800000 0\n40000000\nand one more:\n40400000\n")
    assert "give RESULTS=N" in make("sim", f"VECTORS={tmp_path}/cases", status=2)
    assert results_of(make("sim", f"VECTORS={tmp_path}/cases", "RESULTS=2")) == 2


def test_operands_alone_need_an_operation_that_is_built(tmp_path):
    (tmp_path / "cases").write_text("40000000\n40400000\n")
    settings = ["sim-iterative", f"VECTORS={tmp_path}/cases"]
    assert "line 1: OPS=10 does not build rsqrt" in make(*settings, "OP=rsqrt", status=2)
    assert results_of(make(*settings, "OP=sqrt")) == 2


@pytest.mark.parametrize(("name", "target"), [each for each in NAMED if each[0] in QUICK])
def test_a_run_gives_the_results_that_were_asked_for(name, target):
    for asked in (20, 3000):
        found = results_of(make(target, f"CONFIG={name}", f"RESULTS={asked}"))
        assert asked <= found < asked + 3  # a beat of three lanes may pass the count


@pytest.mark.long
@pytest.mark.parametrize(("target", "name"), [("sim-plain", "plain"), ("sim", "unit")])
def test_waves_alone_give_a_short_run(target, name):
    waves = BUILD / f"{name}.fst"
    waves.unlink(missing_ok=True)
    output = make(target, "WAVES=1")
    assert results_of(output) == 40 and output.count("Configuration") == 1
    # An FST file starts with a header block of 329 bytes.
    assert waves.read_bytes()[:9] == (329).to_bytes(9, "big")
    assert 3000 < waves.stat().st_size < 1000000


@pytest.mark.parametrize("reset", [0, 1])
@pytest.mark.parametrize(
    "settings",
    [
        "LEVEL=2 MUL_W=64",  # on cells, no register starts known
        "LEVEL=4 GATED=1 MUL_W=64",
        "LEVEL=1 LATENCY=0",
        "FORMAT=binary64 LEVEL=3 LATENCY=7",
        "TOP=rsqrt_divsqrt",
        "TOP=rsqrt_iterative OPS=15 FORMATS=13",
        long("TOP=rsqrt_iterative FORMATS=13 MUL_W=64"),
    ],
)
def test_unknowns_never_leak(settings, reset):
    output = make("sim-icarus", *settings.split(), f"ASYNC_RESET={reset}", "ICARUS_CASES=120")
    assert results_of(output) == 120


@pytest.mark.parametrize("reset", [0, 1])
def test_unknowns_never_leak_from_the_sequencer(reset, tmp_path):
    top = ["-s", "seq_four_state", f"-Pseq_four_state.ASYNC_RESET={reset}"]
    run(
        "iverilog",
        "-g2005",
        "-Irtl",
        *top,
        "-o",
        tmp_path / "seq",
        *RTL,
        "tb/icarus/seq_four_state.v",
    )
    assert results_of(run("vvp", "-N", tmp_path / "seq")) > 100
