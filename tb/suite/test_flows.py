"""Synthesis, timing and proofs. Place-and-route, and the long runs, have targets of their own."""

import json
import re

import pytest
from elaborators import CURRENT_YOSYS
from flows.checks.area import MEASURED_WITH, designs
from flows.checks.released import RELEASE, all_designs
from flows.design import Design, yosys, yosys_version
from flows.proofs.error_bounds import Claim, prove_claim
from flows.proofs.formal import PROOFS
from flows.proofs.model_checker import OutOfTimeError, abc
from flows.simulation.circuit import Circuit
from flows.synthesis import asic
from flows.synthesis.cell_library import OSU018
from flows.synthesis.families import gowin, xc7
from flows.synthesis.netlist import Netlist, family_named
from flows.tools import FlowError, attempt
from helpers import ROOT, long, make, plant, results_of, run


def counts(output):
    line = re.search(r"(?m)^\d+ LUT.*", output)[0]
    return {kind: int(n) for n, kind in re.findall(r"(\d+) (\w+)", line)}


@pytest.mark.parametrize(
    ("settings", "multipliers"),
    [
        ("FAMILY=xc7 FORMAT=binary16 LEVEL=3", 2),  # shift-register LUTs, and every part of a DSP
        long("FAMILY=xc7 TOP=rsqrt_divsqrt OPS=10", 7),  # one sum feeds two multipliers
        long("FAMILY=xc7 TOP=rsqrt_iterative", 1),
        long("FAMILY=xc7 TOP=rsqrt_iterative OPS=1", 0),
        long("FAMILY=ice40 LEVEL=3", 7),  # a UP5K has 8
        long("FAMILY=ecp5 FORMAT=binary16 LEVEL=1 FLATTEN=0", 3),
        ("FAMILY=gowin FORMAT=binary16 LEVEL=0", 0),
        long("FAMILY=gowin FORMAT=binary16 LEVEL=3 YOSYS=current", 2),
        long("FAMILY=intel_alm LEVEL=1", 3),  # two factors of 17 bits, which with a zero fill 18
        long("FAMILY=intel_alm FORMAT=e5m8 LEVEL=1 MUL_W=25", 3),  # and of 9
        long("FAMILY=intel_alm FORMAT=binary16 MUL_W=25", 4),  # the narrower factor comes first
        long("FAMILY=nexus FORMAT=binary16 YOSYS=current", 5),
        # Adders that meet a multiplier.
        long("FAMILY=nexus FORMAT=binary16 LEVEL=3 LATENCY=0 YOSYS=current", 2),
        long("FAMILY=ice40 FORMAT=binary16 LEVEL=3 FRONTEND=slang", 2),
        long("FAMILY=xc7 FORMAT=binary16 LEVEL=3 FRONTEND=slang", 2),
    ],
)
def test_an_fpga_netlist_behaves_as_the_rtl(settings, multipliers):
    output = make("sim-netlist", *settings.split(), "SUBNORMALS=0")
    assert results_of(output) >= (5000 if "iterative" in settings else 50000)
    assert counts(output)["DSP"] == multipliers


@pytest.mark.parametrize("settings", ["FAMILY=intel_alm", "FAMILY=nexus YOSYS=current"])
@pytest.mark.long
def test_the_plain_units_netlist_behaves_as_the_rtl(settings):
    assert results_of(make("sim-netlist", "TOP=rsqrt_plain", *settings.split())) >= 50000


@pytest.mark.long
def test_no_nexus_multiplier_takes_a_register_in_the_current_yosys():
    """It would take one that has other readers too."""
    design = Design.unit("bfloat16", 4, MUL_W=18)
    registered = "r:REGINPUTA=REGISTER r:REGINPUTB=REGISTER"
    checks = f"select -assert-min 1 t:MULT*; select -assert-none {registered}"
    run(CURRENT_YOSYS, "-q", "-p", f"{design.elaborate()}; synth_nexus; {checks}")


@pytest.mark.long
def test_gowins_adders_simulate_rightly():
    """Icarus 11 gets this one wrong if the mended model waits in an always_comb."""
    design = Design.unit("binary16", 0, MUL_W=18)
    assert Netlist(design, gowin()).measure()["results"] >= 20000


