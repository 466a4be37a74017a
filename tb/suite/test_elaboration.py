"""Legal parameters are clean, and illegal ones are refused by name, in all four tools."""

import re
import sys

import pytest
from flows.design import FORMATS, VARIANTS
from helpers import BUILD, PUBLIC, ROOT, RTL, VERILOG, make, run

TOOLS = ["verilator", "icarus", "yosys", "slang"]
OPTIONS = [
    {},
    {"SUBNORMALS": 0, "LATENCY": 0},
    {"ASYNC_RESET": 1, "LATENCY": 1, "MUL_W": 16},
    {"TAG_W": 9, "LATENCY": 64, "MUL_W": 27, "SUBNORMALS": 0},
    {"LATENCY": 5, "MUL_W": 64, "GATED": 1},
]
DIVSQRT_OPTIONS = {
    "bfloat16": [{"OPS": 2}, {"OPS": 4, "FOLDED": 1, "FORMATS": 8}, OPTIONS[1]],
    "binary16": [{"OPS": 8, "SUBNORMALS": 0}, {"OPS": 1, "FORMATS": 4}, OPTIONS[3]],
    "binary32": [OPTIONS[4], {"FOLDED": 1, "FORMATS": 13, "MUL_W": 16}],
    "binary64": [{"FORMATS": 15}],
}
# The ends of each format's range, written in as many ways as there are.
MAGICS = {
    "bfloat16": ["16'h5F30", "'h5F3F"],
    "binary16": ["16'h5980", "23039"],
    "binary32": ["32'h5F300000", "64'h5F3FFFFF"],
    "binary64": ["64'h5FE6000000000000", "63'h5FE7FFFFFFFFFFFF"],
}


def slang(arguments, status):
    """The package has the compiler, and no command."""
    program = (
        "import sys; from pyslang.driver import Driver; d = Driver(); d.addStandardArgs(); "
        "sys.exit(not (d.parseCommandLine(sys.argv[1]) and d.processOptions() "
        "and d.parseAllSources() and d.runFullCompilation(quiet=True)))"
    )
    return run(sys.executable, "-c", program, f"slang {arguments}", status=status)


def elaborate(tool, instances, folder, status=0, yosys_checks="", rtl=RTL):
    """Under a top level of the user's, since each tool's command line takes values differently."""
    lines = [
        f"  {module} #({', '.join(f'.{n}({v})' for n, v in values.items())}) u{i} ();"
        for i, (module, values) in enumerate(instances)
    ]
    top = folder / "user.v"
    body = "\n".join(lines)
    top.write_text(f"module user;\n  /* verilator lint_off PINMISSING */\n{body}\nendmodule\n")
    files = " ".join(map(str, [*rtl, top]))
    if tool == "slang":
        # A function's arguments are named for the signals that it takes, and so shadow them.
        quiet = (
            "unconnected-input-port",
            "unconnected-output-port",
            "shadow-value",
            "shadow-hierarchy",
        )
        return slang(f"-Irtl --top user -Wextra -Wno-{' -Wno-'.join(quiet)} {files}", status)
    command = {
        "verilator": f"verilator --lint-only -Wall -Irtl --top-module user {files}".split(),
        "icarus": f"iverilog -g2005 -Wall -Wno-portbind -Irtl -s user -t null {files}".split(),
        "yosys": [
            "yosys",
            "-q",
            "-p",
            f"read_verilog -defer -Irtl {files}; hierarchy -check -top user; {yosys_checks}",
        ],
    }[tool]
    return run(*command, status=status)


@pytest.mark.parametrize(
    ("name", "tool"),
    # Yosys is slowest, and `make netlists` gives it the other formats.
    [(name, tool) for name in FORMATS for tool in TOOLS if tool != "yosys" or name == "binary16"],
)
def test_legal_parameters_are_clean(name, tool, tmp_path):
    widths = dict(zip(("EXP_W", "MAN_W"), FORMATS[name], strict=True))
    # Each level takes the options in turn, and the defaults. The slow tools take fewer.
    turns = enumerate([*VARIANTS, (0, 1), (3, 1)], list(FORMATS).index(name))
    instances = [
        ("rsqrt_unit", widths | {"LEVEL": level, "TUNED": tuned} | options)
        for turn, (level, tuned) in turns
        for options in [OPTIONS[1 + turn % 4], OPTIONS[0]][
            : 2 if tool in ("icarus", "slang") else 1
        ]
    ]
    instances += [("rsqrt_divsqrt", widths | options) for options in DIVSQRT_OPTIONS[name]]
    for level, magic in enumerate(MAGICS[name]):
        instances.append(("rsqrt_unit", widths | {"LEVEL": 2 * level, "MAGIC": magic}))
        instances.append(
            ("rsqrt_fma_seq", widths | {"UNFUSED": level, "MAGIC": magic, "STEPS": 1 + 3 * level})
        )
    instances.append(("rsqrt_fma_seq", widths | {"SUBNORMALS": 0, "ASYNC_RESET": 1, "TAG_W": 4}))
    instances.append(("rsqrt_axis", widths | {"LANES": 3, "USER_W": 5}))
    instances.append(("rsqrt_seed", widths))
    checks = "proc; select -assert-none t:$*latch* t:$mem* a:init; check -assert * user %d"
    output = elaborate(tool, instances, tmp_path, yosys_checks=checks)
    assert is_silent(output)


