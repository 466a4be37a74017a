"""Synthesis, timing and proofs. Place-and-route, and the long runs, have targets of their own."""

import json
import re

import pytest
from flows.cells import OSU018
from flows.design import Design
from flows.exhaustive import PIECE, all_pieces
from flows.families import xc7
from flows.netlist import Netlist
from flows.prove import prove_claim
from flows.tools import shard_of
from helpers import make, plant, results_of, run


def counts(output):
    line = re.search(r"(?m)^\d+ LUT.*", output)[0]
    return {kind: int(n) for n, kind in re.findall(r"(\d+) (\w+)", line)}


@pytest.mark.parametrize(
    ("settings", "multipliers"),
    [
        ("FAMILY=xc7 FORMAT=binary16 LEVEL=3", 2),  # shift-register LUTs, and every part of a DSP
        ("FAMILY=ice40 LEVEL=3", 8),  # all that a UP5K has
        ("FAMILY=ecp5 FORMAT=binary16 LEVEL=1 FLATTEN=0", 3),
    ],
)
def test_an_fpga_netlist_behaves_as_the_rtl(settings, multipliers):
    output = make("sim-netlist", *settings.split(), "SUBNORMALS=0", "ICARUS_CASES=60")
    assert results_of(output) >= 60 and counts(output)["DSP"] == multipliers


def test_a_standard_cell_netlist_behaves_as_the_rtl():
    settings = ["FAMILY=asic", "FORMAT=e4m4", "LEVEL=1", "GATED=1", "ICARUS_CASES=100"]
    assert results_of(make("sim-netlist", *settings)) >= 100


def test_a_long_delay_chains_no_shift_register_luts():
    """Yosys 0.69 can lose the first LUT of such a chain."""
    design = Design("rsqrt_unit", {"EXP_W": 4, "MAN_W": 4, "LEVEL": 0, "LATENCY": 45})
    netlist = Netlist(design, xc7())
    assert netlist.measure()["results"] >= 40
    luts = [cell for cell in netlist.module()["cells"].values() if cell["type"] == "SRLC32E"]
    assert luts and not any(cell["connections"].get("Q31") for cell in luts)


SQUARER = "rtl/rsqrt_step_square.v"


@pytest.mark.parametrize("reader", ["YOSYS", "OTHER"])
def test_both_forms_of_the_squarer_are_right(reader, tmp_path):
    """The sweeps see one form, and a netlist, which gets only a sample, is made of the other."""
    run("iverilog", f"-D{reader}", "-o", tmp_path / "squares", "tb/icarus/squares.v", SQUARER)
    assert run("vvp", tmp_path / "squares") == "378 results, 0 mismatches\n"


def test_yosys_sees_a_shallow_squarer():
    """Yosys 0.69's synth_ecp5 hangs on a deep one."""
    script = f"read_verilog {SQUARER}; chparam -set SCALE 3; proc; techmap; opt; ltp"
    assert int(re.search(r"length=(\d+)", run("yosys", "-p", script))[1]) <= 6


@pytest.mark.parametrize("design", [Design.unit("binary64", 3), Design.divsqrt("binary64")])
def test_no_sum_has_a_sign_bit_to_spare(design, tmp_path):
    """Yosys would trim it, and whether the netlist then gets an X depends on the order of cells."""
    trim = "proc; flatten; opt; wreduce; opt_clean; wreduce; opt_clean"
    wires = design.but(LATENCY=0).elaborate()
    run("yosys", "-q", "-p", f"{wires}; {trim}; write_json {tmp_path}/sums.json")
    nets = json.loads((tmp_path / "sums.json").read_text())["modules"][design.top]["netnames"]
    sums = [net["bits"] for name, net in nets.items() if name.endswith("tile.sum")]
    assert len(sums) > 20
    assert [bits for bits in sums if bits[-1] == bits[-2] not in ("0", "1", "x")] == []


def test_gated_registers_are_quiet():
    share = re.search(r"([\d.]+)%", make("toggles", "FORMAT=bfloat16", "LEVEL=3"))[1]
    assert 5 < float(share) <= 20


SMALL = ["asic", "FORMAT=bfloat16", "LEVEL=0"]


def area_of(output):
    return int(re.search(r"(?m)^(\d+) um2, least period \S+ ns, slack \d\S+ ns$", output)[1])


def test_asic_timing_is_met_or_fails():
    assert area_of(make(*SMALL)) > 1000
    assert "negative slack" in make(*SMALL, "PERIOD=0.5", status=2)
    assert "above 0" in make(*SMALL, "PERIOD=fast", status=2)


def test_asic_takes_the_users_cells(tmp_path):
    library = tmp_path / "my cells.lib"
    renamed = re.sub(r"cell \((\w+)\)", r"cell (my_\1)", OSU018.read_text())
    library.write_text(re.sub(r"area : (\d+);", r"area : \g<1>0;", renamed))
    ratio = area_of(make(*SMALL, f"LIBERTY={library}")) / area_of(make(*SMALL))
    assert ratio == pytest.approx(10, rel=0.05)
    assert "is not a file" in make(*SMALL, "LIBERTY=none.lib", status=2)


@pytest.mark.parametrize(
    ("right", "wrong", "complaint"),
    [
        ("set_output_delay", "# set_output_delay", "output"),
        ("set_load", "set_lode", "set_lode"),
    ],
)
def test_asic_fails_on_a_faulty_sdc(right, wrong, complaint, tree):
    plant(tree / "constraints/rsqrt.sdc", right, wrong)
    assert re.search(f"error: OpenSTA: .*{complaint}", make(*SMALL, cwd=tree, status=2))


def test_constraints_take_a_period(tree):
    paths = make("constraints", "PERIOD=5", cwd=tree).split()
    lpf, sdc, xdc = ((tree / path).read_text() for path in paths)
    assert '"clk" 200.000 MHz;' in lpf and "rsqrt_period 5.0" in sdc and "rsqrt_period 5.0" in xdc


def test_gappa_proves_binary32s_division():
    assert make("prove", "ONLY=23").count(": proved") == 2


def test_gappa_proves_binary64s_rsqrt():
    assert prove_claim((52, 4, 1, "rsqrt")).endswith(": proved")


def test_some_formal_proofs():
    assert make("formal", "PROOFS=6 11").count("covers reached") == 2
    assert "from 0 to 19" in make("formal", "PROOFS=20", status=2)


def test_an_exhaustive_shard_runs_and_resumes():
    shard = f"SHARD=1/{len(all_pieces())}"
    assert make("exhaustive", shard).endswith("67108864 results, 0 mismatches\n")
    assert "1 pieces, 1 done before" in make("exhaustive", shard)
    assert "1 <= i <= n" in make("exhaustive", "SHARD=0/4", status=2)


def test_the_shards_cover_every_operand_once():
    pieces = [piece for i in (1, 2, 3) for piece in shard_of(f"{i}/3", all_pieces())]
    assert sorted(map(repr, pieces)) == sorted(map(repr, all_pieces()))
    whole = {
        piece for piece in pieces if piece.count == PIECE and piece.options[-2:-1] != ("--round",)
    }
    # Seven datapaths of the unit, three operations of one operand, and two 16-bit divisions.
    assert len(whole) * PIECE == (7 + 3 + 2) * 2**32
