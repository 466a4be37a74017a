"""`make sign-off`: every long check, one after another. One that has passed on the same sources is
not run again."""

import ast
import functools
import re
import shlex
import time
from dataclasses import dataclass
from pathlib import Path

from flows.simulation.circuit import INNER_LOOP
from flows.tools import (
    BUILD,
    CORES,
    Figures,
    FlowError,
    attempt,
    chosen_from,
    digest,
    main,
    remembered,
    tool_settings,
    with_imports,
)

HOME = BUILD / "sign-off"
MAKEFILES = "Makefile sim/make/* sim/*.sh sim/configs.txt"
RTL = "rtl/**/*.v rtl/**/*.vh"
MODEL = "cmodel/*.h cmodel/lib/*/* cmodel/cli/* cmodel/reader/* cmodel/listing/*"
MODEL += " tb/oracle/* tb/c/*.c"
BENCHES = f"{RTL} {MODEL} tb/*.v tb/systemc/* tb/sweep/*"
NETLISTS = f"{RTL} tb/*.v tb/netlist/* tb/baseline/* sim/synth/* constraints/* docs/examples/n*.v"
NETLISTS += f" {INNER_LOOP}"
PROCESSORS = f"{RTL} {MODEL} sim/requirements.txt"
CVFPU = f"{PROCESSORS} rtl/cvfpu/* rtl/rsqrt.f tb/cvfpu/*"
EVERYTHING = "*.* .ci/* rtl/**/* cmodel/**/* tb/**/* sim/**/* constraints/* docs/**/*"


@dataclass(frozen=True)
class Check:
    goal: str  # make's arguments
    reads: str  # beside the makefiles and its flow
    flow: str = ""  # in sim/flows


# The quick ones come first.
CHECKS = {
    "paper": Check(f"paper PICTURES={HOME}", f"{MODEL} tb/paper/* sim/plots/paper.gp"),
    "baseline": Check("baseline", f"{BENCHES} tb/baseline/*"),
    "shapes": Check("shapes", MODEL),
    "fuzz": Check("fuzz", f"{MODEL} tb/fuzz/* tb/vectors/* tb/logs/*"),
    "picorv32": Check(
        "picorv32",
        f"{PROCESSORS} tb/picorv32/* docs/examples/pcpi_example.v",
        "processors/picorv32",
    ),
    "formats": Check("formats", f"{MODEL} tb/sweep/*"),
    "soak": Check("soak", BENCHES),
    "coverage": Check("coverage", f"{BENCHES} tb/c/library/*", "checks/coverage"),
    "area": Check("area", f"{NETLISTS} sim/area.txt", "checks/area"),
    "released": Check("released", f"{RTL} {INNER_LOOP}", "checks/released"),
    "exhaustive": Check("exhaustive", f"{BENCHES} sim/synth/*", "checks/exhaustive"),
    "test-long": Check("test-long", EVERYTHING),
    "sim-cvfpu": Check("sim-cvfpu", CVFPU, "processors/cvfpu"),
    "sim-current": Check(
        "sim-current",
        f"{BENCHES} {CVFPU} cmodel/**/* sim/flows/single.py docs/examples/*",
        "processors/cvfpu",
    ),
    "prove": Check("prove", f"{RTL} tb/gappa/* tb/icarus/* tb/formal/*", "proofs/error_bounds"),
    "formal": Check("formal", f"{RTL} {MODEL} tb/*.v tb/formal/* sim/synth/*", "proofs/formal"),
    "mutate": Check("mutate", f"{BENCHES} tb/mutation/* tb/formal/* sim/synth/*", "checks/mutate"),
    "planted": Check("planted", EVERYTHING),
    "netlists": Check("netlists", NETLISTS, "checks/netlists"),
    "netlists-current": Check("netlists YOSYS=current", NETLISTS, "checks/netlists"),
}
COMPILERS = {"CC": "cc", "CXX": "g++"}  # make's own, unless the user names others
VERSIONS = ("clang --version", "verilator --version", "yosys -V", "iverilog -V")
# Strings are matched first, and kept. So are Verilog's /* */, as tools take orders from those.
STRING, LINE, BLOCK = r'("(?:\\.|[^"\\\n])*")', r"//.*", r"/\*(?s:.*?)\*/"
COMMENTS = dict.fromkeys((".v", ".vh", ".sv"), f"{STRING}|{LINE}")
COMMENTS |= dict.fromkeys((".c", ".h", ".cpp"), f"""('\\\\?"'|{STRING})|{LINE}|{BLOCK}""")
COMMENTS |= dict.fromkeys((".mk", ".g"), r"(?m)^()#.*")


def substance(path: Path) -> str | bytes:
    """A file without its comments."""
    if path.suffix == ".py":
        return ast.dump(ast.parse(path.read_text()))
    if path.suffix not in COMMENTS:
        return path.read_bytes()
    return re.sub(r"\s*\n", "\n", "\n" + re.sub(COMMENTS[path.suffix], r"\1", path.read_text()))


def files_of(check: Check) -> list[Path]:
    flows = with_imports(Path(f"sim/flows/{check.flow}.py")) if check.flow else []
    found = (
        path for pattern in f"{MAKEFILES} {check.reads}".split() for path in Path().glob(pattern)
    )
    return sorted({*flows, *(p for p in found if p.is_file() and "__pycache__" not in p.parts)})


@functools.cache
def versions() -> list[str]:
    """Of the tools, with the flags that the user gave them."""
    given = dict(setting.split("=", 1) for setting in tool_settings())
    commands = [f"{given.get(name, own)} --version" for name, own in COMPILERS.items()]
    return [*tool_settings(), *(attempt(["sh", "-c", each])[1] for each in [*commands, *VERSIONS])]


def key_of(check: Check) -> str:
    return digest(
        check.goal, versions(), *((str(path), substance(path)) for path in files_of(check))
    )


def verdict_of(name: str) -> str:
    check, log = CHECKS[name], HOME / f"{name}.log"

    def run_it() -> Figures:
        print(f"running make {check.goal}, into {log}", flush=True)
        start = time.monotonic()
        settings = shlex.join([f"BUILD={BUILD}", *tool_settings()])
        command = f"make -s -j{CORES} {settings} {check.goal} > {log} 2>&1"
        if not attempt(["sh", "-c", command])[0]:
            raise FlowError(name)
        return {"minutes": (time.monotonic() - start) / 60}

    try:
        figures = remembered(log.with_suffix(".json"), key_of(check), run_it)
        verdict = f"passed in {figures['minutes']:3.0f} min"
    except FlowError:
        verdict = "FAILED"
    lines = log.read_text().splitlines() if log.exists() else []
    said = [line for line in lines if not line.startswith("make")] or [""]
    return f"{verdict:17}  {said[-1][:120]}"


def flow(arguments: list[str]) -> None:
    verdicts = {name: verdict_of(name) for name in chosen_from(arguments, CHECKS)}
    for name in CHECKS:
        print(f"{name:17} {verdicts.get(name, 'not run')}")
    if any(verdict.startswith("FAILED") for verdict in verdicts.values()):
        raise SystemExit(1)


if __name__ == "__main__":
    main(flow)
