"""Asks the RTL for the plan of a significand core, through tb/icarus/plan.v."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from flows.tools import FlowError, run


@dataclass(frozen=True)
class Plan:
    core: dict[str, int]
    steps: list[dict[str, int]]


def plan_of(man_w: int, level: int, ops: int = 1) -> Plan:
    given = {"MAN_W": man_w, "LEVEL": level, "OPS": ops, "WITH_SLACK": 1}
    values = [f"-Pplan.{n}={v}" for n, v in given.items()]
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "plan"
        run(["iverilog", "-g2005", "-Irtl", *values, "-o", program, "tb/icarus/plan.v"])
        line = run(["vvp", program])
    if not line.startswith("man_w="):
        raise FlowError(f"tb/icarus/plan.v says: {line}")
    parts = [dict[str, int]()]
    for name, value in (word.split("=") for word in line.split()):
        if name == "step":
            parts.append({})
        parts[-1][name.upper()] = int(value)
    return Plan(parts[0], parts[1:])
