"""Linters, and the files that must keep in step with others."""

import re

import pytest
from helpers import BUILD, ROOT, RTL, VENV, make, run, sources

INCLUDES = [f"-I{d}" for d in ("cmodel", "cmodel/cli", "cmodel/listing", "tb/oracle", "tb/systemc")]
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
NEEDS_A_DESIGN = {"dut.cpp": "--sc", "rtl_sweep.cpp": "--cc"}
VERILATOR = ["verilator", "--lint-only", "-Wall", "-Irtl"]


def test_c_compiles_without_warnings():
    run("gcc", "-std=c11", "-fsyntax-only", *STRICT, "-Wconversion", *INCLUDES, *sources("*.c"))


@pytest.mark.parametrize("part", range(4))
def test_clang_tidy_on_c(part):
    run("clang-tidy", "--quiet", *sources("*.c")[part::4], "--", "-std=c11", *STRICT, *INCLUDES)


@pytest.mark.parametrize("source", sources("*.cpp"), ids=str)
def test_cpp(source, tmp_path):
    flags = ["-std=c++17", *STRICT, *INCLUDES, '-DPINS_HEADER="unit_pins.h"']
    if source.name in NEEDS_A_DESIGN:
        harness = [*RTL, "tb/tag_adapter.v", "tb/unit_harness.v", "--top-module", "unit_harness"]
        design = [NEEDS_A_DESIGN[source.name], "--pins-bv", 65, "--prefix", "Vdut", "-GLEVEL=0"]
        unused = {"SYSTEMC_INCLUDE": "/usr/include", "SYSTEMC_LIBDIR": "/usr/lib"}
        run("verilator", *design, "--Mdir", tmp_path, "-Irtl", *harness, env=unused)
        include = run("verilator", "--getenv", "VERILATOR_ROOT").strip() + "/include"
        flags += [f"-isystem{folder}" for folder in (tmp_path, include, f"{include}/vltstd")]
    run("g++", "-fsyntax-only", *flags, source)
    run("clang-tidy", "--quiet", source, "--", *flags)


def test_clang_format():
    run("clang-format", "--dry-run", "--Werror", *sources("*.[ch]", "*.cpp"))


def test_shellcheck():
    run("shellcheck", ".ci/run", *sources("*.sh"))


def test_ruff():
    options = ["--config", "sim/ruff.toml", "--no-cache", *sources("*.py")]
    run(VENV / "ruff", "check", *options)
    run(VENV / "ruff", "format", "--check", *options)


def test_mypy():
    run(VENV / "mypy", "--strict", "--cache-dir", BUILD / "mypy", "sim/flows")


# The harnesses are linted whenever they are built.
@pytest.mark.parametrize(
    ("top", "options"),
    [
        ("table_unit", ["-y", "tb/baseline"]),
        ("registered_ports", ["-DDUT=rsqrt_unit"]),
        ("one_multiplier", []),
        ("replay", ["--timing", "-y", "tb"]),
        ("seq_four_state", ["--timing"]),
        ("plan_functions", []),
        ("unit_properties", ["--assert", "-y", "tb/formal"]),
        ("axis_properties", ["--assert", "-y", "tb/formal"]),
        ("seq_properties", ["--assert", "-y", "tb/formal"]),
        ("unit_example", []),
        ("axis_example", []),
        ("seq_example", []),
        ("two_units", ["--timing"]),
    ],
)
def test_verilog_outside_rtl(top, options):
    run(*VERILATOR, *options, "--top-module", top, *RTL, *sources(f"{top}.v"))


def test_the_rtl_leaks_nothing_and_starts_nothing():
    for path in [*RTL, *sources("*.vh")]:
        text = (ROOT / path).read_text()
        code = re.sub(r"//.*", "", text)
        assert set(re.findall(r"`(\w+)", code)) <= {"include"}, path
        assert not re.search(r"\binitial\b", code), path
        # A waiver covers one declaration, and then gives the user's own settings back.
        waivers = re.findall(r"lint_save.*lint_off.*\n(?:.+[;,]\n){1,4}.*lint_restore", text)
        assert len(waivers) == text.count("lint_off"), path


@pytest.mark.parametrize("name", ["plan", "depth", "constants"])
def test_generated_headers_are_fresh(name):
    written = run(BUILD / "bin/write_plan", name)
    assert written == (ROOT / f"rtl/rsqrt_{name}.vh").read_text(), "run `make headers`"


def test_file_lists_are_whole():
    listed = (ROOT / "rtl/rsqrt.f").read_text().splitlines()[1:]
    assert sorted(listed) == sorted(path.name for path in RTL)
    in_core = re.findall(r"- (rtl/[\w.]+)", (ROOT / "rsqrt.core").read_text())
    assert sorted(in_core) == sorted(map(str, [*RTL, *sources("*.vh")]))


def test_docs_name_real_files_and_targets():
    targets = re.findall(r"(?m)^  ([a-z0-9-]+) ", make("help"))
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        text = page.read_text()
        for link in re.findall(r"\]\((?!http)([^)#]+)", text):
            assert (page.parent / link).exists(), (page, link)
        for target in re.findall(r"(?m)(?:`|^)make ([a-z][a-z0-9-]*)", text):
            assert target in targets, (page, target)


def test_code_in_the_docs_is_code_that_is_tested():
    examples = "".join("".join(path.read_text().split()) for path in ROOT.glob("docs/examples/*"))
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for code in re.findall(r"(?s)```(?:c|verilog|systemverilog)\n(.*?)```", page.read_text()):
            assert "".join(code.split()) in examples, (page, code)
