"""`rsqrt check`, on logs as people really have them."""

import pytest
from helpers import BUILD, rsqrt, run

ROWS = [
    ["40000000", "0", "3F3504F3", "01"],
    ["00000001", "0", "64B504F3", "01"],
    ["7F800000", "3", "00000000", "00"],
]
WRONG = ["40800000", "0", "3F000002", "00"]


def log(rows, field=str, between=" ", end="\n", before="", encoding="utf-8"):
    return (before + "".join(between.join(map(field, row)) + end for row in rows)).encode(encoding)


def check(text, status, *options):
    return rsqrt("check", "--level=4", *options, "-", stdin=text, status=status)


STYLES = {
    "clean": {},
    "crlf": {"end": "\r\n"},
    "cr": {"end": "\r"},
    "bom": {"encoding": "utf-8-sig"},
    "powershell": {"encoding": "utf-16", "end": "\r\n", "before": "Résultats ✓\r\n"},
    "utf-16-be": {"encoding": "utf-16-be", "before": "\ufeff"},
    "utf-16 without a mark": {"encoding": "utf-16-le"},
    "lower case": {"field": str.lower},
    "0x": {"field": lambda f: "0x" + f},
    "verilog": {"field": lambda f: f"{4 * len(f)}'h{f}"},
    "unsized": {"field": lambda f: f"'H{f}"},
    "underscores": {"field": lambda f: f[:4] + "_" + f[4:]},
    "no leading zeros": {"field": lambda f: f.lstrip("0") or "0"},
    "more leading zeros": {"field": lambda f: "0" * 20 + f},
    "tabs": {"between": "\t"},
    "commas": {"between": ", ", "end": ",,\n"},
    "semicolons": {"between": ";", "before": "sep=;\n;;;\n"},
    "quotes": {"field": lambda f: f'"{f}"', "between": ","},
    "single quotes": {"field": lambda f: f"'{f}'"},
    "no-break spaces": {"between": "\u00a0"},
    "blank lines": {"end": "\n \n"},
    "comments": {"end": " # 1.5 µs\n// x\n"},
    "title and header": {"before": "Run of 2026-12-24 10:30, binary32\n\nx,mode,y,flags\n"},
}


@pytest.mark.parametrize("style", STYLES)
def test_the_verdict_does_not_depend_on_the_style(style):
    assert check(log(ROWS, **STYLES[style]), 0).endswith("3 cases, 0 mismatches\n")
    output = check(log([*ROWS, WRONG], **STYLES[style]), 1)
    assert "operand 40800000, mode 0: expected 3F000000 00, got 3F000002 00 (2 ulp)" in output
    assert output.endswith("4 cases, 1 mismatches\n")


def test_short_layouts_take_the_mode_from_the_command_line():
    assert "2 cases, 0" in check(b"40000000 3F3504F4\n40000000 3F3504F4 01", 0, "--round=rup")


def test_a_title_is_never_skipped_silently():
    assert "line 1: taken as a title or header" in check(log(ROWS, before="my log\n"), 0)


@pytest.mark.parametrize(
    "line",
    [
        "7F800000 xxxxxxxx",
        "7F800000 0000000z",
        "7F800000 0x000000",
        "7F800000 0 0x",
        "7F800000 32'hX",
    ],
)
def test_x_or_z_in_a_result_is_a_mismatch(line):
    output = check(b"\n" + line.encode(), 1)
    assert output.startswith("line 2: ") and "x or z" in output


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b"140000000 0", "too wide for 32 bits"),
        (b"1" + b"0" * 16 + b" 0", "too wide for 32 bits"),
        (b"1073741824 1060439283", "if it is decimal"),
        (b"2.0 0.7071", "decimal number"),
        (b"40000000 7.07e-1", "decimal number"),
        (b"32'd5 0", "decimal number"),
        (b"-1 0", "decimal number"),
        (b"inf 0", "decimal number"),
        (b"40000000 8 0 0", "mode '8' is too wide"),
        (b"40000000 0 20", "flags field '20' is too wide"),
        (b"4000000G 3F3504F3", "damaged line"),
        (b"G0000000 3F3504F3", "damaged line"),
        (b"result: 40000000 3F3504F3", "damaged line"),
        (b"40000000,,01", "a field is empty"),
        (b"0 0 0 0 0", "5 fields"),
        (b"4000x000 3F3504F3", "holds x or z"),
        (b"40000000", "no result to check"),
        (b"4000\x000000 0", "zero byte"),
        (b"#" * 4097, "longer than 4096 bytes"),
    ],
)
def test_a_bad_line_is_named_wherever_it_is(line, cause):
    for before, number in ((b"", 1), (log(ROWS), 4)):
        output = check(before + line + b"\n" + log(ROWS), 2)
        assert f"line {number}: " in output and cause in output


def test_words_after_the_first_case_are_damage():
    assert "line 4: damaged line" in check(log(ROWS) + b"operand result\n", 2)


def test_a_line_of_4096_bytes_is_read():
    assert "3 cases" in check(log(ROWS, before="#" * 4096 + "\r\n"), 0)


@pytest.mark.parametrize("text", [b"", b"\n\n", b"# 40000000 3F3504F3\n", b"operand result\n"])
def test_a_file_with_no_case_is_an_error(text):
    assert "has no case" in check(text, 2)


def test_memory_is_constant():
    pipeline = f"{BUILD}/rsqrt gen --count 2000000 | (ulimit -v 16000; {BUILD}/rsqrt check -)"
    assert run("sh", "-c", pipeline) == "2000000 cases, 0 mismatches\n"
