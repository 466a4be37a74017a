"""`make mutate`: would the benches catch a bug? Yosys plants faults, one bit of one cell each.

A mutant that `make sim` lets live is set aside only if it is shown to be equivalent, by a proof or
by a sweep of all that its cell can see. Any other counts against the benches.
"""

import functools
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from flows.design import DIVIDERS, Design, yosys
from flows.proofs import formal
from flows.tools import FlowError, attempt, command_from, in_parallel, main, shard_of

# A binary32 divider's core has too many inputs to sweep, so its mutants could not be set aside.
DESIGNS = [
    Design.unit("binary32", 2),
    Design.unit("binary32", 4),
    Design.divsqrt("bfloat16"),
    Design.iterative("bfloat16", OPS=1),
    Design.divsqrt("bfloat16", OPS=10, MUL_W=64),
    Design.iterative("bfloat16", OPS=10, MUL_W=64),
]
# The modules that see only significands, and in rsqrt_iterative the shift of a tiny quotient.
CORES = [
    "*rsqrt_core",
    "*rsqrt_paper_step",
    "*rsqrt_newton_seed",
    "*rsqrt_iterative_datapath",
    "*rsqrt_serial",
]
FURTHEST_SHIFT = 15  # all ones in SHIFT_W of rsqrt_iterative_plan.vh, which is 4 in bfloat16
LEAST_KILLED = 0.98
PROOF_SECONDS = 10
KILLED, PROVED, SWEPT, SURVIVED = "killed", "proved equivalent", "swept equivalent", "SURVIVED"


@dataclass(frozen=True)
class Mutant:
    number: int
    command: str
    is_in_the_core: bool

    def sees_only_significands(self) -> bool:
        """Then it sees an operation's significands alone. An enable sees the traffic too."""
        return self.is_in_the_core and "-port EN" not in self.command


def every_quotient(design: Design) -> list[tuple[int, int]]:
    """Every pair of significands, subnormal ones too, with every shift of a tiny result. A division
    is numbered by its dividend, and then by its 16-bit divisor."""
    exp_w, man_w = design.parameters["EXP_W"], design.parameters["MAN_W"]
    bias = (1 << exp_w - 1) - 1
    # The dividend is subnormal or in the least binade. Below these divisors no quotient is tiny,
    # and above them every bit is shifted out.
    near_one = (bias - FURTHEST_SHIFT << man_w, 2 * FURTHEST_SHIFT + 1 << man_w)
    return [
        (dividend << 16 | first, count)
        for dividend in range(2 << man_w)
        for first, count in ((0, 1 << man_w), near_one)
    ]


def every_core_input(design: Design) -> list[list[object]]:
    """The sweeps that give the core each of its inputs. For a positive result toward zero is down,
    and only a tiny quotient can be a tie."""
    exp_w, man_w = design.parameters["EXP_W"], design.parameters["MAN_W"]
    modes = ["rne", "rdn", "rup"] if design.parameters.get("LEVEL", 4) == 4 else ["rne"]
    if design.top not in DIVIDERS:
        one = ((1 << exp_w - 1) - 1) << man_w
        return [["--first", one, "--count", 2 << man_w, "--round", mode] for mode in modes]
    ops = design.parameters.get("OPS", DIVIDERS[design.top])
    return [
        ["--first", first, "--count", count, "--op", op, "--round", mode]
        for mode in [*modes, "rmm"]
        for bit, op in enumerate(formal.OP_NAMES)
        if ops >> bit & 1
        for first, count in (every_quotient(design) if op == "div" else [(0, 1 << 16)])
    ]


