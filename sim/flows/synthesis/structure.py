"""The ways in which Yosys has given a wrong circuit without a word, where a netlist shows them.
Random operands can miss each of these."""

import re

from flows.design import Module

# Yosys leaves these X. They are the chain from a neighbour, which it never selects.
UNREAD = {("SB_MAC16", port) for port in ("CI", "ACCUMCI", "SIGNEXTIN")}
# The RTL means a sum for a pre-adder only in a file of such a name.
PRE_ADDER_FILE = r"pre_adder\w*\.v"


def faults_in(module: Module) -> list[str]:
    """An input that nothing drives, and a shift register that cannot stall."""
    pins = [
        (name, cell, port, bits)
        for name, cell in module["cells"].items()
        for port, bits in cell["connections"].items()
    ]
    driven = {"0", "1"}
    driven.update(*(p["bits"] for p in module["ports"].values() if p["direction"] == "input"))
    driven.update(*(b for _, cell, port, b in pins if cell["port_directions"][port] != "input"))
    can_stall = any(name.endswith("ready") for name in module["ports"])
    faults = []
    for name, cell, port, bits in pins:
        is_read = cell["port_directions"][port] == "input" and (cell["type"], port) not in UNREAD
        if is_read and not driven.issuperset(bits):
            faults.append(f"{cell['type']} {name} has an X on {port}")
        if can_stall and cell["type"][:3] == "SRL" and port == "CE" and bits[0] in ("0", "1"):
            faults.append(f"{cell['type']} {name} has a constant enable, so it cannot stall")
    return faults


def stray_pre_adders(module: Module, log: str, sums: str) -> list[str]:
    """Yosys moves a sum that feeds a multiplier into its pre-adder, and extends its sign even if it
    has none. Only the log of the synthesis says which sums it moved. read_verilog names a cell for
    its file. read_slang does not, so `sums` is a dump of its adders, with their files."""
    files = {name: file for file, name in re.findall(r'\\src "(.*)"\n *cell \S+ (\S+)', sums)}
    moved = [files.get(name, name) for name in re.findall(r"(?m)^ +preadder (\S+)", log)]
    stray = [name for name in moved if not re.search(PRE_ADDER_FILE, name)]
    for name, cell in module["cells"].items():
        if "PREADD" in cell["type"] or cell["parameters"].get("USE_DPORT") == "TRUE" and not moved:
            stray.append(name)
    return [f"{name} is in a pre-adder, which the RTL does not mean" for name in stray]
