"""The bit-accurate model of the rsqrt hardware cores, for NumPy arrays and scalars.

The dtype gives the format: float16, float32, float64 or ml_dtypes' bfloat16. The result has the
same dtype and shape, and a Python int gives an int. Every function of floats takes these options,
and raises an error that names what it cannot take:

    round       "rne", "rtz", "rdn", "rup" or "rmm"
    subnormals  False: a subnormal is a zero, as with the RTL's SUBNORMALS=0
    format      a name such as "binary32" or "e8m15": operands and results are unsigned bit patterns
    flags       True: returns (results, flags), where each flags byte is an OR of NV, DZ, OF, UF, NX
    out         an array for the results, or a tuple with one for each thing that the call returns
"""

import warnings
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _model
from ._arrays import Operands, Out, deliver
from ._clocks import divsqrt_clocks, fixed_clocks, iterative_clocks, unit_clocks
from ._fixed import fixed
from ._settings import number, switch

__all__ = ["DZ", "NV", "NX", "OF", "UF", "div", "fixed", "recip", "rsqrt", "rtl_file", "sqrt"]
__all__ += ["divsqrt_clocks", "fixed_clocks", "include_dir", "iterative_clocks", "unit_clocks"]
__version__: str = _model.VERSION

NV, DZ, OF, UF, NX = 0x10, 0x08, 0x04, 0x02, 0x01
_OPS = ("rsqrt", "sqrt", "recip", "div")  # in the order of in_op
_MODES = ("rne", "rtz", "rdn", "rup", "rmm")  # in the order of in_rm


def _evaluate(
    op: str,
    values: tuple[ArrayLike, ...],
    round: str,
    subnormals: bool,
    format: str | None,
    flags: bool,
    out: Out,
    level: int = 4,
    tuned: bool = False,
    magic: int = 0,
    lean: bool = False,
) -> Any:
    level, magic = number("level", level, 4), number("magic", magic, 2**64 - 1)
    for name, value in {
        "tuned": tuned,
        "lean": lean,
        "subnormals": subnormals,
        "flags": flags,
    }.items():
        switch(name, value)
    if not isinstance(round, str) or round not in _MODES:
        raise ValueError(f"round={round!r} must be one of {', '.join(_MODES)}")
    if level < 4 and round != "rne":
        raise ValueError(f"level={level} would ignore round={round!r}: only level 4 rounds by one")
    if tuned and level not in (1, 2):
        warnings.warn("tuned=True has an effect only at levels 1 and 2", stacklevel=3)

    operands = Operands.of(values, format, out)
    words = operands.words()
    a, b = words[0], words[1] if op == "div" else words[0][:0]
    results, raised = np.empty_like(a), np.empty(a.size if flags else 0, np.uint8)
    config = (operands.widths, level, tuned, lean, subnormals, magic)
    _model.evaluate(*config, _OPS.index(op), _MODES.index(round), a.size, a, b, results, raised)
    found = [operands.results_from(results)]
    return deliver([*found, operands.shaped(raised)] if flags else found, out, values)


def rsqrt(
    x: ArrayLike,
    level: int = 4,
    tuned: bool = False,
    round: str = "rne",
    subnormals: bool = True,
    *,
    magic: int = 0,
    lean: bool = False,
    format: str | None = None,
    flags: bool = False,
    out: Out = None,
) -> Any:
    """1/sqrt(x), as rsqrt_unit gives it with that LEVEL, TUNED, MAGIC and LEAN."""
    return _evaluate(
        "rsqrt", (x,), round, subnormals, format, flags, out, level, tuned, magic, lean
    )


def sqrt(
    x: ArrayLike,
    round: str = "rne",
    subnormals: bool = True,
    *,
    format: str | None = None,
    flags: bool = False,
    out: Out = None,
) -> Any:
    """sqrt(x), correctly rounded, as rsqrt_divsqrt gives it."""
    return _evaluate("sqrt", (x,), round, subnormals, format, flags, out)


def recip(
    x: ArrayLike,
    round: str = "rne",
    subnormals: bool = True,
    *,
    format: str | None = None,
    flags: bool = False,
    out: Out = None,
) -> Any:
    """1/x, correctly rounded, as rsqrt_divsqrt gives it."""
    return _evaluate("recip", (x,), round, subnormals, format, flags, out)


def div(
    a: ArrayLike,
    b: ArrayLike,
    round: str = "rne",
    subnormals: bool = True,
    *,
    format: str | None = None,
    flags: bool = False,
    out: Out = None,
) -> Any:
    """a/b, correctly rounded, as rsqrt_divsqrt gives it. The operands broadcast."""
    return _evaluate("div", (a, b), round, subnormals, format, flags, out)


def include_dir() -> Path:
    """The folder of rsqrt_depth.vh, for a design that includes it."""
    return Path(__file__).resolve().parent


def rtl_file() -> Path:
    """All the Verilog in one file, of the same version as this model."""
    return include_dir() / "rsqrt.v"
