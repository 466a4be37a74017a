"""The C library, by itself."""

import re

import pytest
from helpers import BUILD, ROOT, make, rsqrt, run

# Of every configuration's results. They are frozen, so it changes only to mend a wrong one.
RELEASED_DIGEST = "digest 68C52321D4800243"
SANITIZERS = "-O1 -fsanitize=address,undefined -fno-sanitize-recover=all"
BUILDS = {
    "gcc-O0": ("gcc", "-O0"),
    "gcc-fast": ("gcc", "-O3 -ffast-math -march=native"),
    "gcc-no-vectors": ("gcc", "-O2 -fno-tree-vectorize -DRSQRT_NO_DISPATCH"),
    "clang-O0": ("clang", "-O0"),
    "clang-fast": ("clang", "-O3 -ffast-math -march=native"),
    "clang-sanitized": ("clang", SANITIZERS),
}


@pytest.mark.parametrize("name", BUILDS)
def test_library_gives_the_same_bits_however_it_is_built(name):
    compiler, flags = BUILDS[name]
    program = BUILD / f"compilers/{name}/bin/test_library"
    make(f"BUILD={program.parents[1]}", f"CC={compiler}", f"CFLAGS={flags}", program)
    assert RELEASED_DIGEST in run(program)


@pytest.mark.parametrize("level", [3, 4])
@pytest.mark.parametrize("name", ["binary32", "binary64"])
def test_hard_and_random_operands_against_mpfr(name, level):
    output = run(BUILD / "bin/soak", "--format", name, "--level", level, "--count", 409600)
    assert output.endswith("409600 random operands, 0 mismatches\n")


@pytest.mark.parametrize(
    "options", ["--level 0", "--level 1", "--level 1 --tuned", "--level 2", "--tuned"]
)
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
    assert all(line in (ROOT / "cmodel/plan.h").read_text() for line in derived)


def test_stored_vectors_of_format_1_still_open():
    for name, cases in (("binary32-pitfalls.txt", 31), ("binary32-level4.hex", 400)):
        assert rsqrt("check", "--level=4", f"tb/vectors/{name}") == f"{cases} cases, 0 mismatches\n"


def test_the_fuzzers_run():
    assert make("fuzz", "FUZZ_SECONDS=2").count("number_of_executed_units") == 2
