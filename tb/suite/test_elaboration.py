"""Legal parameters are clean in every tool."""

import re

import pytest
from elaborators import CURRENT, TOOLS, assert_silent, elaborate, slang
from flows.design import FORMATS, VARIANTS, Design
from helpers import BUILD, LISTED, PUBLIC, ROOT, RTL, VERILOG, long, long_if, make, run

OPTIONS = [
    {},
    {"SUBNORMALS": 0, "LATENCY": 0},
    {"ASYNC_RESET": 1, "LATENCY": 1, "MUL_W": 16},
    {"TAG_W": 9, "LATENCY": 64, "MUL_W": 27, "SUBNORMALS": 0},
    {"LATENCY": 5, "MUL_W": 64, "GATED": 1},
]
DIVSQRT_OPTIONS = {
    "bfloat16": [{"OPS": 2}, {"OPS": 4, "FORMATS": 8}, OPTIONS[1]],
    "binary16": [{"OPS": 8, "SUBNORMALS": 0}, {"OPS": 1, "FORMATS": 4}, OPTIONS[3]],
    "binary32": [OPTIONS[4], {"LATENCY": -7, "FORMATS": 13, "MUL_W": 16}],
    "binary64": [{"FORMATS": 15}],
}
ITERATIVE_OPTIONS = {
    "bfloat16": [{"OPS": 2, "MUL_W": 64}, {"OPS": 4, "SUBNORMALS": 0}, {"OPS": 1}],
    "binary16": [{"OPS": 14, "MUL_W": 64, "FORMATS": 4}, {"OPS": 8, "MUL_W": 16, "TAG_W": 9}],
    "binary32": [{"FORMATS": 13, "ASYNC_RESET": 1}, {"OPS": 1, "SUBNORMALS": 0, "MUL_W": 64}],
    "binary64": [{"OPS": 15, "FORMATS": 15, "MUL_W": 64}],
}
# The ends of each format's range, written in as many ways as there are.
MAGICS = {
    "bfloat16": ["16'h5F30", "'h5F3F"],
    "binary16": ["16'h5980", "23039"],
    "binary32": ["32'h5F300000", "64'h5F3FFFFF"],
    "binary64": ["64'h5FE6000000000000", "63'h5FE7FFFFFFFFFFFF"],
}


@pytest.mark.parametrize(
    ("name", "tool"),
    # Yosys is slowest, and `make netlists` gives it the other formats.
    long_if(
        lambda name, tool: tool in ("yosys", "verilator") or (name, tool) == ("binary64", "icarus"),
        [
            (name, tool)
            for name in FORMATS
            for tool in TOOLS
            if tool != "yosys" or name == "binary16"
        ],
    ),
)
def test_legal_parameters_are_clean(name, tool, tmp_path):
    widths = dict(zip(("EXP_W", "MAN_W"), FORMATS[name], strict=True))
    # Each level takes the options in turn, and the defaults. The slow tools take fewer.
    turns = enumerate(VARIANTS, list(FORMATS).index(name))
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
    instances += [("rsqrt_iterative", widths | options) for options in ITERATIVE_OPTIONS[name]]
    checks = "proc; select -assert-none t:$*latch* t:$mem*; check -assert * user %d"
    # File by file, since in rsqrt_private.v one file's lint waivers would reach the next.
    output = elaborate(tool, instances, tmp_path, yosys_checks=checks, rtl=LISTED)
    assert_silent(output)


TILED = [
    *(("rsqrt_unit", {"LEVEL": n, "MUL_W": w}) for n, w in enumerate((25, 64, 18, 64, 16))),
    ("rsqrt_axis", {"EXP_W": 8, "MAN_W": 10, "LANES": 2, "PAD_BYTES": 1}),
    ("rsqrt_divsqrt", {"OPS": 10, "MUL_W": 64, "GATED": 1}),
    ("rsqrt_divsqrt", {"OPS": 2, "MUL_W": 18, "MAN_W": 7}),
    ("rsqrt_divsqrt", {"OPS": 12, "EXP_W": 11, "MAN_W": 52, "FORMATS": 3}),
]
FIXED = [
    Design.fixed(),
    Design.fixed(4, 0, 4, 0, LATENCY=0),
    Design.fixed(64, 64, 48, 64, GATED=1),
    Design.fixed(64, 0, 48, 0, 1, 1, FOLDED=1),
    Design.fixed(32, 0, 16, 0, 0, 1, MUL_W=64),
    Design.fixed(17, 3, 9, 20, 1, MUL_W=18),
]


@pytest.mark.parametrize(
    "tool", long_if(lambda tool: tool not in ("icarus", "slang"), TOOLS + CURRENT)
)
def test_each_multiplier_and_the_fixed_point_forms_are_clean(tool, tmp_path):
    instances = [*TILED, *((design.top, design.parameters) for design in FIXED)]
    # Yosys takes seconds for each, so its three readers share them.
    readers = ["yosys", *CURRENT]
    chosen = instances[readers.index(tool) :: 3] if tool in readers else instances
    assert_silent(elaborate(tool, chosen, tmp_path))


@pytest.mark.parametrize(
    "design", [Design.unit("bfloat16", 3), Design.divsqrt("bfloat16")], ids=str
)
def test_the_clock_is_never_data(design):
    """In the text that Yosys reads, before any optimisation could hide it."""
    loads = "i:clk %co1 c:* %i t:$*dff* %d"
    data = "t:$*dff* %ci1:-[CLK] i:clk %i"
    script = f"{design.elaborate()}; proc; flatten; opt_clean -purge"
    script += "; select -assert-min 10 i:clk %co1 t:$*dff* %i"
    run("yosys", "-q", "-p", f"{script}; select -assert-none {loads}; select -assert-none {data}")


