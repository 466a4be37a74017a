"""The C library, by itself."""

import re

import pytest
from helpers import BUILD, ROOT, long, long_if, make, rsqrt, run

# Of every configuration's results. They are frozen, so it changes only to mend a wrong one.
RELEASED_DIGESTS = [
    "digest 2DFF69E861537AE8",
    "every format A98E4B2871DBFB76",
    "divsqrt 6A00100BBC4FDEFB",
    "lean 089BA7ED141DC2C1",
    "wide lean 8EF44668A50F4548",
    "level 3 88E4F5778004A977",
    "level 3 in one step 7CB441B6D7AF616D",
    "fixed 1/sqrt BE36E6B69DB8ACA9",
    "fixed 1/sqrt, folded 7F7BCB2A137F6E22",
    "fixed 1/x 61803B181C14C5A2",
]
SANITIZERS = "-O1 -fsanitize=address,undefined -fno-sanitize-recover=all"
BUILDS = {
    "gcc-O0": ("gcc", "-O0 -DRSQRT_NO_DISPATCH"),
    "gcc-fast": ("gcc", "-O3 -ffast-math -march=native"),
    "clang-sanitized": ("clang", SANITIZERS),
}


@pytest.mark.parametrize("name", long_if(lambda name: name != "gcc-O0", BUILDS))
def test_library_gives_the_same_bits_however_it_is_built(name):
    compiler, flags = BUILDS[name]
    program = BUILD / f"compilers/{name}/bin/test_library"
    make(f"BUILD={program.parents[1]}", f"CC={compiler}", f"CFLAGS={flags}", program)
    output = run(program)
    assert [digest for digest in RELEASED_DIGESTS if digest not in output] == []


@pytest.mark.parametrize("level", [3, 4])
@pytest.mark.parametrize("name", ["binary32", "binary64"])
def test_hard_and_random_operands_against_mpfr(name, level):
    output = run(BUILD / "bin/soak", "--format", name, "--level", level, "--count", 409600)
    assert output.endswith("409600 random operands, 0 mismatches\n")


@pytest.mark.parametrize("options", ["--level 1", long("--level 2 --tuned")])
def test_binary64_keeps_binary32s_bounds(options):
    assert rsqrt("sweep", "--format", "binary64", *options.split()).endswith(": holds\n")


def test_library_needs_only_libc_and_keeps_no_state():
    symbols = [
        line.split()[-2:] for line in run("nm", BUILD / "librsqrt.a").splitlines() if " " in line
    ]
    assert not [name for kind, name in symbols if kind in "BbC"]
    assert all(name.startswith("rsqrt_") for kind, name in symbols if kind == "T")
    needed = re.findall(r"NEEDED +(\S+)", run("objdump", "-p", BUILD / "librsqrt.so"))
    assert needed == ["libc.so.6"]


def test_shared_library_exports_the_header():
    declared = re.findall(r"(?m)^\w.*?(rsqrt_\w+)\(", (ROOT / "cmodel/rsqrt.h").read_text())
    exported = re.findall(r" T (\w+)", run("nm", "-D", BUILD / "librsqrt.so"))
    assert sorted(exported) == sorted(declared)


def test_tuned_coefficients_are_the_derived_ones():
    derived = re.findall(r"#define .*", run(BUILD / "bin/derive_coefficients"))
    assert len(derived) == 3
    assert all(line in (ROOT / "cmodel/lib/datapath/paper.h").read_text() for line in derived)


def test_stored_vectors_of_format_1_still_open():
    for name, cases in (("binary32-pitfalls.txt", 31), ("binary32-level4.hex", 400)):
        output = rsqrt("check", "--level=4", f"tb/vectors/{name}")
        assert output.endswith(f"\n{cases} cases, 0 mismatches\n")


@pytest.mark.parametrize("op", ["sqrt", "recip", "div"])
@pytest.mark.parametrize("name", ["binary32", "binary64"])
def test_the_other_operations_against_mpfr(name, op):
    output = run(BUILD / "bin/soak", "--format", name, "--op", op, "--count", 102400)
    assert output.endswith("102400 random operands, 0 mismatches\n")


def test_the_quick_formats_on_every_significand():
    assert run(BUILD / "bin/model_sweep", "--most", 13).endswith(" 0 mismatches\n")


def test_fixed_point_shapes_against_the_exact_check():
    assert run(BUILD / "bin/fixed_shapes", "--count", 100).endswith(" 0 mismatches\n")


@pytest.mark.long
def test_the_papers_claims_hold(tmp_path):
    assert make("paper", f"PICTURES={tmp_path}").count("| yes") == 15
    assert len(list(tmp_path.glob("*.png"))) == 4


# One at a time: Icarus 11 takes the square of the number of generate scopes.
@pytest.mark.parametrize("man_w", long_if(lambda w: w not in (4, 7, 10, 23, 52), range(4, 53)))
def test_the_models_plans_are_the_rtls(man_w, tmp_path):
    bench = [
        "tb/icarus/plans.v",
        "tb/icarus/plan.v",
        "tb/icarus/paper_plan.v",
        "rtl/rsqrt_private.v",
    ]
    top = ["-s", "plans", f"-Pplans.MAN_W={man_w}"]
    run("iverilog", "-g2005", "-Irtl", *top, "-o", tmp_path / "plans", *bench)
    in_rtl = sorted(run("vvp", tmp_path / "plans").splitlines())
    in_c = sorted(re.findall(rf"(?m)^man_w={man_w} .*", run(BUILD / "bin/print_plans")))
    assert len(in_rtl) == 16 and in_rtl == in_c


@pytest.mark.long
def test_the_readers_fuzzer_runs():
    total = make("fuzz", "FUZZ_SECONDS=1").splitlines()[-1]
    assert re.fullmatch(r"2 fuzzers, [1-9]\d+ inputs, no finding", total)
