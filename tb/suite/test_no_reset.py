"""An FPGA design may tie its reset high. An ASIC must not be promised a value at power-up."""

import pytest
from elaborators import assert_silent, elaborate
from flows.design import Design
from flows.synthesis.families import xc7
from flows.synthesis.netlist import Netlist
from helpers import RTL, run


def test_every_module_starts_empty(tmp_path):
    bench = tmp_path / "bench"
    run("iverilog", "-g2005", "-Irtl", "-s", "no_reset", "-o", bench, *RTL, "tb/icarus/no_reset.v")
    assert run("vvp", bench).startswith("1111111 gave a result, 0 mismatches\n")


def test_on_cells_nothing_has_an_initial_value(tmp_path):
    small = {"EXP_W": 4, "MAN_W": 4, "MUL_W": 64}
    instances = [(f"rsqrt_{name}", small) for name in ("axis", "divsqrt", "iterative")]
    instances += [("rsqrt_unit", small | {"LEVEL": 0}), ("rsqrt_fixed", {"OUT_W": 4, "MUL_W": 64})]
    instances += [(f"rsqrt_{name}", {"POWER_UP": 0}) for name in ("skid", "fma_seq")]
    checks = "proc; select -assert-none a:init"
    assert_silent(elaborate("yosys", instances, tmp_path, yosys_checks=checks))


@pytest.mark.long
def test_a_netlist_with_no_reset_starts_empty_and_stalls(tmp_path):
    """With neither a reset nor a flush, the valid bits are only a shift register."""
    design = Design.of("rsqrt_axis", "binary16", LEVEL=3)
    ports = [f"{side}_axis_t{name}" for side in "sm" for name in ("valid", "ready", "data")]
    wrapper = tmp_path / "tied.v"
    wrapper.write_text(
        "module wrapped (input wire aclk, s_axis_tvalid, m_axis_tready,\n"
        "  output wire m_axis_tvalid, s_axis_tready,\n"
        "  input wire [15:0] s_axis_tdata, output wire [15:0] m_axis_tdata);\n"
        f"  {design.instance()} operator (.aclk(aclk), .aresetn(1'b1), .s_axis_rm(3'd0),\n"
        f"    {', '.join(f'.{port}({port})' for port in ports)});\nendmodule\n"
    )
    assert Netlist(design, xc7(), wrapper=wrapper).measure()["results"] >= 50000
