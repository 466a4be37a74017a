"""What the tests of `rsqrt check` share."""

import re

from helpers import rsqrt

ROWS = [
    ["40000000", "0", "3F3504F3", "01"],
    ["00000001", "0", "64B504F3", "01"],
    ["7F800000", "3", "00000000", "00"],
]
WRONG = ["40800000", "0", "3F000002", "00"]


def log(rows, field=str, between=" ", end="\n", before="", encoding="utf-8"):
    return (before + "".join(between.join(map(field, row)) + end for row in rows)).encode(encoding)


def check(text, status, *options):
    return rsqrt("check", "--level=4", *options, "-", stdin=text, status=status)


def verdict(output):
    return output.splitlines()[-1]


def proposed(output):
    """The --columns that a refusal hands over."""
    return re.search(r"(--columns) (\S+) would read the line", output).groups()
