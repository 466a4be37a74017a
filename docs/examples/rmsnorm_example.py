"""How many of RMSNorm's bfloat16 outputs change with the 1/sqrt that scales its rows."""

from typing import Any

import numpy as np
from ml_dtypes import bfloat16
from numpy.typing import NDArray

import rsqrt

rng = np.random.default_rng(1)
sizes = np.exp(rng.uniform(-3, 3, size=(4096, 1)))
x = (sizes * rng.standard_normal((4096, 1024))).astype(np.float32)
mean_square = np.mean(x * x, axis=1, keepdims=True) + np.float32(1e-6)


def outputs(scale: NDArray[Any]) -> NDArray[Any]:
    """The product is in binary32, and is rounded once more."""
    return (x * scale.astype(np.float32)).astype(bfloat16)


reference = outputs(rsqrt.rsqrt(mean_square, level=4))
for dtype, level in [(bfloat16, 4), (np.float16, 4), (np.float32, 2), (np.float32, 3)]:
    changed = outputs(rsqrt.rsqrt(mean_square.astype(dtype), level=level)) != reference
    print(f"{np.dtype(dtype).name}, level {level}: {100 * changed.mean():.2g}%")
