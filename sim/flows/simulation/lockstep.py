"""Two circuits side by side, on the same random traffic, in thousands of copies."""

from itertools import islice

from flows.design import Design
from flows.simulation.circuit import Circuit, Signals
from flows.simulation.traffic import CORNERS, Ports, traffic
from flows.tools import Figures, FlowError

COPIES = 1024
CYCLES = 200  # past copy 0's flush and reset
# The reset comes with the first edge, and takes one more through registered ports.
FIRST_CYCLE = 3
# The outputs that mean something only while their group's valid is high.
VALID_OF = {"out_": "out_valid", "m_axis_": "m_axis_tvalid", "fma_req_": "fma_req_valid"}
TAKES = (("in_valid", "in_ready"), ("s_axis_tvalid", "s_axis_tready"))
GIVES = (("out_valid", "out_ready"), ("m_axis_tvalid", "m_axis_tready"))


def valid_of(port: str) -> str | None:
    valid = next((v for start, v in VALID_OF.items() if port.startswith(start)), port)
    return None if valid == port else valid


def handshakes(pairs: tuple[tuple[str, str], ...], signals: Signals, copies: int) -> int:
    """The copies in which one happens. A module without any takes and gives on every clock."""
    found = (1 << copies) - 1
    for valid, ready in pairs:
        if valid in signals:
            found &= signals[valid][0] & signals.get(ready, [found])[0]
    return found


def compare(
    design: Design, reference: Circuit, other: Circuit, ports: Ports, seed: int, least_results: int
) -> Figures:
    """Runs again with new traffic until there are enough results."""
    figures: Figures = dict.fromkeys(("cycles", "results", "ordinary", "corners"), 0)
    while figures["results"] < least_results:
        rows = traffic(design, ports, seed << 32 | int(figures["cycles"]), COPIES)
        inputs = list(islice(rows, CYCLES))
        expected, found = (circuit.run(inputs, COPIES) for circuit in (reference, other))
        for cycle in range(FIRST_CYCLE, CYCLES):
            for port, wanted in expected[cycle].items():
                valid = valid_of(port)
                counted = expected[cycle][valid][0] if valid else -1
                for bit, (right, got) in enumerate(zip(wanted, found[cycle][port], strict=True)):
                    if (right ^ got) & counted:
                        raise FlowError(f"MISMATCH at cycle {cycle}: {port}[{bit}] differs")
            signals = inputs[cycle] | expected[cycle]
            taken = handshakes(TAKES, signals, COPIES)
            figures["results"] += handshakes(GIVES, signals, COPIES).bit_count()
            figures["corners"] += (taken & signals[CORNERS][0]).bit_count()
            figures["ordinary"] += (taken & ~signals[CORNERS][0]).bit_count()
        figures["cycles"] += CYCLES * COPIES
        if not figures["results"]:
            raise FlowError(f"{design} gives no result")
    return figures
