"""`make formal`: the properties in tb/formal, with their cover statements. ABC's `pdr` finds the
invariants itself, so nothing here or there knows the inside of a module."""

import json
from pathlib import Path

from flows.design import DIVIDERS, READERS, Design, yosys
from flows.proofs.model_checker import SECONDS, OutOfTimeError, abc
from flows.tools import FlowError, in_parallel, main

PROPERTIES = {"rsqrt_axis": "axis_properties", "rsqrt_fma_seq": "seq_properties"}
REACH = 100  # clocks: more than any of these designs takes for a result
ARITHMETIC = (
    "*rsqrt_core/o:* *rsqrt_paper/w:significand *rsqrt_lean/w:significand "
    "*rsqrt_iterative_mac/o:* *rsqrt_serial/w:n_next *rsqrt_float_unpack/o:exponent"
)
OP_NAMES = ("rsqrt", "sqrt", "recip", "div")
BOUNDED = f"frames -i -F {REACH}; orpos; iprove"  # unrolling merges logic that is the same

PROOFS = [
    Design.unit("binary32", 2),
    Design.unit("binary32", 4, SUBNORMALS=0, ASYNC_RESET=1),
    Design.unit("binary32", 3, LATENCY=0),
    Design.unit("binary32", 1, LATENCY=1, ASYNC_RESET=1),
    Design.unit("binary64", 4, LATENCY=3),
    Design.unit("binary16", 3, LATENCY=6, GATED=1),
    Design.unit("bfloat16", 0, LATENCY=7, SUBNORMALS=0),
    Design.of("rsqrt_axis", "binary32", LEVEL=1, SUBNORMALS=0, GATED=1),
    Design.of("rsqrt_axis", "binary16", LEVEL=4, LATENCY=2, ASYNC_RESET=1),
    Design.of("rsqrt_axis", "binary32", LEVEL=2, LATENCY=0),
    Design.of("rsqrt_fma_seq", "binary32", STEPS=2),
    Design.of("rsqrt_fma_seq", "binary16", STEPS=1, ASYNC_RESET=1),
    Design.of("rsqrt_fma_seq", "binary64", STEPS=4, UNFUSED=1, SUBNORMALS=0),
    Design.divsqrt("binary32", OPS=15),
    Design.divsqrt("binary32", OPS=15, FORMATS=13, LATENCY=8, SUBNORMALS=0, GATED=1),
    Design.divsqrt("bfloat16", OPS=11, LATENCY=2, ASYNC_RESET=1),
    Design.iterative("binary32", OPS=15, FORMATS=13),
    Design.iterative("binary32", OPS=1, SUBNORMALS=0, MUL_W=64, ASYNC_RESET=1),
    Design.iterative("binary16", OPS=5),
    Design("rsqrt_iterative", {"EXP_W": 4, "MAN_W": 4, "OPS": 1}),
    Design.divsqrt("binary32", OPS=10, MUL_W=64),
    Design.divsqrt("binary32", OPS=10, FORMATS=5, MUL_W=18),
    Design.iterative("bfloat16", OPS=14, SUBNORMALS=0, ASYNC_RESET=1),
    Design.iterative("binary32", OPS=10, FORMATS=5, MUL_W=64),
    Design.iterative("binary64", OPS=10),
    Design.unit("binary32", 3, LEAN=1, GATED=1),
    Design.unit("binary16", 4, MUL_W=64),
]


def build(
    top: str, parameters: dict[str, int], where: Path, reader: str, edit: str = ""
) -> tuple[int, int]:
    """Writes asserts.aig and covers.aig, and counts the statements of each. `edit` is a script that
    changes the design first."""
    design = Design(top, parameters)
    sources = [design.as_read_by(reader, where), "tb/tag_adapter.v", "tb/unit_harness.v"]
    sources += sorted(Path("tb/formal").glob("*.v"))
    # The arithmetic gives any value at all, except where two results are compared.
    cut = f"cutpoint {ARITHMETIC}; " if top in ("unit_properties", "axis_properties") else ""
    # Two copies of a multiplier merge only if they are the same gates, so it is mapped just once.
    shared = "opt_expr; opt_clean; wreduce t:$mul; techmap t:$mul; " if top == "fresh_start" else ""
    # A register with no initial value starts as any value.
    to_gates = "opt_clean; techmap; opt -fast -keepdc; dffunmap; aigmap; opt_clean"
    yosys(
        f"read_verilog -defer -formal -Irtl {' '.join(map(str, sources))}; "
        f"{design.hierarchy()}; proc; {edit}{cut}{shared}flatten; "
        "delete t:$scopeinfo; async2sync; "
        f"opt -keepdc; setundef -undriven -anyseq; design -save both; "
        f"tee -o {where}/cells.json stat -json; "
        f"chformal -cover -remove; {to_gates}; write_aiger -zinit {where}/asserts.aig; "
        "design -load both; chformal -assert -remove; techmap -map sim/synth/cover_to_assert.v; "
        f"{to_gates}; write_aiger -zinit {where}/covers.aig",
        where / "yosys.log",
    )
    (module,) = json.loads((where / "cells.json").read_text())["modules"].values()
    return module["num_cells_by_type"]["$assert"], module["num_cells_by_type"]["$cover"]


