"""`rsqrt check`, on logs as people really have them."""

import random
import re

import pytest
from check_helpers import ROWS, WRONG, check, log, verdict
from helpers import BUILD, ROOT, rsqrt, run

STYLES = {
    "clean": {},
    "crlf": {"end": "\r\n"},
    "cr": {"end": "\r"},
    "bom": {"encoding": "utf-8-sig"},
    "powershell": {"encoding": "utf-16", "end": "\r\n", "before": "Résultats ✓\r\n"},
    "utf-16-be": {"encoding": "utf-16-be", "before": "\ufeff"},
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
    "%b": {"field": lambda f: f"{int(f, 16):0{ {1: 3, 2: 5, 8: 32}[len(f)] }b}"},
    "python's bin": {"field": lambda f: bin(int(f, 16))},
    "python's #b": {"field": lambda f: f"{int(f, 16):#034b}"},
    "decimal literals": {"field": lambda f: f"32'd{int(f, 16)}"},
    "octal literals": {"field": lambda f: f"32'o{int(f, 16):o}"},
    "vhdl": {"field": lambda f: f'x"{f}"'},
    "colours": {"field": lambda f: f"\x1b[1;32m{f}\x1b[0m"},
    "transcript": {"before": "# Loading work.tb\n# ", "end": "\n# "},
    "underscores between": {"between": "_"},
    "packed": {"between": ""},
    "title and header": {"before": "Run of 2026-12-24 10:30, binary32\n\nx,mode,y,flags\n"},
}


@pytest.mark.parametrize("style", STYLES)
def test_the_verdict_does_not_depend_on_the_style(style):
    assert verdict(check(log(ROWS, **STYLES[style]), 0)).startswith("3 cases, 0 mismatches")
    output = check(log([*ROWS, WRONG], **STYLES[style]), 1)
    assert "operand 40800000, mode 0: expected 3F000000 00, got 3F000002 00 (2 ulp)" in output
    assert verdict(output).startswith("4 cases, 1 mismatches")


def test_operands_and_results_in_two_files(tmp_path):
    (recipe,) = re.findall(r"(?m)^paste .*", (ROOT / "docs/vectors.md").read_text())
    (tmp_path / "build").symlink_to(BUILD)
    (tmp_path / "operands.txt").write_text("40000000\n40800000\n")
    for results, status in (
        ("3F3504F3\n3F000000\n", 0),
        ("3F3504F3\n3F000001\n", 1),
        ("3F3504F3\n", 2),
    ):
        (tmp_path / "results.txt").write_text(results)
        run("sh", "-c", recipe, cwd=tmp_path, status=status)


def test_short_layouts_take_the_mode_from_the_command_line():
    assert "2 cases, 0" in check(b"40000000 3F3504F4\n40000000 3F3504F4 01", 0, "--round=rup")


def test_utf16_needs_its_mark():
    assert "with a byte-order mark" in check(log(ROWS, encoding="utf-16-le"), 2)


@pytest.mark.parametrize(
    "line",
    [
        "7F800000 xxxxxxxx",
        "7F800000 0000000z",
        "7F800000 0x000000",
        "7F800000 0 0x",
        "7F800000 32'hX",
        'x"7F800000" x"UUUUUUUU"',
    ],
)
def test_x_or_z_in_a_result_is_a_mismatch(line):
    output = check(b"\n" + line.encode(), 1)
    assert output.startswith("line 2: ") and "x or z" in output


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b"140000000 0", "too wide for 32 bits"),
        (b"2" + b"0" * 16 + b" 0", "too wide for 32 bits"),
        (b"1073741824 1060439283", "if it is decimal"),
        (b"2.0 0.7071", "decimal number"),
        (b"40000000 7.07e-1", "decimal number"),
        (b"-1 0", "decimal number"),
        (b"inf 0", "decimal number"),
        (b"40000000 8 0 0", "mode '8' is too wide"),
        (b"40000000 0 20", "flags '20' is too wide"),
        (b"4000000G 3F3504F3", "'3F3504F3' is as wide as a value"),
        (b"# 40000000 3F3504F3", "as wide as a value, in a comment"),
        (b"### 32'h3F3504F3 ###", "in a comment"),
        (b"// 400000003F3504F3", "in a comment"),
        (b"lost 40000000_3F3504F3_1 here", "in a line that is no case"),
        (b"40800000 DEADBEEF then 40000000 3F3504F3", "'then' is neither a field"),
        (b"40000000 3F3504F3 # or 3F3504F4", "'3F3504F4' is as wide as a value, in a comment"),
        (b"40000000_3F3504F3_1", "the digits of a whole case"),
        (b"########,########", "spreadsheet's error"),
        (b"#NUM!,3F3504F3", "spreadsheet's error"),
        (b"40000000,#N/A", "spreadsheet's error"),
        (b"40000000\t\t01", "a field is empty"),
        (b"40000000,,01", "a field is empty"),
        (b"0 0 0 0 0", "'0' has no place"),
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


