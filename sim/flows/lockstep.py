"""A netlist beside the RTL that it came from, under Icarus, on the same random inputs."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from flows.design import Design, Module
from flows.tools import FlowError, run

CLOCKS, RESETS = ("clk", "aclk"), ("rst_n", "aresetn")
FLOATS = ("in_data", "in_a", "in_b", "s_axis_tdata", "fma_rsp_data", "x")
# The outputs that mean something only while their group's valid is high.
VALID_OF = {"out_": "out_valid", "m_axis_": "m_axis_tvalid", "fma_req_": "fma_req_valid"}
HANDOVERS = (("out_valid", "out_ready"), ("m_axis_tvalid", "m_axis_tready"))

Values = dict[str, str]  # each port's bits, as %b prints them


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


def random_float(design: Design, rng: random.Random) -> int:
    """Mostly positive and normal, with some of every special kind."""
    exp_w, man_w = design.parameters.get("EXP_W", 8), design.parameters.get("MAN_W", 23)
    field = rng.choices([rng.getrandbits(exp_w), 0, (1 << exp_w) - 1], [16, 3, 1])[0]
    fraction = rng.getrandbits(man_w) >> rng.choices([0, rng.randint(0, man_w)], [5, 1])[0]
    return ((rng.random() < 0.1) << exp_w | field) << man_w | fraction


def traffic(design: Design, ports: Ports, seed: int) -> Iterator[dict[str, int]]:
    """Stalls and gaps on a quarter of the clocks. Flushes and resets come seldom enough for the
    slowest design to finish an operation between two."""
    rng = random.Random(seed)
    width = 1 + design.parameters.get("EXP_W", 8) + design.parameters.get("MAN_W", 23)
    cycle = 0
    while True:
        values = {}
        for name, bits in ports.driven().items():
            if name in RESETS:
                values[name] = int(cycle % 500 not in (0, 1))
            elif name == "flush":
                values[name] = int(cycle % 250 == 130)
            elif name in FLOATS:
                lanes = range(0, bits, width)
                values[name] = sum(random_float(design, rng) << lane for lane in lanes)
            elif name.endswith(("valid", "ready")):
                values[name] = int(rng.random() < 0.75)
            else:
                values[name] = rng.getrandbits(bits)
        yield values
        cycle += 1


def bench_text(instance: str, ports: Ports, stimulus: Path, cycles: int) -> str:
    driven = ports.driven()
    clock = next((name for name in ports.inputs if name in CLOCKS), "clk")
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


def trace(
    instance: str, sources: list[object], ports: Ports, inputs: list[dict[str, int]], stem: Path
) -> list[Values]:
    """The outputs just before each rising edge."""
    widths = ports.driven()
    stimulus, bench, program = (stem.with_suffix(end) for end in (".txt", ".v", ".vvp"))
    rows = ("".join(f"{row[name]:0{bits}b}" for name, bits in widths.items()) for row in inputs)
    stimulus.write_text("\n".join(rows) + "\n")
    bench.write_text(bench_text(instance, ports, stimulus, len(inputs)))
    run(["iverilog", "-g2012", "-Irtl", "-s", "lockstep", "-o", program, bench, *sources])
    lines = [line.split()[1:] for line in run(["vvp", program]).splitlines() if line[:1] == "="]
    program.unlink()
    if len(lines) != len(inputs):
        raise FlowError(f"{bench} stopped after {len(lines)} of {len(inputs)} clocks")
    return [dict(zip(ports.outputs, line, strict=True)) for line in lines]


def counts(port: str, outputs: Values) -> bool:
    valid = next((v for start, v in VALID_OF.items() if port.startswith(start)), port)
    return valid == port or outputs[valid] == "1"


def hands_over(inputs: dict[str, int], outputs: Values) -> bool:
    pairs = [(valid, ready) for valid, ready in HANDOVERS if valid in outputs]
    return all(outputs[valid] == "1" and inputs[ready] for valid, ready in pairs)


@dataclass(frozen=True)
class Reference:
    """The RTL's side: an instance, and the files that it needs."""

    design: Design
    instance: str
    sources: list[object]

    def run_until(
        self, results: int, ports: Ports, seed: int, directory: Path
    ) -> tuple[list[dict[str, int]], list[Values]]:
        """Inputs that give that many results, and go on past the first flush."""
        source, inputs = traffic(self.design, ports, seed), list[dict[str, int]]()
        cycles = 2 * results + 200
        while cycles <= 400 * results + 1000:
            inputs += [next(source) for _ in range(cycles - len(inputs))]
            outputs = trace(self.instance, self.sources, ports, inputs, directory / "rtl")
            given = [i for i, row in enumerate(outputs) if i > 2 and hands_over(inputs[i], row)]
            if len(given) >= results:
                end = max(given[results - 1] + 1, 200)
                return inputs[:end], outputs[:end]
            cycles *= 4
        raise FlowError(f"the RTL gives no {results} results: see {directory}")


def compare(
    reference: Reference, netlist: list[object], ports: Ports, results: int, seed: int, where: Path
) -> dict[str, float]:
    """The netlist's top is named `netlist`."""
    inputs, expected = reference.run_until(results, ports, seed, where)
    found = trace("netlist", netlist, ports, inputs, where / "gates")
    # The reset comes with the first edge, and takes one more through registered ports.
    for cycle in range(3, len(inputs)):
        for port, wanted in expected[cycle].items():
            if counts(port, expected[cycle]) and (found[cycle][port] != wanted or "x" in wanted):
                raise FlowError(
                    f"MISMATCH at cycle {cycle}: {port} is {wanted} in the RTL, and "
                    f"{found[cycle][port]} in the netlist. See {where}"
                )
    given = sum(map(hands_over, inputs[3:], expected[3:]))
    return {"cycles": len(inputs), "results": given}
