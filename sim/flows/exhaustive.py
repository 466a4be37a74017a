"""`make exhaustive`: every binary32 operand and every 16-bit pair through the RTL."""

import threading
import time
from dataclasses import dataclass
from pathlib import Path

from flows import sliced
from flows.design import VARIANTS, Design
from flows.tools import BUILD, command_from, digest, in_parallel, main, run, shard_of

PIECE = 1 << 26  # a few seconds of work, which is all that an interruption loses
ONE, BINADE = 0x3F800000, 1 << 23
SUBNORMALS, SIGNIFICANDS = (0, BINADE), (ONE, 2 * BINADE)
HUGE = (0x7E800000, 2 * BINADE)  # whose reciprocals are subnormal
HARD_QUOTIENTS = (0, 8 * BINADE)
MODES = [("--round", mode) for mode in ("rne", "rtz", "rdn", "rup", "rmm")]
ROTATE = ("--rotate-modes",)
# Only one result passes the exact check, so the model would add nothing but a third to the time.
UNIQUE = (*ROTATE, "--no-model")


@dataclass(frozen=True)
class Piece:
    design: tuple[str, ...]  # its top, and its settings
    first: int
    count: int
    options: tuple[str, ...] = ()


def piece(design: Design, span: tuple[int, int], *options: str) -> Piece:
    return Piece((design.top, *design.settings()), *span, options)


def every_word(design: Design, *options: str) -> list[Piece]:
    """At LATENCY=0, which can be bit-sliced."""
    wires = design.but(LATENCY=0)
    return [piece(wires, (first, PIECE), *options) for first in range(0, 1 << 32, PIECE)]


def unit_pieces() -> list[Piece]:
    """Full depth takes every significand and subnormal again, in each of level 4's modes."""
    pieces = []
    for level, tuned in VARIANTS:
        design = Design.unit("binary32", level, tuned)
        pieces += every_word(design, *(ROTATE if level == 4 else ()))
        for mode in MODES if level == 4 else MODES[:1]:
            pieces += [piece(design, span, *mode) for span in (SUBNORMALS, SIGNIFICANDS)]
    return pieces


def divsqrt_pieces() -> list[Piece]:
    """Each significand meets each mode under some exponent. Those at the ends of the range have
    only one, so they run again in every mode, at full depth."""
    design = Design.divsqrt("binary32")
    pieces = []
    for op in ("rsqrt", "sqrt", "recip"):
        pieces += every_word(design, "--op", op, *UNIQUE)
        pieces.append(piece(design, SIGNIFICANDS, "--op", op, *ROTATE))
        spans = (SUBNORMALS, HUGE) if op == "recip" else (SUBNORMALS,)
        pieces += [piece(design, span, "--op", op, *mode) for span in spans for mode in MODES]
    pieces += [piece(design.but(LATENCY=0), HARD_QUOTIENTS, "--op", "div", *m) for m in MODES]
    for name in ("binary16", "bfloat16"):
        pieces += every_word(Design.divsqrt(name), "--op", "div", *UNIQUE)
    return pieces


def tiling_pieces() -> list[Piece]:
    """Each size of multiplier cuts the products another way."""
    designs = [Design.unit("binary32", level) for level in (3, 4)]
    wires = [design.but(MUL_W=width, LATENCY=0) for design in designs for width in (16, 18, 64)]
    return [piece(design, SIGNIFICANDS, *ROTATE) for design in wires]


def all_pieces() -> list[Piece]:
    return unit_pieces() + divsqrt_pieces() + tiling_pieces()


def command_for(words: tuple[str, ...]) -> list[str]:
    design = Design.parse(list(words))
    if design.parameters.get("LATENCY") == 0:
        return [str(sliced.sweep_of(design)), *design.model_options()]
    return command_from("sweep-command", f"TOP={design.top}", *design.settings())


def flow(arguments: list[str]) -> None:
    pieces = shard_of(arguments[0], all_pieces())
    designs = list(dict.fromkeys(each.design for each in pieces))
    commands = dict(in_parallel(lambda words: (words, command_for(words)), designs))
    # A piece counts as done only for the very program that did it.
    programs = {words: digest(Path(command[0])) for words, command in commands.items()}
    done = BUILD / "exhaustive"
    done.mkdir(exist_ok=True)

    def record(each: Piece) -> Path:
        return done / digest(programs[each.design], each)

    left = [each for each in pieces if not record(each).exists()]
    print(f"{len(pieces)} pieces, {len(pieces) - len(left)} done before", flush=True)
    start, lock, finished = time.monotonic(), threading.Lock(), list[Piece]()

    def sweep(each: Piece) -> None:
        span = ["--first", each.first, "--count", each.count]
        output = run([*commands[each.design], *span, *each.options])
        record(each).write_text(output)
        with lock:
            finished.append(each)
            minutes = (time.monotonic() - start) * (len(left) / len(finished) - 1) / 60
            what = " ".join([*each.design, f"from {each.first:08X}", *each.options])
            print(f"[{len(finished)}/{len(left)}, {minutes:.0f} min left] {what}", flush=True)

    in_parallel(sweep, left)
    print(f"shard {arguments[0]}: {sum(each.count for each in pieces)} results, 0 mismatches")


if __name__ == "__main__":
    main(flow)
