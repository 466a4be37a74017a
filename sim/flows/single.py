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


def listed(rtl: Path) -> list[str]:
    """Each module's file, relative to `rtl`, from the lowest layer up."""
    return re.findall(r"(?m)^[\w/]+\.v$", (rtl / "rsqrt.f").read_text())


def expanded(rtl: Path, name: str) -> str:
    def header(line: re.Match[str]) -> str:
        return textwrap.indent(f"// From {line[2]}:\n{expanded(rtl, line[2])}", line[1])

    return re.sub(r'(?m)^( *)`include "(.+)"\n', header, (rtl / name).read_text(encoding="utf-8"))


def write(project: Path, target: Path) -> None:
    version = re.findall(r'RSQRT_VERSION "(.+)"', (project / "cmodel/rsqrt.h").read_text())[0]
    rtl = project / "rtl"
    names = sorted(listed(rtl), key=lambda name: "/" in name)  # the public modules first
    parts = [PART.format(name=name, text=expanded(rtl, name)) for name in names]
    target.parent.mkdir(parents=True, exist_ok=True)
    whole = "\n".join([HEAD.format(version=version), *parts])
    header = expanded(rtl, HEADER)
    for path, text in {target: whole, target.with_name(HEADER): header}.items():
        scratch = path.with_suffix(f".{os.getpid()}")
        scratch.write_text(text, encoding="utf-8")
        scratch.replace(path)


if __name__ == "__main__":
    write(Path(), Path(sys.argv[1]))
