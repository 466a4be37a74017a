"""Checks of the arguments that are not operands."""

import numpy as np

from . import _model


def number(name: str, value: object, most: int, least: int = 0) -> int:
    if isinstance(value, bool) or not isinstance(value, int | np.integer):
        raise TypeError(f"{name}={value!r} must be a whole number")
    if not least <= value <= most:
        raise ValueError(f"{name}={value!r} must be from {least} to {most}")
    return int(value)


def switch(name: str, value: object) -> bool:
    if not isinstance(value, int | np.integer | np.bool_) or value not in (0, 1):
        raise TypeError(f"{name}={value!r} must be True or False")
    return bool(value)


def widths_of(format: str) -> tuple[int, int]:
    if not isinstance(format, str):
        raise TypeError(f"format={format!r} must be a name, such as 'binary32' or 'e8m15'")
    try:
        return _model.widths(format)
    except ValueError as error:
        raise ValueError(f"format={format!r} is not legal: {error}") from None


def shape_of(
    in_w: int, in_frac: int, out_w: int, out_frac: int, recip: bool, normalize: bool, folded: bool
) -> tuple[int, ...]:
    """rsqrt_fixed's parameters."""
    return (
        number("in_w", in_w, 64, 4),
        number("in_frac", in_frac, 64),
        number("out_w", out_w, 48, 4),
        number("out_frac", out_frac, 64),
        switch("recip", recip),
        switch("normalize", normalize),
        switch("folded", folded),
    )
