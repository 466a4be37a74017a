"""From the caller's arrays to the C library's words, and back. No value is ever converted."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._settings import widths_of

Array = NDArray[Any]
Out = Array | tuple[Array | None, ...] | None
FORMAT_OF_DTYPE = {
    "float16": "binary16",
    "bfloat16": "bfloat16",
    "float32": "binary32",
    "float64": "binary64",
}


def items_of(value: object) -> Iterator[Any]:
    """What a list holds, however it is nested. Anything else is its own item."""
    if isinstance(value, np.ma.MaskedArray):
        raise TypeError("cannot take a MaskedArray, whose mask would be lost: give its data")
    if isinstance(value, Sequence) and not isinstance(value, str | bytes | bytearray | memoryview):
        for part in value:
            yield from items_of(part)
    else:
        yield value


def ints_and_dtype(value: ArrayLike) -> tuple[list[int], np.dtype[Any] | None]:
    """Python's own ints, which have no dtype, and the one dtype of all else."""
    items = list(items_of(value))
    dtypes = (np.asarray(item).dtype for item in items if type(item) is not int)
    named = {dtype.name: dtype for dtype in dtypes}
    if len(named) > 1:
        raise TypeError(f"a list mixes {' and '.join(named)}: convert its items yourself")
    return [item for item in items if type(item) is int], next(iter(named.values()), None)


def as_floats(value: ArrayLike) -> Array:
    ints, dtype = ints_and_dtype(value)
    array = np.asarray(value)
    if array.dtype.name not in FORMAT_OF_DTYPE:
        raise TypeError(
            f"cannot take dtype {array.dtype}: give {', '.join(FORMAT_OF_DTYPE)}, "
            "or unsigned bit patterns with format="
        )
    if ints and (dtype != np.float64 or any(float(item) != item for item in ints)):
        raise TypeError(f"a list mixes {dtype} and int: convert its items yourself")
    return array


def as_unsigned(
    values: Sequence[ArrayLike], bits: int, what: str, out: Out, may_be_narrow: bool = False
) -> list[Array]:
    """Python's own ints take the dtype of an array beside them, or the least that has room."""
    least = np.min_scalar_type((1 << bits) - 1)
    parts = [ints_and_dtype(value) for value in values]
    given = [dtype for _, dtype in parts if dtype is not None]
    for dtype in given:
        if dtype.kind != "u" or (dtype.itemsize < least.itemsize and not may_be_narrow):
            raise TypeError(
                f"cannot take dtype {dtype} with {what}: give bit patterns, as {least} or wider"
            )
    for item in (item for ints, _ in parts for item in ints):
        if not 0 <= item < 1 << bits:
            raise ValueError(f"{item:#x} is not a bit pattern of {what}")
    target = out[0] if isinstance(out, tuple) and out else out
    if isinstance(target, np.ndarray) and target.dtype.kind == "u":
        least = np.promote_types(least, target.dtype)
    beside = given[0] if given else least
    arrays = []
    for value, (ints, stated) in zip(values, parts, strict=True):
        own = beside if stated is None else stated
        arrays.append(
            np.asarray(value, own if max(ints, default=0) >> 8 * own.itemsize == 0 else least)
        )
    return arrays


def deliver(results: list[Array], out: Out, operands: Sequence[object]) -> Any:
    """As NumPy's own functions do: into `out`, or else as scalars for scalars. Nothing is written
    unless all can be. Python's own numbers get Python's ints back, as cocotb needs."""
    targets = list(out) if isinstance(out, tuple) else [out, *[None] * (len(results) - 1)]
    if len(targets) != len(results):
        raise ValueError(f"out= has {len(targets)} arrays, and the call gives {len(results)}")
    pairs = [(r, target) for r, target in zip(results, targets, strict=True) if target is not None]
    for result, target in pairs:
        if not isinstance(target, np.ndarray) or isinstance(target, np.ma.MaskedArray):
            raise TypeError(f"out= must be a plain array, and not {type(target).__name__}")
        if target.dtype.name != result.dtype.name:
            raise TypeError(f"out= has dtype {target.dtype}, and the result has {result.dtype}")
        sizes = zip(result.shape[::-1], target.shape[::-1], strict=False)
        if result.ndim > target.ndim or any(size not in (1, room) for size, room in sizes):
            raise ValueError(f"out= has shape {target.shape}, and the result has {result.shape}")
        if not target.flags.writeable:
            raise ValueError("out= is read-only")
    for result, target in pairs:
        np.copyto(target, result)
    is_plain = all(isinstance(x, int | float) and not isinstance(x, np.generic) for x in operands)
    fresh = (r.item() if is_plain and r.dtype.kind != "f" else r[()] for r in results)
    given = [r if target is None else target for r, target in zip(fresh, targets, strict=True)]
    return given[0] if len(given) == 1 else tuple(given)


@dataclass(frozen=True)
class Operands:
    """Floats or their bit patterns, of one dtype, and broadcast to one shape."""

    arrays: tuple[Array, ...]
    widths: tuple[int, int]

    @staticmethod
    def of(values: tuple[ArrayLike, ...], format: str | None, out: Out) -> "Operands":
        if format is None:
            arrays = [as_floats(value) for value in values]
        else:
            arrays = as_unsigned(values, 1 + sum(widths_of(format)), f"format={format!r}", out)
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

    def shaped(self, flat: Array) -> Array:
        return flat.reshape(self.arrays[0].shape)

    def results_from(self, words: Array) -> Array:
        like = self.arrays[0]
        return self.shaped(words.astype(unsigned_like(like), copy=False).view(like.dtype))


def unsigned_like(array: Array) -> np.dtype[Any]:
    plain = np.dtype(f"u{array.itemsize}")
    return plain if array.dtype.isnative else plain.newbyteorder()