@pytest.mark.parametrize("prefix", ["", "# "])
@pytest.mark.parametrize(
    "other", ["Done", "operand result", "case 2 failed: got 0", "calling $finish"]
)
@pytest.mark.parametrize("is_last", [True, False])
def test_after_the_first_case_any_other_line_needs_the_count(other, prefix, is_last):
    lines = ["Simulation starts", *map(" ".join, ROWS)]
    lines.insert(4 if is_last else 2, other)
    text = "".join(f"{prefix}{line}\n" for line in lines).encode()
    assert f"line {5 if is_last else 3}: " in check(text, 2) and "--count N" in check(text, 2)
    assert verdict(check(text, 0, "--count=3")) == "3 cases, 0 mismatches, 2 other lines skipped"


@pytest.mark.parametrize(
    "ending",
    [
        "tb.v:1020: $finish called at 1000 (1ps)",
        "- tb.v:20: Verilog $finish\n- Verilator: $finish at 1us; walltime 0.001 s",
        "** Note: $finish    : tb.v(20)\n   Time: 1000 ns  Iteration: 0\nErrors: 0, Warnings: 0",
        "Simulation complete via $finish(1) at time 10000000 NS + 0",
        "simulation finished @1000ns",
    ],
)
@pytest.mark.parametrize("name", ["binary16", "binary32"])
def test_a_title_and_a_simulators_ending_need_no_option(name, ending):
    cases = rsqrt("gen", "--format", name, "--count=3")
    text = f"Run of 2026-12-24\n{cases}{ending}\n"
    assert verdict(check(text.encode(), 0, "--format", name)).startswith("3 cases, 0")
    assert "as wide as a value" in check(
        f"{text}lost {cases.split()[2]}\n".encode(), 2, "--format", name
    )
    assert "is no case" in check(f"{text}{cases}timeout\n".encode(), 2, "--format", name)


def test_the_count_also_allows_a_value_in_a_comment_behind_a_case():
    assert "3 cases, 0" in check(log(ROWS, end=" # or 3F3504F4\n"), 0, "--count=3")


def test_a_case_in_a_comment_is_no_case_under_the_count():
    text = b"# " + log([WRONG]) + log(ROWS)
    assert verdict(check(text, 0, "--count=3")) == "3 cases, 0 mismatches"
    assert "could not read line 1: '40800000'" in check(text, 2, "--count=4")


@pytest.mark.parametrize(
    ("options", "word"),
    [
        ("--op div", "3F800000_40400000_3EAAAAAB_01"),
        ("--format binary16 --round rup", "0x4000_39a9"),
        ("--format binary16", f"{0x400039A8:032b}"),
        ("--format binary64", "4010000000000000" + "3FE0000000000000"),
        ("--format q8.8 --out-format q4.8", "0400_080_00"),
    ],
)
def test_one_word_is_cut_by_width(options, word):
    assert "1 cases, 0" in rsqrt("check", *options.split(), "-", stdin=word.encode())
    wrong = word[:-4] + "01"[word[-4] == "0"] + word[-3:]
    assert "1 cases, 1" in rsqrt("check", *options.split(), "-", stdin=wrong.encode(), status=1)


LOGS = (ROOT / "tb/logs/expected.txt").read_text().splitlines()


@pytest.mark.parametrize("row", [row for row in LOGS if row[0] != "#"], ids=lambda r: r.split()[0])
def test_real_logs(row):
    name, statuses, cases, *options = row.split()
    command = [BUILD / "rsqrt", "check", *options, f"tb/logs/{name}"]
    *output, status = run("sh", "-c", '"$@"; echo $?', "sh", *command).splitlines()
    assert status in statuses.split(",")
    wanted = "rsqrt: .*: line " if status == "2" else cases.replace("-", r"\d+") + " cases, "
    assert re.match(wanted, output[-1])


@pytest.mark.parametrize(
    "line",
    [
        "x=40800000 y=3F000002",
        "in_data = 40800000, out_data = 3F000002",
        "t=10 x: 40800000 got 3F000002",
        "x=40800000 y=3F000002 time=10 ns",
        "40800000 : 3F000002",
        "top.x[31:0]=40800000 expected=3F000000 got=3F000002",
        "x=40800000 expected=3F000002 got=3F000000",
        "[100 ns] operand: 0x40800000 -> result: 0x3F000002",
        "\x1b[31m40800000 3F000002\x1b[0m",
        "| 40800000 | 3F000002 |",
        '{"x": "40800000", "y": "3F000002"}',
    ],
)
def test_a_wrong_result_is_never_taken_for_a_title(line):
    assert verdict(check(line.encode() + b"\n" + log(ROWS), 1)) == "4 cases, 1 mismatches"


