"""Clock rate against LATENCY on an ECP5, for the report's plot."""

from flows import ecp5
from flows.design import Design
from flows.tools import BUILD, in_parallel, run

# Each curve's name, design and depths. A point takes minutes, so they crowd where the rate falls.
CURVES = [
    ("level 3", Design.unit("binary32", 3, SUBNORMALS=0), (5, 8, 11, -2, -1)),
    ("level 4", Design.unit("binary32", 4, SUBNORMALS=0), (7, 11, 15, 19, -2, -1)),
    ("OPS=10", Design.divsqrt("binary32", OPS=10), (9, 13, 16, 21, 25, -2)),
]


def point(design: Design) -> str:
    """Clocks, MHz, and 1 for LATENCY=-2. A design that a table has too keeps its three seeds."""
    latency = design.parameters.get("LATENCY", -1)
    rate = ecp5.measure(design, seeds=ecp5.SEEDS[: 1 if latency >= 0 else None])["MHz"]
    print("measured ecp5", design, flush=True)
    return f"{design.clocks()[0]} {rate:.1f} {int(latency == -2)}"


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
