from typing import Any

from numpy.typing import NDArray

VERSION: str

def widths(name: str, /) -> tuple[int, int]: ...
def evaluate(
    widths: tuple[int, int],
    level: int,
    tuned: bool,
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
