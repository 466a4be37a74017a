"""A clocked design as AND gates and inverters, run on thousands of inputs at once: bit i of each
Python int belongs to copy i. It needs no compiler, so it starts in seconds."""

import json
import re
from dataclasses import dataclass
from pathlib import Path

from flows.design import yosys
from flows.gates import Gate, Gates
from flows.tools import FlowError

Signals = dict[str, list[int]]  # each port's bits, from the lowest

# Yosys takes three times as long if it makes a cell of each gate. So cells stay whole words
# where `write_json -aig` can describe their gates, and only the other kinds are taken apart.
DESCRIBED = "$dff $not $pos $and $or $xor $xnor $mux $reduce_* $logic_* $add $sub $alu $eq $ne"
OTHERS = " ".join(["t:*", *(f"t:{kind} %d" for kind in DESCRIBED.split())])
TO_WORDS = f"maccmap; techmap -max_iter 1 t:$fa; techmap {OTHERS}"


@dataclass(frozen=True)
class Circuit:
    """In the literals of flows.gates."""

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
