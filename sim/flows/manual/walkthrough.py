"""`make walkthrough`: writes the values in docs/algorithm.md from the model, and its drawing from
the RTL's schedule. It also quotes the code in docs/paper.md, and draws the handshake."""

import re
from pathlib import Path

from flows.manual import side_by_side
from flows.manual.tables import rewrite, table
from flows.tools import BUILD, main, run

PAGE = "docs/algorithm.md"
MEANINGS = {
    "doubled": "1 if the exponent is odd",
    "m": "the significand",
    "seed": "R - (i >> 1): the first y",
    "product": "m * y",
    "residual": "1 - 2^doubled * product * y, plus a small bias",
    "y_next": "y + y * residual / 2",
}


def values(*arguments: str) -> str:
    words, verdict, *lines = run([BUILD / "rsqrt", "eval", "--trace", *arguments]).splitlines()
    rows, part = [], "start"
    for line in lines:
        found = re.fullmatch(r"#   (\w+) +(?:(-?0x\w+ / 2\^\d+) = )?(\S+)", line)
        if not found:
            part = line[2:]
            continue
        name, bits, value = found.groups("")
        # Without a second term, the correction is only the residual again.
        if meaning := MEANINGS.get(name):
            rows.append([part, f"`{name}`", meaning, bits, f"{float(value):.9g}"])
    result = f"The result is {words.split()[-2]}: {verdict[2:]}."
    return f"{table(['part', 'signal', 'is', 'bits', 'value'], rows)}\n\n{result}"


def printed_by(bench: str) -> str:
    program, sources = BUILD / f"{bench}.vvp", [*Path("rtl").glob("*.v"), f"tb/icarus/{bench}.v"]
    run(["iverilog", "-g2005", "-Irtl", "-s", bench, "-o", program, *sources])
    return run(["vvp", program])


def draw_handshake() -> None:
    samples = BUILD / "handshake.txt"
    samples.write_text(printed_by("handshake"))
    run(["gnuplot", "-e", f"samples='{samples}'", "sim/plots/handshake.gp"])


def drawing() -> str:
    parts = [line.split() for line in printed_by("stages").splitlines()]
    clocks = range(int(parts[-1][2]) + 1)
    lines = [f"{'clock':10}" + "".join(f"{clock + 1:3}" for clock in clocks)]
    for name, first, last in parts:
        marks = ("  #" if int(first) <= clock <= int(last) else "  ." for clock in clocks)
        lines.append(f"{name:10}" + "".join(marks))
    return "\n".join(["```text", *lines, "```"])


def flow(_: list[str]) -> None:
    rewrite(PAGE, "level 2 values", values("--level=2", "3"))
    rewrite(PAGE, "stages", drawing())
    rewrite("docs/paper.md", "side by side", side_by_side.table())
    draw_handshake()


if __name__ == "__main__":
    main(flow)
