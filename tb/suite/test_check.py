"""`rsqrt check`, on logs as people really have them."""

import itertools
import random

import pytest
from helpers import BUILD, ROOT, rsqrt, run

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


def verdict(output):
    return output.splitlines()[-1]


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
    "%b": {"field": lambda f: f"{int(f, 16):0{ {1: 3, 2: 5, 8: 32}[len(f)] }b}"},
    "python's bin": {"field": lambda f: bin(int(f, 16))},
    "python's #b": {"field": lambda f: f"{int(f, 16):#034b}"},
    "decimal literals": {"field": lambda f: f"32'd{int(f, 16)}"},
    "octal literals": {"field": lambda f: f"32'o{int(f, 16):o}"},
    "vhdl": {"field": lambda f: f'x"{f}"'},
    "colours": {"field": lambda f: f"\x1b[1;32m{f}\x1b[0m"},
    "transcript": {"before": "# Loading work.tb\n# ", "end": "\n# "},
    "messages between": {"end": "\nVCD info: dumpfile tb.vcd opened for output.\n"},
    "title and header": {"before": "Run of 2026-12-24 10:30, binary32\n\nx,mode,y,flags\n"},
}


@pytest.mark.parametrize("style", STYLES)
def test_the_verdict_does_not_depend_on_the_style(style):
    assert verdict(check(log(ROWS, **STYLES[style]), 0)).startswith("3 cases, 0 mismatches")
    output = check(log([*ROWS, WRONG], **STYLES[style]), 1)
    assert "operand 40800000, mode 0: expected 3F000000 00, got 3F000002 00 (2 ulp)" in output
    assert verdict(output).startswith("4 cases, 1 mismatches")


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
        (b"40000000 0 20", "flags field '20' is too wide"),
        (b"4000000G 3F3504F3", "damaged line"),
        (b"G0000000 3F3504F3", "damaged line"),
        (b"#NUM!,3F3504F3", "spreadsheet's error"),
        (b"40000000,#N/A", "spreadsheet's error"),
        (b"40000000\t\t01", "a field is empty"),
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


def test_messages_anywhere_are_counted():
    text = b"Simulation starts\n" + log(ROWS) + b"operand result\n" + log(ROWS) + b"Done\n"
    assert verdict(check(text, 0)) == "6 cases, 0 mismatches, 3 other lines skipped"


LOGS = (ROOT / "tb/logs/expected.txt").read_text().splitlines()


@pytest.mark.parametrize("row", [row for row in LOGS if row[0] != "#"], ids=lambda r: r.split()[0])
def test_real_logs(row):
    name, status, cases, *options = row.split()
    output = rsqrt("check", *options, f"tb/logs/{name}", status=int(status))
    wanted = f"rsqrt: tb/logs/{name}: line " if cases == "-" else f"{cases} cases, "
    assert verdict(output).startswith(wanted)


@pytest.mark.parametrize(
    "line",
    [
        "x=40800000 y=3F000002",
        "in_data = 40800000, out_data = 3F000002",
        "result: 40800000 3F000002",
        "[100 ns] operand: 0x40800000 -> result: 0x3F000002",
        "\x1b[31m40800000 3F000002\x1b[0m",
        "| 40800000 | 3F000002 |",
    ],
)
def test_a_wrong_result_is_never_taken_for_a_title(line):
    assert verdict(check(line.encode() + b"\n" + log(ROWS), 1)) == "4 cases, 1 mismatches"


PREFIXES = [
    "",
    "[20] ",
    "@20 ",
    "20 ns: ",
    "ERROR #1: ",
    "result: ",
    "monitor: ",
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
        "Ran 1000 vectors in 2500 cycles",
        "Errors: 0, Warnings: 0",
        "Checking input and output",
        "UVM_INFO @ 0: reporter [RNTST] Running test 1",
        "see https://example.invalid/issues#12",
    ],
)
def test_a_message_is_no_case(message, name):
    cases = rsqrt("gen", "--level=4", "--format", name, "--count=3")
    output = check(f"{message}\n{cases}".encode(), 0, "--format", name)
    assert verdict(output) == "3 cases, 0 mismatches, 1 other lines skipped"


@pytest.mark.parametrize(
    "text",
    [
        "b,a,result\n{b},{a},{y}\n",
        "result;divisor;dividend\n{y};{b};{a}\n",
        "# b a result\n{b} {a} {y}\n",
        "# b a y\n# {b} {a} {y}\n",
        '"time","b (hex)","a (hex)","q"\n"10","{b}","{a}","{y}"\n',
        "note\ta\tb\texpected\tgot\nfirst try\t{a}\t{b}\t0\t{y}\n",
        'a,b,rounding,result,comment\n{a},{b},rne,{y},"cold, #1"\n',
        "| b | a | y |\n|---|---|---|\n| {b} | {a} | {y} |\n",
        "a,b,mode,result,flags,extra\n{a},{b},0,{y},01,7\n",
        "a,b,expected\n{a},{b},{y}\n",
        "x,y,z\n{a},{b},{y}\n",
        "name,a,b,result\nthird,{a},{b},{y}\n",
        "| 1 | {a} | {b} | {y} |\n",
    ],
)
def test_a_table_is_read_under_its_header(text):
    right = text.format(a="3F800000", b="40400000", y="3EAAAAAB")
    assert verdict(check(right.encode(), 0, "--op=div")).startswith("1 cases, 0")
    wrong = text.format(b="3F800000", a="40400000", y="3EAAAAAB")
    assert verdict(check(wrong.encode(), 1, "--op=div")).startswith("1 cases, 1")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("7f800000,0,,\n", "a field is empty"),
        ("x,mode,y,flags\n7f800000,0,,\n", "a field is empty"),
        ("x,y,flags\nnone,7f800000,0\n", "the operand 'none'"),
        ("n/a,7f800000,0\n7f800000,0,0\n", "operand is in cell 1, and the last case's in 2"),
        ("y,x,flags\n7f800000,0\n", "a field is empty"),
        ("y,x\n7f800000,0,0\n", "its header has 2 cells"),
        ("a;result;flags\n7f800000;0;0\n7f800000;0\n", "a field is empty"),
    ],
)
def test_a_cell_never_takes_anothers_place(text, cause):
    assert cause in check(text.encode(), 2)


