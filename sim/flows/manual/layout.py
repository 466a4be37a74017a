"""`make layout`: places and routes the netlist that `make asic` times, with qflow's graywolf and
qrouter, and times it again with each wire's capacitance."""

import re
import shutil
from pathlib import Path

from flows.design import Design, Module
from flows.manual import cvfpu_costs, listed_designs
from flows.manual.tables import rewrite, table
from flows.simulation.gates import Net
from flows.synthesis import asic, cell_library
from flows.synthesis.constraints import period_of
from flows.synthesis.netlist import Netlist
from flows.tools import Figures, FlowError, digest, found_in, in_parallel, main, remembered, run

TOP = "netlist"
SUPPLIES: dict[Net, str] = {"0": "gnd", "1": "vdd"}
# The clock is timed as ideal, and as one net it finds no route in the stock slot. The last word
# leaves out the clean-up, which takes most of the time.
ROUTE = f"ignore clk\nqrouter::standard_route {TOP}_route.def false true\nquit\n"


def write_netlist(module: Module, where: Path) -> None:
    """For qflow and for OpenSTA, under the same plain names."""
    names = dict(SUPPLIES)
    listed: dict[str, list[str]] = {"input": [], "output": []}
    for name, port in module["ports"].items():
        for place, net in enumerate(port["bits"]):
            names[net] = name if len(port["bits"]) == 1 else f"{name}_{place}"
            listed[port["direction"]].append(names[net])
    blif = [f".model {TOP}", *(f".{way}s {' '.join(ports)}" for way, ports in listed.items())]
    ports = ", ".join(listed["input"] + listed["output"])
    verilog = [f"module {TOP} ({ports});", *(f"{way} {n};" for way in listed for n in listed[way])]
    for number, cell in enumerate(module["cells"].values()):
        pins = {pin: names.get(net, f"n{net}") for pin, (net,) in cell["connections"].items()}
        blif.append(f".gate {cell['type']} {' '.join(f'{p}={n}' for p, n in pins.items())}")
        connections = ", ".join(f".{pin}({net})" for pin, net in pins.items())
        connections = connections.replace("(gnd)", "(1'b0)").replace("(vdd)", "(1'b1)")
        verilog.append(f"{cell['type']} g{number} ( {connections} );")
    (where / f"synthesis/{TOP}.blif").write_text("\n".join([*blif, ".end\n"]))
    (where / "netlist.v").write_text("\n".join([*verilog, "endmodule\n"]))


def place_and_route(where: Path) -> None:
    # qflow wants a source, and what the synthesis that it is not to run would leave.
    (where / f"source/{TOP}.v").write_text(f"module {TOP} ();\nendmodule\n")
    (where / "log/synth.log").write_text("\n")
    (where / f"synthesis/{TOP}_powerground").write_text("set vddnet=vdd\nset gndnet=gnd\n")
    (where / f"layout/{TOP}.cfg2").write_text(ROUTE)
    log = run(["env", "-C", where, "qflow", "-T", "osu018", "place", "route", TOP])
    (where / "qflow.log").write_text(log)
    if "No failed routes" not in log.rpartition("Final:")[2]:
        raise FlowError(f"qrouter left a net unrouted: see {where}/qflow.log")


def with_loads(sdc: Path, where: Path) -> Path:
    """A line of the .rc file is a net, and a tree of `( ohms picofarads` with its pins."""
    loads = []
    for line in (where / f"layout/{TOP}.rc").read_text().splitlines():
        net, picofarads = line.split()[0], sum(map(float, re.findall(r"\( \S+ (\S+)", line)))
        if net not in SUPPLIES.values():
            loads.append(f"set_load {picofarads:.6f} [get_nets {net}]\n")
    if not loads:
        raise FlowError(f"qrouter gave no wire's capacitance: see {where}")
    (where / "routed.sdc").write_text(sdc.read_text() + "".join(loads))
    return where / "routed.sdc"


def measure(netlist: Netlist) -> Figures:
    before = asic.measure(netlist.design, wrapper=netlist.wrapper, aim=listed_designs.SHORTEST_AIM)
    where = netlist.directory() / "layout"

    def lay_out() -> Figures:
        shutil.rmtree(where, ignore_errors=True)
        for folder in ("source", "synthesis", "layout", "log"):
            (where / folder).mkdir(parents=True)
        write_netlist(netlist.module(), where)
        place_and_route(where)
        placed = (where / f"layout/{TOP}.def").read_text()
        units = int(found_in(r"UNITS DISTANCE MICRONS (\d+)", placed, "unit"))
        corners = found_in(r"DIEAREA (.*);", placed, "die")
        left, bottom, right, top = (int(each) / units for each in re.findall(r"-?\d+", corners))
        sdc = with_loads(Path("constraints/rsqrt.sdc"), where)
        slack = asic.setup_slack(
            where, cell_library.home_of(cell_library.OSU018) / "cells.lib", sdc
        )
        if slack >= before["slack"]:
            raise FlowError(f"OpenSTA ignored the wires' loads: see {where}/sta.log")
        return {"die": (right - left) * (top - bottom), "routed": period_of("") - slack}

    key = digest(netlist.directory() / "netlist.json", Path(__file__))
    return before | remembered(netlist.directory() / "layout.json", key, lay_out)


def flow(_: list[str]) -> None:
    family = cell_library.standard_cells(cell_library.OSU018, float(listed_designs.SHORTEST_AIM))
    netlists = {"`rsqrt_iterative`": Netlist(listed_designs.SMALLEST_DIVIDER.design, family)}
    for name, run_name in (
        ("`rsqrt_iterative` in its CVFPU adapter", "core-iterative"),
        ("the stock divider", "core-stock"),
    ):
        wrapper = cvfpu_costs.slot_in_verilog(run_name)
        netlists[name] = Netlist(Design("rsqrt_divsqrt"), family, wrapper=wrapper)
    body = [
        [name, f"{f['um2']:,.0f}", f"{f['ns']:.2f}", f"{f['die']:,.0f}", f"{f['routed']:.2f}"]
        for name, f in zip(netlists, in_parallel(measure, netlists.values()), strict=True)
    ]
    head = ["binary32", "cells, µm²", "period, ns", "die, µm²", "period after routing, ns"]
    rewrite("docs/synthesis.md", "layout", table(head, body))


if __name__ == "__main__":
    main(flow)
