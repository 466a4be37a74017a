"""Runs the scripts in tb/gappa, with their names in capitals filled in."""

import functools
import re
from fractions import Fraction
from pathlib import Path
from string import Template

from flows.tools import FlowError, attempt

SCRIPTS = Path("tb/gappa")

Interval = tuple[Fraction, Fraction]
Values = dict[str, object]
ZERO: Interval = (Fraction(0), Fraction(0))


def exact(number: Fraction) -> str:
    return f"{number.numerator}b-{number.denominator.bit_length() - 1}"


def largest(width: int, frac: int) -> str:
    return exact(Fraction((1 << width) - 1, 1 << frac))


@functools.cache
def gappa(name: str, text: str) -> Interval:
    proved, output = attempt(["gappa", "-Eprecision=200"], text=text)
    found = re.findall(r"(?m)(?:\[|\}, |\[0, )(-?\d+)(?:b(-?\d+))?(?= \{|\]$|,)", output)
    # A hint that Gappa cannot confirm is only a warning to it.
    doubts = re.findall(r"Warning: (?!renaming identifier|no need for the rewriting)", output)
    if not proved or doubts or len(found) != 2:
        raise FlowError(f"{name} is not proved:\n{output[:2000]}")
    low, high = (int(digits) * Fraction(2) ** int(power or 0) for digits, power in found)
    return low, high


def prove(name: str, values: Values, error: Interval = ZERO) -> Interval:
    ends = {"LOW": exact(error[0]), "HIGH": exact(error[1])}
    return gappa(name, Template((SCRIPTS / name).read_text()).substitute(values | ends))


def parts_of(name: str, values: Values, names: tuple[str, ...]) -> Values:
    """A script that another takes in, in parts that rules divide."""
    parts = Template((SCRIPTS / name).read_text()).substitute(values).split("----\n")
    return dict(zip(names, parts, strict=True))


def relative_error(low: Fraction, high: Fraction) -> Interval:
    """Of a y whose x * y * y - 1 lies between those. That is s = (1 + k)^2 - 1, and so
    s/2 - s^2/2 <= k <= s/2."""
    return (low - low * low) / 2, high / 2
