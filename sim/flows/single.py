"""`make single`: all the RTL in one file, and beside it the one header that users include. The
Python package's build runs this too, by its path, so it imports no other flow."""

import os
import re
import sys
import textwrap
from pathlib import Path

HEAD = """\
// rsqrt {version}: every module in one file, with its headers in place. `make single` writes it.
/* verilator lint_off DECLFILENAME */
"""
HEADER = "rsqrt_depth.vh"
# A waiver ends with its file, and so it must here.
PART = (
    "// ======== {name} ========\n/* verilator lint_save */\n{text}/* verilator lint_restore */\n"
)


def expanded(path: Path) -> str:
    def header(line: re.Match[str]) -> str:
        text = f"// From {line[2]}:\n{expanded(path.with_name(line[2]))}"
        return textwrap.indent(text, line[1])

    return re.sub(r'(?m)^( *)`include "(.+)"\n', header, path.read_text(encoding="utf-8"))


def write(project: Path, target: Path) -> None:
    version = re.findall(r'RSQRT_VERSION "(.+)"', (project / "cmodel/rsqrt.h").read_text())[0]
    names = re.findall(r"(?m)^\w+\.v$", (project / "rtl/rsqrt.f").read_text())
    parts = [PART.format(name=name, text=expanded(project / "rtl" / name)) for name in names]
    target.parent.mkdir(parents=True, exist_ok=True)
    whole = "\n".join([HEAD.format(version=version), *parts])
    header = expanded(project / "rtl" / HEADER)
    for path, text in {target: whole, target.with_name(HEADER): header}.items():
        scratch = path.with_suffix(f".{os.getpid()}")
        scratch.write_text(text, encoding="utf-8")
        scratch.replace(path)


if __name__ == "__main__":
    write(Path(), Path(sys.argv[1]))
