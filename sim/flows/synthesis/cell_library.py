"""A family for a standard-cell library, from its liberty file."""

import json
from pathlib import Path

from flows.design import yosys
from flows.synthesis.families import Family
from flows.tools import BUILD, FlowError, digest, locked

OSU018 = Path("/usr/share/qflow/tech/osu018/osu018_stdcells.lib")
# Of a register's own delays, the clock's uncertainty and the ports', as a share of the period.
OVERHEAD = 0.1


def home_of(liberty: Path) -> Path:
    """A folder for this library, with a copy of it under a name that every tool can take."""
    if not liberty.is_file():
        raise FlowError(f"LIBERTY={liberty} is not a file")
    home = BUILD / "cells" / digest(liberty)
    with locked(home / "lock"):
        if not (home / "cells.json").exists():
            (home / "cells.lib").write_bytes(liberty.read_bytes())
            yosys(
                f"read_liberty -ignore_miss_func {home}/cells.lib; opt_clean -purge; "
                f"write_verilog -noattr {home}/cells.v; write_json {home}/cells.json",
                home / "yosys.log",
            )
    return home


def buffer_in(home: Path) -> tuple[str, str, str]:
    """The first cell by name whose output is its input, and those two pins."""
    for name, cell in sorted(json.loads((home / "cells.json").read_text())["modules"].items()):
        pins = {port["direction"]: (pin, port["bits"]) for pin, port in cell["ports"].items()}
        if len(cell["ports"]) == len(pins) == 2 and len({str(b) for _, b in pins.values()}) == 1:
            return name, pins["input"][0], pins["output"][0]
    raise FlowError("the liberty file has no buffer cell")


def standard_cells(liberty: Path, period: float) -> Family:
    home = home_of(liberty)
    library = home / "cells.lib"
    buffer = buffer_in(home)
    # Without these, ABC leaves the stall net unbuffered.
    (home / "abc.constr").write_text(f"set_driving_cell {buffer[0]}\nset_load 0.02\n")
    # Yosys's own script, less its dc2, which turns prefix adders into ripples for 3% of the area.
    goal = f"-D {period * (1 - OVERHEAD) * 1000:.0f}"
    steps = [
        "strash",
        "&get -n",
        "&dch",
        "&nf",
        "&put",
        "buffer",
        f"upsize {goal}",
        f"dnsize {goal}",
    ]
    script = home / f"abc{goal[3:]}.script"
    script.write_text("\n".join(steps) + "\n")
    command = "synth -flatten -noabc"
    mapping = (
        f"; dfflibmap -liberty {library}; abc -liberty {library} "
        f"-constr {home}/abc.constr -script {script}; "
        f"setundef -zero; splitnets; opt_clean -purge; insbuf -buf {' '.join(buffer)}; "
        f"read_liberty -lib -ignore_miss_func {library}"
    )
    return Family(
        "asic", 64, command, command, {"cells": r"[^$].*"}, "", [home / "cells.v"], mapping
    )