@pytest.mark.parametrize(
    "words",
    ["rsqrt_divsqrt FORMATS=13", "rsqrt_iterative OPS=15 FORMATS=13", "rsqrt_fixed RECIP=1"],
)
def test_no_comparison_can_have_equal_or_opposite_sides(words, tmp_path):
    """Whether Yosys 0.23's synth_gowin gets those wrong depends on the names of the wires."""
    design = Design.parse(words.split())
    yosys(f"{design.elaborate()}; proc; opt_expr; json -o {tmp_path}/all.json", tmp_path / "log")
    modules = json.loads((tmp_path / "all.json").read_text())["modules"].values()
    low_bits = [
        (cell["connections"]["A"][:2], cell["connections"]["B"][:2])
        for module in modules
        for cell in module["cells"].values()
        if cell["type"] in ("$lt", "$le", "$gt", "$ge")
    ]
    assert low_bits == [(["0", "1"], ["0", "0"])] * (design.top != "rsqrt_fixed")


@pytest.mark.long
def test_a_standard_cell_netlist_behaves_as_the_rtl():
    settings = ["FAMILY=asic", "FORMAT=e4m4", "LEVEL=1", "GATED=1"]
    assert results_of(make("sim-netlist", *settings)) >= 50000


@pytest.mark.long
def test_a_netlist_whose_reset_is_tied_high_still_stalls(tmp_path):
    """This design has three registers in a row that are not one delay line."""
    design = Design.unit("bfloat16", 2, SUBNORMALS=0)
    ports = "flush in_valid in_data in_rm in_tag out_ready busy in_ready out_valid out_data"
    wrapper = tmp_path / "tied.v"
    wrapper.write_text(
        "module wrapped (input wire clk, flush, in_valid, in_tag, out_ready,\n"
        "  input wire [15:0] in_data, input wire [2:0] in_rm,\n"
        "  output wire busy, in_ready, out_valid, output wire [15:0] out_data);\n"
        f"  {design.instance()} unit (.clk(clk), .rst_n(1'b1),\n"
        f"    {', '.join(f'.{port}({port})' for port in ports.split())});\nendmodule\n"
    )
    assert Netlist(design, xc7(), wrapper=wrapper).measure()["results"] >= 50000


@pytest.mark.long
def test_the_smallest_design_has_not_grown():
    if yosys_version() != MEASURED_WITH:
        pytest.skip(f"sim/area.txt holds for {MEASURED_WITH}")
    assert make("area", f"SHARD=1/{len(designs())}").endswith("1 designs, 0 too large\n")


@pytest.mark.long
def test_the_baseline_is_faithful():
    assert make("baseline").endswith("16777216 results, 0 mismatches\n")


@pytest.mark.long
def test_the_default_unit_is_in_lockstep_with_the_release():
    if not attempt(["git", "cat-file", "-e", RELEASE])[0]:
        pytest.skip(f"this copy has no commit {RELEASE} to compare with")
    output = make("released", f"SHARD=1/{len(all_designs())}")
    assert output.startswith("rsqrt_unit: ")  # with no parameter
    assert output.endswith(f"1 designs are in lockstep with {RELEASE}\n")


def test_lockstep_with_no_history_is_refused(tree):
    assert "needs a git clone" in make("released", cwd=tree, status=2)


def test_a_design_with_no_output_is_not_compared(tmp_path):
    (tmp_path / "mute.v").write_text("module mute (input wire a); wire b = ~a; endmodule\n")
    script = f"read_verilog {tmp_path}/mute.v; hierarchy -top mute"
    with pytest.raises(FlowError, match="no output to compare"):
        Circuit.read(script, tmp_path / "mute")


@pytest.mark.parametrize(
    ("body", "error", "words"),
    [("exec sleep 60", OutOfTimeError, "no verdict"), ("exit 3", FlowError, "ABC failed")],
)
def test_a_prover_that_hangs_is_told_from_one_that_breaks(
    tmp_path, monkeypatch, body, error, words
):
    prover = tmp_path / "yosys-abc"
    prover.write_text(f"#!/bin/sh\n{body}\n")
    prover.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=":")
    with pytest.raises(error, match=words):
        abc(tmp_path / "asserts.aig", "pdr", seconds=2)


@pytest.mark.long
def test_a_long_delay_chains_no_shift_register_luts():
    """Yosys 0.69 can lose the first LUT of such a chain."""
    design = Design("rsqrt_unit", {"EXP_W": 4, "MAN_W": 4, "LEVEL": 0, "LATENCY": 45})
    netlist = Netlist(design, xc7())
    assert netlist.measure()["results"] >= 50000
    luts = [cell for cell in netlist.module()["cells"].values() if cell["type"] == "SRLC32E"]
    assert luts and not any(cell["connections"].get("Q31") for cell in luts)


