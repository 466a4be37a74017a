"""`make released`: every port on every clock, beside the last release's RTL, which git holds. Both
get the same LATENCY, and one that a module chooses for itself may not have grown."""

import random
import re
from pathlib import Path

from flows.design import FORMATS, Design
from flows.simulation import lockstep
from flows.simulation.circuit import Circuit
from flows.simulation.traffic import Ports
from flows.tools import BUILD, FlowError, attempt, in_parallel, main, run, shard_of

RELEASE = "759cf5d"
BINARY32 = {"EXP_W": 8, "MAN_W": 23}
THEIR_DEFAULTS = {
    "rsqrt_unit": BINARY32 | {"LEVEL": 2, "LATENCY": -1},
    "rsqrt_axis": BINARY32 | {"LEVEL": 2, "LATENCY": -1},
    "rsqrt_divsqrt": BINARY32 | {"LATENCY": -1},
    "rsqrt_fixed": {"LATENCY": -1},
    "rsqrt_fma_seq": {"STEPS": 2},
}
HOME = BUILD / "released" / RELEASE
TOPS = {"sim": "unit", "sim-seq": "fma_seq"}  # any other target names its module
SAMPLED = 24
# Prints the clocks from a stream's first operand to its first result.
COUNTER = """module counter;
  reg clk = 0, rst_n = 0;
  wire done;
  {instance} dut ({ports});
  integer clocks;
  initial begin
    for (clocks = -1; done !== 1 && clocks < 99; clocks = clocks + 1) begin
      #1 clk = 1;
      #1 {{clk, rst_n}} = 1;
    end
    $display("%0d", clocks);
  end
endmodule
"""
STREAM = (
    ".clk(clk), .rst_n(rst_n), .flush(1'b0), .in_valid(1'b1), .out_ready(1'b1), .out_valid(done)"
)
AXIS = (
    ".aclk(clk), .aresetn(rst_n), .s_axis_tvalid(1'b1), .m_axis_tready(1'b1), .m_axis_tvalid(done)"
)


def fetch() -> None:
    HOME.mkdir(parents=True, exist_ok=True)
    archive = HOME / "sources.tar"
    if not attempt(["git", "archive", "-o", archive, RELEASE, "rtl", "sim/configs.txt"])[0]:
        raise FlowError(f"this check needs a git clone that holds commit {RELEASE}")
    run(["tar", "-xf", archive, "-C", HOME])


def named() -> list[Design]:
    """The release's own configurations, less the folded ones, whose clocks have changed."""
    designs = []
    for target, words in re.findall(
        r"(?m)^\w\S* +(\S+)(.*)", (HOME / "sim/configs.txt").read_text()
    ):
        for name, (exp_w, man_w) in (FORMATS | {"tf32": (8, 10)}).items():
            words = words.replace(f"FORMAT={name}", f"EXP_W={exp_w} MAN_W={man_w}")
        words = re.sub(r"FORMAT=e(\d+)m", r"EXP_W=\1 MAN_W=", words)
        words = words.replace("TAG_W", "USER_W") if target == "sim-axis" else words
        design = Design.parse([f"rsqrt_{TOPS.get(target, target[4:])}", *words.split()])
        designs.append(Design(design.top, THEIR_DEFAULTS.get(design.top, {}) | design.parameters))
    return [design for design in designs if "FOLDED" not in design.parameters]


def sampled(seed: int) -> Design:
    rng = random.Random(seed)
    exp_w = rng.randint(4, 11)
    values = {"EXP_W": exp_w, "MAN_W": rng.randint(4, min(52, 1 << exp_w - 1))}
    values |= {name: rng.randint(0, 1) for name in ("SUBNORMALS", "ASYNC_RESET", "GATED")}
    values |= {"MUL_W": rng.choice([16, 18, 25, 27, 64]), "LATENCY": rng.randint(0, 30)}
    values["LATENCY"] = rng.choice([-1, -2, values["LATENCY"]])
    if seed % 2:
        return Design("rsqrt_unit", values | {"LEVEL": seed % 5, "TUNED": rng.randint(0, 1)})
    return Design("rsqrt_divsqrt", values | {"OPS": rng.randint(1, 15)})


def all_designs() -> list[Design]:
    fetch()
    return named() + [sampled(seed) for seed in range(SAMPLED)]


def their_fewest_clocks(design: Design, where: Path) -> int:
    ports = AXIS if design.top == "rsqrt_axis" else STREAM
    bench, rtl = where / "counter.v", HOME / "rtl"
    bench.write_text(COUNTER.format(instance=design.but(LATENCY=-2).instance(), ports=ports))
    run(["iverilog", f"-I{rtl}", f"-y{rtl}", "-o", where / "counter", bench])
    return int(run(["vvp", where / "counter"]))


def check(design: Design) -> None:
    where = design.directory("released")
    if design.parameters.get("LATENCY", 0) < 0:
        ours, theirs = design.clocks()[0], their_fewest_clocks(design, where)
        if not ours <= theirs <= 64:
            raise FlowError(f"{design} chooses {ours} clocks, and chose {theirs}")
        design = design.but(LATENCY=ours)
    circuits = []
    for name, rtl in (("then", HOME / "rtl"), ("now", Path("rtl"))):
        files = " ".join(map(str, sorted(rtl.glob("*.v"))))
        script = f"read_verilog -defer -I{rtl} {files}; {design.hierarchy()}"
        circuits.append(Circuit.read(script, where / name))
    then, now = circuits
    inputs = {port: bit + 1 for port, bit in sorted(then.inputs)}
    ports = Ports(inputs, {port: len(bits) for port, bits in then.outputs.items()})
    try:
        figures = lockstep.compare(design, then, now, ports, seed=1, least_results=1000)
    except FlowError as error:
        raise FlowError(f"{design}: {error}") from error
    print(f"{design}: {figures['results']} results", flush=True)


def flow(arguments: list[str]) -> None:
    designs = shard_of(arguments[0], all_designs())
    in_parallel(check, designs, forks=True)
    print(f"{len(designs)} designs are in lockstep with {RELEASE}")


if __name__ == "__main__":
    main(flow)
