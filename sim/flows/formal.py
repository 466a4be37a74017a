"""`make formal`: the properties in tb/formal, by induction, with their cover statements."""

import re
from pathlib import Path

from flows.design import Design, yosys
from flows.tools import FlowError, attempt, in_parallel, main, run

TOPS = {"rsqrt_unit": "unit", "rsqrt_axis": "axis", "rsqrt_fma_seq": "seq"}
FULL = -1


def axis(format_name: str, level: int, **others: int) -> Design:
    return Design("rsqrt_axis", Design.unit(format_name, level, **others).parameters)


PROOFS = [
    Design.unit("binary32", 2, LATENCY=FULL),
    Design.unit("binary32", 4, LATENCY=FULL, SUBNORMALS=0, ASYNC_RESET=1),
    Design.unit("binary32", 3, LATENCY=0),
    Design.unit("binary32", 1, LATENCY=1, ASYNC_RESET=1),
    Design.unit("binary64", 4, LATENCY=3),
    Design.unit("binary16", 3, LATENCY=6),
    Design.unit("bfloat16", 0, LATENCY=7, SUBNORMALS=0),
    axis("binary32", 1, LATENCY=FULL, SUBNORMALS=0),
    axis("binary16", 4, LATENCY=2, ASYNC_RESET=1),
    axis("binary32", 2, LATENCY=0),
    Design("rsqrt_fma_seq", {"STEPS": 2}),
    Design("rsqrt_fma_seq", {"EXP_W": 5, "MAN_W": 10, "STEPS": 1, "ASYNC_RESET": 1}),
    Design("rsqrt_fma_seq", {"EXP_W": 11, "MAN_W": 52, "STEPS": 4, "UNFUSED": 1, "SUBNORMALS": 0}),
]


def layout_of(design: Design) -> dict[str, int]:
    """Where the unit has put its registers, which the invariants must know."""
    unit = Design("rsqrt_unit", design.parameters)
    dump = run(["yosys", "-p", f"{unit.elaborate()}; proc; flatten; dump w:*.g_registers.line"])

    def registers(name: str, width: int) -> int:
        found = re.search(rf"wire (?:width (\d+) )?\S+{name}\.g_registers\.line", dump)
        return int(found[1] or 1) // width if found else 0

    clocks = registers("tag_delay", 1)
    late = registers("result_delay", design.parameters["EXP_W"] + design.parameters["MAN_W"] + 6)
    return {"LATENCY": clocks, "INSIDE": clocks - late, "TESTED": registers("classify.tests", 5)}


def unit_probes(invariants: str, unit: str, layout: dict[str, int]) -> dict[str, str]:
    def line(name: str, registers: int) -> str:
        return f"{unit}.g_core.{name}.{'g_registers.taps' if registers else 'd'}"

    kinds = layout["INSIDE"] - layout["TESTED"] - 1
    return {
        f"{invariants}.valid": f"{unit}.g_core.control.g_pipeline.valid",
        f"{invariants}.tags": f"{unit}.g_core.tag_delay.g_registers.line",
        f"{invariants}.kinds": line("datapath.kind_delay", kinds),
        f"{invariants}.outcomes": line("result_delay", layout["LATENCY"] - layout["INSIDE"]),
    }


def probes_of(design: Design, layout: dict[str, int]) -> dict[str, str]:
    """The undriven wires of the properties, and the signal that each one watches."""
    if design.top == "rsqrt_fma_seq":
        names = ("seeding", "waiting", "step", "operation")
        return {n: f"dut.g_core.control.{n}" for n in names} | {"kind": "dut.g_core.datapath.kind"}
    if design.top == "rsqrt_unit":
        return unit_probes("g_slots.invariants", "dut", layout) if layout["LATENCY"] else {}
    probes = {"skid_full": "dut.g_core.skid.full"}
    for lane in (0, 1) if layout["LATENCY"] else ():
        invariants = f"g_lane[{lane}].g_slots.invariants"
        probes |= unit_probes(invariants, f"dut.g_core.g_lane[{lane}].unit", layout)
        probes |= {f"{name}_{lane}": probes[f"{invariants}.{name}"] for name in ("valid", "tags")}
    return probes


def no_path(design: Design, source: str, target: str) -> str:
    """Fails if logic alone leads from an input to an output."""
    return (
        f"{design.elaborate()}; proc; flatten; "
        f"select -assert-none i:{source} %co*:-$dff,$adff o:{target} %i"
    )


def solve(directory: Path, name: str, options: list[object]) -> str:
    solver = ["yosys-smtbmc", "-s", "z3", "--unroll", "--logic", "QF_BV", "--noprogress"]
    passed, log = attempt([*solver, "--dump-vcd", directory / f"{name}.vcd", *options])
    (directory / f"{name}.log").write_text(log)
    if not passed or "Status: PASSED" not in log:
        raise FlowError(f"{log[-1500:]}{name} fails: see {directory}")
    return log


def prove(design: Design) -> str:
    directory = design.directory("formal")
    top = f"{TOPS[design.top]}_properties"
    layout = {} if design.top == "rsqrt_fma_seq" else layout_of(design)
    chosen = {
        name: value for name, value in (design.parameters | layout).items() if name != "TUNED"
    }
    connections = "".join(
        f"connect -nomap -set \\{wire} \\{signal}; "
        for wire, signal in probes_of(design, layout).items()
    )
    properties = " ".join(map(str, sorted(Path("tb/formal").glob("*.v"))))
    overrides = "".join(f" -chparam {name} {value}" for name, value in chosen.items())
    model, covers_model = directory / "model.smt2", directory / "covers.smt2"
    # The unit's refined y becomes a free value: the properties hold whatever the arithmetic gives.
    yosys(
        f"{design.read()}; read_verilog -defer -formal {properties}; "
        f"hierarchy -check -top {top}{overrides}; proc; "
        "cutpoint *rsqrt_datapath/w:y_final *rsqrt_datapath/w:exact; flatten; "
        f"rename -top {top}; cd {top}; {connections} cd ..; setattr -unset keep; async2sync; "
        f"opt -fast -keepdc; dffunmap; write_smt2 {model}; "
        f"chformal -assert -remove; opt_clean; write_smt2 {covers_model}",
        directory / "yosys.log",
    )
    # Two operands must be able to pass for the covers: twice the longest sequence, and some more.
    reach = 2 * layout.get("LATENCY", 20) + 8
    solve(directory, "base", ["-t", 2, model])
    solve(directory, "induction", ["-i", "-t", 1, "--noincr", model])
    log = solve(directory, "cover", ["-c", "-t", reach, covers_model])
    if design.top == "rsqrt_axis":
        yosys(no_path(design, "m_axis_tready", "s_axis_tready"), directory / "paths.log")
    if design.top == "rsqrt_unit":
        yosys(no_path(design, "out_ready", "out_valid"), directory / "paths.log")
    asserts = len(re.findall("yosys-smt2-assert", model.read_text()))
    covers = log.count("Reached cover statement")
    return f"{design.top} {' '.join(design.settings())}: {asserts} proved, {covers} covers reached"


def proof_numbered(word: str) -> Design:
    if word not in map(str, range(len(PROOFS))):
        raise FlowError(f"PROOFS={word} is not legal; use numbers from 0 to {len(PROOFS) - 1}")
    return PROOFS[int(word)]


def flow(arguments: list[str]) -> None:
    """An argument picks one proof by its number."""
    chosen = [proof_numbered(word) for word in arguments] or PROOFS
    in_parallel(lambda design: print(prove(design), flush=True), chosen)


if __name__ == "__main__":
    main(flow)
