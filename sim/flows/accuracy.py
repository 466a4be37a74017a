"""The model's worst errors, as the report's tables need them."""

import re
from pathlib import Path

from flows.design import FORMATS, VARIANTS
from flows.documents import table
from flows.tools import BUILD, Figures, digest, in_parallel, remembered, run

MODEL = sorted(Path("cmodel").glob("*.[ch]"))


def level_name(level: int, tuned: int) -> str:
    return f"{level} tuned" if tuned else str(level)


def short(number: float) -> str:
    return f"{number:.3e}".replace("e-0", "e-")


def sweep(format_name: str, level: int, tuned: int) -> Figures:
    def measure() -> Figures:
        options = ["--format", format_name, "--level", level, *["--tuned"] * tuned]
        output = run([BUILD / "rsqrt", "sweep", *options])
        return {kind: float(size) for kind, size in re.findall(r"worst (\w+) error (\S+)", output)}

    return remembered(
        BUILD / f"accuracy/{format_name}-{level}-{tuned}.json", digest(*MODEL), measure
    )


def ulps(number: float) -> str:
    return (
        f"{number:.2f}" if number < 100 else f"{number:,.0f}" if number < 1e6 else f"{number:.1e}"
    )


def standards(format_name: str, level: int, worst: Figures) -> str:
    """docs/levels.md says what each standard asks."""
    met = []
    if level == 4:
        met.append("IEEE 754")
    if format_name != "bfloat16":
        # Vulkan asks of doubles only the precision of floats.
        in_ulps = worst["ulp"] / (2**29 if format_name == "binary64" else 1)
        met += ["Vulkan"] * (in_ulps <= 2)
        met += ["OpenCL"] * (worst["ulp"] <= (1 if format_name == "binary16" else 2))
    if format_name == "binary32" and worst["relative"] <= 2**-21:
        met.append("Direct3D 10 and 11")
    return ", ".join(met) or "none"


def levels_table() -> str:
    cases = [(name, level, tuned) for name in FORMATS for level, tuned in VARIANTS]
    rows = [
        [
            name,
            level_name(level, tuned),
            short(w["relative"]),
            ulps(w["ulp"]),
            standards(name, level, w),
        ]
        for (name, level, tuned), w in zip(
            cases, in_parallel(lambda c: sweep(*c), cases), strict=True
        )
    ]
    return table(["format", "level", "worst relative error", "worst ulp", "satisfies"], rows)


def seq_row(case: tuple[str, bool]) -> list[str]:
    name, unfused = case

    def measure() -> Figures:
        output = run([BUILD / "bin/seq_errors", "--format", name, *["--unfused"] * unfused])
        lines = [line.split() for line in output.splitlines()]
        return {
            f"{kind} {n[0]}": float(n[i])
            for n in lines
            for i, kind in ((1, "relative"), (2, "ulp"))
        }

    worst = remembered(BUILD / f"accuracy/seq-{name}-{unfused}.json", digest(*MODEL), measure)
    cells = [f"{short(worst[f'relative {n}'])} ({ulps(worst[f'ulp {n}'])})" for n in range(1, 5)]
    return [name, "unfused" if unfused else "fused", *cells]


def seq_table() -> str:
    rows = in_parallel(seq_row, [(name, unfused) for name in FORMATS for unfused in (False, True)])
    return table(["format", "order", "1 step", "2 steps", "3 steps", "4 steps"], rows)
