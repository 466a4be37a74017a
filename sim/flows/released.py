"""`make released`: every port on every clock, beside the last release's RTL, which git holds."""

import random
import re
from pathlib import Path

from flows import lockstep
from flows.circuit import Circuit
from flows.design import FORMATS, Design
from flows.tools import BUILD, FlowError, attempt, in_parallel, main, run, shard_of
from flows.traffic import Ports

RELEASE = "759cf5d"
THEIR_DEFAULTS = {
    "rsqrt_unit": {"LEVEL": 2},
    "rsqrt_axis": {"LEVEL": 2},
    "rsqrt_fma_seq": {"STEPS": 2},
}
HOME = BUILD / "released" / RELEASE
TOPS = {"sim": "unit", "sim-seq": "fma_seq"}  # any other target names its module
SAMPLED = 40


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
        design = Design.parse([f"rsqrt_{TOPS.get(target, target[4:])}", *words.split()])
        designs.append(Design(design.top, THEIR_DEFAULTS.get(design.top, {}) | design.parameters))
    return designs


def sampled(seed: int) -> Design:
    rng = random.Random(seed)
    exp_w = rng.randint(4, 11)
    values = {"EXP_W": exp_w, "MAN_W": rng.randint(4, min(52, 1 << exp_w - 1))}
    values |= {name: rng.randint(0, 1) for name in ("SUBNORMALS", "ASYNC_RESET", "GATED")}
    values |= {"MUL_W": rng.choice([16, 18, 25, 27, 64]), "LATENCY": rng.randint(0, 30)}
    values["LATENCY"] = rng.choice([-1, -2, values["LATENCY"]])
    if seed % 2:
        unit = Design("rsqrt_unit", values | {"LEVEL": seed % 5, "TUNED": rng.randint(0, 1)})
        is_shorter = (seed % 5, values["MUL_W"], values["LATENCY"]) == (4, 64, -2)
        return unit.but(LATENCY=6) if is_shorter else unit
    folded = {"FOLDED": 1, "LATENCY": rng.choice([-1, -2])} if seed % 4 else {}
    return Design("rsqrt_divsqrt", values | {"OPS": rng.randint(1, 15)} | folded)


def all_designs() -> list[Design]:
    fetch()
    return named() + [sampled(seed) for seed in range(SAMPLED)]


def check(design: Design) -> None:
    where = design.directory("released")
    circuits = []
    for name, rtl in (("then", HOME / "rtl"), ("now", Path("rtl"))):
        files = " ".join(map(str, sorted(rtl.glob("*.v"))))
        script = f"read_verilog -defer -I{rtl} {files}; {design.hierarchy()}"
        circuits.append(Circuit.read(script, where / name))
    then, now = circuits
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
