"""`make released`: every port on every clock, beside the last release's RTL, which git holds. Both
get the same LATENCY, and one that a module chooses for itself may not have grown. Where level
3's last bits are no longer the release's, the result's own port is left out."""

import random
import re
from dataclasses import replace
from pathlib import Path

from flows.design import FORMATS, Design
from flows.simulation import lockstep
from flows.simulation.circuit import Circuit
from flows.simulation.traffic import RESETS, Ports
from flows.tools import BUILD, FlowError, attempt, in_parallel, main, run, shard_of

RELEASE = "f019e0e"
HOME = BUILD / "released" / RELEASE
TOPS = {"sim": "unit", "sim-seq": "fma_seq"}  # any other target names its module
SAMPLED = 24
PIPELINES = ("rsqrt_unit", "rsqrt_axis", "rsqrt_divsqrt", "rsqrt_fixed")


def fetch() -> None:
    HOME.mkdir(parents=True, exist_ok=True)
    archive = HOME / "sources.tar"
    if not attempt(["git", "archive", "-o", archive, RELEASE, "rtl", "sim/configs.txt"])[0]:
        raise FlowError(f"this check needs a git clone that holds commit {RELEASE}")
    run(["tar", "-xf", archive, "-C", HOME])


def named() -> list[Design]:
    """The release's own configurations."""
    designs = []
    for target, words in re.findall(
        r"(?m)^\w\S* +(\S+)(.*)", (HOME / "sim/configs.txt").read_text()
    ):
        for name, (exp_w, man_w) in (FORMATS | {"tf32": (8, 10)}).items():
            words = words.replace(f"FORMAT={name}", f"EXP_W={exp_w} MAN_W={man_w}")
        words = re.sub(r"FORMAT=e(\d+)m", r"EXP_W=\1 MAN_W=", words)
        words = words.replace("TAG_W", "USER_W") if target == "sim-axis" else words
        top = f"rsqrt_{TOPS.get(target, target[4:])}"
        if top == "rsqrt_divsqrt" and "FOLDED=1" in words:  # the release's other name for this
            top, words = "rsqrt_iterative", words.replace("FOLDED=1", "OPS=15")
        designs.append(Design.parse([top, *words.replace("LATENCY=-2", "").split()]))
    return designs


def sampled(seed: int) -> Design:
    rng = random.Random(seed)
    exp_w = rng.randint(4, 11)
    values = {"EXP_W": exp_w, "MAN_W": rng.randint(4, min(52, 1 << exp_w - 1))}
    values |= {name: rng.randint(0, 1) for name in ("SUBNORMALS", "ASYNC_RESET", "GATED")}
    values |= {"MUL_W": rng.choice([16, 18, 25, 27, 64]), "LATENCY": rng.randint(0, 30)}
    values["LATENCY"] = rng.choice([-1, values["LATENCY"]])
    if seed % 2:
        tuned = rng.randint(0, 1) * (seed % 5 in (1, 2))
        return Design("rsqrt_unit", values | {"LEVEL": seed % 5, "TUNED": tuned})
    return Design("rsqrt_divsqrt", values | {"OPS": rng.randint(1, 15)})


def all_designs() -> list[Design]:
    fetch()
    return named() + [sampled(seed) for seed in range(SAMPLED)]


def circuit_of(design: Design, rtl: Path, stem: Path) -> Circuit:
    return Circuit.read(f"read_verilog -defer -I{rtl} {rtl}/*.v; {design.hierarchy()}", stem)


def clocks_of(circuit: Circuit) -> int:
    """From a stream's first operand to its first result. Every register starts as 0."""
    high = {port: [1] for port, _ in circuit.inputs if port.endswith(("valid", "ready", *RESETS))}
    valid = next(port for port in circuit.outputs if port.endswith("valid"))
    rows = circuit.run([high] * lockstep.CYCLES, copies=64)
    return next((clock for clock, row in enumerate(rows) if row[valid][0] & 1), len(rows))


def has_other_last_bits(design: Design) -> bool:
    given = design.parameters
    if design.top == "rsqrt_fixed":
        return not given.get("RECIP") and not given.get("FOLDED")
    is_kept = given.get("LEAN") or 8 <= given.get("MAN_W", 23) <= 11
    return given.get("LEVEL") == 3 and not is_kept


def check(design: Design) -> None:
    where = design.directory("released")
    then = circuit_of(design, HOME / "rtl", where / "then")
    now = circuit_of(design, Path("rtl"), where / "now")
    is_pipeline = design.top in PIPELINES and not design.takes_one_at_a_time()
    if is_pipeline and design.parameters.get("LATENCY", -1) < 0:
        ours, theirs = clocks_of(now), clocks_of(then)
        if ours > theirs:
            raise FlowError(f"{design} chooses {ours} clocks, and chose {theirs}")
        if ours < theirs:
            then = circuit_of(design.but(LATENCY=ours), HOME / "rtl", where / "then")
    if has_other_last_bits(design):
        then = replace(then, outputs={p: o for p, o in then.outputs.items() if p[-4:] != "data"})
    inputs = {port: bit + 1 for port, bit in sorted(then.inputs)}
    ports = Ports(inputs, {port: len(bits) for port, bits in then.outputs.items()})
    try:
        figures = lockstep.compare(design, then, now, ports, seed=1, least_results=1000)
    except FlowError as error:
        raise FlowError(f"{design}: {error}") from error
    print(f"{design}: {figures['results']} results", flush=True)


def flow(arguments: list[str]) -> None:
    designs = shard_of(arguments[0], all_designs())
    in_parallel(check, designs, forks=True)
    print(f"{len(designs)} designs are in lockstep with {RELEASE}")


if __name__ == "__main__":
    main(flow)
