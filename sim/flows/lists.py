"""`make lists`: rtl/rsqrt.f lists the RTL's files, and the other lists follow from it."""

import re
from pathlib import Path

from flows.single import listed

RTL = Path("rtl")
PRIVATE = """\
// Includes the private modules, so that the .v files of this folder are the whole design. Compile
// either those or the files that rsqrt.f lists, and not both. `make lists` writes this file.
"""


def with_entries(path: Path, entries: list[str]) -> str:
    """The text of a YAML file, with these in place of its first list of RTL files."""

    def replacement(found: re.Match[str]) -> str:
        return "".join(f"{found[1]}- {entry}\n" for entry in entries)

    return re.sub(r"(?m)(?:^( *)- rtl/\S+\.vh?\b.*\n)+", replacement, path.read_text(), count=1)


def texts() -> dict[Path, str]:
    names = listed(RTL)
    modules = [f"rtl/{name}" for name in names]
    headers = [
        f"{path}: {{is_include_file: true, include_path: rtl}}"
        for path in sorted(RTL.rglob("*.vh"))
    ]
    includes = "".join(f'`include "{name}"\n' for name in names if "/" in name)
    return {
        RTL / "rsqrt_private.v": PRIVATE + includes,
        Path("rsqrt.core"): with_entries(Path("rsqrt.core"), headers + modules),
        Path("Bender.yml"): with_entries(Path("Bender.yml"), modules),
    }


if __name__ == "__main__":
    for target, text in texts().items():
        target.write_text(text)
