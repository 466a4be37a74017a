"""Integer polynomials in variables that are 0 or 1. A term is the mask of its variables."""

from collections.abc import Iterable

Polynomial = dict[int, int]  # each term's coefficient, which is never 0
ZERO: Polynomial = {}
ONE: Polynomial = {0: 1}


def combine(parts: Iterable[tuple[int, Polynomial]]) -> Polynomial:
    """The sum of each factor times its polynomial."""
    total: Polynomial = {}
    for factor, part in parts:
        for term, coefficient in part.items():
            total[term] = total.get(term, 0) + factor * coefficient
    return {term: coefficient for term, coefficient in total.items() if coefficient}


def times(left: Polynomial, right: Polynomial) -> Polynomial:
    total: Polynomial = {}
    for left_term, left_coefficient in left.items():
        for right_term, right_coefficient in right.items():
            term = left_term | right_term  # x * x is x
            total[term] = total.get(term, 0) + left_coefficient * right_coefficient
    return {term: coefficient for term, coefficient in total.items() if coefficient}


def inverse(bit: Polynomial) -> Polynomial:
    return combine([(1, ONE), (-1, bit)])


def either(left: Polynomial, right: Polynomial, is_exclusive: bool = False) -> Polynomial:
    if not left or not right:
        return left or right
    return combine([(1, left), (1, right), (-1 - is_exclusive, times(left, right))])


def number(bits: list[Polynomial], is_signed: bool = False) -> Polynomial:
    top = len(bits) - 1
    return combine(((-1 if is_signed and i == top else 1) << i, bit) for i, bit in enumerate(bits))


def modulo(whole: Polynomial, width: int) -> Polynomial:
    """The least coefficients that are the same modulo 2^width."""
    half, mask = 1 << width - 1, (1 << width) - 1
    return {term: (each + half & mask) - half for term, each in whole.items() if each & mask}


def bounds(whole: Polynomial) -> tuple[int, int]:
    """As if each term could be 0 or 1 whatever the others are."""
    varying = [coefficient for term, coefficient in whole.items() if term]
    least, greatest = sum(c for c in varying if c < 0), sum(c for c in varying if c > 0)
    return whole.get(0, 0) + least, whole.get(0, 0) + greatest
