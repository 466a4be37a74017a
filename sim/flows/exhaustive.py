"""`make exhaustive`: all 2^32 binary32 operands through the Verilated RTL, at every level."""

import re
import threading
import time
from dataclasses import dataclass
from pathlib import Path

from flows.design import VARIANTS, Design
from flows.tools import BUILD, FlowError, command_from, digest, in_parallel, main, run

PIECE = 1 << 26  # a few seconds of work, which is all that an interruption loses
ONE, BINADE = 0x3F800000, 1 << 23
MODES = ("rne", "rtz", "rdn", "rup", "rmm")


@dataclass(frozen=True)
class Piece:
    settings: tuple[str, ...]
    first: int
    count: int
    options: tuple[str, ...] = ()


def all_pieces() -> list[Piece]:
    """LATENCY=0 runs fastest, and takes every operand. Full depth takes every significand and
    subnormal again, in each of level 4's modes."""
    pieces = []
    for level, tuned in VARIANTS:
        design = Design.unit("binary32", level, tuned)
        rotate = ("--rotate-modes",) if level == 4 else ()
        wires = tuple(design.but(LATENCY=0).settings())
        pieces += [Piece(wires, first, PIECE, rotate) for first in range(0, 1 << 32, PIECE)]
        for mode in MODES if level == 4 else MODES[:1]:
            for first, count in ((0, BINADE), (ONE, 2 * BINADE)):
                pieces.append(Piece(tuple(design.settings()), first, count, ("--round", mode)))
    return pieces


def pieces_of_shard(shard: str) -> list[Piece]:
    found = re.fullmatch(r"(\d+)/(\d+)", shard)
    pieces = all_pieces()
    if not found or not 1 <= int(found[1]) <= int(found[2]) <= len(pieces):
        raise FlowError(f"SHARD={shard} is not legal; use i/n with 1 <= i <= n <= {len(pieces)}")
    return pieces[int(found[1]) - 1 :: int(found[2])]


def flow(arguments: list[str]) -> None:
    pieces = pieces_of_shard(arguments[0])
    designs = list(dict.fromkeys(piece.settings for piece in pieces))
    commands = dict(in_parallel(lambda s: (s, command_from("sweep-command", *s)), designs))
    # A piece counts as done only for the very program that did it.
    programs = {settings: digest(Path(command[0])) for settings, command in commands.items()}
    done = BUILD / "exhaustive"
    done.mkdir(exist_ok=True)

    def record(piece: Piece) -> Path:
        return done / digest(programs[piece.settings], piece)

    left = [piece for piece in pieces if not record(piece).exists()]
    print(f"{len(pieces)} pieces, {len(pieces) - len(left)} done before", flush=True)
    start, lock, finished = time.monotonic(), threading.Lock(), list[Piece]()

    def sweep(piece: Piece) -> None:
        span = ["--first", piece.first, "--count", piece.count]
        output = run([*commands[piece.settings], *span, *piece.options])
        record(piece).write_text(output)
        with lock:
            finished.append(piece)
            minutes = (time.monotonic() - start) * (len(left) / len(finished) - 1) / 60
            what = " ".join([*piece.settings[2:], f"from {piece.first:08X}", *piece.options])
            print(f"[{len(finished)}/{len(left)}, {minutes:.0f} min left] {what}", flush=True)

    in_parallel(sweep, left)
    print(f"shard {arguments[0]}: {sum(piece.count for piece in pieces)} results, 0 mismatches")


if __name__ == "__main__":
    main(flow)