PREFIXES = [
    "",
    "[20] ",
    "@20 ",
    "20 ns: ",
    "20: ",
    "time = 1.5 us ",
    "[10:00:20] ",
    "UVM_INFO ./tb//mon.sv(42) @ 1250: env.mon [MON] ",
    "tb.vhd:57:5:@125ns:(report note): ",
    "# [20] ",
]


@pytest.mark.parametrize("is_padded", [True, False])
@pytest.mark.parametrize(("name", "digits"), [("binary16", 4), ("binary32", 8)])
@pytest.mark.parametrize("op", ["sqrt", "div"])
def test_a_cases_digits_never_decide_whether_it_is_checked(op, name, digits, is_padded):
    """Each file is read as the same cases without their prefix are: mismatches and all."""
    rng = random.Random(1)

    def value():
        alphabet = rng.choice(["0", "01", "0123456789", "abcdef", "0123456789abcdef"])
        text = "".join(rng.choices(alphabet, k=digits))
        return text if is_padded else f"{int(text, 16) >> 4 * rng.choice([0, 0, 1, 3]):x}"

    for prefix in PREFIXES:
        has_mode = rng.random() < 0.5
        rows = [
            [*(value() for _ in range(1 + (op == "div"))), *["0"] * has_mode, value(), "0"]
            for _ in range(300)
        ]
        options = ["--op", op, "--format", name, "--show=300"]
        plain = check(log(rows), 1, *options)
        assert verdict(plain).startswith("300 cases")
        assert check(log([[prefix, *row] for row in rows]), 1, *options) == plain, prefix


@pytest.mark.parametrize("name", ["binary16", "binary32"])
@pytest.mark.parametrize(
    "message",
    [
        "Copyright (c) 1991, 2020",
        "Copyright 1991 - 2020 The Tool Company",
        "Date: Dec 24 2026",
        "December 24, 2026",
        "Date: 24 12 2026",
        "WIDTH=32 LEVEL=4",
        "seed=123456 count=1000",
        "Format,HEX",
        "Radix 4 divider, first run",
        "Results, first run",
        "Exported,today",
        "Result, final, of, today",
        "From x = 2 on, there are 3 runs",
        "operands in hex, results in hex",
        "done in 10 seconds",
        "Ran 1000 vectors in 2500 cycles",
        "Errors: 0, Warnings: 0",
        "Checking input and output",
        "UVM_INFO @ 0: reporter [RNTST] Running test 1",
        "see https://example.invalid/issues#12",
    ],
)
def test_a_message_is_no_case(message, name):
    cases = rsqrt("gen", "--level=4", "--format", name, "--count=3")
    count = ["--count=3"] * (name == "binary16")  # there a year is as wide as a value
    output = check(f"{message}\n{cases}".encode(), 0, "--format", name, *count)
    assert verdict(output) == "3 cases, 0 mismatches, 1 other lines skipped"


def test_utf16_longer_than_a_block():
    text = log(ROWS * 500, end=" # \U0001f600\n", encoding="utf-16")
    assert verdict(check(text, 0)) == "1500 cases, 0 mismatches"
    assert "half a UTF-16 character" in check(text + b"4", 2)


def test_a_last_line_is_never_cut_into_another_layout():
    whole = log(ROWS).rstrip()
    assert verdict(check(whole, 0)) == "3 cases, 0 mismatches"
    for end in range(whole.rindex(b"\n") + 2, len(whole)):
        assert "line 3: " in check(whole[:end], 2)


def test_count():
    assert verdict(check(log(ROWS), 0, "--count=3")) == "3 cases, 0 mismatches"
    for count in (2, 4):
        assert f"checked 3 cases, and --count is {count}" in check(log(ROWS), 2, f"--count={count}")
    assert "checked 4 cases, and --count is 5" in check(log([*ROWS, WRONG]), 1, "--count=5")
    assert "--count must be" in check(log(ROWS), 2, "--count=0")


def test_version_2_has_two_operands_for_a_division():
    testfloat = b"3F800000 40400000 3EAAAAAB 01\n"
    assert "1 cases, 0" in check(testfloat, 0, "--op=div")
    assert "1 cases, 1" in check(testfloat, 1, "--op=div", "--round=rtz")
    assert "--op div" in check(testfloat, 2)


def test_a_line_of_4096_bytes_is_read():
    assert "3 cases" in check(log(ROWS, before="#" * 4096 + "\r\n"), 0)


@pytest.mark.parametrize("text", [b"", b"\n\n", b"# no result\n", b"operand result\n"])
def test_a_file_with_no_case_is_an_error(text):
    assert "has no case" in check(text, 2)


def test_memory_is_constant():
    """A transcript, which must wait until the file's end. Its text alone is above the limit."""
    cases = f"{BUILD}/rsqrt gen --format binary64 --count 250000 | sed 's/^/# /'"
    pipeline = f"{cases} | (ulimit -d 4000; {BUILD}/rsqrt check --format binary64 -)"
    assert verdict(run("sh", "-c", pipeline)) == "250000 cases, 0 mismatches"
