"""Gives instances of the RTL to each tool, as a user would."""

import re
import sys

from helpers import BUILD, ROOT, RTL, run

TOOLS = ["verilator", "icarus", "yosys", "slang"]
# A current Yosys, by each of its front ends.
CURRENT = ["current-yosys", "read_slang"]
CURRENT_YOSYS = BUILD / "conda/path/yosys"


def slang(arguments, status):
    """The package has the compiler, and no command."""
    program = (
        "import sys; from pyslang.driver import Driver; d = Driver(); d.addStandardArgs(); "
        "sys.exit(not (d.parseCommandLine(sys.argv[1]) and d.processOptions() "
        "and d.parseAllSources() and d.runFullCompilation(quiet=True)))"
    )
    return run(sys.executable, "-c", program, f"slang {arguments}", status=status)


def overrides(values):
    return f"#({', '.join(f'.{n}({v})' for n, v in values.items())})" if values else ""


def elaborate(tool, instances, folder, status=0, yosys_checks="", rtl=RTL, cwd=ROOT):
    """Under a top level of the user's, since each tool's command line takes values differently."""
    lines = [
        f"  {module} {overrides(values)} u{i} ();" for i, (module, values) in enumerate(instances)
    ]
    top = folder / "user.v"
    body = "\n".join(lines)
    top.write_text(f"module user;\n  /* verilator lint_off PINMISSING */\n{body}\nendmodule\n")
    files = " ".join(map(str, [*rtl, top]))
    if tool == "slang":
        # A function's arguments are named for the signals that it takes, and so shadow them.
        quiet = (
            "unconnected-input-port",
            "unconnected-output-port",
            "shadow-value",
            "shadow-hierarchy",
        )
        return slang(f"-Irtl --top user -Wextra -Wno-{' -Wno-'.join(quiet)} {files}", status)
    # LibreLane reads with -noautowire.
    read = f"read_verilog -noautowire -Irtl {files}; hierarchy -check -top user"
    by_slang = f"read_slang --keep-hierarchy -Wnone -Irtl --top user {files}"
    command = {
        "verilator": f"verilator --lint-only -Wall -Irtl --top-module user {files}".split(),
        "icarus": f"iverilog -g2005 -Wall -Wno-portbind -Irtl -s user -t null {files}".split(),
        "yosys": ["yosys", "-q", "-p", f"{read}; {yosys_checks}"],
        "current-yosys": [CURRENT_YOSYS, "-q", "-p", f"{read}; {yosys_checks}"],
        "read_slang": [CURRENT_YOSYS, *["-q"] * (status == 0), "-p", by_slang],
    }[tool]
    return run(*command, status=status, cwd=cwd)


def assert_silent(output):
    # Newer Verilators print statistics.
    assert re.sub(r"(?m)^- V ?e.*\n", "", output) == "", output
