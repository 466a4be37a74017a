"""`make xc7`, `make ice40` and `make sim-netlist`: synthesises, checks the netlist's structure,
simulates that very netlist, and only then counts it."""

import argparse
import re
from dataclasses import dataclass
from pathlib import Path

from flows.design import Design, Module, module_in, yosys, yosys_version
from flows.simulation import four_state, lockstep
from flows.simulation.circuit import INNER_LOOP, Circuit
from flows.simulation.traffic import Ports
from flows.synthesis import cell_library
from flows.synthesis.constraints import period_of
from flows.synthesis.families import FPGAS, Family, generic
from flows.synthesis.structure import faults_in, stray_pre_adders
from flows.tools import Figures, FlowError, digest, locked, main, remembered, run, with_imports

# A wrong partial product shows on one operand in four, unless later bits hide it.
LEAST_RESULTS = 2000
FLOW_FILES = [INNER_LOOP, *with_imports(Path(__file__))]


def count(module: Module, family: Family) -> Figures:
    types = [cell["type"] for cell in module["cells"].values()]
    for each in types:
        if not re.fullmatch("|".join([*family.kinds.values(), family.free]), each):
            raise FlowError(f"the netlist holds a {each}: a latch, a memory or an unmapped cell")
    figures: Figures = {
        kind: sum(bool(re.fullmatch(pattern, each)) for each in types)
        for kind, pattern in family.kinds.items()
    }
    if not any(figures.values()):
        raise FlowError("the netlist has no cell to count")
    return figures


@dataclass(frozen=True)
class Netlist:
    design: Design
    family: Family
    flattens: bool = True
    wrapper: Path | None = None  # a module `wrapped`, to synthesise in the design's place
    by_slang: bool = False

    def command(self) -> str:
        return self.family.flat if self.flattens else self.family.hierarchical

    def directory(self) -> Path:
        how = self.command(), self.family.mapping, self.by_slang
        kind = digest(*how, yosys_version(), self.wrapper and self.wrapper.name)[:6]
        return self.design.directory(f"{self.family.name}-{kind}")

    def key(self, *others: object) -> str:
        return self.design.key(self.script(), self.wrapper, *FLOW_FILES, *others)

    def module(self) -> Module:
        return module_in(self.directory() / "netlist.json", "netlist")

    def top(self) -> str:
        return "wrapped" if self.wrapper else self.design.top

    def script(self) -> list[str]:
        """What a user would type, as docs/tools.md prints it: the reading, and the synthesis."""
        if self.wrapper:
            read = f"{self.design.read()} {self.wrapper}"
        else:
            read = self.design.read_by_slang() if self.by_slang else self.design.read_and_set()
        return [read, f"{self.command()} -top {self.top()}{self.family.mapping}"]

    def synthesize(self) -> Figures:
        where = self.directory()
        read, synthesis = self.script()
        # Nothing may come between those two: even a `dump` leads to another netlist.
        yosys(
            f"{read}; {synthesis}; flatten; delete t:$scopeinfo; opt_clean; "
            f"rename -top netlist; hierarchy -purge_lib -top netlist; "
            f"write_json {where}/netlist.json; splitnets; opt_clean -purge; "
            f"write_verilog -noattr -noexpr -nohex -nodec {where}/netlist.v",
            where / "yosys.log",
        )
        module = self.module()
        log, sums = (where / "yosys.log").read_text(), ""
        if self.by_slang and "preadder" in log:
            sums = run(["yosys", "-p", f"{read}; dump t:$add t:$sub"])
        faults = faults_in(module) + stray_pre_adders(module, log, sums)
        if faults:
            raise FlowError(f"{len(faults)} faults in {where}/netlist.v, such as: {faults[0]}")
        return count(module, self.family)

    def simulate(self, results: int, seed: int) -> Figures:
        where, ports = self.directory(), Ports.of(self.module())
        rtl = four_state.Instance(
            "wrapped" if self.wrapper else self.design.instance(),
            [*self.design.sources(), *filter(None, [self.wrapper])],
        )
        gates = four_state.Instance("netlist", [where / "netlist.v", *self.family.models])
        four_state.compare(self.design, rtl, gates, ports, where)

        models = " ".join(map(str, self.family.models))
        script = (
            f"read_verilog -sv -defer {models} {where}/netlist.v; hierarchy -check -top netlist"
        )
        reference = self.design.elaborate()
        if self.wrapper:
            reference = (
                f"{self.design.read('-defer')} {self.wrapper}; hierarchy -check -top wrapped"
            )
        circuits = Circuit.read(reference, where / "rtl"), Circuit.read(script, where / "gates")
        try:
            return lockstep.compare(self.design, *circuits, ports, seed, results)
        except FlowError as error:
            raise FlowError(f"{error} in the netlist. See {where}") from error

    def measure(self, results: int = LEAST_RESULTS, seed: int = 1) -> Figures:
        where = self.directory()
        with locked(where / "lock"):
            counts = remembered(where / "counts.json", self.key(), self.synthesize)
            key = self.key(results, seed)
            return counts | remembered(
                where / "run.json", key, lambda: self.simulate(results, seed)
            )


def describe(figures: Figures, family: Family) -> str:
    return ", ".join(f"{figures[kind]:.0f} {kind}" for kind in family.kinds)


def parse(arguments: list[str]) -> tuple[Design, argparse.Namespace]:
    """What sim/make/synthesize.mk passes to each flow."""
    parser = argparse.ArgumentParser()
    parser.add_argument("design", nargs="+")
    parser.add_argument("--family")
    parser.add_argument("--keep-hierarchy", action="store_true")
    parser.add_argument("--slang", action="store_true")
    parser.add_argument("--floorplan", action="store_true")
    parser.add_argument("--results", type=int)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--period", default="")
    parser.add_argument("--liberty", type=Path, default=cell_library.OSU018)
    options = parser.parse_args(arguments)
    return Design.parse(options.design), options


def family_named(name: str, liberty: Path = cell_library.OSU018, period: str = "") -> Family:
    if name == "generic":
        return generic()
    return (
        FPGAS[name]() if name in FPGAS else cell_library.standard_cells(liberty, period_of(period))
    )


def flow(arguments: list[str]) -> None:
    design, options = parse(arguments)
    family = family_named(options.family, options.liberty, options.period)
    netlist = Netlist(design, family, not options.keep_hierarchy, by_slang=options.slang)
    figures = netlist.measure(options.results or LEAST_RESULTS, options.seed)
    print(describe(figures, family))
    if options.results:
        print(f"{figures['ordinary']} ordinary cases, {figures['corners']} corners")
        print(f"{figures['cycles']} cycles, {figures['results']} results, 0 mismatches")


if __name__ == "__main__":
    main(flow)
