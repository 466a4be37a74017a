"""The RTL in users' tools, by the commands that they type, with no flag of ours."""

import pytest
from helpers import BUILD, make, run


def one_file():
    make("single")
    return str(BUILD / "rsqrt.v")


@pytest.mark.parametrize("source", ["folder", "one file"])
def test_every_module_elaborates_with_its_own_defaults(source):
    """Plain read_verilog elaborates each, whether or not the design uses it."""
    files = "-Irtl rtl/*.v" if source == "folder" else one_file()
    assert run("yosys", "-q", "-p", f"read_verilog {files}; hierarchy -check") == ""
