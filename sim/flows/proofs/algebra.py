"""What a netlist of adders and multipliers computes, for all operands at once. SAT cannot compare
two multipliers, so this rewrites a polynomial instead.

A gate is a polynomial in its inputs. The output bits of a `+` or a `*` are new variables.
`reduced()` replaces those by what the cell adds up, from the last cell to the first. Each
replacement is an identity, so whatever is left is the true difference, and a wrong netlist can only
fail.
"""

import functools
import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from flows.design import Module
from flows.proofs.polynomial import (
    ONE,
    ZERO,
    Polynomial,
    bounds,
    combine,
    either,
    inverse,
    modulo,
    number,
    times,
)
from flows.simulation.gates import DEEPEST_CALL, Net
from flows.tools import FlowError

Cell = dict[str, Any]
# rsqrt_adder stays a cell, as SAT proves that it adds. The words of rsqrt_booth_tree are
# variables, since a polynomial of the whole tree would be huge.
ADDER, TREE_WORD = "rsqrt_adder", "].word"
OUTPUTS = ("Y", "Q", "sum")


@dataclass
class Word:
    bits: list[Polynomial]  # variables
    value: Polynomial  # modulo 2^len(bits), unless it is a gate's, which is exact
    is_gate: bool = False


class Algebra:
    """`given` has the value of each bit of an input that is tied. A register is a wire."""

    def __init__(self, module: Module, given: Callable[[str], Polynomial | None]) -> None:
        sys.setrecursionlimit(DEEPEST_CALL)
        self.module, self.given = module, given
        self.count = 0
        self.words: list[Word] = []
        self.drivers: dict[Net, tuple[str, int]] = {}
        self.inputs: dict[Net, str] = {}
        self.held: dict[Net, Polynomial] = {}
        for name, cell in module["cells"].items():
            for port in OUTPUTS:
                nets = cell["connections"].get(port, [])
                self.drivers |= {net: (name, place) for place, net in enumerate(nets)}
        for name, port in module["ports"].items():
            if port["direction"] == "input":
                self.inputs |= dict.fromkeys(port["bits"], name)
                self.held |= {net: self.variable() for net in port["bits"]}
        named = module["netnames"].items()
        self.in_tree = {n for name, wire in named if name.endswith(TREE_WORD) for n in wire["bits"]}
        self.bit = functools.cache(self.find_bit)
        self.word = functools.cache(self.find_word)
        self.unwrapped = functools.cache(self.find_unwrapped)

    def variable(self) -> Polynomial:
        self.count += 1
        return {1 << self.count: 1}

    def wire(self, name: str) -> list[Polynomial]:
        return [self.bit(net) for net in self.module["netnames"][name]["bits"]]

    def find_bit(self, net: Net) -> Polynomial:
        if net in ("0", "1"):
            return ONE if net == "1" else ZERO
        if net in self.inputs:
            fixed = self.given(self.inputs[net])
            return self.held[net] if fixed is None else fixed
        if net not in self.drivers:
            return self.variable()
        value = self.output(*self.drivers[net])
        if net in self.in_tree and len(value) > 1:
            self.words.append(Word([self.variable()], value, is_gate=True))
            return self.words[-1].bits[0]
        return value

    def output(self, name: str, place: int) -> Polynomial:
        cell = self.module["cells"][name]
        kind, pins = cell["type"], cell["connections"]

        def pin(port: str, at: int = place) -> Polynomial:
            if at < len(pins[port]):
                return self.bit(pins[port][at])
            return self.bit(pins[port][-1]) if is_signed(cell, port) else ZERO

        def any_of(port: str, is_exclusive: bool = False) -> Polynomial:
            bits = (self.bit(net) for net in pins[port])
            return functools.reduce(functools.partial(either, is_exclusive=is_exclusive), bits)

        if kind in ("$add", "$sub", "$mul") or ADDER in kind:
            return self.word(name).bits[place]
        if kind == "$dff":
            return self.bit(pins["D"][place])
        if kind == "$and":
            return (mask := pin("B")) and times(pin("A"), mask)
        if kind in ("$or", "$xor"):
            return either(pin("A"), pin("B"), kind == "$xor")
        if kind in ("$not", "$pos"):
            return inverse(pin("A")) if kind == "$not" else pin("A")
        if kind == "$mux":
            chooses = {"B": pin("S", 0), "A": inverse(pin("S", 0))}
            return combine((1, times(when, pin(port))) for port, when in chooses.items() if when)
        if place:  # the rest have one bit
            return ZERO
        if kind == "$eq":
            width = max(len(pins["A"]), len(pins["B"]))
            unlike = (either(pin("A", at), pin("B", at), True) for at in range(width))
            return inverse(functools.reduce(either, unlike))
        if kind in ("$logic_and", "$logic_or"):
            return (times if kind == "$logic_and" else either)(any_of("A"), any_of("B"))
        if kind in ("$reduce_bool", "$reduce_xor"):
            return any_of("A", kind == "$reduce_xor")
        raise FlowError(f"the proof of products knows no {kind}")

    def term_bit(self, net: Net) -> Polynomial:
        """A bit that a constant mask cuts counts as itself, less a new variable that equals it.
        Then the product still adds up, and those variables are what it loses."""
        name, place = self.drivers.get(net, ("", 0))
        cell = self.module["cells"].get(name)
        if cell and cell["type"] == "$and":
            whole, mask = cell["connections"]["A"], cell["connections"]["B"]
            is_cut = (
                len(whole) == len(mask) > place and mask[place] == "0" and set(mask) <= {"0", "1"}
            )
            if is_cut and (value := self.bit(whole[place])):
                return combine([(1, value), (-1, self.variable())])
        return self.bit(net)

    def find_word(self, name: str) -> Word:
        cell = self.module["cells"][name]
        kind, pins = cell["type"], cell["connections"]
        read = self.term_bit if kind == "$add" else self.bit
        operands = [
            number([read(net) for net in nets], is_signed(cell, port))
            for port, nets in pins.items()
            if port not in OUTPUTS
        ]
        if kind == "$mul":
            value = times(*operands)
        else:
            value = combine(zip((1, -1 if kind == "$sub" else 1, 1), operands, strict=False))
        self.words.append(Word([self.variable() for _ in pins.get("Y", pins.get("sum"))], value))
        return self.words[-1]

    def find_unwrapped(self, index: int, signed: bool) -> Polynomial | None:
        """A word's value, if that is seen to fit it, and so is equal and not only congruent."""
        width = len(self.words[index].bits)
        value = self.reduced(self.words[index].value, width, index)
        least, greatest = (each + (signed << width - 1) for each in bounds(value))
        return value if least >= 0 and greatest < 1 << width else None

    def reduced(self, whole: Polynomial, width: int, before: int | None = None) -> Polynomial:
        """The same modulo 2^width, with the variables of each word replaced where that is
        possible."""
        left = dict(whole)
        mask = (1 << width) - 1
        for index in reversed(range(len(self.words) if before is None else before)):
            word = self.words[index]
            (lowest,), (top,) = word.bits[0], word.bits[-1]
            factor = left.get(lowest, 0)
            if not factor & mask:
                continue
            signed = (left.get(top, 0) - (factor << len(word.bits) - 1)) & mask != 0
            may_wrap = word.is_gate or not factor << len(word.bits) & mask
            value = word.value if may_wrap else self.unwrapped(index, signed)
            if value is not None:
                change = combine([(factor, value), (-factor, number(word.bits, signed))])
                for term, coefficient in change.items():
                    left[term] = left.get(term, 0) + coefficient
        return modulo(left, width)


def is_signed(cell: Cell, port: str) -> bool:
    return bool(int(cell["parameters"].get(f"{port}_SIGNED", "0"), 2))
