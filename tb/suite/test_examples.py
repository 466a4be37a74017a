"""An example is copied as it stands, so each is simulated as it stands."""

import json
import sys
from xml.etree import ElementTree

import pytest
from cocotb_tools.runner import get_runner
from elaborators import CURRENT_YOSYS
from flows.manual.walkthrough import printed_by
from helpers import EXAMPLES, ROOT, RTL, long, make, plant, rsqrt, run

sys.path.append(str(EXAMPLES))
SOURCES = [ROOT / path for path in RTL]


def simulate(top, sources, client, folder, parameters=(), **options):
    runner = get_runner("icarus")
    common = {"hdl_toplevel": top, "build_dir": folder, "timescale": ("1ns", "1ns")}
    runner.build(sources=sources, includes=[ROOT / "rtl"], parameters=dict(parameters), **common)
    cases = ElementTree.parse(runner.test(client, **options, **common)).iter("testcase")
    assert [list(case) for case in cases if case.find("skipped") is None] == [[]]


@pytest.mark.parametrize("name", ["divsqrt", "unit", "seq", "normalize", "fixed_sqrt_div"])
def test_a_verilog_example(name, tmp_path):
    top = f"{name}_example"
    simulate(top, [*SOURCES, EXAMPLES / f"{top}.v"], "example_clients", tmp_path, testcase=top)


def test_axis_against_cocotbext_axi(tmp_path):
    cases = tmp_path / "cases.txt"
    cases.write_text(rsqrt("gen", "--level=4", "--all-modes", "--count=1500"))
    sources = [*SOURCES, EXAMPLES / "axis_example.v"]
    simulate("axis_example", sources, "axis_client", tmp_path, extra_env={"CASES": str(cases)})


def test_the_axis_divider_against_cocotbext_axi(tmp_path):
    top = "axis_divider_example"
    simulate(top, [*SOURCES, EXAMPLES / f"{top}.v"], "divider_client", tmp_path)


def test_padded_lanes_against_cocotbext_axi(tmp_path):
    parameters = {"EXP_W": 8, "MAN_W": 10, "LEVEL": 4, "LANES": 2, "PAD_BYTES": 1}
    simulate("rsqrt_axis", SOURCES, "padded_client", tmp_path, parameters)


@pytest.mark.long
def test_the_amaranth_example_with_no_platform(tmp_path, monkeypatch):
    from amaranth.back import verilog
    from amaranth_example import InverseRoot

    from rsqrt import rtl_file

    monkeypatch.setenv("YOSYS", str(CURRENT_YOSYS))
    (tmp_path / "top.v").write_text(verilog.convert(InverseRoot()))
    sources = [tmp_path / "top.v", rtl_file()]
    simulate("top", sources, "example_clients", tmp_path / "run", testcase="generated")


@pytest.mark.long
def test_the_amaranth_example_through_yosys_on_a_board_with_no_reset(tmp_path, monkeypatch):
    """By the script that Amaranth writes."""
    from amaranth import Module, Signal
    from amaranth.build import Clock, Pins, Resource
    from amaranth.lib import io
    from amaranth.vendor import LatticeECP5Platform
    from amaranth_example import InverseRoot

    class Board(LatticeECP5Platform):
        device, package, speed, default_clk, connectors = "LFE5U-85F", "BG381", "6", "clk", []
        resources = [
            Resource("clk", 0, Pins("G2", dir="i"), Clock(25e6)),
            Resource("led", 0, Pins("B2", dir="o")),
        ]

    monkeypatch.setenv("YOSYS", str(CURRENT_YOSYS))
    board, top, count = Board(), Module(), Signal(32)
    top.submodules.root = root = InverseRoot()
    top.d.sync += count.eq(count + 1)
    top.d.comb += [root.x.payload.eq(count), root.x.valid.eq(1), root.y.ready.eq(1)]
    top.submodules.led = led = io.Buffer("o", board.request("led", dir="-"))
    top.d.comb += led.o.eq(root.y.payload.xor())
    board.build(top, do_build=False).extract(tmp_path)
    run(CURRENT_YOSYS, "-q", "top.ys", cwd=tmp_path)
    cells = json.loads((tmp_path / "top.json").read_text())["modules"]["top"]["cells"]
    assert sum(cell["type"] == "MULT18X18D" for cell in cells.values()) >= 5


def test_the_litex_example(tmp_path):
    from litex.build.generic_platform import GenericPlatform
    from litex_example import InverseRoot
    from migen import ClockDomain

    board = GenericPlatform("device", [], name="board")
    top = InverseRoot(board)
    top.clock_domains.cd_sys = domain = ClockDomain("sys")
    ports = {"clk": domain.clk, "rst": domain.rst}
    for side, end in (("x", top.sink), ("y", top.source)):
        ports |= {f"{side}__valid": end.valid, f"{side}__ready": end.ready}
        ports[f"{side}__payload"] = end.data
    for name, signal in ports.items():
        signal.name_override = name
    (tmp_path / "top.v").write_text(str(board.get_verilog(top, ios=set(ports.values()))))
    sources = [tmp_path / "top.v", *(source[0] for source in board.sources)]
    simulate("top", sources, "example_clients", tmp_path / "run", testcase="generated")


@pytest.mark.parametrize("compiler", ["g++", long("clang++")])
def test_dpi_example(compiler, tree):
    """As it stands, and then with LEAN=1."""
    if compiler == "clang++":
        example = tree / "docs/examples/dpi_example.sv"
        plant(example, "#(.TAG_W(35))", "#(.LEVEL(3), .LEAN(1), .TAG_W(35))")
        lean = "'{exp_w: 8, man_w: 23, level: 3, subnormals: 1, lean: 1, tuned: 0, magic: 0}"
        plant(example, "rsqrt_default_config()", lean)
    assert "10000 results, 0 mismatches" in make("sim-dpi", f"CXX={compiler}", cwd=tree)


def test_a_program_on_picorv32():
    assert make("sim-picorv32").endswith("121 results, 0 mismatches\n")


def test_the_manuals_waveform_shows_what_its_text_says():
    names, *rows = map(str.split, printed_by("handshake").splitlines())
    edges = [dict(zip(names, row, strict=True)) for row in rows]

    def transfers(side):
        done = (e for e in edges if e[f"{side}_valid"] == e[f"{side}_ready"] == "1")
        return {edge[f"{side}_tag"]: int(edge["edge"]) for edge in done}

    assert transfers("in") == {"A": 0, "B": 1, "C": 2, "D": 5, "E": 6, "F": 7}
    assert transfers("out") == {"A": 2, "B": 5, "C": 6, "F": 9}
