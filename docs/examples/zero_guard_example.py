"""Scales float vectors to length 1, as an attitude filter does with its gradient."""

import numpy as np
from numpy.typing import NDArray

import rsqrt


def normalize(vectors: NDArray[np.float32]) -> NDArray[np.float32]:
    """A vector whose squares add up to zero stays zero."""
    squares = (vectors * vectors).sum(axis=-1, keepdims=True)
    scale, flags = rsqrt.rsqrt(squares, level=3, flags=True)
    scale[flags & rsqrt.DZ != 0] = 0  # 1/sqrt(0) is infinite, and 0 times that is a NaN
    return np.asarray(vectors * scale, np.float32)
