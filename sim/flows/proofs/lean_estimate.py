"""How far off the y is from which level 3's last step starts, by a table of the RTL's own gates.
The steps before it read few enough bits of m to try them all."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from flows.design import Design
from flows.proofs.gappa import Interval, relative_error
from flows.proofs.truth_tables import constant, counting, known, tabulate, watching
from flows.simulation.circuit import Circuit

CHUNK_W = 16  # so that a table of each gate stays small
BAND_W = 4  # a small y weighs a large error less, so each band of its top bits has its own bound


class Band(NamedTuple):
    y: Interval
    error: Interval  # relative
    greatest_product: Fraction  # of 2^doubled * y * y


# Many widths have the very same gates up to their last step.
FOUND: dict[int, list[Band]] = {}


def shape_of(circuit: Circuit, man_w: int) -> int:
    """A hash of the gates, in which m's bits count from the top."""
    shapes = {0: 0} | {
        literal: hash((port, place - man_w * (port == "m")))
        for (port, place), literal in circuit.inputs.items()
    }

    def shape(literal: int) -> tuple[int, int]:
        return shapes[literal & ~1], literal & 1

    for literal, left, right in circuit.gates:
        shapes[literal] = hash(tuple(sorted((shape(left), shape(right)))))
    return hash(tuple(map(shape, circuit.outputs["y"])))


def column_of(circuit: Circuit, man_w: int, top_w: int, doubled: int) -> Iterator[int]:
    """y for each value of m's top bits, whatever the others are."""
    low_w = min(top_w, CHUNK_W)
    high_w = top_w - low_w
    low = counting(low_w, man_w - high_w)
    for high in range(1 << high_w):
        given = {"m": low + constant(high, high_w), "doubled": constant(doubled, 1)}
        (table,) = tabulate(circuit, [given], 1 << low_w)
        yield from known(table, "y")


def bands_in(column: list[int], y_frac: int, doubled: int) -> Iterator[Band]:
    """Row i stands for each m from i to i + 1, in units of 1 / len(column)."""
    rows = range(len(column), 2 * len(column))
    last = dict(zip(column, rows, strict=True))
    first = dict(zip(reversed(column), reversed(rows), strict=True))
    bands: dict[int, list[int]] = {}
    for y in first:
        bands.setdefault(y >> y_frac - BAND_W, []).append(y)
    unit, one = Fraction(1, 1 << y_frac), len(column) << 2 * y_frac - doubled
    for ys in bands.values():
        low = Fraction(min(y * y * first[y] for y in ys), one) - 1
        high = Fraction(max(y * y * (last[y] + 1) for y in ys), one) - 1
        least, most = min(ys) * unit, max(ys) * unit
        yield Band((least, most), relative_error(low, high), most * most * 2**doubled)


def bands_of(design: Design, top_ws: tuple[int, int]) -> list[Band]:
    """`top_ws` are the bits of m that the steps read, without `doubled` and with it."""
    circuit, man_w = watching(design, {"y": "g_last.series.y"}), design.parameters["MAN_W"]
    shape, y_frac = shape_of(circuit, man_w), len(circuit.outputs["y"])
    if shape not in FOUND:
        FOUND[shape] = [
            band
            for doubled, top_w in enumerate(top_ws)
            for band in bands_in(list(column_of(circuit, man_w, top_w, doubled)), y_frac, doubled)
        ]
    return FOUND[shape]
