"""The netlist check builds what users build, and sees what it is there to see."""

import json
import os
import random
import re
import shlex
from collections import Counter
from itertools import islice

import pytest
from elaborators import elaborate
from flows.checks import netlists
from flows.checks.random_designs import random_designs
from flows.design import Design, yosys_version
from flows.simulation import four_state
from flows.simulation.lockstep import CYCLES
from flows.simulation.traffic import Ports, traffic
from flows.synthesis.families import FPGAS, ice40
from flows.synthesis.netlist import Netlist, family_named
from flows.synthesis.structure import stray_pre_adders
from flows.tools import FlowError
from helpers import BUILD, PUBLIC, ROOT, long, make, plant, run

MANUAL = (ROOT / "docs/tools.md").read_text()
PRINTED = re.findall(r"(?m)^yosys -p .*", MANUAL)
WITH_CURRENT = {"PATH": f"{BUILD}/conda/path:{os.environ['PATH']}"}


def test_the_manuals_commands_are_those_that_are_checked():
    scripts = ["; ".join(each.script()) for each in netlists.as_the_manual_prints()]
    assert [shlex.split(line)[2] for line in PRINTED] == scripts
    claimed = re.findall(r"(?m)^\| `(\w+)` \| `(synth.*?)` \| `(.*?)` \|", MANUAL)
    families = map(family_named, [*FPGAS, "generic"])
    assert claimed == [(each.name, each.flat, each.hierarchical) for each in families]


@pytest.mark.long
@pytest.mark.parametrize("number", [2, 3])  # one for each front end
def test_a_command_as_printed_builds_the_netlist_that_is_checked(number, tmp_path, monkeypatch):
    netlist = netlists.as_the_manual_prints()[number]
    if netlist.by_slang:
        monkeypatch.setenv("PATH", WITH_CURRENT["PATH"])
        monkeypatch.setattr("flows.synthesis.netlist.yosys_version", yosys_version.__wrapped__)
    run("sh", "-c", f"{PRINTED[number]} -p 'flatten; opt_clean; json -o {tmp_path}/out.json'")
    built = json.loads((tmp_path / "out.json").read_text())["modules"]["rsqrt_unit"]
    netlist.synthesize()

    def cells_of(module):
        kinds = ((cell["type"], str(cell["parameters"])) for cell in module["cells"].values())
        return Counter(kind for kind in kinds if kind[0] != "$scopeinfo")

    assert cells_of(built) == cells_of(netlist.module())


CONTROLS = {
    "rsqrt_unit EXP_W=4 MAN_W=4 LEVEL=0": "rst_n",
    "rsqrt_unit EXP_W=4 MAN_W=4 ASYNC_RESET=1": "clk rst_n flush in_valid out_ready in_rm in_tag",
    "rsqrt_iterative EXP_W=8 MAN_W=10 FORMATS=12": "rst_n flush in_valid out_ready in_op in_fmt",
    "rsqrt_axis EXP_W=4 MAN_W=4 LEVEL=0": "aresetn s_axis_tvalid m_axis_tready s_axis_tlast",
    "rsqrt_fma_seq EXP_W=4 MAN_W=4": "rst_n flush fma_req_ready fma_rsp_valid",
    "rsqrt_plain": "rst_n in_valid",
    "rsqrt_skid W=4": "rst_n in_valid out_ready",
}


@pytest.mark.parametrize("words", [*list(CONTROLS)[:1], *map(long, list(CONTROLS)[1:])])
def test_a_netlist_fails_with_any_control_input_disconnected(words, tmp_path, monkeypatch):
    """Each is tied to its idle value. The gate-level run must see that without Icarus's help."""
    monkeypatch.setattr(Netlist, "directory", lambda _: tmp_path)
    netlist = Netlist(Design.parse(words.split()), ice40())
    netlist.measure()
    path, under_icarus = tmp_path / "netlist.v", four_state.compare
    text = path.read_text()
    for port in CONTROLS[words].split():
        assert port in Ports.of(netlist.module()).inputs
        idle = "1'b1" if port.endswith(("rst_n", "resetn", "valid", "ready")) else "1'b0"
        path.write_text(re.sub(rf"(?<=\w\(){port}(\[\d\])?\)", f"{idle})", text))
        monkeypatch.setattr(
            four_state, "compare", under_icarus if port == "clk" else lambda *_: None
        )
        with pytest.raises(FlowError, match="MISMATCH"):
            netlist.simulate(results=1, seed=1)


