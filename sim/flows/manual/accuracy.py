"""The model's worst errors, as the report's tables need them."""

import re
from pathlib import Path

from flows.design import FORMATS, VARIANTS
from flows.manual.tables import table
from flows.tools import BUILD, Figures, digest, in_parallel, remembered, run

MODEL = sorted(Path("cmodel/lib").glob("*/*.[ch]"))


def short(number: float) -> str:
    return f"{number:.3e}".replace("e-0", "e-")


def sweep(format_name: str, level: int, option: str = "") -> Figures:
    def measure() -> Figures:
        options = ["--format", format_name, "--level", level, *option.split()]
        output = run([BUILD / "rsqrt", "sweep", *options])
        return {kind: float(size) for kind, size in re.findall(r"worst (\w+) error (\S+)", output)}

    record = BUILD / f"accuracy/{format_name}-{level}{option}.json"
    return remembered(record, digest(*MODEL), measure)


def ulps(number: float) -> str:
    return (
        f"{number:.2f}" if number < 100 else f"{number:,.0f}" if number < 1e6 else f"{number:.1e}"
    )


def standards(format_name: str, worst: Figures) -> str:
    """The letters that docs/levels.md explains."""
    # Vulkan asks of doubles only the precision of floats.
    met = {
        "V": worst["ulp"] <= (2**30 if format_name == "binary64" else 2),
        "C": worst["ulp"] <= (1 if format_name == "binary16" else 2),
        "D": format_name == "binary32" and worst["relative"] <= 2**-21,
    }
    return "".join(f" {letter}" for letter in met if met[letter] and format_name != "bfloat16")


def level_row(variant: tuple[int, int]) -> list[str]:
    level, tuned = variant
    found = {name: sweep(name, level, "--tuned" * tuned) for name in FORMATS}
    errors = (
        f"{short(w['relative'])} ({ulps(w['ulp'])}){standards(n, w)}" for n, w in found.items()
    )
    return [f"{level}{' tuned' * tuned}", *errors]


def levels_table() -> str:
    return table(["level", *FORMATS], in_parallel(level_row, VARIANTS))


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