def small(module):
    return {"rsqrt_fixed": {"OUT_W": 8}, "rsqrt_plain": {}, "rsqrt_skid": {}}.get(
        module, {"MAN_W": 7}
    )


def test_the_waiver_file_is_whole(tree):
    for path in (tree / "rtl").rglob("*.v*"):
        path.write_text(re.sub(r"/\* verilator .*?\*/", "", path.read_text()))
    instances = [(module, small(module) | {"ASYNC_RESET": "1'b1"}) for module in PUBLIC[1:-1]]
    assert "%Warning" in elaborate("verilator", instances, tree, status=None, cwd=tree)
    assert_silent(elaborate("verilator", instances, tree, rtl=["rtl/rsqrt.vlt", *RTL], cwd=tree))


SIZED = {"EXP_W": "4'd8", "MAN_W": "5'd23", "SUBNORMALS": "1'b1", "ASYNC_RESET": "1'b1"}
SIZED_PIPE = SIZED | {"LATENCY": "3'd5", "MUL_W": "64'd18", "GATED": "1'b1"}


@pytest.mark.parametrize("tool", ["verilator", "icarus", "slang"])
def test_sized_overrides_are_clean(tool, tmp_path):
    instances = [
        ("rsqrt_unit", SIZED_PIPE | {"LEVEL": "3'd4", "TAG_W": "2'd3"}),
        ("rsqrt_axis", SIZED_PIPE | {"LANES": "2'd2", "USER_W": "1'b1"}),
        ("rsqrt_unit", {"LEVEL": "1'b1", "TUNED": "1'b1"}),
        ("rsqrt_divsqrt", SIZED | {"OPS": "4'b1010", "FORMATS": "4'b0101"}),
        ("rsqrt_fixed", {"IN_W": "4'd12", "OUT_FRAC": "3'd5", "RECIP": "1'b1", "MUL_W": "5'd18"}),
        ("rsqrt_fma_seq", SIZED | {"STEPS": "2'd3", "UNFUSED": "1'b1"}),
        ("rsqrt_iterative", SIZED | {"OPS": "4'b1110", "FORMATS": "4'b0101", "MUL_W": "7'd64"}),
        ("rsqrt_skid", {"W": "3'd5", "GATED": "1'b1"}),
        ("rsqrt_seed", {"EXP_W": "3'd5", "MAN_W": "4'd10"}),
    ]
    assert_silent(elaborate(tool, instances, tmp_path))


@pytest.mark.parametrize("tool", [*TOOLS, *map(long, CURRENT)])
def test_the_single_file_is_clean(tool, tmp_path):
    make("single")
    text = (BUILD / "rsqrt.v").read_text()
    assert "`include" not in text
    lines = {line.strip() for line in text.splitlines()}
    for path in [*LISTED, *ROOT.glob("rtl/**/*.vh")]:
        comments = set(re.findall(r"(?m)^ *(//.*)", path.read_text()))
        assert comments <= lines, path
    strict = tmp_path / "strict.v"
    strict.write_text(f"`default_nettype none\n{text}")
    instances = [(module, small(module)) for module in PUBLIC]
    assert_silent(elaborate(tool, instances, tmp_path, rtl=[strict]))


@pytest.mark.parametrize("is_first", [False, True])
def test_a_users_timescale_draws_no_warning(is_first, tmp_path):
    top = tmp_path / "user.v"
    instances = "".join(f"  {Design(m, small(m)).instance()} u_{m} ();\n" for m in PUBLIC)
    top.write_text(
        "`timescale 1ns/1ps\nmodule user;\n"
        f"  /* verilator lint_off PINMISSING */\n{instances}endmodule\n"
    )
    listed = ["-F", ROOT / "rtl/rsqrt.f"]
    files = [top, *listed] if is_first else [*listed, top]
    lint = ["verilator", "--lint-only", "-Wall", "--top-module", "user"]
    assert_silent(run(*lint, *files, cwd=tmp_path))
    assert slang(f"--top user --timescale 1ns/1ps -Wnone {' '.join(map(str, files))}", 0) == ""


def test_no_name_of_the_users_ports_draws_a_warning(tmp_path):
    code = re.sub(r"/[/*].*", "", "".join(path.read_text() for path in VERILOG))
    declarations = " ".join(re.findall(r"(?s)\bfunction\b(.*?)(?:begin|case|=)", code))
    keywords = {"input", "integer", "reg", "signed", "for", "if", "unused"}
    names = set(re.findall(r"\b[a-z]\w*", declarations)) - keywords
    assert {"i", "run", "stage"} < names
    ports = ", ".join(sorted(names))
    top = tmp_path / "user.v"
    top.write_text(
        f"module user (input wire {ports});\n  wire unused = &{{{ports}}};\n"
        "  /* verilator lint_off PINMISSING */\n  rsqrt_unit #(.LEVEL(4)) unit ();\n"
        "  rsqrt_iterative #(.OPS(15), .FORMATS(5)) divider ();\n"
        "  rsqrt_fixed fixed_point ();\nendmodule\n"
    )
    run("verilator", "--lint-only", "-Wall", "-Irtl", "--top-module", "user", *RTL, top)


@pytest.mark.parametrize("module", PUBLIC)
def test_a_ports_width_names_only_parameters(module):
    """Vivado's IP packager refuses a localparam or a function there."""
    code = re.sub(r"/[/*].*", "", (ROOT / f"rtl/{module}.v").read_text())
    parameters = re.findall(r"parameter[^=]*?(\w+) *=", code)
    widths = re.findall(r"(?:input|output) +(?:wire|reg) +(?:signed +)?\[(.*?)\]", code)
    assert widths and set(re.findall(r"[$A-Za-z_]\w*", " ".join(widths))) <= set(parameters)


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