def plant(design: Design, directory: Path, count: int, seed: int) -> list[Mutant]:
    """Writes the design, and one netlist in which a port switches each fault on."""
    netlist = directory / "design.il"
    # The mark follows the significand core's cells through flattening. Those that optimisation
    # makes later lie between two marked ones. In rsqrt_iterative's loop even the exponent does, so
    # there the search stops at a register.
    rule = ":-[Q]" * (design.top == "rsqrt_iterative")
    between = f"%co*{rule} a:in_core %ci*{rule} %i"
    yosys(
        f"{design.elaborate(design.as_read_by('others', directory))}; proc; "
        f"flatten {' '.join(CORES)}; opt -nosdff; "
        f"setattr -set in_core 1 {' '.join(f'{core}/c:*' for core in CORES)}; "
        # `proc` leaves multiplexers with an X input. They are no logic of the RTL's.
        "flatten; wreduce; opt -nosdff -fine -mux_undef; "
        f"rename -top design; write_rtlil {netlist}",
        directory / "design.log",
    )
    # The proofs pair registers by name, and Yosys's `expose` takes only public names.
    netlist.write_text(re.sub(r"(cell \$\w*dff\w* )\$", r"\1\\", netlist.read_text()))
    yosys(
        f"read_rtlil {netlist}; select -assert-min 1 a:in_core; "
        f"select -write {directory}/core.txt a:in_core {between}; "
        f"mutate -list {2 * count} -seed {seed} -o {directory}/candidates.ys",
        directory / "list.log",
    )
    core = set((directory / "core.txt").read_text().split())
    # A fault on a clock pin is no fault of logic, and two-state simulation cannot judge it.
    candidates = (directory / "candidates.ys").read_text().splitlines()
    commands = [line for line in dict.fromkeys(candidates) if "-port CLK" not in line]
    # The list comes in two halves, one spread over source lines and one at random: take from both.
    chosen = [commands[i * len(commands) // count].partition(" -src ")[0] for i in range(count)]
    mutants = [
        Mutant(number, line, f"design/{line.partition(' -cell ')[2].split()[0]}" in core)
        for number, line in enumerate(chosen, 1)
    ]
    switches = "".join(f"{m.command} -ctrl mutant 16 {m.number}\n" for m in mutants)
    (directory / "mutants.ys").write_text(switches)
    # Without splitnets, words that feed their own bits make Verilator 5.006 compute wrong values.
    # It comes last, as opt_clean can move a cell's output back into such a word.
    yosys(
        f"read_rtlil {netlist}; script {directory}/mutants.ys; rename -top mutated; "
        f"opt_clean -purge; splitnets -driver; write_verilog -noattr {directory}/mutated.v",
        directory / "plant.log",
    )
    return mutants


def takes_the_same_step(mutant: Mutant, directory: Path) -> bool:
    """From every state and input, the mutant gives the same outputs and the same next state."""
    script = (
        f"read_rtlil {directory}/design.il; copy design original; {mutant.command}; "
        "expose -evert t:$*dff*; miter -equiv -flatten original design miter; "
        f"hierarchy -top miter; opt -full; sat -verify -timeout {PROOF_SECONDS} -prove trigger 0"
    )
    return attempt(["yosys", "-q", "-p", script])[0]


def reaches_no_output(mutant: Mutant, directory: Path) -> bool:
    """As in a bit of the side band that this configuration never reads."""
    script = (
        f"read_rtlil {directory}/design.il; {mutant.command} -ctrl mutant 1 1; simplemap; "
        "opt_expr -fine; splitnets; opt_clean -purge; select -assert-none i:mutant %co* o:* %i"
    )
    return attempt(["yosys", "-q", "-p", script])[0]


def is_proved_equivalent(mutant: Mutant, directory: Path) -> bool:
    return reaches_no_output(mutant, directory) or takes_the_same_step(mutant, directory)


def sees_only_its_operation(design: Design, mutant: Mutant, directory: Path) -> bool:
    """An iterative core keeps state from one clock to the next, so a fault could let in
    the past, later inputs, or the length of a stall."""
    if not design.takes_one_at_a_time():
        return True
    where = directory / str(mutant.number)
    where.mkdir(exist_ok=True)
    edit = (
        f"read_rtlil {directory}/design.il; {mutant.command}; setattr -mod -unset top design; "
        f"select -assert-count 1 t:*{design.top}; chtype -set design t:*{design.top}; "
        "hierarchy -check; "
    )
    return formal.starts_fresh(design, edit, where, PROOF_SECONDS)


def judge_design(design: Design, count: int, seed: int) -> Counter[str]:
    directory = design.directory("mutate")
    mutants = plant(design, directory, count, seed)
    name = "mutant_divsqrt" if design.top in DIVIDERS else "mutant_unit"
    settings = [f"TOP={design.top}", *design.settings(), f"DUT_NAME={name}"]
    settings.append(f"DUT_SOURCES=tb/mutation/{name}.v {directory}/mutated.v")
    bench, sweep = in_parallel(
        lambda target: command_from(target, *settings), ("bench-command", "sweep-command")
    )

    @functools.cache
    def first_difference(mutant: Mutant) -> str:
        for span in every_core_input(design):
            same, log = attempt([*sweep, *span, f"+mutant={mutant.number}"])
            if not same:
                return log.strip() or "the sweep crashed"
        return ""

    def is_swept_equivalent(mutant: Mutant) -> bool:
        return (
            mutant.sees_only_significands()
            and not first_difference(mutant)
            and sees_only_its_operation(design, mutant, directory)
        )

    def judge(mutant: Mutant) -> str:
        passed, log = attempt([*bench, f"+mutant={mutant.number}"])
        if not passed:
            if "MISMATCH" not in log:
                raise FlowError(f"the bench broke, and judged nothing:\n{log}")
            # These check the excuses too. The prover is slow, so it takes only some.
            is_proved = mutant.number % 20 == 0 and is_proved_equivalent(mutant, directory)
            if is_proved or is_swept_equivalent(mutant):
                raise FlowError(f"a mutant is both killed and shown equivalent: {mutant.command}")
            return KILLED
        verdict, difference = PROVED, ""
        if not is_proved_equivalent(mutant, directory):
            difference = first_difference(mutant)
            verdict = SWEPT if is_swept_equivalent(mutant) else SURVIVED
        print(f"{mutant.number}: {verdict}: {mutant.command} {difference}", flush=True)
        return verdict

    passed, log = attempt([*bench, "+mutant=0"])
    if not passed:
        raise FlowError(f"{log[-1000:]}the bench of {design} fails with no fault switched on")
    verdicts = Counter(in_parallel(judge, mutants))
    print(f"{design}: {count} mutants, " + ", ".join(f"{n} {v}" for v, n in verdicts.items()))
    return verdicts


def flow(arguments: list[str]) -> None:
    if not re.fullmatch(r"[1-9]\d{0,3}", arguments[0]):
        raise FlowError(f"MUTANTS={arguments[0]} is not legal; use 1 to 9999")
    count, seed = int(arguments[0]), int(arguments[1])
    designs = shard_of(arguments[2], DESIGNS)
    total = sum((judge_design(design, count, seed) for design in designs), Counter[str]())
    could_show = total[KILLED] + total[SURVIVED]
    print(f"`make sim` killed {total[KILLED]} of the {could_show} that are not shown equivalent")
    if total[KILLED] < LEAST_KILLED * could_show:
        raise FlowError(f"that is below {LEAST_KILLED:.0%}")


if __name__ == "__main__":
    main(flow)
