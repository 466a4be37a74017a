"""Proves that rsqrt_cut_product and rsqrt_cut_square lose just the columns of their rows that lie
below CUT. Each such row then loses from 0 to 1 unit of the sum."""

from flows.proofs.algebra import Algebra
from flows.proofs.polynomial import ONE, ZERO, Polynomial, combine, inverse, number, times
from flows.proofs.products import elaborated, loss_of
from flows.tools import FlowError


def lost_by_row(a: list[Polynomial], pair: list[Polynomial], width: int) -> Polynomial:
    """The low `width` bits of a times a digit, which is the pair less 1. -a is ~a + 1. At most one
    of the three choices is 1, so this lies in [0, 2^width]."""
    low, high = pair
    is_minus_1, is_1 = times(inverse(low), inverse(high)), times(inverse(low), high)
    once, twice = number(a[:width]), number([ZERO, *a][:width])
    negated = combine([(1 << width, ONE), (-1, once)])
    choices = ((is_minus_1, negated), (is_1, once), (times(low, high), twice))
    return combine((1, times(choice, value)) for choice, value in choices)


def rows_cut_in_product(a_w: int, b_w: int, cut: int, width: int) -> int:
    """b's top pair is a digit as it stands, and is never 3, so each of its values is tried."""
    instance = f"rsqrt_cut_product #({a_w}, {b_w}, {cut}, {width})"
    ports = f"input [{a_w - 1}:0] a, input [{b_w - 3}:0] b, input [{width - 1}:0] c"
    texts = [
        f"module m{top} ({ports}, output [{width - 1}:0] sum);\n"
        f"{instance} product (a, {{2'd{top}, b}}, c, sum);\nendmodule\n"
        for top in range(3)
    ]
    starts = range(0, min(cut, b_w), 2)
    for top, module in enumerate(elaborated(texts)):
        algebra = Algebra(module, lambda _: None)
        a, b, c = map(algebra.wire, "abc")
        b += [ONE if top + 1 >> place & 1 else ZERO for place in range(2)]
        digits = combine([(1, number(b)), (-((1 << b_w) // 3), ONE)])
        kept = [(1, times(number(a, is_signed=True), digits)), (1 << cut, number(c))]
        kept += [(-1 << i, lost_by_row(a, b[i : i + 2], cut - i)) for i in starts]
        if loss_of(algebra, [ZERO] * cut + algebra.wire("sum"), combine(kept)) != (0, 0):
            raise FlowError(f"{instance} is not proved to lose only its cut columns")
    return len(starts)


def rows_cut_in_square(a_w: int, cut: int, width: int) -> int:
    instance = f"rsqrt_cut_square #({a_w}, {cut}, {width})"
    ports = f"input [{a_w - 1}:0] a, input [{width - 1}:0] c, output [{width - 1}:0] sum"
    (module,) = elaborated([f"module m0 ({ports});\n{instance} square (a, c, sum);\nendmodule\n"])
    algebra = Algebra(module, lambda _: None)
    a, c = map(algebra.wire, "ac")
    rows = [i for i in range(a_w) if 2 * i < cut]
    kept = [(1, times(number(a), number(a))), (1 << cut, number(c))]
    kept += [
        (-1 << 2 * i, times(a[i], number([ONE, ZERO, *a[i + 1 :]][: cut - 2 * i]))) for i in rows
    ]
    if loss_of(algebra, [ZERO] * cut + algebra.wire("sum"), combine(kept)) != (0, 0):
        raise FlowError(f"{instance} is not proved to lose only its cut columns")
    return len(rows)
