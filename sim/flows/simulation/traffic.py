"""Random inputs for any public module, for many copies of it at once. See circuit.py."""

import random
from collections.abc import Iterator
from dataclasses import dataclass

from flows.design import Design, Module
from flows.simulation.circuit import Signals

CLOCKS, RESETS = ("clk", "aclk"), ("rst_n", "aresetn")
FLOATS = ("in_data", "in_a", "in_b", "s_axis_tdata", "fma_rsp_data", "x")
# Not a port: the copies whose operand is zero, subnormal, infinite or a NaN.
CORNERS = "corners"
# Copy 0 also runs alone, under Icarus, so it leaves neither to chance. The slowest design has given
# a result by then.
FLUSH_AT, RESET_AT = 120, 160


@dataclass(frozen=True)
class Ports:
    inputs: dict[str, int]
    outputs: dict[str, int]

    @staticmethod
    def of(module: Module) -> "Ports":
        def widths(direction: str) -> dict[str, int]:
            ports = module["ports"].items()
            return {name: len(p["bits"]) for name, p in ports if p["direction"] == direction}

        return Ports(widths("input"), widths("output"))

    def driven(self) -> dict[str, int]:
        return {name: width for name, width in self.inputs.items() if name not in CLOCKS}

    def clock(self) -> str | None:
        return next((name for name in self.inputs if name in CLOCKS), None)


class Dice:
    def __init__(self, seed: int, copies: int) -> None:
        self.rng, self.copies, self.all = random.Random(seed), copies, (1 << copies) - 1

    def one_in(self, power: int) -> int:
        """Each copy's bit is set once in 2^power times."""
        chosen = self.all
        for _ in range(power):
            chosen &= self.rng.getrandbits(self.copies)
        return chosen

    def seldom(self, in_copy_0: bool) -> int:
        """Once in 256 clocks, so that the slowest design finishes most of its operations."""
        return self.one_in(8) & ~1 | in_copy_0

    def word(self, width: int, short: int = 0) -> list[int]:
        """The copies in `short` have a random number of leading zeros."""
        bits, started = [], self.all & ~short
        for _ in range(width):
            started |= self.one_in(width.bit_length() - 2 if width > 3 else 1)
            bits.append(self.one_in(1) & started)
        return bits[::-1]

    def floating(self, exp_w: int, man_w: int) -> tuple[list[int], int]:
        """Mostly positive and normal, with some of every special kind. Also, which those are."""
        least, greatest, bare = self.one_in(3), self.one_in(5), self.one_in(2)
        special = least | greatest
        fraction = [bit & ~(special & bare) for bit in self.word(man_w, self.one_in(3) | least)]
        field = [bit & ~least | greatest for bit in self.word(exp_w)]
        return [*fraction, *field, self.one_in(3)], special


def traffic(design: Design, ports: Ports, seed: int, copies: int) -> Iterator[Signals]:
    """Stalls and gaps on a quarter of the clocks. A flush and a reset each come alone, so that
    neither hides a fault of the other. A design whose reset is tied off starts with a flush."""
    dice = Dice(seed, copies)
    exp_w, man_w = design.parameters.get("EXP_W", 8), design.parameters.get("MAN_W", 23)
    lanes = design.parameters.get("LANES", 1)
    has_reset = any(name in RESETS for name in ports.inputs)
    cycle = 0
    while True:
        values: Signals = {CORNERS: [0]}
        for name, width in ports.driven().items():
            if name in RESETS:
                values[name] = [0 if cycle < 2 else dice.all & ~dice.seldom(cycle == RESET_AT)]
            elif name == "flush":
                values[name] = [
                    dice.all * (not has_reset) if cycle < 2 else dice.seldom(cycle == FLUSH_AT)
                ]
            elif name == "in_data" and design.top == "rsqrt_fixed":
                values[CORNERS] = [dice.one_in(5)]
                values[name] = [bit & ~values[CORNERS][0] for bit in dice.word(width, dice.all)]
            elif name in FLOATS:
                values[name] = []
                for _ in range(lanes):
                    bits, special = dice.floating(exp_w, man_w)
                    values[name] += bits + dice.word(width // lanes - len(bits))
                    values[CORNERS][0] |= special * (name != "fma_rsp_data")
            elif name.endswith(("valid", "ready")):
                values[name] = [dice.all & ~dice.one_in(2)]
            else:
                values[name] = dice.word(width)
        yield values
        cycle += 1
