"""From the caller's arrays to the C library's words, and back. No value is ever converted."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _model

Array = NDArray[Any]
FORMAT_OF_DTYPE = {
    "float16": "binary16",
    "bfloat16": "bfloat16",
    "float32": "binary32",
    "float64": "binary64",
}


def widths_of(format: str) -> tuple[int, int]:
    if not isinstance(format, str):
        raise TypeError(f"format={format!r} must be a name, such as 'binary32' or 'e8m15'")
    try:
        return _model.widths(format)
    except ValueError as error:
        raise ValueError(f"format={format!r} is not legal: {error}") from None


def as_floats(value: ArrayLike) -> Array:
    array = np.asarray(value)
    if array.dtype.name not in FORMAT_OF_DTYPE:
        raise TypeError(
            f"cannot take dtype {array.dtype}: give {', '.join(FORMAT_OF_DTYPE)}, "
            "or unsigned bit patterns with format="
        )
    return array


def as_patterns(value: ArrayLike, format: str) -> Array:
    """Python's own ints have no dtype, and take the least that holds the format."""
    bits = 1 + sum(widths_of(format))
    least = np.min_scalar_type((1 << bits) - 1)
    if isinstance(value, int | list | tuple):
        items = np.array(value, dtype=object)
        if all(type(item) is int for item in items.flat):
            for item in items.flat:
                if not 0 <= item < 1 << bits:
                    raise ValueError(f"{item:#x} is not a bit pattern of format={format!r}")
            return items.astype(least)
    array = np.asarray(value)
    if array.dtype.kind != "u" or array.itemsize < least.itemsize:
        raise TypeError(
            f"cannot take dtype {array.dtype} with format={format!r}: "
            f"give bit patterns, as {least} or wider"
        )
    return array


@dataclass(frozen=True)
class Operands:
    """Of one dtype, and broadcast to one shape."""

    arrays: tuple[Array, ...]
    widths: tuple[int, int]

    @staticmethod
    def of(values: tuple[ArrayLike, ...], format: str | None) -> "Operands":
        if any(isinstance(value, np.ma.MaskedArray) for value in values):
            raise TypeError("cannot take a MaskedArray, whose mask would be lost: give its data")
        arrays = [as_floats(v) if format is None else as_patterns(v, format) for v in values]
        first, last = arrays[0].dtype, arrays[-1].dtype
        if first.name != last.name:
            raise TypeError(f"a has dtype {first} and b has {last}: convert one of them yourself")
        name = FORMAT_OF_DTYPE[first.name] if format is None else format
        return Operands(tuple(np.broadcast_arrays(*arrays)), widths_of(name))

    def words(self) -> list[Array]:
        """Flat, aligned and in the processor's byte order. Such an array is not copied."""
        word = np.uint64 if self.arrays[0].itemsize == 8 else np.uint32
        return [
            np.require(a.view(unsigned_like(a)), word, ["C", "A"]).reshape(-1) for a in self.arrays
        ]

    def shaped(self, flat: Array) -> Any:
        """A scalar for scalars, as NumPy's own functions give."""
        return flat.reshape(self.arrays[0].shape)[()]

    def results_from(self, words: Array) -> Any:
        like = self.arrays[0]
        return self.shaped(words.astype(unsigned_like(like), copy=False).view(like.dtype))


def unsigned_like(array: Array) -> np.dtype[Any]:
    plain = np.dtype(f"u{array.itemsize}")
    return plain if array.dtype.isnative else plain.newbyteorder()
