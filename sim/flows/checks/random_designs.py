"""Legal parameter sets at random. Most are narrow, since a fault of a tool seldom needs a wide
design, and those are quick to build."""

import random
from collections.abc import Callable, Iterator, Sequence

from flows.design import FORMATS, Design
from flows.tools import Item

# By in_fmt, which is also the bit of FORMATS that builds each.
SELECTABLE = [FORMATS[name] for name in ("binary32", "binary64", "binary16", "bfloat16")]
MOST_CLOCKS = 64

Values = dict[str, int]


def dealt(rng: random.Random, deck: Sequence[Item]) -> Iterator[Item]:
    """Every card comes before any comes again, so a short run misses none."""
    while True:
        yield from rng.sample(deck, len(deck))


def width(rng: random.Random, most: int) -> int:
    ranges = [(4, 11), (12, 17), (18, 25), (26, most)]
    return rng.randint(*rng.choices(ranges, weights=[75, 18, 6, 1])[0])


def switches(rng: random.Random, names: str) -> Values:
    return {name: rng.randint(0, 1) for name in names.split()}


def float_format(rng: random.Random) -> Values:
    man_w = width(rng, 52)
    least_exp_w = max(4, (man_w - 1).bit_length() + 1)  # MAN_W is at most 2^(EXP_W - 1)
    return {"EXP_W": rng.randint(least_exp_w, 11), "MAN_W": man_w}


def magic(rng: random.Random, exp_w: int, man_w: int) -> int:
    """0 for the module's own, or 3/2 of the bias, then 011, then any bits."""
    field = 3 * ((1 << exp_w - 1) - 1) // 2
    return rng.choice([0, (field << 3 | 0b011) << man_w - 3 | rng.getrandbits(man_w - 3)])


def pipeline(rng: random.Random) -> Values:
    """Each small LATENCY joins other registers to the multipliers. A large one only adds delay."""
    depths = [-1, rng.randint(0, 8), rng.randint(0, 24), rng.randint(0, MOST_CLOCKS)]
    return {"LATENCY": rng.choices(depths, weights=[2, 4, 3, 1])[0], "GATED": rng.choice([0, 0, 1])}


def handshake(rng: random.Random) -> Values:
    return {"TAG_W": rng.randint(1, 4), "ASYNC_RESET": rng.randint(0, 1)}


def operations(rng: random.Random) -> Values:
    values = float_format(rng) | switches(rng, "SUBNORMALS") | handshake(rng)
    fitting = sum(
        1 << bit
        for bit, (exp_w, man_w) in enumerate(SELECTABLE)
        if exp_w <= values["EXP_W"] and man_w <= values["MAN_W"]
    )
    return values | {"OPS": rng.randint(1, 15), "FORMATS": rng.getrandbits(4) & fitting}


def divsqrt(rng: random.Random) -> Values:
    return operations(rng) | pipeline(rng)


def unit(rng: random.Random) -> Values:
    values = float_format(rng) | switches(rng, "SUBNORMALS") | handshake(rng) | pipeline(rng)
    level = values["LEVEL"] = rng.choice([0, 1, 2, 3, 3, 3, 4, 4])
    if level in (1, 2) and rng.randint(0, 1):
        values["TUNED"] = 1
    elif level <= 2:
        values["MAGIC"] = magic(rng, values["EXP_W"], values["MAN_W"])
    elif level == 3:
        values["LEAN"] = rng.choice([0, 0, 1])
    return values


def axis(rng: random.Random) -> Values:
    values = unit(rng) | switches(rng, "PAD_BYTES") | {"LANES": rng.randint(1, 2)}
    values["USER_W"] = values.pop("TAG_W")
    return values


def fixed(rng: random.Random) -> Values:
    in_w, out_w = width(rng, 64), width(rng, 48)
    values = {"IN_W": in_w, "IN_FRAC": rng.randint(0, in_w), "OUT_W": out_w}
    values |= {"OUT_FRAC": rng.randint(0, out_w)} | switches(rng, "RECIP NORMALIZE")
    return values | handshake(rng) | rng.choice([pipeline(rng)] * 3 + [{"FOLDED": 1}])


def seed(rng: random.Random) -> Values:
    values = float_format(rng)
    return values | {"MAGIC": magic(rng, values["EXP_W"], values["MAN_W"])}


def fma_seq(rng: random.Random) -> Values:
    values = seed(rng) | switches(rng, "UNFUSED SUBNORMALS POWER_UP") | handshake(rng)
    return values | {"STEPS": rng.randint(0, 4)}


def plain(rng: random.Random) -> Values:
    return {"MAGIC": magic(rng, *FORMATS["binary32"])}


def skid(rng: random.Random) -> Values:
    return {"W": width(rng, 64)} | switches(rng, "ASYNC_RESET GATED POWER_UP")


# Each public module: how to draw its parameters, and its share of 25 draws.
MODULES: dict[str, tuple[Callable[[random.Random], Values], int]] = {
    "rsqrt_unit": (unit, 7),
    "rsqrt_divsqrt": (divsqrt, 5),
    "rsqrt_fixed": (fixed, 5),
    "rsqrt_iterative": (operations, 2),
    "rsqrt_axis": (axis, 2),
    "rsqrt_fma_seq": (fma_seq, 1),
    "rsqrt_plain": (plain, 1),
    "rsqrt_seed": (seed, 1),
    "rsqrt_skid": (skid, 1),
}


def random_designs(rng: random.Random) -> Iterator[Design]:
    """Without MUL_W, which depends on what the design is for."""
    for top in dealt(rng, [top for top, (_, share) in MODULES.items() for _ in range(share)]):
        yield Design(top, MODULES[top][0](rng))