def is_silent(output):
    return re.sub(r"(?m)^- V ?e.*\n", "", output) == ""  # newer Verilators print statistics


SIZED = {"EXP_W": "4'd8", "MAN_W": "5'd23", "SUBNORMALS": "1'b1", "ASYNC_RESET": "1'b1"}
SIZED_PIPE = SIZED | {"LATENCY": "3'd5", "MUL_W": "64'd18", "GATED": "1'b1"}


@pytest.mark.parametrize("tool", ["verilator", "icarus", "slang"])
def test_sized_overrides_are_clean(tool, tmp_path):
    instances = [
        ("rsqrt_unit", SIZED_PIPE | {"LEVEL": "3'd4", "TAG_W": "2'd3"}),
        ("rsqrt_axis", SIZED_PIPE | {"TUNED": "1'b1", "LANES": "2'd2", "USER_W": "1'b1"}),
        ("rsqrt_divsqrt", SIZED | {"OPS": "4'b1010", "FORMATS": "4'b0101", "FOLDED": "1'b1"}),
        ("rsqrt_fma_seq", SIZED | {"STEPS": "2'd3", "UNFUSED": "1'b1"}),
        ("rsqrt_seed", {"EXP_W": "3'd5", "MAN_W": "4'd10"}),
    ]
    assert is_silent(elaborate(tool, instances, tmp_path))


@pytest.mark.parametrize("tool", TOOLS)
def test_the_single_file_is_clean(tool, tmp_path):
    make("single")
    text = (BUILD / "rsqrt.v").read_text()
    assert "`include" not in text
    lines = {line.strip() for line in text.splitlines()}
    for path in VERILOG:
        comments = set(re.findall(r"(?m)^ *(//.*)", path.read_text()))
        assert comments <= lines, path
    instances = [(module, {"MAN_W": 7}) for module in PUBLIC]
    assert is_silent(elaborate(tool, instances, tmp_path, rtl=[BUILD / "rsqrt.v"]))


@pytest.mark.parametrize("is_first", [False, True])
def test_a_users_timescale_draws_no_warning(is_first, tmp_path):
    top = tmp_path / "user.v"
    instances = "".join(f"  {module} #(.MAN_W(7)) u_{module} ();\n" for module in PUBLIC)
    top.write_text(
        "`timescale 1ns/1ps\nmodule user;\n"
        f"  /* verilator lint_off PINMISSING */\n{instances}endmodule\n"
    )
    listed = ["-F", ROOT / "rtl/rsqrt.f"]
    files = [top, *listed] if is_first else [*listed, top]
    lint = ["verilator", "--lint-only", "-Wall", "--top-module", "user"]
    assert is_silent(run(*lint, *files, cwd=tmp_path))
    assert slang(f"--top user --timescale 1ns/1ps -Wnone {' '.join(map(str, files))}", 0) == ""


def test_no_name_of_the_users_ports_draws_a_warning(tmp_path):
    code = re.sub(r"/[/*].*", "", "".join(path.read_text() for path in VERILOG))
    declarations = " ".join(re.findall(r"(?s)\bfunction\b(.*?)(?:begin|case|=)", code))
    names = set(re.findall(r"\b[a-z]\w*", declarations)) - {"input", "integer", "reg", "signed"}
    assert {"i", "sum", "stage"} < names
    ports = ", ".join(sorted(names))
    top = tmp_path / "user.v"
    top.write_text(
        f"module user (input wire {ports});\n  wire unused = &{{{ports}}};\n"
        "  /* verilator lint_off PINMISSING */\n  rsqrt_unit #(.LEVEL(4)) unit ();\n"
        "  rsqrt_divsqrt #(.FOLDED(1), .FORMATS(5)) divider ();\nendmodule\n"
    )
    run("verilator", "--lint-only", "-Wall", "-Irtl", "--top-module", "user", *RTL, top)


