"""A clocked design as AND gates and inverters, run on thousands of inputs at once: bit i of each
Python int belongs to copy i. No design is compiled, so it starts in seconds."""

import ctypes
import functools
import json
import re
from array import array
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from flows.design import yosys
from flows.simulation.gates import Gate, Gates
from flows.tools import BUILD, FlowError, make

Signals = dict[str, list[int]]  # each port's bits, from the lowest

# Yosys takes three times as long if it makes a cell of each gate. So cells stay whole words
# where `write_json -aig` can describe their gates, and only the other kinds are taken apart.
DESCRIBED = "$dff $not $pos $and $or $xor $xnor $mux $reduce_* $logic_* $add $sub $alu $eq $ne"
OTHERS = " ".join(["t:*", *(f"t:{kind} %d" for kind in DESCRIBED.split())])
TO_WORDS = f"maccmap; techmap -max_iter 1 t:$fa; techmap {OTHERS}"
INNER_LOOP = Path("sim/tools/run_gates.c")


@functools.cache
def inner_loop() -> ctypes.CDLL:
    library = BUILD / INNER_LOOP.with_suffix(".so").name
    make(library)
    loaded = ctypes.CDLL(str(library.resolve()))
    loaded.run_gates.argtypes = [ctypes.c_void_p, ctypes.c_size_t] * 2
    return loaded


@dataclass(frozen=True)
class Circuit:
    """In the literals of flows.simulation.gates."""

    size: int
    inputs: dict[tuple[str, int], int]
    outputs: dict[str, list[int]]
    registers: list[tuple[int, int]]  # its output, and its next value. It starts as 0
    gates: list[Gate]  # in an order that can be run

    @staticmethod
    def read(script: str, stem: Path) -> "Circuit":
        """Of the top module that the Yosys script leaves. Its registers have one clock."""
        path = stem.with_suffix(".json")
        yosys(
            f"{script}; proc -noopt; flatten -wb; delete t:$scopeinfo t:$print t:$check t:$spec*; "
            "opt_expr; opt_clean; memory_collect; memory_map; async2sync; dffunmap; "
            f"wreduce t:$mul; alumacc t:$mul; {TO_WORDS}; rename -top circuit; "
            f"hierarchy -purge_lib -top circuit; opt_clean -purge; write_json -aig {path}",
            stem.with_suffix(".log"),
        )
        # Yosys numbers the gates in comments, which JSON does not have.
        whole = json.loads(re.sub(r"/\* *\d+ \*/", "", path.read_text()))
        path.unlink()
        module = whole["modules"]["circuit"]
        found = Gates(module, whole.get("models", {}))
        inputs: dict[tuple[str, int], int] = {}
        outputs: dict[str, list[int]] = {}
        for name, port in module["ports"].items():
            literals = [found.literal(net) for net in port["bits"]]
            if port["direction"] == "input":
                inputs |= {(name, bit): literal for bit, literal in enumerate(literals)}
            else:
                outputs[name] = literals
        if not outputs:
            raise FlowError(f"the design has no output to compare: see {stem.with_suffix('.log')}")
        registers = found.registers()
        return Circuit(found.size, inputs, outputs, registers, found.gates)

    def run(self, stimulus: list[Signals], copies: int) -> list[Signals]:
        """The outputs just before each rising edge. `copies` is a multiple of 64."""
        ones, width = (1 << copies) - 1, copies // 8
        # At an edge all registers change at once, so each next value goes by way of a spare signal.
        spares = [(2 * n, *each) for n, each in enumerate(self.registers, self.size + 1)]
        edge = [(spare, after, 1) for spare, _, after in spares]
        edge += [(held, spare, 1) for spare, held, _ in spares]
        settle_table, edge_table = (array("I", chain(*gates)) for gates in (self.gates, edge))
        words = array("Q", bytes(width * (self.size + 1 + len(spares))))
        values = memoryview(words).cast("B")

        def step(table: "array[int]") -> None:
            address, length = table.buffer_info()
            inner_loop().run_gates(words.buffer_info()[0], copies // 64, address, length // 3)

        def place(literal: int) -> slice:
            return slice(literal // 2 * width, (literal // 2 + 1) * width)

        def value_of(literal: int) -> int:
            return int.from_bytes(values[place(literal)], "little") ^ ones * (literal % 2)

        trace = []
        for row in stimulus:
            for (port, bit), literal in self.inputs.items():
                value = row[port][bit] if port in row else 0
                values[place(literal)] = value.to_bytes(width, "little")
            step(settle_table)
            trace.append({port: list(map(value_of, bits)) for port, bits in self.outputs.items()})
            step(edge_table)
        return trace
