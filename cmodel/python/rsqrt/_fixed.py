"""rsqrt_fixed's results."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _model
from ._arrays import Out, as_unsigned, deliver
from ._settings import shape_of, switch


def fixed(
    x: ArrayLike,
    in_w: int = 32,
    in_frac: int = 16,
    out_w: int = 32,
    out_frac: int = 16,
    recip: bool = False,
    normalize: bool = False,
    *,
    folded: bool = False,
    flags: bool = False,
    out: Out = None,
) -> Any:
    """out_data of rsqrt_fixed, for unsigned integers. With `normalize`, (data, shift). With
    `flags`, out_overflow follows. The data has x's dtype, or a wider one if out_w needs it."""
    shape = shape_of(in_w, in_frac, out_w, out_frac, recip, normalize, folded)
    # A dtype that is narrower than in_w holds operands as well as a wider one does.
    (given,) = as_unsigned([x], shape[0], f"in_w={in_w}", None, may_be_narrow=True)
    operands = np.require(given, np.uint64, ["C", "A"]).reshape(-1)
    data = np.empty_like(operands)
    shifts, overflows = np.empty(data.size, np.int8), np.empty(data.size, np.bool_)
    _model.fixed(shape, operands, data, shifts, overflows)

    word = np.min_scalar_type((1 << shape[2]) - 1)
    target = out[0] if isinstance(out, tuple) and out else out
    is_target = isinstance(target, np.ndarray) and target.dtype.kind == "u"
    word = np.promote_types(word, np.asarray(target).dtype if is_target else given.dtype)
    results = [data.astype(word, copy=False), *[shifts] * normalize]
    results += [overflows] * switch("flags", flags)
    return deliver([result.reshape(given.shape) for result in results], out, [x])
