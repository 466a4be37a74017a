"""Places an LFE5U-45F's multipliers in the order of the pipeline. Left to itself, nextpnr can put
two that share an operand at opposite ends of the chip."""

from collections import defaultdict, deque

from flows.design import Module
from flows.simulation.traffic import FLOATS
from flows.tools import FlowError

# From nextpnr's chip database: two rows of nine blocks, each with two pairs of multipliers.
ROWS = (22, 46)
PLACES = [(block, place) for block in (4, 13, 22, 31, 42, 51, 60, 69, 78) for place in (0, 1, 4, 5)]


def multiplier_stages(module: Module) -> dict[str, int]:
    """How many registers lie between the operands and each multiplier."""
    cells = module["cells"]

    def bits(name: str, direction: str) -> list[int | str]:
        directions, pins = cells[name]["port_directions"], cells[name]["connections"].items()
        return [bit for port, each in pins if directions[port] == direction for bit in each]

    readers = defaultdict(list)
    for name in cells:
        for bit in bits(name, "input"):
            readers[bit].append(name)

    operands = [bit for name, p in module["ports"].items() if name in FLOATS for bit in p["bits"]]
    waiting = deque((name, 0) for bit in operands for name in readers[bit])
    stages: dict[str, int] = {}
    while waiting:
        name, stage = waiting.popleft()
        if name not in stages:
            stages[name] = stage
            later = [reader for bit in bits(name, "output") for reader in readers[bit]]
            if cells[name]["type"] == "TRELLIS_FF":
                waiting.extend((reader, stage + 1) for reader in later)
            else:
                waiting.extendleft((reader, stage) for reader in later)
    return {name: stage for name, stage in stages.items() if cells[name]["type"] == "MULT18X18D"}


def turning_point(stages: list[int]) -> int:
    """How many go in the first row: about half, so that the chain ends where it began. The turn is
    a long wire, so it comes between two products, where a stage has no multiplier."""
    count = len(stages)
    if count <= len(PLACES):
        return count
    fitting = range(count - len(PLACES), len(PLACES) + 1)
    return min(fitting, key=lambda n: (stages[n] - stages[n - 1] < 2, abs(2 * n - count)))


def sites_for(stages: list[int]) -> list[str]:
    """Along one row, and back along the other. A few take one of each pair, for room."""
    room = len(ROWS) * len(PLACES)
    if not 0 < len(stages) <= room:
        raise FlowError(f"FLOORPLAN=1 places 1 to {room} multipliers, and this has {len(stages)}")
    out = turning_point(stages)
    back = len(stages) - out
    places = PLACES[::2] if 2 * len(stages) <= len(PLACES) else PLACES
    end = (len(places) + max(out, back)) // 2
    rows = zip(ROWS, (places[end - out : end], places[end - back : end][::-1]), strict=True)
    return [f"X{block + i}/Y{y}/MULT18_{i}" for y, row in rows for block, i in row]


def place_multipliers(module: Module) -> None:
    """Sets the attribute by which nextpnr takes a cell's site as given."""
    stages = multiplier_stages(module)
    names = sorted(stages, key=lambda name: (stages[name], name))
    for name, site in zip(names, sites_for(sorted(stages.values())), strict=True):
        module["cells"][name]["attributes"]["BEL"] = site
