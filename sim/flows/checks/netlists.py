"""`make netlists`: a list that has every module, format and level, with the families in turn, and
then legal parameters at random. A netlist that has passed is not built again, so a run resumes."""

import random
from itertools import islice

from flows.checks.random_designs import dealt, random_designs
from flows.design import FORMATS, Design, yosys_version
from flows.synthesis.families import FPGAS, Family, xc7
from flows.synthesis.netlist import Netlist, describe, family_named
from flows.tools import FlowError, attempt, chosen_from, in_parallel, main, shard_of

FAMILIES = [*FPGAS, "asic"]
# Yosys does most to the multipliers of these two, and so has had most faults there.
FAMILY_DECK = [*FAMILIES, "generic", "xc7", "xc7", "ice40"]
DEFAULT_MUL_W = 25
# These can build a product from logic, which takes minutes above so many bits.
ALL_LOGIC, NARROW = ("asic", "generic", "gowin"), 12


def every_format_and_level() -> list[Netlist]:
    """The families take turns. So do SUBNORMALS, TUNED, and flat and hierarchical netlists."""
    netlists = []
    for row, name in enumerate(FORMATS):
        for level in range(5):
            family = family_named(FAMILIES[(row + level + 3) % len(FAMILIES)])
            design = Design.unit(
                name, level, row % 2 * (level in (1, 2)), SUBNORMALS=(row + level) % 2
            )
            netlist = Netlist(family.fitted(design), family, row // 2 == level % 2)
            if name == "binary64" and level >= 3:  # these take minutes: share them with the report
                netlist = Netlist(Design.of(design.top, name, SUBNORMALS=0, LEVEL=level), xc7())
            netlists.append(netlist)
    return netlists


def other_modules() -> list[Netlist]:
    """Each on every family, and flat on every other one."""
    designs = [
        Design.of("rsqrt_axis", "bfloat16", LEVEL=3, LANES=2, USER_W=3, GATED=1),
        Design.of("rsqrt_fma_seq", "binary32", STEPS=1, ASYNC_RESET=1),
        Design.of("rsqrt_seed", "binary32"),
        Design.divsqrt("binary16"),
        Design.fixed(20, 8, 16, 10),
        Design("rsqrt_plain"),
        Design.iterative("binary32", OPS=15, FORMATS=13),
        Design.unit("binary32", 3, LEAN=1),
    ]
    return [
        Netlist(family.fitted(design), family, (i + j) % 2 == 0)
        for i, design in enumerate(designs)
        for j, family in enumerate(map(family_named, FAMILIES))
    ]


def spread_of_depths() -> list[Netlist]:
    """Each depth joins other registers to other multipliers. Among these are all that have misled
    or hung a Yosys. MUL_W stays at its default where a user would leave it so."""
    cases = [
        ("xc7", 0, 64, 25),
        ("xc7", 1, 11, 25),
        ("xc7", 2, 4, 25),
        ("xc7", 3, -1, 25),
        ("xc7", 4, 12, 25),
        ("ice40", 2, 9, 16),
        ("ice40", 3, -1, 25),
        ("ice40", 4, -1, 16),
        ("ecp5", 1, 0, 25),
        ("ecp5", 3, -1, 18),
        ("nexus", 3, 0, 18),
        ("nexus", 4, -1, 25),
        ("intel_alm", 2, -1, 25),
        ("intel_alm", 4, -1, 25),
    ]
    netlists = [
        Netlist(
            Design.unit("binary32", level, SUBNORMALS=0, LATENCY=depth, MUL_W=mul_w), FPGAS[name]()
        )
        for name, level, depth, mul_w in cases
    ]
    netlists.append(Netlist(Design.iterative("binary64", OPS=15, FORMATS=15), xc7()))
    netlists.append(Netlist(Design("rsqrt_skid"), xc7()))
    long_delays = Design("rsqrt_unit", {"EXP_W": 8, "MAN_W": 31, "LEVEL": 4})
    return [*netlists, Netlist(long_delays, xc7())]


def other_schedules() -> list[Netlist]:
    """OPS, and each size of multiplier, cut and join other stages."""
    cases = [
        ("asic", Design.divsqrt("binary32", OPS=10, GATED=1)),
        ("asic", Design.iterative("binary32", OPS=1)),
        ("asic", Design.unit("binary32", 4)),
        ("xc7", Design.divsqrt("binary64", OPS=10)),
        ("xc7", Design.divsqrt("binary32", OPS=10)),
        ("xc7", Design.divsqrt("binary32", OPS=15)),
        ("xc7", Design.fixed(RECIP=1)),
        ("xc7", Design.fixed(FOLDED=1)),
        ("xc7", Design("normalize_example")),
        ("ice40", Design.divsqrt("binary16", OPS=10)),
        ("ice40", Design.divsqrt("binary32", OPS=10)),
        ("ecp5", Design.unit("binary32", 4)),
        ("nexus", Design.divsqrt("binary32", OPS=10)),
        ("gowin", Design.fixed(16, 8, 12, 0, 1, 1, FOLDED=1)),
        ("intel_alm", Design.divsqrt("binary32", OPS=12)),
    ]
    families = [family_named(name) for name, _ in cases]
    return [
        Netlist(family.fitted(design), family)
        for family, (_, design) in zip(families, cases, strict=True)
    ]


def read_by_slang() -> list[Netlist]:
    design = Design.unit("binary32", 3, SUBNORMALS=0)
    families = map(family_named, FAMILIES)
    return [Netlist(family.fitted(design), family, by_slang=True) for family in families]


def has_slang() -> bool:
    return "No such command" not in attempt(["yosys", "-p", "help read_slang"])[1]


def as_the_manual_prints() -> list[Netlist]:
    """The commands of docs/tools.md."""
    return [
        Netlist(Design("rsqrt_unit"), family_named("generic"), flattens=False),
        Netlist(Design("rsqrt_unit"), xc7(), flattens=False),
        Netlist(Design("rsqrt_unit", {"LEVEL": 3, "MUL_W": 16}), family_named("ice40")),
        Netlist(
            Design("rsqrt_unit", {"LEVEL": 3, "MUL_W": 18}), family_named("ecp5"), by_slang=True
        ),
    ]


def listed() -> list[Netlist]:
    netlists = other_modules() + other_schedules() + spread_of_depths() + every_format_and_level()
    netlists += as_the_manual_prints() + read_by_slang()
    # The widest take minutes. They go first, so that no core is idle at the end.
    netlists.sort(key=lambda each: -each.design.parameters.get("MAN_W", 0))
    reads_slang = has_slang()
    return [each for each in netlists if reads_slang or not each.by_slang]


def drawn(seed: int, count: int) -> list[Netlist]:
    """Each Yosys draws designs of its own. A longer run starts with the draws of a shorter one."""
    rng = random.Random(f"{seed} {yosys_version()}")
    front_ends = dealt(rng, [False, has_slang()])
    families = dealt(rng, [family_named(name) for name in FAMILY_DECK])
    waiting: list[Family] = []  # for a narrow design
    netlists = []
    for design in islice(random_designs(rng), count):
        is_wide = max(design.parameters.get(name, 0) for name in ("MAN_W", "OUT_W")) > NARROW
        family = waiting.pop(0) if waiting and not is_wide else next(families)
        while is_wide and family.name in ALL_LOGIC:
            waiting.append(family)
            family = next(families)
        # docs/tools.md allows only these two on Intel parts.
        any_width = [] if family.name == "intel_alm" else [rng.randint(16, 64)]
        mul_w = rng.choice([family.mul_w, family.mul_w, DEFAULT_MUL_W, *any_width])
        flattens = rng.choice([True, False])
        netlists.append(
            Netlist(family.fitted(design, mul_w), family, flattens, by_slang=next(front_ends))
        )
    return netlists


def check(netlist: Netlist, repeat: str) -> bool:
    style = "flat" if netlist.flattens else "hierarchical"
    title = f"{netlist.family.name} {style}{' by slang' * netlist.by_slang} {netlist.design}"
    try:
        print(f"{title}: {describe(netlist.measure(), netlist.family)}", flush=True)
    except FlowError as error:
        script = "; ".join(netlist.script())
        print(f"{title}: FAILED\n{error}\nYosys ran: {script}\nTo repeat it: {repeat}", flush=True)
        return False
    return True


def flow(arguments: list[str]) -> None:
    shard, seed, draws, *only = arguments
    kinds = chosen_from(only, ("listed", "random"))
    repeat = f"make netlists YOSYS={'current' if has_slang() else 'system'}"
    jobs = []
    if "listed" in kinds:
        netlists = listed()
        for i, each in enumerate(netlists, 1):
            jobs.append((each, f"{repeat} ONLY=listed SHARD={i}/{len(netlists)}"))
    if "random" in kinds:
        for i, each in enumerate(drawn(int(seed), int(draws)), 1):
            jobs.append((each, f"{repeat} ONLY=random SEED={seed} DRAWS={i} SHARD={i}/{i}"))
    verdicts = in_parallel(lambda job: check(*job), shard_of(shard, jobs))
    print(f"{yosys_version()}: {len(verdicts)} netlists, {verdicts.count(False)} failed")
    if not all(verdicts):
        raise FlowError("a netlist differs from the RTL")


if __name__ == "__main__":
    main(flow)
