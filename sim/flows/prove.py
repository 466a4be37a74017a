"""`make prove`: bounds binary64's error before rounding with Gappa, step by step.

The numbers come from the RTL's own rsqrt_plan.vh, and fill the scripts in tb/gappa. What Gappa
finds for one step is the hypothesis of the next.
"""

import re
from fractions import Fraction
from pathlib import Path
from string import Template

from flows.tools import FlowError, attempt, in_parallel, main

SCRIPTS = Path("tb/gappa")
MAN_W = 52
# Below 1/2, rounding to nearest lands on a neighbour of the true value. The margin also keeps y
# from rounding to 1 for the operand just above 1, which the inexact flag relies on.
GOAL = Fraction(49, 100)

Interval = tuple[Fraction, Fraction]


def read_plan(header: str, level: int) -> tuple[dict[str, int], list[dict[str, int]]]:
    """The seed's numbers, and each step's."""
    key = 100 * MAN_W + 10 * level
    summary = re.findall(rf"{key}: rsqrt_plan = {{64'h(\w+), \S+ 32'd(\d+)", header)[0]
    magic, seed_w = int(summary[0], 16), int(summary[1])
    fraction = magic % (1 << MAN_W) >> (MAN_W - seed_w + 1)
    columns = re.findall(r"localparam PLAN_(\w+)", header)
    rows = re.findall(rf"{key}\d: row = {{.*?\n(.*?)}}", header.replace("32'd", ""), re.DOTALL)
    steps = [dict(zip(columns, map(int, row.split(",")), strict=True)) for row in rows]
    return {"SEED_W": seed_w, "FRACTION": fraction}, steps


def exact(number: Fraction) -> str:
    return f"{number.numerator}b-{number.denominator.bit_length() - 1}"


def largest(step: dict[str, int], name: str) -> str:
    return exact(Fraction((1 << step[f"{name}_W"]) - 1, 1 << step[f"{name}_FRAC"]))


def gappa(script: str, **values: object) -> Interval:
    """Proves the script's claims for x in [1, 2] and in [2, 4], and joins the enclosures."""
    ends: list[Fraction] = []
    for doubled, roots in ((0, "[1, 1.41422]"), (1, "[1.41421, 2]")):
        text = Template((SCRIPTS / script).read_text())
        filled = text.substitute(values, DOUBLED=doubled, ROOTS=roots)
        proved, output = attempt(["gappa", "-Eprecision=200"], text=filled)
        found = re.findall(r"(?m)(?:\[|\}, |\[0, )(-?\d+)(?:b(-?\d+))?(?= \{|\]$|,)", output)
        # A hint that Gappa cannot confirm is only a warning to it.
        if not proved or "Warning" in output or len(found) != 2:
            raise FlowError(f"{script} is not proved:\n{output[:2000]}")
        ends += [int(digits) * Fraction(2) ** int(power or 0) for digits, power in found]
    return min(ends), max(ends)


def prove_step(step: dict[str, int], error: Interval, is_last: bool) -> Interval:
    if not step["SQUARE_FIRST"] or not step["ROUNDS"] or step["GAIN"] != 1:
        raise FlowError("tb/gappa/step.g does not describe this kind of step")
    range_frac = step["RESIDUAL_FRAC"] - step["RESIDUAL_W"] + 1
    return gappa(
        "step.g",
        **step,
        LOW=exact(error[0]),
        HIGH=exact(error[1]),
        HAS_CURVE=int(step["CURVE_W"] > 0),
        CURVE_FRAC=range_frac + step["CURVE_W"],
        LIMIT=exact(Fraction(1, 1 << range_frac) - Fraction(1, 1 << step["RESIDUAL_FRAC"])),
        **{f"{name}_LIMIT": largest(step, name) for name in ("Y", "PRODUCT", "NEXT")},
        PIECES=64 if step["TILT"] else 2,  # the tilt cancels the cubic term only piece by piece
        WANTED="units" if is_last else "d_next",
    )


def prove_level(header: str, level: int) -> str:
    seed, steps = read_plan(header, level)
    error = gappa("seed.g", **seed, READ_FRAC=seed["SEED_W"] - 2, Y_LIMIT=largest(steps[0], "Y"))
    lines = []
    for number, step in enumerate(steps, 1):
        lines.append(
            f"  relative error into step {number}: [{float(error[0]):.4g}, {float(error[1]):.4g}]"
        )
        error = prove_step(step, error, step is steps[-1])
    unit = "ulp" if level == 3 else "half-ulp"
    lines.append(f"  error before rounding: [{float(error[0]):.4g}, {float(error[1]):.4g}] {unit}")
    report = "\n".join([f"binary64 level {level}", *lines])
    if max(-error[0], error[1]) > GOAL or steps[-1]["NEXT_FRAC"] != MAN_W + level - 2:
        raise FlowError(f"{report}\nis not proved: it must be within {float(GOAL)} {unit}")
    return f"{report}: proved"


def flow(arguments: list[str]) -> None:
    header = Path(arguments[0]).read_text()
    print("\n".join(in_parallel(lambda level: prove_level(header, level), (3, 4))))


if __name__ == "__main__":
    main(flow)