def asserts_hold(top: str, where: Path, seconds: int = SECONDS) -> bool:
    if top == "fresh_start":
        return "UNSATISFIABLE" in abc(where / "asserts.aig", BOUNDED, seconds)
    return "Property proved" in abc(where / "asserts.aig", "scorr; pdr", seconds)


def check(top: str, parameters: dict[str, int], where: Path, reader: str = "others") -> str:
    asserts, covers = build(top, parameters, where, reader)
    if not asserts_hold(top, where):
        log = (where / "asserts.log").read_text()
        raise FlowError(f"{log[-1000:]}the proof of {top} fails: see {where}")
    log = abc(where / "covers.aig", f"bmc3 -a -x -F {REACH}")
    if f"All {covers} outputs are found to be SAT" not in log:
        raise FlowError(f"{log[-1000:]}a cover of {top} is not reached: see {where}")
    return f"{asserts} proved, {covers} covers reached"


def refuse_path(design: Design, source: str, target: str) -> None:
    """Fails if logic alone leads from that input to that output."""
    yosys(
        f"{design.elaborate()}; proc; flatten; "
        f"select -assert-none i:{source} %co*:-$dff,$adff o:{target} %i",
        design.directory("formal") / "paths.log",
    )


def sequences_of(design: Design) -> list[dict[str, int]]:
    """The choices that make a run of clocks a constant."""
    given = design.parameters
    built = [{"FMT": fmt} for fmt in range(4) if given.get("FORMATS", 1) >> fmt & 1]
    return [each | {"OP": op} for each in built for op in range(4) if given["OPS"] >> op & 1]


def prove_fresh_starts(design: Design) -> int:
    sequences = sequences_of(design)
    starts = [each | {"BY_FLUSH": 1} for each in sequences] + [sequences[0] | {"BY_FLUSH": 0}]
    for start in starts:
        given = design.parameters | start
        check("fresh_start", given, design.but(**start).directory("formal"))
    return len(starts)


def starts_fresh(design: Design, edit: str, where: Path, seconds: int) -> bool:
    """Whether the design, once edited, is proved to keep nothing of an earlier operation."""
    for sequence in sequences_of(design):
        build("fresh_start", design.parameters | sequence, where, "others", edit)
        try:
            if not asserts_hold("fresh_start", where, seconds):
                return False
        except OutOfTimeError:
            return False
    return True


def prove(design: Design) -> str:
    parameters = {name: value for name, value in design.parameters.items() if name != "TUNED"}
    top = PROPERTIES.get(design.top, "unit_properties")
    if top != "seq_properties":
        clocks = [each for op in OP_NAMES for each in design.clocks(op)]
        parameters["CLOCKS"] = int.from_bytes(
            bytes(clocks[: 4 if top == "axis_properties" else 16]), "little"
        )
    if design.top in DIVIDERS:
        parameters |= {"DIVSQRT": 1, "ITERATIVE": int(design.takes_one_at_a_time())}
    # These proofs start from any state. That matters only to the twin of out_valid in Yosys's text.
    is_same = design.takes_one_at_a_time() or parameters.get("GATED") or top == "seq_properties"
    readers = ["others"] if is_same else list(READERS)
    verdicts = [check(top, parameters, design.directory("formal"), each) for each in readers]
    verdict = verdicts[0] + " in both texts" * (len(verdicts) - 1)
    if design.top == "rsqrt_axis":
        refuse_path(design, "m_axis_tready", "s_axis_tready")
    else:
        refuse_path(design, "out_ready", "out_valid")
    if design.takes_one_at_a_time():
        verdict += f", {prove_fresh_starts(design)} fresh starts"
    return f"{design}: {verdict}"


def proof_numbered(word: str) -> Design:
    if word not in map(str, range(len(PROOFS))):
        raise FlowError(f"PROOFS={word} is not legal; use numbers from 0 to {len(PROOFS) - 1}")
    return PROOFS[int(word)]


def flow(arguments: list[str]) -> None:
    """An argument picks one proof by its number."""
    chosen = [proof_numbered(word) for word in arguments] or PROOFS
    in_parallel(lambda design: print(prove(design), flush=True), chosen)
    print(f"{len(chosen)} configurations, all proved")


if __name__ == "__main__":
    main(flow)
