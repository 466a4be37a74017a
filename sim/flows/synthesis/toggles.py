"""`make toggles`: how often register bits change at 10% load, with random data on idle clocks."""

import itertools
import json
import random

from flows.design import Design, yosys
from flows.simulation import four_state
from flows.simulation.traffic import Ports, traffic
from flows.synthesis.netlist import parse
from flows.tools import FlowError, in_parallel, main

CYCLES, WARM_UP, LOAD = 1500, 300, 0.1
MOST_GATED = 0.2


def toggles_of(design: Design) -> float:
    """A clock, on average. The registers are those that are left after Yosys has merged its own."""
    where = design.directory("toggles")
    yosys(
        f"{design.elaborate(design.as_read_by('others', where))}; proc; flatten; opt; wreduce; "
        "opt -fine -purge; simplemap t:$*dff*; opt_clean -purge; "
        f"rename -top netlist; write_json {where}/design.json",
        where / "yosys.log",
    )
    netlist = json.loads((where / "design.json").read_text())
    module = netlist["modules"]["netlist"]
    # A port for each: Icarus is very slow on one wide word that many cells read.
    stored = (c["connections"]["Q"] for c in module["cells"].values() if "DFF" in c["type"])
    registers = {f"q{i}": {"direction": "output", "bits": bits} for i, bits in enumerate(stored)}
    module["ports"] |= registers
    (where / "design.json").write_text(json.dumps(netlist))
    yosys(
        f"read_json {where}/design.json; splitnets -driver; opt_clean -purge; "
        f"write_verilog -noattr {where}/netlist.v",
        where / "write.log",
    )

    ports, rng = Ports.of(module), random.Random(1)
    inputs = list(itertools.islice(traffic(design, ports, seed=1, copies=1), CYCLES))
    for cycle, row in enumerate(inputs):
        row.update(rst_n=[int(cycle > 0)], flush=[0], out_ready=[1])
        row["in_valid"] = [int(rng.random() < LOAD)]
    gates = four_state.Instance("netlist", [where / "netlist.v"])
    rows = four_state.trace(gates, ports, inputs, where / "run")
    states = ["".join(row[name] for name in registers) for row in rows[WARM_UP:]]
    if not registers or any("x" in state for state in states):
        raise FlowError(f"there is no register to count, or one is X: see {where}")
    changes = [(int(a, 2) ^ int(b, 2)).bit_count() for a, b in itertools.pairwise(states)]
    return sum(changes) / len(changes)


def flow(arguments: list[str]) -> None:
    design, _ = parse(arguments)
    plain, gated = in_parallel(toggles_of, [design.but(GATED=0), design.but(GATED=1)])
    print(
        f"toggles a clock: {plain:.1f} with GATED=0, {gated:.1f} with GATED=1: {gated / plain:.1%}"
    )
    if gated > MOST_GATED * plain:
        raise FlowError(f"that is above {MOST_GATED:.0%}")


if __name__ == "__main__":
    main(flow)
