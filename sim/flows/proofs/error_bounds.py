"""`make prove`: Gappa bounds the error step by step, and proves level 4's rounding decision. The
numbers are the RTL's own plan, and fill the scripts in tb/gappa. What one step leaves is the
hypothesis of the next, and the first step's error comes from the RTL's gates.

A product that may lose its low columns is given the whole of its slack, so one proof serves every
MUL_W. assumptions.py holds each product of the RTL to that. long_division.py proves
rsqrt_iterative.
"""

import functools
from fractions import Fraction
from typing import NamedTuple

from flows.design import FORMATS
from flows.proofs.assumptions import check_products
from flows.proofs.first_step import Estimate, check_curve, first_estimate
from flows.proofs.gappa import Interval, Values, exact, largest, parts_of, prove
from flows.proofs.lean import prove_lean
from flows.proofs.long_division import prove_digits
from flows.proofs.plan import Plan, plan_of
from flows.tools import FlowError, in_parallel, main

SWEPT_MAN_W = 23


class Claim(NamedTuple):
    man_w: int
    ops: int
    op: str
    is_early: bool = False  # rsqrt_core_early_head makes the head


ROOT: Values = {
    "PRODUCT": "y * y",
    "TARGET": 1,
    "SCALE": 3,
    "IDEAL": "-k * (2 + k)",
    "AFTER_ONE_TERM": "(k * k) * (3 + k) / 2",
    "AFTER_TWO_TERMS": "k * k * k * (20 + 15 * k + 3 * k * k) / 8",
}
# What y inverts, for x in [1, 2] and in [2, 4], or for a divisor.
ROOT_CASES = [
    ROOT | {"DOUBLED": 0, "OPERAND": "r * r", "ROOTS": "[1, 1.41422]"},
    ROOT | {"DOUBLED": 1, "OPERAND": "r * r / 2", "ROOTS": "[1.41421, 2]"},
]
QUOTIENT_CASE: Values = {
    "PRODUCT": "1 * y",
    "TARGET": 2,
    "SCALE": 2,
    "IDEAL": "-2 * k",
    "AFTER_ONE_TERM": "(k * k)",
    "AFTER_TWO_TERMS": "k * k * k",
    "DOUBLED": 1,
    "OPERAND": "1 * r",
    "ROOTS": "[1, 2]",
}


def prove_step(
    plan: Plan, step: dict[str, int], case: Values, error: Interval, wanted: str
) -> Interval:
    if step["TILT"]:
        raise FlowError("the curve of a later step is not proved with a tilt")
    if step["CURVE_W"]:
        check_curve(step["RESIDUAL_W"], step["RESIDUAL_FRAC"], step["CURVE_W"])
    range_frac = step["RESIDUAL_FRAC"] - step["RESIDUAL_W"] + 1
    reads_all = step["M_FRAC"] == plan.core["MAN_W"]
    values: Values = {
        "MAN_W": step["M_FRAC"] if reads_all else 52,
        "HAS_CURVE": int(step["CURVE_W"] > 0),
        "CURVE_FRAC": range_frac + step["CURVE_W"],
        "LIMIT": largest(step["RESIDUAL_W"] - 1, step["RESIDUAL_FRAC"]),
        "Y_LIMIT": largest(step["Y_W"], step["Y_FRAC"]),
        "PRODUCT_LIMIT": largest(step["PRODUCT_W"], step["PRODUCT_FRAC"]),
        "NEXT_LIMIT": largest(step["NEXT_FRAC"] + 1, step["NEXT_FRAC"]),
        "WANTED": wanted,
    }
    return prove("step.g", case | dict(step) | values, error)


def prove_head(plan: Plan, case: Values, estimate: Estimate, is_early: bool) -> Values:
    """What a square root's or a quotient's script may assume of z."""
    core, step = plan.core, plan.steps[-1]
    values: Values = {
        "GREATEST_X": 4 if case["DOUBLED"] else 2,
        "BEFORE_LIMIT": largest(step["Y_W"], step["Y_FRAC"]),
        "LIMIT": largest(step["RESIDUAL_W"] - 1, step["RESIDUAL_FRAC"]),
    }
    lost = prove("early.g" if is_early else "head.g", values | dict(core) | dict(step))
    ends = map(exact, [*lost, *(estimate.unrounded if is_early else estimate.rounded)])
    found: Values = dict(zip(("LOST_LOW", "LOST_HIGH", "HEAD_LOW", "HEAD_HIGH"), ends, strict=True))
    return found | {"ROUNDING": f"1b-{step['NEXT_FRAC'] + 1}" if is_early else 0}