SQUARER = "rtl/arith/rsqrt_small_polynomial.v"


def test_the_squarer_is_right(tmp_path):
    run("iverilog", "-o", tmp_path / "squares", "tb/icarus/squares.v", SQUARER)
    assert run("vvp", tmp_path / "squares") == "378 results, 0 mismatches\n"


def test_yosys_sees_a_shallow_squarer():
    """Yosys 0.69's synth_ecp5 hangs on a deep one."""
    script = f"read_verilog {SQUARER}; chparam -set SCALE 3; proc; techmap; opt; ltp"
    assert int(re.search(r"length=(\d+)", run("yosys", "-p", script))[1]) <= 6


@pytest.mark.parametrize("design", [Design.unit("binary64", 3), Design.divsqrt("binary64")])
@pytest.mark.long
def test_no_sum_has_a_sign_bit_to_spare(design, tmp_path):
    """Yosys would trim it, and whether the netlist then gets an X depends on the order of cells."""
    trim = "proc; flatten; opt; wreduce; opt_clean; wreduce; opt_clean"
    wires = design.but(LATENCY=0).elaborate()
    run("yosys", "-q", "-p", f"{wires}; {trim}; write_json {tmp_path}/sums.json")
    nets = json.loads((tmp_path / "sums.json").read_text())["modules"][design.top]["netnames"]
    sums = [net["bits"] for name, net in nets.items() if name.endswith("g_plain.total")]
    assert len(sums) > 10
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
    assert area_of(make(*SMALL, "AIM=0.5")) > 1000
    assert "AIM=fast is not legal" in make(*SMALL, "AIM=fast", status=2)


def test_a_clock_port_of_another_name_is_an_error(tmp_path):
    design = Design.unit("bfloat16", 0, MUL_W=64)
    asic.measure(design)
    timed = Netlist(design, family_named("asic")).directory()
    (tmp_path / "netlist.v").write_text(
        re.sub(r"\bclk\b", "sys_clock", (timed / "netlist.v").read_text())
    )
    with pytest.raises(FlowError, match="no port named clk or aclk"):
        asic.setup_slack(tmp_path, OSU018, ROOT / "constraints/rsqrt.sdc")


@pytest.mark.parametrize(
    "settings",
    [
        long("TOP=rsqrt_axis FORMAT=e4m4 LEVEL=0 LANES=2 PAD_BYTES=1"),
        long("TOP=rsqrt_divsqrt FORMAT=e4m4 OPS=2"),
        long("TOP=rsqrt_fixed IN_W=6 IN_FRAC=2 OUT_W=5 NORMALIZE=1"),
        "TOP=rsqrt_fma_seq FORMAT=e4m4",
        long("TOP=rsqrt_iterative FORMAT=e4m4"),
        "TOP=rsqrt_seed",
    ],
)
def test_every_module_is_constrained(settings):
    assert area_of(make("asic", *settings.split())) > 1000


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
        long("set_load", "set_lode", "set_lode"),
    ],
)
def test_asic_fails_on_a_faulty_sdc(right, wrong, complaint, tree):
    plant(tree / "constraints/rsqrt.sdc", right, wrong)
    assert re.search(f"error: OpenSTA: .*{complaint}", make(*SMALL, cwd=tree, status=2))


def test_constraints_take_a_period(tree):
    paths = make("constraints", "PERIOD=5", cwd=tree).split()
    lpf, sdc, xdc = ((tree / path).read_text() for path in paths)
    assert '"clk" 200.000 MHz;' in lpf and "rsqrt_period 5.0" in sdc and "rsqrt_period 5.0" in xdc


@pytest.mark.long
def test_gappa_proves_binary32s_division():
    assert make("prove", "ONLY=23", "MUL_W=64").count(": proved") == 4


@pytest.mark.long
def test_gappa_proves_binary64s_rsqrt():
    assert prove_claim(Claim(52, 1, "rsqrt")).endswith(": proved")


def test_some_formal_proofs():
    output = make("formal", "PROOFS=6 11")
    assert output.count("covers reached") == 2 and output.endswith("2 configurations, all proved\n")
    assert f"from 0 to {len(PROOFS) - 1}" in make("formal", f"PROOFS={len(PROOFS)}", status=2)
