"""Linters, and the files that must keep in step with others."""

import re
import sysconfig

import pytest
import pythondata_cpu_picorv32
from flows.processors.cvfpu_sources import fpu_files
from helpers import BUILD, ROOT, RTL, VENV, make, run, sources

INCLUDES = [
    f"-I{d}"
    for d in ("cmodel", "cmodel/cli", "cmodel/reader", "cmodel/listing", "tb/oracle", "tb/systemc")
]
INCLUDES.append(f"-isystem{sysconfig.get_path('include')}")
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
# At its default depth, the analyser takes three times as long.
SHALLOW = ["-Xclang", "-analyzer-config", "-Xclang", "max-nodes=10000"]
UNIT = ["-Irtl", *RTL, "tb/tag_adapter.v", "tb/unit_harness.v", "-GLEVEL=0"]
UNIT += ["--pins-bv", 65, "--top-module", "unit_harness"]
FPU = ["tb/cvfpu/theirs.vlt", *fpu_files("cv32e40p"), "tb/cvfpu/fpu_harness.sv"]
NEEDS_A_DESIGN = {
    "dut.cpp": ["--sc", *UNIT],
    "verilated_device.cpp": ["--cc", *UNIT],
    "systemc_example.cpp": ["--sc", "-Irtl", *RTL, "--top-module", "rsqrt_unit", "-GLEVEL=0"],
    "model_bench.cpp": ["--sc", "-Irtl", *RTL, "--top-module", "models", "tb/systemc/models.v"],
    "fpu_bench.cpp": ["--cc", *FPU, "--top-module", "fpu_harness"],
}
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
        prefix = "Vrsqrt_unit" if source.name == "systemc_example.cpp" else "Vdut"
        design = [*NEEDS_A_DESIGN[source.name], "--prefix", prefix]
        unused = {"SYSTEMC_INCLUDE": "/usr/include", "SYSTEMC_LIBDIR": "/usr/lib"}
        run("verilator", *design, "--Mdir", tmp_path, env=unused)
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
    run(VENV / "mypy", "--config-file", "sim/mypy.ini", "--cache-dir", BUILD / "mypy", *typed)


# The harnesses are linted whenever they are built.
@pytest.mark.parametrize(
    ("top", "options"),
    [
        ("plain_as_unit", []),
        ("table_unit", ["-y", "tb/baseline"]),
        ("one_multiplier", []),
        ("replay", ["--timing", "-y", "tb"]),
        ("seq_four_state", ["--timing"]),
        ("no_reset", ["--timing"]),
        ("constant_inputs", ["--timing"]),
        ("every_depth", ["--timing", "-y", "tb", "-y", "tb/icarus", "-GLEVEL=0"]),
        ("squares", ["--timing"]),
        ("stages", []),
        ("handshake", ["--timing"]),
        ("normalize_example", []),
        ("rsqrt_divsqrt", ["-DYOSYS"]),
        ("plan", []),
        ("MULT18X18D", []),
        ("pcpi_example", []),
        ("fresh_start", ["--assert", "-y", "tb/formal", "-y", "tb"]),
        ("unit_properties", ["--assert", "-y", "tb/formal", "-y", "tb"]),
        (
            "unit_properties",
            ["--assert", "-y", "tb/formal", "-y", "tb", "-GDIVSQRT=1", "-GITERATIVE=1"],
        ),
        ("axis_properties", ["--assert", "-y", "tb/formal"]),
        ("seq_properties", ["--assert", "-y", "tb/formal"]),
        ("unit_example", []),
        ("divsqrt_example", []),
        ("axis_example", []),
        ("seq_example", []),
        ("axis_divider_example", []),
        ("fixed_sqrt_div_example", []),
        ("adds", []),
        ("iterative_plan", []),
        ("paper_plan", []),
        ("two_units", ["--timing"]),
    ],
)
def test_verilog_outside_rtl(top, options):
    run(*VERILATOR, *options, "--top-module", top, *dict.fromkeys([*RTL, *sources(f"{top}.v")]))


def test_the_processors_bench(tmp_path):
    cpu = pythondata_cpu_picorv32.data_file("picorv32.v")
    waiver = tmp_path / "theirs.vlt"
    waiver.write_text(f'`verilator_config\nlint_off -file "{cpu}"\n')
    ours = [*sources("soc*.v", "pcpi_example.v"), *RTL]
    run(*VERILATOR, "--timing", "--top-module", "soc_bench", waiver, cpu, *ours)


def test_no_waiver_reaches_a_users_file(tmp_path):
    top = tmp_path / "user.v"
    top.write_text(
        "`timescale 1ns/1ps\nmodule user (input wire [1:0] unread, output wire [2:0] y);\n"
        '  `include "rsqrt_depth.vh"\n  localparam SPARE = 1;\n  assign y = 2\'d0;\n'
        "  function f(input y); f = y; endfunction\nendmodule\n"
    )
    make("single")
    for rtl in (RTL, [BUILD / "rsqrt.v"]):
        output = run(
            *VERILATOR, "-Wno-DECLFILENAME", "--top-module", "user", *rtl, top, status=None
        )
        kinds = set(re.findall(r"%Warning-([A-Z]+): \S*user.v", output))
        assert {k[:5] for k in kinds} == {"UNUSE", "WIDTH", "VARHI"} and "UNUSEDPARAM" in kinds


def anchors_of(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text())
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_docs_name_real_files_and_targets():
    targets = re.findall(r"(?m)^  ([a-z0-9-]+) ", make("help"))
    for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]:
        text = page.read_text()
        for link, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)", text):
            linked = page.parent / link if link else page
            assert linked.exists() and (not anchor or anchor in anchors_of(linked)), (
                page,
                link,
                anchor,
            )
        code = "\n".join(text.split("`")[1::2])  # a fence has three, so its block counts too
        for target in re.findall(r"(?m)^make ([a-z][a-z0-9-]*)", code):
            assert target in targets or page.name == "CHANGELOG.md", (page, target)


def test_code_in_the_docs_is_code_that_is_tested():
    examples = "".join("".join(path.read_text().split()) for path in ROOT.glob("docs/examples/*.*"))
    pages = "".join(page.read_text() for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")])
    blocks = re.findall(r"(?s)```(?:c|cpp|verilog|systemverilog|vhdl|python)\n(.*?)```", pages)
    assert blocks
    assert [code for code in blocks if "".join(code.split()) not in examples] == []


@pytest.mark.parametrize("name", ["docs/algorithm.md", "docs/paper.md"])
def test_a_written_page_is_what_its_sources_give(name, tree):
    page = tree / name
    page.write_text(re.sub(r"(?s)(<!-- (?!end).*? -->\n).*?(<!-- end)", r"\1\2", page.read_text()))
    make("walkthrough", cwd=tree)
    assert page.read_text() == (ROOT / name).read_text()
