"""What wires of the RTL hold, for every value of an operand's top bits. All else is unknown, as is
each register at the start, so a table that can be made holds whatever those are."""

import tempfile
from dataclasses import replace
from pathlib import Path

from flows.design import Design
from flows.simulation.circuit import Circuit
from flows.tools import FlowError

Bits = list[int | None]  # from the lowest. Bit i of each int belongs to row i of the table
Table = dict[str, list[int] | None]  # each wire's value in each row, if all of those are known


def watching(design: Design, wires: dict[str, str]) -> Circuit:
    """Its only outputs are these wires, under new names. A wire's own name may start with a `*`."""
    exposed = " ".join(f"w:{wire}" for wire in wires.values())
    script = f"{design.elaborate()}; proc; flatten; delete -output o:*; expose {exposed}"
    with tempfile.TemporaryDirectory() as folder:
        circuit = Circuit.read(script, Path(folder) / "watched")
    outputs = {
        name: bits
        for name, wire in wires.items()
        for port, bits in circuit.outputs.items()
        if port.endswith(wire.lstrip("*"))
    }
    if len(outputs) != len(wires):
        raise FlowError(f"{design} lacks one of {exposed}")
    return replace(circuit, outputs=outputs)


def constant(value: int, width: int) -> Bits:
    return [-(value >> place & 1) for place in range(width)]


def counting(top_w: int, width: int) -> Bits:
    """Row i has i in the top bits."""
    rows = 1 << top_w
    known = [int(("1" * (1 << p) + "0" * (1 << p)) * (rows >> p + 1), 2) for p in range(top_w)]
    return [*[None] * (width - top_w), *known]


def tabulate(circuit: Circuit, stimulus: list[dict[str, Bits]], rows: int) -> list[Table]:
    """A table for each clock. A literal's value has the rows in which it is known to be 1."""
    ones = (1 << rows) - 1
    values = [0, ones] + [0, 0] * circuit.size

    def column(literals: list[int]) -> list[int] | None:
        if any(values[each] | values[each ^ 1] != ones for each in literals):
            return None
        digits = (f"{values[each]:0{rows}b}"[::-1] for each in reversed(literals))
        return [int("".join(row), 2) for row in zip(*digits, strict=True)]

    tables = []
    for given in stimulus:
        for (port, place), literal in circuit.inputs.items():
            bit = given[port][place] if port in given else None
            values[literal : literal + 2] = (0, 0) if bit is None else (bit & ones, ~bit & ones)
        for literal, left, right in circuit.gates:
            values[literal] = values[left] & values[right]
            values[literal + 1] = values[left ^ 1] | values[right ^ 1]
        tables.append({name: column(literals) for name, literals in circuit.outputs.items()})
        for literal, pair in [(held, [values[d], values[d ^ 1]]) for held, d in circuit.registers]:
            values[literal : literal + 2] = pair
    return tables


def known(table: Table, name: str) -> list[int]:
    if (found := table[name]) is None:
        raise FlowError(f"it is not proved that {name} reads only the top bits that its plan gives")
    return found


def signed(value: int, width: int) -> int:
    return value - (value >> width - 1 << width)
