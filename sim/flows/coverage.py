"""`make coverage`: lines and toggles of the RTL under the SystemC benches, and lines of the C
library under its own tests. A point counts once for its place in the source, whichever instance
reaches it. The functions in headers are left out, as most run only at elaboration."""

import re
import shutil
from collections import Counter
from pathlib import Path

from flows.tools import BUILD, FlowError, in_parallel, main, make, run

RUNS = [
    "sim LEVEL=0 ASYNC_RESET=1 LATENCY=5",
    "sim LEVEL=1 TUNED=1 LATENCY=0 SUBNORMALS=0",
    "sim LEVEL=2 TAG_W=8",
    "sim LEVEL=3 MUL_W=18",
    "sim LEVEL=4",
    "sim LEVEL=4 MUL_W=64 GATED=1",
    "sim-divsqrt FORMATS=13 OPS=14",
    "sim-divsqrt FOLDED=1 FORMATS=13",
    "sim-axis LEVEL=4 LANES=2 LATENCY=3",
    "sim-seq STEPS=4",
    "sim-seq STEPS=2 UNFUSED=1",
]
CONSTANTS = Path("tb/constant_bits.txt")
LEAST = {
    "RTL lines": 1.0,
    "RTL toggles": 0.95,
    "constant bits explained": 1.0,
    "C library lines": 0.95,
}

# A constant bit changes once in each instance, from its random initial value. A live one changes
# thousands of times.
NOISE = 200

Point = tuple[str, str, str]  # kind, file:line, name


def count_points() -> Counter[Point]:
    for stale in BUILD.glob("*/*-coverage/coverage.dat"):
        stale.unlink()
    in_parallel(lambda words: make(*words.split(), "COVERAGE=1", "RESULTS=200000"), RUNS)
    counts = Counter[Point]()
    for data in BUILD.glob("*/*-coverage/coverage.dat"):
        for text, count in re.findall(r"(?m)^C '(.*)' (\d+)$", data.read_text()):
            field = dict(pair.split("\x02") for pair in text.split("\x01")[1:])
            kind = "toggle" if field["page"].startswith("v_toggle") else "line"
            if re.fullmatch(r"rtl/\w+\.v", field["f"]):
                counts[kind, f"{Path(field['f']).name}:{field['l']}", field["o"]] += int(count)
    return counts


def is_explained(point: Point) -> bool:
    """By a line of constant_bits.txt: a file, a pattern of signals, and the reason."""
    rules = (line.split()[:2] for line in CONSTANTS.read_text().splitlines() if line[:1] not in "#")
    return any(point[1].startswith(file) and re.fullmatch(name, point[2]) for file, name in rules)


def rtl_shares() -> dict[str, tuple[int, int]]:
    counts = count_points()
    missed = sorted(p for p, count in counts.items() if count <= (p[0] == "toggle") * NOISE)
    unexplained = [point for point in missed if point[0] == "line" or not is_explained(point)]
    for point in unexplained:
        print("not reached:", *point)
    every, unreached = Counter(p[0] for p in counts), Counter(p[0] for p in missed)
    explained = len(missed) - len(unexplained)
    return {
        "RTL lines": (every["line"] - unreached["line"], every["line"]),
        "RTL toggles": (every["toggle"] - unreached["toggle"], every["toggle"]),
        "constant bits explained": (explained, unreached["toggle"]),
    }


def library_share() -> tuple[int, int]:
    directory = BUILD / "gcov"
    shutil.rmtree(directory, ignore_errors=True)
    make(f"BUILD={directory}", "CFLAGS=-O0 --coverage", directory / "bin/test_library")
    run([directory / "bin/test_library"])
    report = run(["gcovr", "--filter", r"cmodel/[^/]*$", "--print-summary", directory])
    print(report)
    reached, lines = re.findall(r"lines: \S+ \((\d+) out of (\d+)", report)[0]
    return int(reached), int(lines)


def flow(_: list[str]) -> None:
    shares = rtl_shares() | {"C library lines": library_share()}
    for name, (reached, every) in shares.items():
        print(f"{name}: {reached} of {every}, {reached / every:.1%}")
    short = [name for name, (reached, every) in shares.items() if reached < LEAST[name] * every]
    if short:
        raise FlowError(", ".join(f"{name} are below {LEAST[name]:.0%}" for name in short))


if __name__ == "__main__":
    main(flow)
