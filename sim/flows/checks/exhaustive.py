"""`make exhaustive`: every input of each binary32 and 16-bit core, and every exponent with the
corners of the fraction, through the RTL. Two designs take all 2^32 operands."""

from dataclasses import dataclass
from pathlib import Path

from flows.design import FORMATS, VARIANTS, Design
from flows.simulation import sliced
from flows.tools import (
    BUILD,
    Figures,
    chosen_from,
    command_from,
    digest,
    found_in,
    in_parallel,
    main,
    remembered,
    run,
    shard_of,
)

PIECE = 1 << 26  # a few seconds of work, which is all that an interruption loses
ONE, BINADE = 0x3F800000, 1 << 23
SUBNORMALS, SIGNIFICANDS = (0, BINADE), (ONE, 2 * BINADE)
HUGE = (0x7E800000, 2 * BINADE)  # whose reciprocals are subnormal
HARD_QUOTIENTS = (0, 8 * BINADE)
# In the order of OPS. Each first span gives a core all its inputs, or a division's hard ones.
SPANS = {
    "rsqrt": [SIGNIFICANDS, SUBNORMALS],
    "sqrt": [SIGNIFICANDS, SUBNORMALS],
    "recip": [SIGNIFICANDS, SUBNORMALS, HUGE],
    "div": [HARD_QUOTIENTS],
}
MODES = [("--round", mode) for mode in ("rne", "rtz", "rdn", "rup", "rmm")]
ROTATE = ("--rotate-modes",)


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


def every_exponent(design: Design, op: str = "rsqrt") -> list[Piece]:
    """Each sign and exponent, or each pair of them, with the fraction's corners, in each mode."""
    free, operands = (1, 2) if op == "div" else (6, 1)
    bits = operands * (1 + design.parameters["EXP_W"] + 2 * free + 1)
    modes = MODES if design.parameters.get("LEVEL", 4) == 4 else MODES[:1]
    return [piece(design, (0, 1 << bits), "--op", op, "--corners", str(free), *m) for m in modes]


def every_quotient(top: str, **others: int) -> list[Piece]:
    """Every 16-bit divisor, under each subnormal dividend, and each in the first or last binade.
    Between them those give every pair of significands every exponent."""
    pieces = []
    for name in ("binary16", "bfloat16"):
        design, (exp_w, man_w) = Design.of(top, name, **others), FORMATS[name]
        for field in (0, 1, (1 << exp_w) - 2):
            pieces.append(
                piece(design, (field << man_w + 16, 1 << man_w + 16), "--op", "div", *ROTATE)
            )
        pieces += every_exponent(design, "div")
    return pieces


def unit_pieces() -> list[Piece]:
    """The pipeline itself takes every significand and subnormal, in each of level 4's modes."""
    pieces = every_word(Design.unit("binary32", 4, LATENCY=0), *ROTATE)
    for level, tuned in VARIANTS:
        design = Design.unit("binary32", level, tuned)
        pieces += every_exponent(design.but(LATENCY=0))
        pieces.append(piece(design.but(AS_YOSYS=1), SIGNIFICANDS, *(ROTATE if level == 4 else ())))
        for mode in MODES if level == 4 else MODES[:1]:
            pieces += [piece(design, span, *mode) for span in (SUBNORMALS, SIGNIFICANDS)]
    return pieces


def plain_pieces() -> list[Piece]:
    design = Design("rsqrt_plain")
    clocked = [design.but(MAGIC=magic) for magic in (0, 0x5F300000, 0x5F3FFFFF)]
    return every_word(design) + [piece(each, SIGNIFICANDS) for each in clocked]


def every_operand(design: Design, op: str) -> list[Piece]:
    """Every significand, and those at the ends of the range, in every mode."""
    pieces = [piece(design, span, "--op", op, *mode) for span in SPANS[op] for mode in MODES]
    return pieces + every_exponent(design, op)


def divsqrt_pieces() -> list[Piece]:
    design = Design.divsqrt("binary32")
    pieces = []
    for op in ("rsqrt", "sqrt", "recip"):
        pieces += every_operand(design.but(LATENCY=0), op)
        for text in (design, design.but(AS_YOSYS=1)):
            pieces.append(piece(text, SIGNIFICANDS, "--op", op, *ROTATE))
    pieces += every_operand(design.but(LATENCY=0), "div")
    return pieces + every_quotient("rsqrt_divsqrt", LATENCY=0)


def tiling_pieces() -> list[Piece]:
    """Each size of multiplier cuts the products another way."""
    designs = [Design.unit("binary32", level) for level in (3, 4)]
    wires = [design.but(MUL_W=width, LATENCY=0) for design in designs for width in (16, 18, 64)]
    wires.append(designs[0].but(MUL_W=64, LATENCY=15))  # with a register inside a product
    return [piece(design, SIGNIFICANDS, *ROTATE) for design in wires]


def every_core_input(design: Design) -> list[Piece]:
    built = [op for bit, op in enumerate(SPANS) if design.parameters["OPS"] >> bit & 1]
    return [piece(design, SPANS[op][0], "--op", op, *ROTATE) for op in built]


