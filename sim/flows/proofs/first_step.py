"""The error of the core's first step, from a table of the RTL's own gates. That reads few enough
bits of m to try them all, which is also tighter than a sum of worst cases."""

import functools
from fractions import Fraction
from typing import NamedTuple

from flows.design import Design
from flows.proofs.gappa import Interval, relative_error
from flows.proofs.plan import Plan
from flows.proofs.truth_tables import constant, counting, known, signed, tabulate, watching
from flows.simulation.circuit import Circuit
from flows.tools import FlowError

OP_CODES = {"rsqrt": 0, "sqrt": 1, "div": 3}
WIRES = {"seed": "g_point[0].y", "correction": "g_point[1].correction", "y": "g_point[1].y"}


class Estimate(NamedTuple):
    """The relative error of y, and that of the sum which was rounded to it."""

    rounded: Interval
    unrounded: Interval


@functools.cache
def gates_of(man_w: int, ops: int) -> Circuit:
    return watching(Design("rsqrt_core", {"MAN_W": man_w, "OPS": ops}), WIRES)


def first_estimate(plan: Plan, op: str, doubled: int) -> Estimate:
    man_w, step, power = plan.core["MAN_W"], plan.steps[0], 1 if op == "div" else 2
    top_w, frac = step["M_FRAC"], step["RESIDUAL_FRAC"] + 1
    given = {"m": counting(top_w, man_w), "op": constant(OP_CODES[op], 2)}
    if op != "div":
        given |= dict.fromkeys(("is_odd", "doubled"), constant(doubled, 1))
    (table,) = tabulate(gates_of(man_w, plan.core["OPS"]), [given], 1 << top_w)
    seeds, corrections, rounded = (known(table, name) for name in WIRES)
    factors = ((1 << frac) + signed(each, step["RESIDUAL_W"]) for each in corrections)
    sums = [seed * factor for seed, factor in zip(seeds, factors, strict=True)]

    def error_of(ys: list[int], y_frac: int) -> Interval:
        """Row i stands for each m from i to the last before i + 1."""
        rows, unread = list(enumerate(ys, 1 << top_w)), man_w - top_w
        one = 1 << power * y_frac + man_w - doubled * (op != "div")
        low = Fraction(min(y**power * (i << unread) for i, y in rows), one) - 1
        high = Fraction(max(y**power * ((i + 1 << unread) - 1) for i, y in rows), one) - 1
        return (low, high) if op == "div" else relative_error(low, high)

    return Estimate(error_of(rounded, step["NEXT_FRAC"]), error_of(sums, step["Y_FRAC"] + frac))


@functools.cache
def check_curve(width: int, frac: int, curve_w: int) -> None:
    """A later step's second term is what tb/gappa/step.g says, for every residual."""
    as_wires = {"AT": 1, "PIPE": 0}
    design = Design("rsqrt_core_curve", {"W": width, "FRAC": frac, "CURVE_W": curve_w} | as_wires)
    circuit, lsb = watching(design, {"term": "term"}), width - 1 - curve_w
    for scale in (3, 2):
        given = {"residual": counting(curve_w + 1, width), "is_quotient": constant(scale == 2, 1)}
        (table,) = tabulate(circuit, [given], 2 << curve_w)
        tops = (signed(row, curve_w + 1) for row in range(2 << curve_w))
        if known(table, "term") != [scale * u * (u + 1) << 2 * lsb >> frac + 2 for u in tops]:
            raise FlowError(f"{design} is not proved: its term is not the series'")
