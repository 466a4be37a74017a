"""Legal parameters are clean, and illegal ones are refused by name, in all three tools."""

import re

import pytest
from flows.design import FORMATS, VARIANTS
from helpers import ROOT, RTL, run

TOOLS = ["verilator", "icarus", "yosys"]
OPTIONS = [
    {},
    {"SUBNORMALS": 0, "LATENCY": 0},
    {"ASYNC_RESET": 1, "LATENCY": 1, "MUL_W": 18},
    {"TAG_W": 9, "LATENCY": 64, "MUL_W": 27, "SUBNORMALS": 0},
    {"LATENCY": 5, "MUL_W": 64},
]
# The ends of each format's range, written in as many ways as there are.
MAGICS = {
    "bfloat16": ["16'h5F30", "'h5F3F"],
    "binary16": ["16'h5980", "23039"],
    "binary32": ["32'h5F300000", "64'h5F3FFFFF"],
    "binary64": ["64'h5FE6000000000000", "63'h5FE7FFFFFFFFFFFF"],
}


def elaborate(tool, instances, folder, status=0, yosys_checks=""):
    """Under a top level of the user's, since each tool's command line takes values differently."""
    lines = [
        f"  {module} #({', '.join(f'.{n}({v})' for n, v in values.items())}) u{i} ();"
        for i, (module, values) in enumerate(instances)
    ]
    top = folder / "user.v"
    body = "\n".join(lines)
    top.write_text(f"module user;\n  /* verilator lint_off PINMISSING */\n{body}\nendmodule\n")
    files = " ".join(map(str, [*RTL, top]))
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


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize("name", FORMATS)
def test_legal_parameters_are_clean(name, tool, tmp_path):
    widths = dict(zip(("EXP_W", "MAN_W"), FORMATS[name], strict=True))
    instances = [
        ("rsqrt_unit", widths | {"LEVEL": level, "TUNED": tuned} | options)
        for turn, (level, tuned) in enumerate([*VARIANTS, (0, 1), (3, 1)])
        # Yosys is slow, and takes the options in turn.
        for options in (OPTIONS if tool != "yosys" else [OPTIONS[0], OPTIONS[1 + turn % 4]])
    ]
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
    assert re.sub(r"(?m)^- V ?e.*\n", "", output) == ""  # newer Verilators print statistics


def test_no_name_of_the_users_ports_draws_a_warning(tmp_path):
    code = re.sub(r"/[/*].*", "", "".join(path.read_text() for path in ROOT.glob("rtl/*.v*")))
    declarations = " ".join(re.findall(r"(?s)\bfunction\b(.*?)(?:begin|case|=)", code))
    names = set(re.findall(r"\b[a-z]\w*", declarations)) - {"input", "integer", "reg"}
    assert {"i", "sum", "count"} < names
    ports = ", ".join(sorted(names))
    top = tmp_path / "user.v"
    top.write_text(
        f"module user (input wire {ports});\n  wire unused = &{{{ports}}};\n"
        "  /* verilator lint_off PINMISSING */\n  rsqrt_unit #(.LEVEL(4)) unit ();\nendmodule\n"
    )
    run("verilator", "--lint-only", "-Wall", "-Irtl", "--top-module", "user", *RTL, top)


ILLEGAL = [
    ("rsqrt_unit", {"MAN_W": 24}, "EXP_W_MAN_W_must_be"),
    ("rsqrt_unit", {"EXP_W": 5}, "EXP_W_MAN_W_must_be"),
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
    ("rsqrt_unit", {"MUL_W": 17}, "MUL_W_must_be"),
    ("rsqrt_axis", {"LANES": 0}, "LANES_must_be"),
    ("rsqrt_axis", {"USER_W": 0}, "USER_W_must_be"),
    ("rsqrt_axis", {"LEVEL": 7}, "LEVEL_must_be"),
    ("rsqrt_fma_seq", {"STEPS": 0}, "STEPS_must_be"),
    ("rsqrt_fma_seq", {"STEPS": 5}, "STEPS_must_be"),
    ("rsqrt_fma_seq", {"UNFUSED": 2}, "UNFUSED_must_be"),
    ("rsqrt_fma_seq", {"MAN_W": 22}, "EXP_W_MAN_W_must_be"),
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
