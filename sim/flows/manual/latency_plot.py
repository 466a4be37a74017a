"""Clock rate against LATENCY on an ECP5, for the report's plot."""

from flows.design import Design
from flows.synthesis import ecp5
from flows.tools import BUILD, in_parallel, run

# Each curve's name, design and depths. A point takes a minute, so they crowd where the rate falls.
CURVES = [
    ("level 3", Design.of("rsqrt_unit", "binary32", SUBNORMALS=0, LEVEL=3), (5, 8, -1, 15)),
    ("level 4", Design.of("rsqrt_unit", "binary32", SUBNORMALS=0, LEVEL=4), (11, 15, -1, 23)),
    ("OPS=10", Design.divsqrt("binary32", OPS=10), (9, 13, -1, 21, 25)),
]


def point(design: Design) -> str:
    """Clocks, MHz, and 1 for the design's own latency, which keeps its table's three seeds."""
    is_own = "LATENCY" not in design.parameters
    rate = ecp5.measure(design, seeds=ecp5.SEEDS[: None if is_own else 1])["MHz"]
    print("measured ecp5", design, f"{rate:.0f} MHz", flush=True)
    return f"{design.clocks()[0]} {rate:.1f} {int(is_own)}"


def at(design: Design, latency: int) -> Design:
    return design.but(MUL_W=18) if latency == -1 else design.but(MUL_W=18, LATENCY=latency)


def plot() -> None:
    designs = [at(design, depth) for _, design, depths in CURVES for depth in depths]
    points = iter(in_parallel(point, designs))
    blocks = [
        "\n".join([f'"{name}"', *(next(points) for _ in depths)]) for name, _, depths in CURVES
    ]
    data = BUILD / "ecp5/depths.txt"
    data.write_text("\n\n\n".join(blocks) + "\n")
    run(["gnuplot", "-e", f"points='{data}'", "sim/plots/depths.gp"])
