"""A maintainer moves one stage of a schedule. If it is later, the design must be right. If it is
earlier, the design must be right or be refused by name."""

import itertools
import re
import shutil
import subprocess

import pytest
from flows.design import Design
from helpers import BUILD, ROOT, long, plant, run

CASES = 30
DEFINITION = r"(?s)\b(\w+_AT|\w+_at|CORE_DONE|WHOLE_DONE|STAGES) = (.*?);"
CORE, TOP = "core/rsqrt_core_schedule.vh", "core/rsqrt_float_engine_schedule.vh"
LEAN = "lean/rsqrt_lean.v"
WHOLE, CUT = "lean/rsqrt_lean_whole_schedule.vh", "lean/rsqrt_lean_cut_schedule.vh"
# Between them they have each kind of hand-over. Each comes with the files whose stages it moves.
DESIGNS = [
    long(Design("rsqrt_divsqrt", {"EXP_W": 6, "MAN_W": 24, "OPS": 15}), [CORE, TOP]),
    long(Design.divsqrt("binary16", OPS=10, SUBNORMALS=0), [CORE, TOP]),
    long(Design.divsqrt("binary32", OPS=10, FORMATS=5, MUL_W=64), [CORE, TOP]),
    long(Design.unit("bfloat16", 4), [CORE, TOP]),
    # Level 3 by its Newton step alone, and with each kind of curve.
    *(
        long(Design("rsqrt_unit", {"EXP_W": 8, "MAN_W": w, "LEVEL": 3}), [WHOLE, LEAN])
        for w in (7, 10, 12, 26, 52)
    ),
    (Design.unit("binary16", 0), ["paper/rsqrt_paper.v"]),
    *(long(Design.unit("binary16", level), ["paper/rsqrt_paper.v"]) for level in (1, 2)),
    # The series step alone, the Newton step alone, and both. 13 gives every stage a register.
    long(Design.unit("binary16", 4, MUL_W=64), [CUT, LEAN]),
    long(Design.unit("bfloat16", 4, MUL_W=64, LATENCY=13), [CUT, LEAN]),
    long(Design.unit("binary32", 3, LEAN=1, LATENCY=13), [CUT, LEAN]),
    long(Design("rsqrt_unit", {"EXP_W": 8, "MAN_W": 29, "LEVEL": 3, "LEAN": 1}), [CUT, LEAN]),
    (Design.fixed(12, 4, 10, 7), ["fixed/rsqrt_fixed_engine.v"]),
]


def circuit_in(folder):
    """What Icarus built, without its addresses and parameters."""
    lines = re.sub(r"0x\w+|.*\.param.*", "", (folder / "replay").read_text()).splitlines()
    return sorted(lines)


def verdict(design, folder, unmoved=None):
    picks = {"rsqrt_divsqrt": {"DIVSQRT": 1}, "rsqrt_fixed": {"FIXED": 1}}.get(design.top, {})
    given = design.parameters | picks | {"CASES": CASES, "TIMED": 0}
    command = [
        "iverilog",
        "-g2005",
        f"-I{folder}/rtl",
        f"-y{folder}/rtl",
        *(f"-y{layer}" for layer in folder.glob("rtl/*/")),
        "-ytb",
        "-o",
        folder / "replay",
    ]
    command += [
        *(f"-Preplay.{name}={value}" for name, value in given.items()),
        "tb/icarus/replay.v",
    ]
    built = subprocess.run(command, capture_output=True, text=True)
    if built.returncode:
        return "refused" if "rsqrt_error_schedule_" in built.stderr else built.stderr
    if circuit_in(folder) == unmoved:
        return "not in this design"
    ran = subprocess.run(
        ["vvp", "-N", folder / "replay", f"+cases={folder}/cases"], capture_output=True
    )
    return "right" if f" {CASES} results, 0 mismatches".encode() in ran.stdout else "wrong"


def prepare(design, folder):
    """A maintainer who moves a stage also mends rsqrt_depth.vh, so its count is not held."""
    shutil.copytree(ROOT / "rtl", folder / "rtl")
    plant(folder / "rtl/pipe/rsqrt_pipe_place.vh", "IS_CHOSEN && SPARE != 0", "0")
    built = [
        f"--{n.lower()}={design.parameters[n]}"
        for n in ("OPS", "FORMATS")
        if n in design.parameters
    ]
    cases = run(BUILD / "bin/mixed_cases", *design.model_options(), *built, "--count", CASES)
    (folder / "cases").write_text(re.sub(r".*ordinary.*\n", "", cases))


def cannot_wait(design, path):
    """The stages that may be refused even when they are later. The correction is where the curve
    ends, and a 1/sqrt alone has no range check to move."""
    if path.match(CORE):
        return {"correction_at"}
    return {"RANGE_AT"} if path.match(TOP) and design.parameters.get("LEVEL") == 4 else set()


@pytest.mark.parametrize(("design", "files"), DESIGNS, ids=str)
def test_each_stage_can_be_moved_or_is_refused(design, files, tmp_path):
    prepare(design, tmp_path)
    assert verdict(design, tmp_path) == "right"
    unmoved = circuit_in(tmp_path)
    assert verdict(design, tmp_path, unmoved) == "not in this design"
    for path in (tmp_path / "rtl" / name for name in files):
        text, verdicts = path.read_text(), {}
        stages = list(re.finditer(DEFINITION, text))
        assert len(stages) == len(
            re.findall(r"\w+_(?:AT|at) =|(?:CORE_DONE|WHOLE_DONE|\bSTAGES) =", text)
        )
        for stage, move in itertools.product(stages, ("+ 1", "- 1")):
            path.write_text(f"{text[: stage.start(2)]}({stage[2]}) {move}{text[stage.end(2) :]}")
            verdicts[f"{stage[0]} {move}"] = verdict(design, tmp_path, unmoved)
        path.write_text(text)
        moved = {name: said for name, said in verdicts.items() if said != "not in this design"}
        assert {n: said for n, said in moved.items() if said not in ("right", "refused")} == {}
        refused = {n.split()[0] for n in moved if n.endswith("+ 1") and moved[n] == "refused"}
        assert moved and refused <= cannot_wait(design, path), path.name
