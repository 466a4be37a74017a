"""A short run of a netlist beside its RTL, under Icarus. That reads both texts without Yosys's
help, and shows an X."""

from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from flows.design import Design
from flows.simulation.circuit import Signals
from flows.simulation.lockstep import CYCLES, FIRST_CYCLE, valid_of
from flows.simulation.traffic import Ports, traffic
from flows.tools import FlowError, run

Values = dict[str, str]  # each port's bits, as %b prints them


@dataclass(frozen=True)
class Instance:
    module: str  # with its parameters
    sources: list[object]


def bench_text(instance: str, ports: Ports, stimulus: Path, cycles: int) -> str:
    driven = ports.driven()
    clock = ports.clock() or "clk"
    declarations = [f"  reg [{w - 1}:0] {n};" for n, w in (driven | {clock: 1}).items()]
    declarations += [f"  wire [{w - 1}:0] {n};" for n, w in ports.outputs.items()]
    connections = ", ".join(f".{name}({name})" for name in [*ports.inputs, *ports.outputs])
    shown = " ".join(["%b"] * len(ports.outputs))
    return "\n".join(
        [
            "module lockstep;",
            *declarations,
            f"  {instance} dut ({connections});",
            f"  reg [{sum(driven.values()) - 1}:0] rows[0:{cycles - 1}];",
            "  integer cycle;",
            "  initial begin",
            f'    $readmemb("{stimulus}", rows);',
            f"    for (cycle = 0; cycle < {cycles}; cycle = cycle + 1) begin",
            f"      #1 {clock} = 0;",
            f"      {{{', '.join(driven)}}} = rows[cycle];",
            f'      #4 $display("= {shown}", {", ".join(ports.outputs)});',
            f"      {clock} = 1;",
            "    end",
            "  end",
            "endmodule\n",
        ]
    )


def trace(instance: Instance, ports: Ports, inputs: list[Signals], stem: Path) -> list[Values]:
    """The outputs just before each rising edge."""
    stimulus, bench, program = (stem.with_suffix(end) for end in (".txt", ".v", ".vvp"))
    rows = (
        "".join(str(bit) for name in ports.driven() for bit in row[name][::-1]) for row in inputs
    )
    stimulus.write_text("\n".join(rows) + "\n")
    bench.write_text(bench_text(instance.module, ports, stimulus, len(inputs)))
    run(["iverilog", "-g2012", "-Irtl", "-s", "lockstep", "-o", program, bench, *instance.sources])
    lines = [line.split()[1:] for line in run(["vvp", program]).splitlines() if line[:1] == "="]
    program.unlink()
    if len(lines) != len(inputs):
        raise FlowError(f"{bench} stopped after {len(lines)} of {len(inputs)} clocks")
    return [dict(zip(ports.outputs, line, strict=True)) for line in lines]


def compare(design: Design, rtl: Instance, netlist: Instance, ports: Ports, where: Path) -> None:
    inputs = list(islice(traffic(design, ports, seed=1, copies=1), CYCLES))
    expected = trace(rtl, ports, inputs, where / "rtl")
    found = trace(netlist, ports, inputs, where / "gates")
    for cycle in range(FIRST_CYCLE, CYCLES):
        for port, wanted in expected[cycle].items():
            valid = valid_of(port)
            counts = valid is None or expected[cycle][valid] == "1"
            if counts and (found[cycle][port] != wanted or "x" in wanted):
                raise FlowError(
                    f"MISMATCH at cycle {cycle}: {port} is {wanted} in the RTL, and "
                    f"{found[cycle][port]} in the netlist. See {where}"
                )