ILLEGAL = [
    ("rsqrt_unit", {"MAN_W": 3}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_unit", {"EXP_W": 5, "MAN_W": 17}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_unit", {"EXP_W": 3, "MAN_W": 4}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_unit", {"EXP_W": 15, "MAN_W": 112}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_unit", {"LEVEL": 5}, "LEVEL_must_be"),
    ("rsqrt_unit", {"LEVEL": -1}, "LEVEL_must_be"),
    ("rsqrt_unit", {"TUNED": 2}, "TUNED_must_be"),
    ("rsqrt_unit", {"TUNED": -1}, "TUNED_must_be"),
    ("rsqrt_unit", {"MAGIC": "32'h5F3759DF", "LEVEL": 3}, "MAGIC_needs"),
    ("rsqrt_unit", {"MAGIC": "32'h5F3759DF", "TUNED": 1}, "MAGIC_needs"),
    ("rsqrt_unit", {"MAGIC": "32'h5F2FFFFF"}, "MAGIC_must_have"),
    ("rsqrt_unit", {"MAGIC": "32'h5F400000"}, "MAGIC_must_have"),
    ("rsqrt_unit", {"MAGIC": "80'h100000000005F3759DF"}, "MAGIC_must_have"),
    ("rsqrt_unit", {"MAGIC": -1}, "MAGIC_must_have"),
    ("rsqrt_unit", {"SUBNORMALS": 2}, "SUBNORMALS_must_be"),
    ("rsqrt_unit", {"LATENCY": -2}, "LATENCY_must_be"),
    ("rsqrt_unit", {"LATENCY": 65}, "LATENCY_must_be"),
    ("rsqrt_unit", {"TAG_W": 0}, "TAG_W_must_be"),
    ("rsqrt_unit", {"ASYNC_RESET": 2}, "ASYNC_RESET_must_be"),
    ("rsqrt_unit", {"MUL_W": 15}, "MUL_W_must_be"),
    ("rsqrt_unit", {"GATED": 2}, "GATED_must_be"),
    ("rsqrt_divsqrt", {"MAN_W": 53}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_divsqrt", {"OPS": 0}, "OPS_must_be"),
    ("rsqrt_divsqrt", {"OPS": 16}, "OPS_must_be"),
    ("rsqrt_divsqrt", {"FORMATS": 16}, "FORMATS_must_be"),
    ("rsqrt_divsqrt", {"FORMATS": 3}, "FORMATS_must_each_fit"),
    ("rsqrt_divsqrt", {"EXP_W": 5, "MAN_W": 10, "FORMATS": 12}, "FORMATS_must_each_fit"),
    ("rsqrt_divsqrt", {"FOLDED": 2}, "FOLDED_must_be"),
    ("rsqrt_divsqrt", {"FOLDED": 1, "LATENCY": 5}, "FOLDED_needs_LATENCY"),
    ("rsqrt_axis", {"LANES": 0}, "LANES_must_be"),
    ("rsqrt_axis", {"USER_W": 0}, "USER_W_must_be"),
    ("rsqrt_axis", {"LEVEL": 7}, "LEVEL_must_be"),
    ("rsqrt_fma_seq", {"STEPS": 0}, "STEPS_must_be"),
    ("rsqrt_fma_seq", {"STEPS": 5}, "STEPS_must_be"),
    ("rsqrt_fma_seq", {"UNFUSED": 2}, "UNFUSED_must_be"),
    ("rsqrt_fma_seq", {"EXP_W": 12}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_seed", {"MAN_W": 60}, "seed_needs"),
    ("rsqrt_seed", {"EXP_W": 5, "MAN_W": 10, "MAGIC": "32'h5F3759DF"}, "MAGIC_is_wider"),
]


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize(("module", "values", "name"), ILLEGAL, ids=str)
def test_illegal_parameters_are_refused_by_name(module, values, name, tool, tmp_path):
    assert f"rsqrt_error_{name}" in elaborate(tool, [(module, values)], tmp_path, status=None)


def test_the_seed_works_alone(tmp_path):
    top = tmp_path / "alone.v"
    top.write_text(
        "module alone; wire [31:0] own, classic; wire [63:0] double;\n"
        "rsqrt_seed a (32'h40000000, own);\n"
        "rsqrt_seed #(.MAGIC(32'h5F3759DF)) b (32'h40000000, classic);\n"
        "rsqrt_seed #(11, 52) c (64'h4000000000000000, double);\n"
        'initial #1 $display("%h %h %h", own, classic, double); endmodule\n'
    )
    run("iverilog", "-Irtl", "-o", tmp_path / "alone", top, ROOT / "rtl/rsqrt_seed.v")
    assert run("vvp", tmp_path / "alone") == "3f37642f 3f3759df 3fe6ec85e7de30da\n"
