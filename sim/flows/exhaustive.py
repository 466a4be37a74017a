"""`make exhaustive`: every binary32 and Q16.16 operand, and every 16-bit pair, through the RTL."""

import threading
import time
from dataclasses import dataclass
from pathlib import Path

from flows import sliced
from flows.design import VARIANTS, Design
from flows.tools import BUILD, chosen_from, command_from, digest, in_parallel, main, run, shard_of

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
    return [piece(design, (first, PIECE), *options) for first in range(0, 1 << 32, PIECE)]


def unit_pieces() -> list[Piece]:
    """Full depth takes every significand and subnormal again, in each of level 4's modes."""
    pieces = []
    for level, tuned in VARIANTS:
        design = Design.unit("binary32", level, tuned)
        pieces += every_word(design.but(LATENCY=0), *(ROTATE if level == 4 else ()))
        pieces.append(piece(design.but(AS_YOSYS=1), SIGNIFICANDS, *(ROTATE if level == 4 else ())))
        for mode in MODES if level == 4 else MODES[:1]:
            pieces += [piece(design, span, *mode) for span in (SUBNORMALS, SIGNIFICANDS)]
    return pieces


def plain_pieces() -> list[Piece]:
    design = Design("rsqrt_plain")
    clocked = [design.but(MAGIC=magic) for magic in (0, 0x5F300000, 0x5F3FFFFF)]
    return every_word(design) + [piece(each, SIGNIFICANDS) for each in clocked]


def divsqrt_pieces() -> list[Piece]:
    """Each significand meets each mode under some exponent. Those at the ends of the range have
    only one, so they run again in every mode, at full depth."""
    design = Design.divsqrt("binary32")
    pieces = []
    for op in ("rsqrt", "sqrt", "recip"):
        pieces += every_word(design.but(LATENCY=0), "--op", op, *UNIQUE)
        for text in (design, design.but(AS_YOSYS=1)):
            pieces.append(piece(text, SIGNIFICANDS, "--op", op, *ROTATE))
        spans = (SUBNORMALS, HUGE) if op == "recip" else (SUBNORMALS,)
        pieces += [piece(design, span, "--op", op, *mode) for span in spans for mode in MODES]
    pieces += [piece(design.but(LATENCY=0), HARD_QUOTIENTS, "--op", "div", *m) for m in MODES]
    for name in ("binary16", "bfloat16"):
        pieces += every_word(Design.divsqrt(name, LATENCY=0), "--op", "div", *UNIQUE)
    return pieces


def tiling_pieces() -> list[Piece]:
    """Each size of multiplier cuts the products another way."""
    designs = [Design.unit("binary32", level) for level in (3, 4)]
    wires = [design.but(MUL_W=width, LATENCY=0) for design in designs for width in (16, 18, 64)]
    return [piece(design, SIGNIFICANDS, *ROTATE) for design in wires]


def every_core_input(design: Design) -> list[Piece]:
    """Every significand of each built operation, and the hard dividends of every divisor."""
    spans = {"rsqrt": SIGNIFICANDS, "sqrt": SIGNIFICANDS, "recip": SIGNIFICANDS}
    return [
        piece(design, span, "--op", op, *ROTATE)
        for bit, (op, span) in enumerate((spans | {"div": HARD_QUOTIENTS}).items())
        if design.parameters["OPS"] >> bit & 1
    ]


def fastest_pieces() -> list[Piece]:
    """Cells lose low columns, and an early head gives another z. Gappa cannot bound either tightly
    enough for binary32's roots, so this takes each plan that OPS can choose."""
    fastest = Design.divsqrt("binary32", LATENCY=-2, MUL_W=64)
    pieces = every_word(fastest.but(OPS=10), "--op", "sqrt", *UNIQUE)
    for op in ("rsqrt", "recip"):
        pieces += every_word(fastest.but(OPS=15), "--op", op, *UNIQUE)
    designs = [fastest.but(OPS=ops, LATENCY=at) for ops in (1, 2, 3, 10, 15) for at in (-2, 0)]
    designs += [fastest.but(OPS=ops, MUL_W=width) for ops, width in ((2, 25), (10, 18), (12, 25))]
    designs.append(fastest.but(OPS=10, MUL_W=25, FOLDED=1))
    return pieces + [each for design in designs for each in every_core_input(design)]


