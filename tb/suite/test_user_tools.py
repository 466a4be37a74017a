"""The RTL in users' tools, by the commands that they type, with no flag of ours."""

import re
import shutil
from pathlib import Path

import pytest
from elaborators import CURRENT_YOSYS
from helpers import BUILD, RTL, VERILOG, long, make, run

ICARUSES = [Path(shutil.which("iverilog")).parent, long(BUILD / "conda/icarus-path")]


def one_file():
    make("single")
    return str(BUILD / "rsqrt.v")


@pytest.mark.parametrize("source", ["folder", long("one file")])
def test_every_module_elaborates_with_its_own_defaults(source):
    """Plain read_verilog elaborates each, whether or not the design uses it."""
    files = "-Irtl rtl/*.v" if source == "folder" else one_file()
    assert run("yosys", "-q", "-p", f"read_verilog {files}; hierarchy -check") == ""


@pytest.mark.long
@pytest.mark.parametrize("yosys", ["yosys", CURRENT_YOSYS], ids=["system", "current"])
def test_a_users_top_level_synthesises(yosys):
    read = "read_verilog -Irtl rtl/*.v docs/examples/unit_example.v"
    run(yosys, "-q", "-p", f"{read}; synth -top unit_example -run :fine; check -assert")


@pytest.mark.parametrize("icarus", ICARUSES, ids=["system", "current"])
def test_icarus_prints_no_warning(icarus):
    assert run(icarus / "iverilog", "-Wall", "-Irtl", "-t", "null", *RTL) == ""


def test_no_block_waits_for_an_input_to_change():
    """In SystemVerilog, `always @*` does not run for a value that a variable is declared with."""
    blocks = {
        b for path in VERILOG for b in re.findall(r"\balways\b *@ *\(?(\S+)", path.read_text())
    }
    assert blocks == {"posedge"}


@pytest.mark.parametrize("icarus", ICARUSES, ids=["system", "current"])
def test_inputs_that_never_change_give_a_result(icarus, tmp_path):
    sources = ["-s", "constant_inputs", *RTL, "tb/icarus/constant_inputs.v"]
    run(icarus / "iverilog", "-g2012", "-Irtl", "-o", tmp_path / "bench", *sources)
    quotients, roots, fixed = run(icarus / "vvp", tmp_path / "bench").splitlines()[:3]
    assert quotients.split() == ["40400000"] * 4
    assert roots.split() == ["3f000000"] * 4
    assert fixed.split() == ["00008000"] * 2
