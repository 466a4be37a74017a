"""Linters, and the files that must keep in step with others."""

import re
import sysconfig

import pytest
import pythondata_cpu_picorv32
from helpers import BUILD, ROOT, RTL, VENV, VERILOG, make, run, sources

INCLUDES = [
    f"-I{d}"
    for d in ("cmodel", "cmodel/cli", "cmodel/reader", "cmodel/listing", "tb/oracle", "tb/systemc")
]
INCLUDES.append(f"-isystem{sysconfig.get_path('include')}")
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
# At its default depth, the analyser takes three times as long.
SHALLOW = ["-Xclang", "-analyzer-config", "-Xclang", "max-nodes=10000"]
NEEDS_A_DESIGN = {"dut.cpp": "--sc", "verilated_device.cpp": "--cc"}
VERILATOR = ["verilator", "--lint-only", "-Wall", "-Irtl"]


def test_c_compiles_without_warnings():
    run("gcc", "-std=c11", "-fsyntax-only", *STRICT, "-Wconversion", *INCLUDES, *sources("*.c"))


@pytest.mark.parametrize("part", range(4))
def test_clang_tidy_on_c(part):
    run(
        "clang-tidy",
        "--quiet",
        *sources("*.c")[part::4],
        "--",
        "-std=c11",
        *STRICT,
        *INCLUDES,
        *SHALLOW,
    )


@pytest.mark.parametrize("source", sources("*.cpp"), ids=str)
def test_cpp(source, tmp_path):
    flags = ["-std=c++17", *STRICT, *INCLUDES, '-DPINS_HEADER="unit_pins.h"']
    if source.name == "sliced_device.cpp":
        (tmp_path / "gates.h").write_text("out[0] = in[0] & in_op[0] & in_rm[0];\n")
        flags += [f"-I{tmp_path}", "-Wno-psabi"]
    if source.name in NEEDS_A_DESIGN:
        harness = [*RTL, "tb/tag_adapter.v", "tb/unit_harness.v", "--top-module", "unit_harness"]
        design = [NEEDS_A_DESIGN[source.name], "--pins-bv", 65, "--prefix", "Vdut", "-GLEVEL=0"]
        unused = {"SYSTEMC_INCLUDE": "/usr/include", "SYSTEMC_LIBDIR": "/usr/lib"}
        run("verilator", *design, "--Mdir", tmp_path, "-Irtl", *harness, env=unused)
        include = run("verilator", "--getenv", "VERILATOR_ROOT").strip() + "/include"
        flags += [f"-isystem{folder}" for folder in (tmp_path, include, f"{include}/vltstd")]
    run("g++", "-fsyntax-only", *flags, source)
    run("clang-tidy", "--quiet", source, "--", *flags, *SHALLOW)


def test_clang_format():
    run("clang-format", "--dry-run", "--Werror", *sources("*.[ch]", "*.cpp"))


def test_shellcheck():
    run("shellcheck", ".ci/run", *sources("*.sh"))


def test_ruff():
    options = ["--config", "sim/ruff.toml", "--no-cache", *sources("*.py")]
    run(VENV / "ruff", "check", *options)
    run(VENV / "ruff", "format", "--check", *options)


def test_mypy():
    typed = ["sim/flows", "cmodel/python", "docs/examples", "tb/python"]
    run(VENV / "mypy", "--strict", "--cache-dir", BUILD / "mypy", *typed)


# The harnesses are linted whenever they are built.
@pytest.mark.parametrize(
    ("top", "options"),
    [
        ("table_unit", ["-y", "tb/baseline"]),
        ("one_multiplier", []),
        ("replay", ["--timing", "-y", "tb"]),
        ("seq_four_state", ["--timing"]),
        ("every_depth", ["--timing", "-y", "tb", "-y", "tb/icarus", "-GLEVEL=0"]),
        ("squares", ["--timing"]),
        ("squares", ["--timing", "-DYOSYS"]),
        ("plan", []),
        ("MULT18X18D", []),
        ("pcpi_example", []),
        ("fresh_start", ["--assert", "-y", "tb/formal"]),
        ("unit_properties", ["--assert", "-y", "tb/formal", "-y", "tb"]),
        (
            "unit_properties",
            ["--assert", "-y", "tb/formal", "-y", "tb", "-GDIVSQRT=1", "-GFOLDED=1"],
        ),
        ("axis_properties", ["--assert", "-y", "tb/formal"]),
        ("seq_properties", ["--assert", "-y", "tb/formal"]),
        ("unit_example", []),
        ("divsqrt_example", []),
        ("axis_example", []),
        ("seq_example", []),
        ("two_units", ["--timing"]),
    ],
)
def test_verilog_outside_rtl(top, options):
    run(*VERILATOR, *options, "--top-module", top, *RTL, *sources(f"{top}.v"))


def test_the_processors_bench(tmp_path):
    cpu = pythondata_cpu_picorv32.data_file("picorv32.v")
    waiver = tmp_path / "theirs.vlt"
    waiver.write_text(f'`verilator_config\nlint_off -file "{cpu}"\n')
    ours = [*sources("soc*.v", "pcpi_example.v"), *RTL]
    run(*VERILATOR, "--timing", "--top-module", "soc_bench", waiver, cpu, *ours)


def test_the_rtl_leaks_nothing_and_starts_nothing():
    for path in VERILOG:
        text = path.read_text()
        code = re.sub(r"//.*", "", text).replace("`ifdef YOSYS", "")
        assert set(re.findall(r"`(\w+)", code)) <= {"include", "else", "endif"}, path
        assert not re.search(r"\binitial\b", code), path
        # A waiver gives the user's own settings back. That of the timescale ends with its file.
        waived = re.sub(r"(?s)lint_save.*?lint_restore", "", code)
        assert set(re.findall(r"lint_\w+ *(\w*)", waived)) <= {"TIMESCALEMOD"}, path


def test_docs_name_real_files_and_targets():
    targets = re.findall(r"(?m)^  ([a-z0-9-]+) ", make("help"))
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        text = page.read_text()
        for link in re.findall(r"\]\((?!http)([^)#]+)", text):
            assert (page.parent / link).exists(), (page, link)
        for target in re.findall(r"(?m)(?:`|^)make ([a-z][a-z0-9-]*)", text):
            assert target in targets, (page, target)


def test_code_in_the_docs_is_code_that_is_tested():
    examples = "".join("".join(path.read_text().split()) for path in ROOT.glob("docs/examples/*.*"))
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for code in re.findall(
            r"(?s)```(?:c|verilog|systemverilog|vhdl|python)\n(.*?)```", page.read_text()
        ):
            assert "".join(code.split()) in examples, (page, code)