def test_a_reset_and_a_flush_each_come_alone_to_a_full_pipeline():
    """Also in copy 0, which is all that Icarus runs."""
    ports = Ports({"rst_n": 1, "flush": 1}, {})
    rows = islice(traffic(Design("rsqrt_unit"), ports, seed=1, copies=1), 100, CYCLES)
    assert {(*row["rst_n"], *row["flush"]) for row in rows} == {(1, 0), (0, 0), (1, 1)}


SUM_AND_PRODUCT = """module rsqrt_seed #(parameter EXP_W = 8, MAN_W = 23, MAGIC = 0)
  (input [11:0] x, output [17:0] seed);
  wire signed [8:0] sum = $signed(x[7:0]) + $signed(x[11:4]);
  assign seed = sum * $signed(x[8:0]);
endmodule
"""


@pytest.mark.parametrize("by_slang", [False, long(True)])
def test_a_pre_adder_that_is_not_meant_is_refused(by_slang, tree):
    """This sum is right in a pre-adder, so no simulation could fail."""
    (tree / "build/conda").symlink_to(BUILD / "conda")
    for path in (tree / "rtl").glob("*.v"):
        path.unlink()
    (tree / "rtl/rsqrt_seed.v").write_text(SUM_AND_PRODUCT)
    settings = ["TOP=rsqrt_seed", f"FRONTEND={'slang' if by_slang else 'verilog'}"]
    output = make("sim-netlist", *settings, cwd=tree, status=2)
    assert re.search(r"rsqrt_seed\.v.* is in a pre-adder, which the RTL does not mean", output)


def test_a_pre_adder_that_the_log_does_not_explain_is_refused():
    cells = {
        "xilinx": {"type": "DSP48E1", "parameters": {"USE_DPORT": "TRUE"}},
        "plain": {"type": "DSP48E1", "parameters": {"USE_DPORT": "FALSE"}},
        "nexus": {"type": "MULTPREADD18X18", "parameters": {}},
    }
    assert [f.split()[0] for f in stray_pre_adders({"cells": cells}, "", "")] == ["xilinx", "nexus"]


def test_the_draws_of_the_sign_off_reach_everything(monkeypatch):
    monkeypatch.setattr(netlists, "has_slang", lambda: True)
    drawn = netlists.drawn(1, 30)
    assert {each.design.top for each in drawn} == set(PUBLIC)
    assert {each.family.name for each in drawn} == {*FPGAS, "asic", "generic"}
    assert len({(each.by_slang, each.flattens) for each in drawn}) == 4
    assert netlists.drawn(1, 40)[:30] == drawn != netlists.drawn(2, 30)


@pytest.mark.parametrize("seed", [0, *map(long, range(1, 8))])
def test_what_is_drawn_is_legal(seed, tmp_path):
    designs = islice(random_designs(random.Random(seed)), 25)
    assert elaborate("slang", [(each.top, each.literals()) for each in designs], tmp_path) == ""


@pytest.mark.long
def test_a_random_netlist_that_fails_says_how_to_repeat_it(tree):
    draws = netlists.drawn(1, 25)
    number = 1 + [each.design.top for each in draws].index("rsqrt_skid")
    wrong = "`ifdef YOSYS\n  assign in_ready = full;\n`else\n  assign in_ready = ~full;\n`endif"
    plant(tree / "rtl/rsqrt_skid.v", "  assign in_ready = ~full;", wrong)
    settings = ["ONLY=random", "DRAWS=25", f"SHARD={number}/25"]
    output = make("netlists", *settings, cwd=tree, status=2)
    assert "1 netlists, 1 failed" in output and "MISMATCH" in output
    repeat = shlex.split(re.search("To repeat it: (.*)", output)[1])
    assert output.splitlines()[0] in run(*repeat, cwd=tree, status=2)


def test_the_gate_loop_is_compiled_with_the_users_flags(tree):
    output = make("ice40", "TOP=rsqrt_seed", "CFLAGS=--no-such-flag", cwd=tree, status=2)
    assert "no-such-flag" in output and "run_gates" in output
