"""The AND gates behind a flat module's nets, from Yosys's `write_json -aig`. A literal is twice a
signal's number, and one more for its inverse, so 0 and 1 are the constants."""

import sys
from typing import Any

from flows.design import Module
from flows.tools import FlowError

Gate = tuple[int, int, int]  # its output, and its two inputs
Net = int | str  # a number, or a constant
Node = list[Any]  # of a cell's model: its kind, its operands, and then the output bits that it is

OPERANDS = {"port": 2, "nport": 2, "and": 2, "nand": 2, "true": 0, "false": 0}
IN_PROGRESS = -1
# One call for each gate of the longest path, which at LATENCY=0 runs through the whole design.
DEEPEST_CALL = 1_000_000


class Gates:
    """Builds only what a net that is asked for depends on."""

    def __init__(self, module: Module, models: dict[str, list[Node]]) -> None:
        sys.setrecursionlimit(DEEPEST_CALL)
        self.cells, self.models = module["cells"], models
        self.size = 0
        self.gates: list[Gate] = []
        self.literals: dict[Net, int] = {"0": 0, "1": 1}
        self.nodes: dict[tuple[str, int], int] = {}
        self.drivers: dict[Net, tuple[str, int]] = {}  # a cell, and a node of its model
        self.next_values: dict[Net, Net] = {}
        self.unwired: list[Net] = []  # registers that were reached, whose inputs were not yet
        for name, cell in self.cells.items():
            self.add_cell(name, cell)
        for port in module["ports"].values():
            if port["direction"] == "input":
                self.literals |= {net: self.new_signal() for net in port["bits"]}

    def add_cell(self, name: str, cell: dict[str, Any]) -> None:
        pins = cell["connections"]
        if cell["type"] == "$dff":
            self.next_values.update(zip(pins["Q"], pins["D"], strict=True))
            return
        if "model" not in cell:
            raise FlowError(f"{name} is a {cell['type']}, which is no gate and no register")
        for index, node in enumerate(self.models[cell["model"]]):
            outputs = node[1 + OPERANDS[node[0]] :]
            for port, bit in zip(outputs[::2], outputs[1::2], strict=True):
                self.drivers[pins[port][bit]] = name, index

    def new_signal(self) -> int:
        self.size += 1
        return 2 * self.size

    def literal(self, net: Net) -> int:
        """An X is 0, and so is a net that nothing drives."""
        if net not in self.literals:
            self.literals[net] = IN_PROGRESS
            if net in self.next_values:
                self.unwired.append(net)
                self.literals[net] = self.new_signal()
            else:
                self.literals[net] = self.node(*self.drivers[net]) if net in self.drivers else 0
        if self.literals[net] == IN_PROGRESS:
            raise FlowError(f"{self.drivers[net][0]} is in a loop with no register")
        return self.literals[net]

    def node(self, name: str, index: int) -> int:
        if (name, index) not in self.nodes:
            cell = self.cells[name]
            kind, *operands = self.models[cell["model"]][index]
            if kind in ("port", "nport"):
                plain = self.literal(cell["connections"][operands[0]][operands[1]])
            elif kind in ("and", "nand"):
                left = self.node(name, operands[0])
                plain = self.both(left, self.node(name, operands[1])) if left else 0
            else:
                plain = 0
            self.nodes[name, index] = plain ^ (kind in ("nport", "nand", "true"))
        return self.nodes[name, index]

    def both(self, left: int, right: int) -> int:
        low, high = sorted((left, right))
        if low <= 1:
            return low * high
        self.gates.append((self.new_signal(), low, high))
        return self.gates[-1][0]

    def registers(self) -> list[tuple[int, int]]:
        """Those that the nets so far depend on: each one's output, and its next value."""
        found = []
        while self.unwired:
            net = self.unwired.pop()
            found.append((self.literals[net], self.literal(self.next_values[net])))
        return found
