"""A clocked design as AND gates and inverters, run on thousands of inputs at once: bit i of each
Python int belongs to copy i. It needs no compiler, so it starts in seconds."""

import re
from dataclasses import dataclass
from pathlib import Path

from flows.design import yosys
from flows.tools import FlowError

Signals = dict[str, list[int]]  # each port's bits, from the lowest


@dataclass(frozen=True)
class Circuit:
    """In AIGER's literals: twice a signal's number, and one more for its inverse."""

    size: int
    inputs: dict[tuple[str, int], int]
    outputs: dict[str, list[int]]
    registers: list[tuple[int, int]]  # its output, and its next value
    gates: list[tuple[int, ...]]  # its output and two inputs, in an order that can be run

    @staticmethod
    def read(script: str, stem: Path) -> "Circuit":
        """Of the top module that the Yosys script leaves. Its registers have one clock."""
        gates = stem.with_suffix(".aag")
        yosys(
            f"{script}; proc; flatten -wb; delete t:$scopeinfo t:$print t:$check t:$spec*; "
            "opt_expr; opt_clean; memory; opt -fast; async2sync; "
            "techmap; opt_expr; opt_clean; dffunmap; setundef -undriven -zero; "
            f"aigmap; opt_clean; write_aiger -ascii -zinit -symbols {gates}",
            stem.with_suffix(".log"),
        )
        lines = gates.read_text().splitlines()
        size, inputs, registers, outputs, ands = map(int, lines[0].split()[1:6])
        rows = iter(tuple(map(int, line.split())) for line in lines[1:])
        given, held, shown, made = (
            [next(rows) for _ in range(count)] for count in (inputs, registers, outputs, ands)
        )
        circuit = Circuit(size, {}, {}, [(row[0], row[1]) for row in held], made)
        # Several bits can share a line. Yosys's -map would leave out an output that is constant.
        entries = [
            (int(bit or 0), port, kind, index)
            for kind, index, names in re.findall(r"(?m)^([io])(\d+) (.*)", "\n".join(lines))
            for port, bit in re.findall(r"(?<!\S)(\w+)(?:\[(\d+)\])?(?!\S)", names)
        ]
        for bit, port, kind, index in sorted(entries):
            if kind == "i":
                circuit.inputs[port, bit] = given[int(index)][0]
            else:
                circuit.outputs.setdefault(port, []).append(shown[int(index)][0])
        if not circuit.outputs:
            raise FlowError(f"{gates} has no output")
        return circuit

    def run(self, stimulus: list[Signals], copies: int) -> list[Signals]:
        """The outputs just before each rising edge."""
        ones = (1 << copies) - 1
        values = [0, ones] * (self.size + 1)
        trace = []
        for row in stimulus:
            for (port, bit), literal in self.inputs.items():
                value = row[port][bit] if port in row else 0
                values[literal : literal + 2] = value, value ^ ones
            for literal, left, right in self.gates:
                values[literal] = value = values[left] & values[right]
                values[literal + 1] = value ^ ones
            trace.append({port: [values[b] for b in bits] for port, bits in self.outputs.items()})
            for literal, value in [(held, values[after]) for held, after in self.registers]:
                values[literal : literal + 2] = value, value ^ ones
        return trace