def prove_tail(plan: Plan, op: str, case: Values, error: Interval) -> Interval:
    core, y_frac = plan.core, plan.steps[-1]["NEXT_FRAC"]
    if op == "rsqrt" and (core["W_FRAC"] != core["MAN_W"] or core["H_LSB"]):
        raise FlowError("tb/gappa/tail.g does not describe a slope that is cut")
    untested = 0 if op == "rsqrt" else core["R_W"] - core["R_TESTED_W"]
    values: Values = case | dict(core)
    values |= {
        "Y_FRAC": y_frac,
        "SHIFT": 2 if op != "rsqrt" or case["DOUBLED"] else 1,
        "SHARE": 0.5 if op == "div" else 1,
        "GREATEST": largest(core["MAN_W"] + 1, core["MAN_W"]),
        "TESTED_FRAC": core["R_FRAC"] - untested,
        "Y_LIMIT": largest(core["Z_W"], y_frac),
        "Z_LIMIT": largest(core["Z_W"], core["Z_FRAC"]),
        "P_LIMIT": largest(core["P_FRAC"] + 1, core["P_FRAC"]),
        "E_LIMIT": largest(core["CORRECTION_W"] - 1, core["CORRECTION_FRAC"]),
        "D_LIMIT": largest(core["D_W"] - 1, core["GRID"]),
        "R_LIMIT": largest(core["R_W"] - 1, core["R_FRAC"]),
    }
    values |= parts_of(f"{op}.g", values, ("HEAD", "SLOPE", "RANGES", "IDENTITIES"))
    return prove("tail.g", values, error)


def prove_steps(plan: Plan, op: str, case: Values, is_early: bool) -> Estimate:
    """Only an early head reads the unrounded sum."""
    estimate = first_estimate(plan, op, int(case["DOUBLED"] == 1))
    if len(plan.steps) == 1:
        return estimate
    last = functools.partial(prove_step, plan, plan.steps[1], case, estimate.rounded)
    rounded = last("k_next")
    return Estimate(rounded, last("k_sum") if is_early else rounded)


def prove_claim(claim: Claim) -> str:
    man_w, ops, op, is_early = claim
    plan, ends = plan_of(man_w, ops), list[Fraction]()
    title = f"MAN_W={man_w} level 4 OPS={ops} {op}{', early head' * is_early}"
    cases = [QUOTIENT_CASE] if op == "div" else ROOT_CASES
    try:
        for case in cases:
            estimate = prove_steps(plan, op, case, is_early)
            head = {} if op == "rsqrt" else prove_head(plan, case, estimate, is_early)
            ends += prove_tail(plan, op, case | head, estimate.rounded)
    except FlowError as failure:
        raise FlowError(f"{title}: {failure}") from failure
    report = f"{title}: error in [{float(min(ends)):.3f}, {float(max(ends)):.3f}] units"
    if max(map(abs, ends)) >= 1:
        raise FlowError(f"{report} is not proved: it must be within 1")
    return f"{report}: proved"


def claims_of(man_w: int) -> list[Claim]:
    """OPS has a say in the plan only by whether it has 1/sqrt, has more, and has a quotient.
    Without 1/sqrt, the RTL's head is early, and the model's is not."""
    claims = [Claim(man_w, ops, "div") for ops in (14, 15)]
    claims.append(Claim(man_w, 14, "div", is_early=True))
    # For binary32's roots the worst cases add up to too much, so `make exhaustive` sweeps them.
    if man_w != SWEPT_MAN_W:
        claims += [Claim(man_w, ops, "sqrt") for ops in (2, 3, 14, 15)]
        claims += [Claim(man_w, ops, "sqrt", is_early=True) for ops in (2, 14)]
        # Up to binary16, 1/sqrt alone has no tail and no column to cut. `make formats` sweeps it.
        claims += [Claim(man_w, ops, "rsqrt") for ops in (1, 3, 15) if ops > 1 or man_w > 10]
    return claims


def mul_ws_of(man_w: int) -> list[int]:
    """All of them in all widths would take a day. So each width has cells, the default, and one
    more, which meets every size in turn. The named formats have every family's."""
    families = [16, 18, 27] * any(man_w == named for _, named in FORMATS.values())
    return sorted({64, 25, 16 + man_w * 5 % 48, *families})


def prove_width(job: tuple[int, list[int]]) -> int:
    """One process takes all claims of a width, since they share their first steps."""
    man_w, mul_ws = job
    reports = [*map(prove_claim, claims_of(man_w)), prove_digits(man_w, mul_ws)]
    if man_w > SWEPT_MAN_W:
        reports += prove_lean(man_w, mul_ws)
    print("\n".join(reports), flush=True)
    return len(reports)


def flow(arguments: list[str]) -> None:
    """The arguments are a MUL_W or an empty word, and then values of MAN_W."""
    mul_w, *only = arguments
    if not set(only) <= set(map(str, range(4, 53))):
        raise FlowError(f"ONLY={' '.join(only)} is not legal; use values of MAN_W, 4 to 52")
    sizes = {w: [int(mul_w)] if mul_w else mul_ws_of(w) for w in map(int, only or range(4, 53))}
    products = check_products({c[:2]: sizes[man_w] for man_w in sizes for c in claims_of(man_w)})
    counts = in_parallel(prove_width, sizes.items(), forks=True)
    print(f"{sum(counts)} claims proved, on {products} products of the RTL")


if __name__ == "__main__":
    main(flow)