def iterative_pieces() -> list[Piece]:
    """The tree for cells, under Verilator too, and then the products of hard multipliers."""
    design = Design.iterative("binary32", OPS=14, MUL_W=64)
    pieces = every_word(design, "--op", "sqrt", *UNIQUE) + every_word(
        design, "--op", "recip", *UNIQUE
    )
    pieces += [
        piece(design, span, "--op", "recip", *m) for span in (SUBNORMALS, HUGE) for m in MODES
    ]
    pieces += [piece(design, HARD_QUOTIENTS, "--op", "div", *mode) for mode in MODES]
    for name in ("binary16", "bfloat16"):
        pieces += every_word(Design.iterative(name, MUL_W=64), "--op", "div", *UNIQUE)
    pieces.append(piece(design.but(AS_YOSYS=1), SIGNIFICANDS, "--op", "sqrt", *ROTATE))
    return pieces + [
        each for width in (16, 25) for each in every_core_input(design.but(MUL_W=width))
    ]


def fixed_pieces() -> list[Piece]:
    shapes = [
        Design.fixed(20, 10, 20, 10),
        Design.fixed(20, 0, 16, 16, 0, 1, LATENCY=-2, MUL_W=64),
        Design.fixed(20, 19, 12, 4, 1, FOLDED=1),
        Design.fixed(19, 7, 48, 41, FOLDED=1, LATENCY=-2, MUL_W=16),
        Design.fixed(20, 20, 30, 0, 1, 1, LATENCY=-2, MUL_W=18),
        Design.fixed(18, 3, 24, 22, 1, LATENCY=-2, MUL_W=64),
    ]
    pieces = [piece(design, (0, 1 << design.parameters["IN_W"])) for design in shapes]
    q16 = Design.fixed(LATENCY=0)
    return [*pieces, piece(q16, (0, PIECE // 4)), *every_word(q16, "--no-model")]


GROUPS = {
    "unit": unit_pieces,
    "plain": plain_pieces,
    "divsqrt": divsqrt_pieces,
    "tiling": tiling_pieces,
    "fastest": fastest_pieces,
    "iterative": iterative_pieces,
    "fixed": fixed_pieces,
}


def all_pieces() -> list[Piece]:
    return [each for group in GROUPS.values() for each in group()]


def command_for(words: tuple[str, ...]) -> list[str]:
    """Gates are the fastest. Verilator takes full depth, to see its registers, and all that is
    folded, has an out_shift to check, or is in Yosys's text."""
    design = Design.parse(list(words))
    given = design.parameters
    if design == Design("rsqrt_plain"):
        return [str(sliced.sweep_of(Design("plain_as_unit"))), *design.model_options()]
    is_wires = (
        given.get("LATENCY", -1) != -1 and not given.get("FOLDED") and "NORMALIZE" not in given
    )
    if is_wires or design.top == "rsqrt_iterative" and "AS_YOSYS" not in given:
        return [str(sliced.sweep_of(design)), *design.model_options()]
    return command_from("sweep-command", f"TOP={design.top}", *design.settings())


def flow(arguments: list[str]) -> None:
    shard, *only = arguments
    groups = [GROUPS[name] for name in chosen_from(only, GROUPS)]
    pieces = shard_of(shard, [each for group in groups for each in group()])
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
    print(f"shard {shard}: {sum(each.count for each in pieces)} results, 0 mismatches")


if __name__ == "__main__":
    main(flow)
