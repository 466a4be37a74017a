from typing import Any

from numpy.typing import NDArray

VERSION: str

def widths(name: str, /) -> tuple[int, int]: ...
def evaluate(
    widths: tuple[int, int],
    level: int,
    tuned: bool,
    lean: bool,
    subnormals: bool,
    magic: int,
    op: int,
    mode: int,
    count: int,
    a: NDArray[Any],
    b: NDArray[Any],
    results: NDArray[Any],
    flags: NDArray[Any],
    /,
) -> None: ...
def fixed(
    shape: tuple[int, ...],
    operands: NDArray[Any],
    data: NDArray[Any],
    shifts: NDArray[Any],
    overflows: NDArray[Any],
    /,
) -> None: ...
def unit_clocks(
    widths: tuple[int, int], level: int, subnormals: bool, lean: bool, timing: tuple[int, ...], /
) -> int: ...
def divsqrt_clocks(
    widths: tuple[int, int], subnormals: bool, built: tuple[int, ...], timing: tuple[int, ...], /
) -> int: ...
def iterative_clocks(
    widths: tuple[int, int], built: tuple[int, int], op: int, fmt: int, /
) -> int: ...
def fixed_clocks(shape: tuple[int, ...], timing: tuple[int, ...], /) -> int: ...