def heads_pieces() -> list[Piece]:
    """Cells lose low columns, and an early head gives another z. Gappa cannot bound either tightly
    enough for binary32's roots, so this takes each plan that OPS can choose."""
    design = Design.divsqrt("binary32", LATENCY=0, MUL_W=64)
    pieces = every_operand(design.but(OPS=10), "sqrt")
    designs = [design.but(OPS=ops) for ops in (1, 2, 3, 10, 15)]
    designs += [design.but(OPS=ops, MUL_W=width) for ops, width in ((2, 25), (10, 18), (12, 25))]
    return pieces + [each for design in designs for each in every_core_input(design)]


def iterative_pieces() -> list[Piece]:
    """The adders for cells, under Verilator too, and then those for FPGAs."""
    design = Design.iterative("binary32", OPS=14, MUL_W=64)
    pieces = [each for op in ("sqrt", "recip", "div") for each in every_operand(design, op)]
    pieces += every_operand(design.but(OPS=1), "rsqrt")
    pieces += every_quotient("rsqrt_iterative", MUL_W=64)
    pieces.append(piece(design.but(AS_YOSYS=1), SIGNIFICANDS, "--op", "sqrt", *ROTATE))
    pieces += every_core_input(design.but(OPS=15, MUL_W=25))
    pieces += every_core_input(design.but(MUL_W=16))
    narrow = [Design.iterative(name, OPS=15) for name in ("binary16", "bfloat16")]
    return pieces + [
        piece(each, (0, 1 << 16), "--op", "rsqrt", *m) for each in narrow for m in MODES
    ]


def lean_pieces() -> list[Piece]:
    """Its margins rest on these: every significand of every width, at level 4 in each mode."""
    pieces = []
    for man_w in range(23, 3, -1):
        design = Design("rsqrt_unit", {"EXP_W": 8, "MAN_W": man_w, "MUL_W": 64, "LATENCY": 0})
        lean, span = design.but(LEVEL=3, LEAN=1), (127 << man_w, 2 << man_w)
        pieces += [piece(lean, span), *(piece(design, span, *mode) for mode in MODES)]
        # unit_pieces has binary32 with whole products.
        pieces += [piece(design.but(LEVEL=3, MUL_W=25), span)] * (man_w < 23)
        if man_w == 23:
            pieces += every_exponent(lean) + every_exponent(design)
    return pieces


def fixed_pieces() -> list[Piece]:
    shapes = [
        Design.fixed(20, 10, 20, 10),
        Design.fixed(20, 0, 16, 16, 0, 1, MUL_W=64),
        Design.fixed(20, 19, 12, 4, 1, FOLDED=1),
        Design.fixed(19, 7, 48, 41, FOLDED=1, MUL_W=64),
        Design.fixed(20, 20, 30, 0, 1, 1, MUL_W=18),
        Design.fixed(18, 3, 24, 22, 1, LATENCY=0, MUL_W=64),
    ]
    pieces = [piece(design, (0, 1 << design.parameters["IN_W"])) for design in shapes]
    # Of Q16.16, all below 2^26, and 2^20 on each side of every power of two above.
    spans = [(0, PIECE), ((1 << 32) - (1 << 20), 1 << 20)]
    spans += [((1 << power) - (1 << 20), 2 << 20) for power in range(26, 32)]
    pieces += [
        piece(Design.fixed(FOLDED=1), (first, 1 << 21)) for first, _ in spans[:1] + spans[2:]
    ]
    return pieces + [piece(Design.fixed(LATENCY=0), span) for span in spans]


GROUPS = {
    "unit": unit_pieces,
    "plain": plain_pieces,
    "divsqrt": divsqrt_pieces,
    "lean": lean_pieces,
    "tiling": tiling_pieces,
    "heads": heads_pieces,
    "iterative": iterative_pieces,
    "fixed": fixed_pieces,
}


def all_pieces() -> list[Piece]:
    return [each for group in GROUPS.values() for each in group()]


def command_for(words: tuple[str, ...]) -> list[str]:
    """Gates are the fastest, and take a design that is given a LATENCY. Verilator takes the others,
    to see their registers, and all that has an out_shift to check, or is in Yosys's text."""
    design = Design.parse(list(words))
    given = design.parameters
    if design == Design("rsqrt_plain"):
        return [str(sliced.sweep_of(Design("plain_as_unit"))), *design.model_options()]
    is_wires = "LATENCY" in given and "NORMALIZE" not in given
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

    def results_in(each: Piece) -> float:
        def sweep() -> Figures:
            span = ["--first", each.first, "--count", each.count]
            output = run([*commands[each.design], *span, *each.options])
            what = " ".join([*each.design, f"from {each.first:08X}", *each.options])
            print(f"[{pieces.index(each) + 1}/{len(pieces)}] {what}", flush=True)
            return {"results": int(found_in(r"(\d+) results, 0 mismatches", output, "count"))}

        record = BUILD / "exhaustive" / f"{digest(each)}.json"
        return remembered(record, programs[each.design], sweep)["results"]

    print(f"shard {shard}: {sum(in_parallel(results_in, pieces))} results, 0 mismatches")


if __name__ == "__main__":
    main(flow)
