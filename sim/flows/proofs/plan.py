"""Asks the RTL for a plan, through a bench in tb/icarus."""

import functools
import tempfile
from dataclasses import dataclass
from pathlib import Path

from flows.tools import FlowError, run


@dataclass(frozen=True)
class Plan:
    core: dict[str, int]
    steps: list[dict[str, int]]


def words_of(bench: str, given: dict[str, int]) -> list[tuple[str, int]]:
    values = [f"-P{bench}.{n}={v}" for n, v in given.items()]
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / bench
        run(["iverilog", "-g2005", "-Irtl", *values, "-o", program, f"tb/icarus/{bench}.v"])
        line = run(["vvp", program])
    if not line.startswith("man_w="):
        raise FlowError(f"tb/icarus/{bench}.v says: {line}")
    return [(name.upper(), int(value)) for name, value in (w.split("=") for w in line.split())]


@functools.cache
def plan_of(man_w: int, ops: int = 1) -> Plan:
    parts = [dict[str, int]()]
    for name, value in words_of("plan", {"MAN_W": man_w, "OPS": ops, "WITH_SLACK": 1}):
        if name == "STEP":
            parts.append({})
        parts[-1][name] = value
    return Plan(parts[0], parts[1:])