def test_utf16_longer_than_a_block():
    text = log(ROWS * 500, end=" # \U0001f600\n", encoding="utf-16")
    assert verdict(check(text, 0)) == "1500 cases, 0 mismatches"
    assert "half a UTF-16 character" in check(text + b"4", 2)


def test_a_last_line_is_never_cut_into_another_layout():
    whole = log(ROWS).rstrip()
    assert verdict(check(whole, 0)) == "3 cases, 0 mismatches"
    for end in range(whole.rindex(b"\n") + 2, len(whole)):
        assert "line 3: " in check(whole[:end], 2)


@pytest.mark.parametrize("prefix", ["", "# "])
@pytest.mark.parametrize("is_first", [True, False])
@pytest.mark.parametrize(
    ("read", "skipped"),
    [
        ("Test #100: 40000000 3f3504f3", "Test #  9: 40800000 deadbeef"),
        ("i_data=40000000 o_data=3f3504f3", "i_data=3f8ccccd o_data=0"),
        ("i_data=40000000 o_data=3f3504f3 ok", "i_data=3f8ccccd o_data=x FAIL"),
    ],
)
def test_a_line_that_is_printed_as_a_case_is_not_skipped(read, skipped, is_first, prefix):
    lines = [skipped, read] if is_first else [read, skipped]
    assert check(f"{prefix}{read}\n".encode(), 0).endswith("1 cases, 0 mismatches\n")
    output = check("".join(f"{prefix}{line}\n" for line in lines).encode(), 2)
    assert f"line {2 - is_first} is printed as the case in line {1 + is_first} is" in output


def test_a_summary_is_not_taken_for_a_case():
    text = log(ROWS, between=",") + b"3 vectors, 0 errors\nPASS\n"
    assert verdict(check(text, 0)) == "3 cases, 0 mismatches, 2 other lines skipped"


def test_too_many_kinds_of_line_are_an_error():
    words = ("".join(word) for word in itertools.product("ghijklmnopqrst", repeat=4))
    assert "kinds of line" in check("".join(f"note {word}\n" for word in words).encode(), 2)


@pytest.mark.parametrize("start", ["CASE", "Case:", "case=", "case 7", "case 7:", "case 00000007"])
def test_the_word_case_takes_no_value_away(start):
    assert verdict(check(log([[start, *row] for row in ROWS]), 0)) == "3 cases, 0 mismatches"
    assert verdict(check(log([[start, *WRONG]]), 1)) == "1 cases, 1 mismatches"


def test_count():
    assert verdict(check(log(ROWS), 0, "--count=3")) == "3 cases, 0 mismatches"
    for count in (2, 4):
        assert f"checked 3 cases, and --count is {count}" in check(log(ROWS), 2, f"--count={count}")
    assert "checked 4 cases, and --count is 5" in check(log([*ROWS, WRONG]), 1, "--count=5")
    assert "--count must be" in check(log(ROWS), 2, "--count=0")


def test_columns():
    timed = log([["1500", *row] for row in ROWS])
    assert "--columns" in check(timed, 2)
    assert verdict(check(timed, 0, "--columns=-,a,mode,result,flags")) == "3 cases, 0 mismatches"
    assert "more fields than the 3" in check(timed, 2, "--columns=-,operand,result")
    assert "names a field twice" in check(timed, 2, "--columns=operand,a,result")
    assert "must name b with --op div" in check(timed, 2, "--columns=a,b,result")


@pytest.mark.parametrize(
    "options", ["--level 4", "--level 3 --no-subnormals", "--level 1 --tuned", "--op sqrt"]
)
def test_the_configuration_that_explains_a_log_is_named(options):
    output = rsqrt("check", "-", stdin=rsqrt("gen", *options.split()).encode(), status=1)
    *listed, more, used, advice, _ = output.splitlines()
    assert len(listed) == 20 and "more, which --show N lists" in more
    assert used.startswith("checked with") and "--level 2" in used
    assert advice.startswith("every case would pass with") and options in advice


def test_ulp_judges_against_the_true_value():
    text = b"40000000 3F3504F4\n80000000 FF800000\n"  # 0.797 ulp high
    assert "the worst is 0.797" in rsqrt("check", "--ulp=1", "-", stdin=text)
    assert "2 cases, 1 mism" in rsqrt("check", "--ulp=0.5", "-", stdin=text, status=1)
    assert "1 cases, 1 mism" in rsqrt(
        "check", "--ulp=9", "-", stdin=b"40000000 7FC00000\n", status=1
    )
    assert "takes no --level" in check(text, 2, "--ulp=1")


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
