"""`make area`: no design may outgrow its figure in sim/area.txt."""

import re
from pathlib import Path

from flows.design import Design, yosys_version
from flows.manual.listed_designs import measure_by
from flows.tools import FlowError, in_parallel, main, shard_of

LIMITS = Path("sim/area.txt")
MEASURED_WITH = "Yosys 0.23"
# Of LUTs and of area. A multiplier more is never allowed.
MARGIN = 1.03


def designs() -> list[str]:
    return [line for line in LIMITS.read_text().splitlines() if line[:1].isalpha()]


def check(line: str) -> bool:
    what, limits = line.split(":")
    flow, *words = what.split()
    figures = measure_by(flow, Design.parse(words))
    pairs = [(kind, int(most)) for most, kind in re.findall(r"(\d+) (\w+)", limits)]
    fits = all(figures[kind] <= most * (1 if kind == "DSP" else MARGIN) for kind, most in pairs)
    found = ", ".join(f"{figures[kind]:.0f} {kind} against {most}" for kind, most in pairs)
    print(f"{flow} {' '.join(words)}: {found}{'' if fits else ': TOO LARGE'}", flush=True)
    return fits


def flow(arguments: list[str]) -> None:
    if yosys_version() != MEASURED_WITH:
        raise FlowError(f"{LIMITS} holds for {MEASURED_WITH}, and this is {yosys_version()}")
    verdicts = in_parallel(check, shard_of(arguments[0], designs()))
    print(f"{len(verdicts)} designs, {verdicts.count(False)} too large")
    if not all(verdicts):
        raise FlowError(f"a design is over {MARGIN - 1:.0%} larger than {LIMITS} says")


if __name__ == "__main__":
    main(flow)
