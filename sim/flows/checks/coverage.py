"""`make coverage`: lines of the RTL under the SystemC benches, and of the C library under its own
tests. A line counts once, whichever instance reaches it. Functions are left out, as most run
only at elaboration."""

import re
import shutil
from collections import Counter
from pathlib import Path

from flows.tools import BUILD, FlowError, chosen_from, in_parallel, main, make, run

RUNS = [
    "sim LEVEL=0 ASYNC_RESET=1 LATENCY=5",
    "sim LEVEL=1 TUNED=1 LATENCY=0 SUBNORMALS=0",
    "sim LEVEL=3 MUL_W=18",
    "sim FORMAT=binary16 LEVEL=4 MUL_W=64 GATED=1",
    "sim-divsqrt FORMATS=13 OPS=14",
    "sim-divsqrt FORMAT=binary16 OPS=10 MUL_W=64",
    "sim-iterative OPS=15 FORMATS=13 MUL_W=64",
    "sim-fixed IN_W=16 IN_FRAC=8 OUT_W=12 OUT_FRAC=6",
    "sim-fixed FOLDED=1",
    "sim-iterative OPS=1 FORMAT=bfloat16",
    "sim-axis LEVEL=2 LANES=2 LATENCY=3",
    "sim-seq STEPS=4",
]
LEAST = {"RTL lines": 1.0, "C library lines": 0.95}


def is_in_a_function(file: str, line: int) -> bool:
    so_far = "\n".join(Path(file).read_text().splitlines()[:line])
    return re.findall(r"(?m)^ *(function|endfunction)\b", so_far)[-1:] == ["function"]


def rtl_share() -> tuple[int, int]:
    for stale in BUILD.glob("*/*-coverage/coverage.dat"):
        stale.unlink()
    in_parallel(lambda words: make(*words.split(), "COVERAGE=1", "RESULTS=directed"), RUNS)
    counts = Counter[str]()
    for data in BUILD.glob("*/*-coverage/coverage.dat"):
        for text, count in re.findall(r"(?m)^C '(.*)' (\d+)$", data.read_text()):
            field = dict(pair.split("\x02") for pair in text.split("\x01")[1:])
            if field["f"].startswith("rtl/") and not is_in_a_function(field["f"], int(field["l"])):
                counts[f"{field['f']}:{field['l']} {field['o']}"] += int(count)
    if not counts:
        raise FlowError("Verilator counted no line")
    missed = sorted(place for place, count in counts.items() if count == 0)
    for place in missed:
        print("not reached:", place)
    return len(counts) - len(missed), len(counts)


def library_share() -> tuple[int, int]:
    directory = BUILD / "gcov"
    shutil.rmtree(directory, ignore_errors=True)
    make(f"BUILD={directory}", "CFLAGS=-O0 --coverage", directory / "bin/test_library")
    run([directory / "bin/test_library"])
    report = run(["gcovr", "--filter", "cmodel/lib/", "--print-summary", directory])
    print(report)
    reached, lines = re.findall(r"lines: \S+ \((\d+) out of (\d+)", report)[0]
    return int(reached), int(lines)


def flow(arguments: list[str]) -> None:
    parts = {"rtl": ("RTL lines", rtl_share), "library": ("C library lines", library_share)}
    chosen = (parts[part] for part in chosen_from(arguments, parts))
    shares = {name: share() for name, share in chosen}
    for name, (reached, every) in shares.items():
        print(f"{name}: {reached} of {every}, {reached / every:.1%}")
    short = [name for name, (reached, every) in shares.items() if reached < LEAST[name] * every]
    if short:
        raise FlowError(", ".join(f"{name} are below {LEAST[name]:.0%}" for name in short))


if __name__ == "__main__":
    main(flow)
