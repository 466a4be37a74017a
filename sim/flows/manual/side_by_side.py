"""The table of docs/paper.md: the listing, the C and the Verilog, quoted from their files."""

import html
import re
from pathlib import Path

from flows.tools import FlowError

# For each file, the text on the line at which each row starts, and then at which the last ends.
COLUMNS = {
    "cmodel/listing/as_printed.txt": ["1.", "3. ", "6. ", "7. ", "8. ", "9. "],
    "docs/examples/plain_model.c": ["Section 2", "Lines 4", "Line 6", "Line 7", "Line 8", "\n}"],
    "rtl/rsqrt_plain.v": ["Section 2", "Stage 1,", "Stage 2,", "Stages 7", "Stage 13,", "The bits"],
}
# Comments, declarations of registers, and values that only wait.
LEFT_OUT = re.compile(r"(?s:  // What waits.*?m_6 = [^\n]*)|/[/*].*|^ *reg .*|.*y\d_line.*", re.M)


def quoted(path: str) -> list[str]:
    text = Path(path).read_text()
    if missing := [mark for mark in COLUMNS[path] if mark not in text]:
        raise FlowError(f"{path} has no {missing[0]!r} to start a row of docs/paper.md at")
    starts = [text.rfind("\n", 0, text.index(mark) + 1) + 1 for mark in COLUMNS[path]]
    parts = (LEFT_OUT.sub("", text[a:b]) for a, b in zip(starts, starts[1:], strict=False))
    lines = ([" ".join(line.split()) for line in part.splitlines()] for part in parts)
    return [html.escape("\n".join(filter(None, each)), quote=False) for each in lines]


def table() -> str:
    rows = ["<tr><th>the paper</th><th>C</th><th>Verilog</th></tr>"]
    for cells in zip(*map(quoted, COLUMNS), strict=True):
        rows.append(f"<tr>{''.join(f'<td><pre>{cell}</pre></td>' for cell in cells)}</tr>")
    return "\n".join(["<table>", *rows, "</table>"])
