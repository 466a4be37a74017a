"""`make netlists`: every module, format and level, and a spread of depths, on every family."""

import itertools

from flows.design import FORMATS, VARIANTS, Design, yosys_version
from flows.families import FPGAS
from flows.netlist import Netlist, describe, family_named
from flows.tools import FlowError, in_parallel, main, shard_of

FAMILIES = [*FPGAS, "asic"]


def every_format_and_level() -> list[Netlist]:
    """Flat and hierarchical netlists take turns, as do the two settings of SUBNORMALS."""
    designs = [Design.unit(name, *variant) for name in FORMATS for variant in VARIANTS]
    designs += [Design.divsqrt(name) for name in FORMATS]
    return [
        Netlist(family.fitted(design.but(SUBNORMALS=(i + j) // 2 % 2)), family, (i + j) % 2 == 0)
        for i, design in enumerate(designs)
        for j, family in enumerate(map(family_named, FAMILIES))
    ]


def other_modules() -> list[Netlist]:
    designs = [
        Design.of("rsqrt_axis", "binary16", LEVEL=3, LANES=2, USER_W=3),
        Design.of("rsqrt_fma_seq", "binary32", STEPS=1),
        Design.of("rsqrt_seed", "binary32"),
        Design.divsqrt("binary32", FOLDED=1, FORMATS=13),
        Design.divsqrt("binary32", FORMATS=13, GATED=1, ASYNC_RESET=1),
    ]
    return [
        Netlist(family.fitted(design), family, flattens)
        for design in designs
        for family in map(family_named, FAMILIES)
        for flattens in ((True, False) if family.name in FPGAS else (True,))
    ]


def spread_of_depths() -> list[Netlist]:
    """Each depth joins other registers to other multipliers. MUL_W stays at its default, as in the
    hands of a user who has not read about it."""
    depths = {1: (2, 5, 11), 2: (4, 9, -1), 3: (0, 6, 11, -1), 4: (1, 12, 18, 28, -1)}
    designs = [
        Design.unit("binary32", n, SUBNORMALS=0, LATENCY=d) for n in depths for d in depths[n]
    ]
    pairs = itertools.product(designs, map(family_named, FPGAS))
    return [Netlist(design, family) for design, family in pairs]


def check(netlist: Netlist) -> bool:
    style = "flat" if netlist.flattens else "hierarchical"
    title = f"{netlist.family.name} {style} {netlist.design}"
    try:
        print(f"{title}: {describe(netlist.measure(), netlist.family)}", flush=True)
    except FlowError as error:
        print(f"{title}: FAILED\n{error}", flush=True)
        return False
    return True


def flow(arguments: list[str]) -> None:
    netlists = other_modules() + spread_of_depths() + every_format_and_level()
    verdicts = in_parallel(check, shard_of(arguments[0], netlists))
    print(f"{yosys_version()}: {len(verdicts)} netlists, {verdicts.count(False)} failed")
    if not all(verdicts):
        raise FlowError("a netlist differs from the RTL")


if __name__ == "__main__":
    main(flow)
