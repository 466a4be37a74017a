"""The clocks that each module takes. The arguments are its parameters, in lower case."""

from . import _model
from ._settings import number, shape_of, switch, widths_of


def timing_of(latency: int, mul_w: int) -> tuple[int, int]:
    return number("latency", latency, 64, -(2**31)), number("mul_w", mul_w, 64, 16)


def built_of(ops: int, formats: int) -> tuple[int, int]:
    return number("ops", ops, 15, 1), number("formats", formats, 15)


def unit_clocks(
    format: str = "binary32",
    level: int = 4,
    subnormals: bool = True,
    *,
    latency: int = -1,
    mul_w: int = 25,
    lean: bool = False,
) -> int:
    """Of rsqrt_unit and rsqrt_axis."""
    config = widths_of(format), number("level", level, 4), switch("subnormals", subnormals)
    return _model.unit_clocks(*config, switch("lean", lean), timing_of(latency, mul_w))


def divsqrt_clocks(
    format: str = "binary32",
    subnormals: bool = True,
    *,
    ops: int = 15,
    formats: int = 0,
    latency: int = -1,
    mul_w: int = 25,
) -> int:
    """Of rsqrt_divsqrt."""
    config = widths_of(format), switch("subnormals", subnormals), built_of(ops, formats)
    return _model.divsqrt_clocks(*config, timing_of(latency, mul_w))


def iterative_clocks(
    format: str = "binary32", *, ops: int = 10, formats: int = 0, op: int = 3, fmt: int = 0
) -> int:
    """Of rsqrt_iterative, for an operation whose in_op is `op`, and whose in_fmt is `fmt`."""
    chosen = number("op", op, 3), number("fmt", fmt, 3)
    return _model.iterative_clocks(widths_of(format), built_of(ops, formats), *chosen)


def fixed_clocks(
    in_w: int = 32,
    in_frac: int = 16,
    out_w: int = 32,
    out_frac: int = 16,
    recip: bool = False,
    normalize: bool = False,
    *,
    latency: int = -1,
    folded: bool = False,
    mul_w: int = 25,
) -> int:
    """Of rsqrt_fixed."""
    shape = shape_of(in_w, in_frac, out_w, out_frac, recip, normalize, folded)
    return _model.fixed_clocks(shape, timing_of(latency, mul_w))
