"""The VHDL package, against the Verilog that it declares."""

import json
import re

import pytest
from flows.design import Design
from helpers import EXAMPLES, PUBLIC, ROOT, long_if, run

PACKAGE = ROOT / "rtl/rsqrt_pkg.vhd"
COMPONENTS = dict(re.findall(r"(?s)component (\w+) is(.*?)end component", PACKAGE.read_text()))
# Each differs from its default and from the others, so that a width shows which ones it depends on.
SIZES = {"EXP_W": 6, "MAN_W": 10, "TAG_W": 7, "LANES": 2, "USER_W": 11}
SIZES |= {"PAD_BYTES": 1, "IN_W": 13, "OUT_W": 19, "W": 5}


@pytest.mark.parametrize("standard", ["93", "08"])
def test_ghdl_analyses_the_example(standard, tmp_path):
    options = [f"--std={standard}", "-Werror", f"--workdir={tmp_path}"]
    assert run("ghdl", "-a", *options, PACKAGE, EXAMPLES / "vhdl_example.vhd") == ""


def test_every_public_module_is_a_component():
    assert list(COMPONENTS) == PUBLIC


def in_verilog(design, folder):
    run("yosys", "-q", "-p", f"{design.elaborate()}; blackbox *; write_json {folder}/ports.json")
    return json.loads((folder / "ports.json").read_text())["modules"][design.top]


@pytest.mark.parametrize(
    "name", long_if(lambda name: name in ("rsqrt_fixed", "rsqrt_axis"), PUBLIC)
)
def test_generics_and_ports_are_the_verilogs(name, tmp_path):
    declared = re.findall(r'(\w+) +: .* := (-?\d+|x"\w+|\(others)', COMPONENTS[name])
    generics = {n: int(v.replace("(others", "0").replace('x"', "0x"), 0) for n, v in declared}
    defaults = in_verilog(Design(name), tmp_path)["parameter_default_values"]
    assert {n: int(bits, 2) for n, bits in defaults.items()} == {
        n: value % 2**32 for n, value in generics.items()
    }

    sizes = {generic: size for generic, size in SIZES.items() if generic in generics}
    ports = re.findall(
        r"(\w+) +: (in|out) +std_logic(?:_vector\((.*) downto 0\))?", COMPONENTS[name]
    )
    in_vhdl = {
        port: (f"{way}put", eval(top.replace("mod", "%") or "0", {}, sizes) + 1)
        for port, way, top in ports
    }
    found = in_verilog(Design(name, sizes), tmp_path)["ports"]
    assert list(in_vhdl.items()) == [
        (n, (p["direction"], len(p["bits"]))) for n, p in found.items()
    ]
