"""`make mutate`: would the benches catch a bug? Yosys plants faults, one bit of one cell each.

A mutant that `make sim` lets live is set aside only if it is shown to be equivalent, by a proof or
by a sweep of all that its cell can see. Any other counts against the benches.
"""

import json
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from flows.design import Design, yosys
from flows.tools import FlowError, attempt, command_from, in_parallel, main

LEVELS = (2, 4)
LEAST_KILLED = 0.98
PROOF_SECONDS = 10
KILLED, PROVED, SWEPT, SURVIVED = "killed", "proved equivalent", "swept equivalent", "SURVIVED"
# A Yosys selection: what leads to y, less what leads to the significand, the mode or the enable.
ARITHMETIC = (
    "w:*.pack.fraction w:*.pack.is_high %u w:*.pack.is_low %u w:*.pack.exact %u %ci* "
    "w:*.datapath.fraction w:*.datapath.doubled %u w:*.mode_delay.d %u w:in_ready %u %ci* %d"
)


@dataclass(frozen=True)
class Mutant:
    number: int
    command: str

    def option(self, name: str) -> str:
        return str(re.findall(rf"-{name} (\S+)", self.command)[0])

    def sees_only_the_significand(self, directory: Path) -> bool:
        """Then the result depends on nothing but the operand's place in [1, 4) and the mode. A
        delay line's enable, or a fault that joins two of its slots, also sees the traffic."""
        cell, port = self.option("cell"), self.option("port")
        in_arithmetic = f"rsqrt_unit/{cell}" in (directory / "arithmetic.txt").read_text().split()
        is_delay_line = port in ("D", "Q") and not is_one_stage(cell, directory)
        joins_slots = is_delay_line and self.option("mode").startswith("cnot")
        return in_arithmetic and not joins_slots and port != "EN"


def is_one_stage(register: str, directory: Path) -> bool:
    """Whether all its bits belong to one operand. An instance named *_stage is one clock deep."""
    module = json.loads((directory / "design.json").read_text())["modules"]["rsqrt_unit"]
    bits = set(module["cells"][register]["connections"]["Q"])
    stages = (net for name, net in module["netnames"].items() if "_stage.g_registers.line" in name)
    return any(bits <= set(net["bits"]) for net in stages)


def plant(design: Design, directory: Path, count: int, seed: int) -> list[Mutant]:
    """Writes the design, and one netlist in which a port switches each fault on."""
    netlist = directory / "design.il"
    yosys(
        f"{design.elaborate()}; proc; opt -nosdff; flatten; wreduce; opt -nosdff -fine; "
        f"write_rtlil {netlist}",
        directory / "design.log",
    )
    # The proofs pair registers by name, and Yosys's `expose` takes only public names.
    netlist.write_text(re.sub(r"(cell \$\w*dff\w* )\$", r"\1\\", netlist.read_text()))
    yosys(
        f"read_rtlil {netlist}; write_json {directory}/design.json; "
        f"select -write {directory}/arithmetic.txt {ARITHMETIC}; "
        f"mutate -list {2 * count} -seed {seed} -o {directory}/candidates.ys",
        directory / "list.log",
    )
    # A fault on a clock pin is no fault of logic, and two-state simulation cannot judge it.
    candidates = (directory / "candidates.ys").read_text().splitlines()
    commands = [line for line in dict.fromkeys(candidates) if "-port CLK" not in line]
    # The list comes in two halves, one spread over source lines and one at random: take from both.
    chosen = [commands[i * len(commands) // count] for i in range(count)]
    mutants = [Mutant(number, line.partition(" -src ")[0]) for number, line in enumerate(chosen, 1)]
    switches = "".join(f"{m.command} -ctrl mutant 16 {m.number}\n" for m in mutants)
    (directory / "mutants.ys").write_text(switches)
    # Without splitnets, words that feed their own bits make Verilator 5.006 compute wrong values.
    yosys(
        f"read_rtlil {netlist}; script {directory}/mutants.ys; rename -top mutated; "
        f"splitnets -driver; opt_clean -purge; write_verilog -noattr {directory}/mutated.v",
        directory / "plant.log",
    )
    return mutants


def is_proved_equivalent(mutant: Mutant, directory: Path) -> bool:
    """From every state and input, the mutant gives the same outputs and the same next state."""
    script = (
        f"read_rtlil {directory}/design.il; copy rsqrt_unit original; {mutant.command}; "
        "expose -evert t:$*dff*; miter -equiv -flatten original rsqrt_unit miter; "
        f"hierarchy -top miter; opt -full; sat -verify -timeout {PROOF_SECONDS} -prove trigger 0"
    )
    return attempt(["yosys", "-q", "-p", script])[0]


def judge_level(level: int, count: int, seed: int) -> Counter[str]:
    design = Design.unit("binary32", level)
    directory = design.directory("mutate")
    mutants = plant(design, directory, count, seed)
    sources = f"DUT_SOURCES=tb/mutation/mutant_unit.v {directory}/mutated.v"
    bench, sweep = in_parallel(
        lambda target: command_from(target, *design.settings(), "DUT_NAME=mutant_unit", sources),
        ("bench-command", "sweep-command"),
    )

    def first_difference(mutant: Mutant) -> str:
        """Toward zero is down, and the ties never come, so three modes are all of them."""
        for mode in ("rne", "rdn", "rup") if level == 4 else ("rne",):
            span = ["--first", 0x3F800000, "--count", 1 << 24, "--round", mode]
            same, log = attempt([*sweep, *span, f"+mutant={mutant.number}"])
            if not same:
                return log.strip() or "the sweep crashed"
        return ""

    def judge(mutant: Mutant) -> str:
        passed, log = attempt([*bench, f"+mutant={mutant.number}"])
        if not passed:
            if "MISMATCH" not in log:
                raise FlowError(f"the bench broke, and judged nothing:\n{log}")
            # The prover is checked too, on some of these.
            if mutant.number % 20 == 0 and is_proved_equivalent(mutant, directory):
                raise FlowError(f"a mutant is both killed and proved equivalent: {mutant.command}")
            return KILLED
        verdict, difference = PROVED, ""
        if not is_proved_equivalent(mutant, directory):
            difference = first_difference(mutant)
            is_swept = not difference and mutant.sees_only_the_significand(directory)
            verdict = SWEPT if is_swept else SURVIVED
        print(f"{mutant.number}: {verdict}: {mutant.command} {difference}", flush=True)
        return verdict

    if not attempt([*bench, "+mutant=0"])[0]:
        raise FlowError("the bench fails with no fault switched on")
    verdicts = Counter(in_parallel(judge, mutants))
    print(f"level {level}: {count} mutants, " + ", ".join(f"{n} {v}" for v, n in verdicts.items()))
    return verdicts


def flow(arguments: list[str]) -> None:
    if not re.fullmatch(r"[1-9]\d{0,3}", arguments[0]):
        raise FlowError(f"MUTANTS={arguments[0]} is not legal; use 1 to 9999")
    count, seed = int(arguments[0]), int(arguments[1])
    total = sum((judge_level(level, count, seed) for level in LEVELS), Counter[str]())
    could_show = total[KILLED] + total[SURVIVED]
    print(f"`make sim` killed {total[KILLED]} of the {could_show} that are not shown equivalent")
    if total[KILLED] < LEAST_KILLED * could_show:
        raise FlowError(f"that is below {LEAST_KILLED:.0%}")


if __name__ == "__main__":
    main(flow)
