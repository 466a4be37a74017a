"""`rsqrt check` drops no word of a case's line: labels, headers and --columns."""

import random
import re
import subprocess

import pytest
from check_helpers import ROWS, WRONG, check, log, proposed, verdict
from helpers import BUILD, ROOT, rsqrt


@pytest.mark.parametrize(
    "text",
    [
        "b,a,result\n{b},{a},{y}\n",
        "result;divisor;dividend\n{y};{b};{a}\n",
        "# b a result\n{b} {a} {y}\n",
        "# b a y\n# {b} {a} {y}\n",
        '"time","b (hex)","a (hex)","q"\n"10","{b}","{a}","{y}"\n',
        "| b | a | y |\n|---|---|---|\n| {b} | {a} | {y} |\n",
        "a,b,expected\n{a},{b},{y}\n",
        "Time [ns]\ta\tb\texpected\tgot\n10 ns\t{a}\t{b}\t{y}\t{y}\n",
        "op,a,b,rounding mode,result,,\ndiv,{a},{b},rne,{y},,\n",
        "time op b a y\n10 ns 3 {b} {a} {y}\n",
        "a (HEX),b (HEX),y (HEX)\n{a},{b},{y}\n",
        "op b a y\n[10] 3 {b} {a} {y}\n",
        "b,a,y,out_valid,in_tag,out_tag\n{b},{a},{y},1,7,07\n",
        "b,a,y\na={a},b={b},y={y}\n",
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
        ("x,y,status\n0,7f800000,0\n", "'status' is neither a field nor a known"),
        ("n/a,7f800000,0\n7f800000,0,0\n", "'n/a' is neither"),
        ("y,x,flags\n7f800000,0\n", "a field is empty"),
        ("y,x\n7f800000,0,0\n", "'0' has no place"),
        ("x,expected,got\n7f800000,0,\n", "missing: the result"),
        ("x expected got\n7f800000 0\n", "missing: the result"),
        ("a;result;flags\n7f800000;0;0\n7f800000;0\n", "a field is empty"),
    ],
)
def test_a_cell_never_takes_anothers_place(text, cause):
    assert cause in check(text.encode(), 2)


@pytest.mark.parametrize("count", [[], ["--count=1"]])
@pytest.mark.parametrize("name", ["dut_result", "result", ""])
def test_a_column_of_values_must_be_known(name, count):
    text = f"x,y,flags,{name}\n40000000,3F3504F3,01,3F3504F0\n".encode()
    assert "--columns" in check(text, 2, *count)
    check(text, 0, "--columns=x,y,flags,-", *count)
    check(text, 1, "--columns=x,-,flags,y", *count)


# Each has a word that is out of place, and {y} is right or wrong.
STRAY = [
    ("CASE", "CASE {x} {y} 01"),
    ("result", "result: {x} {y}"),
    ("case", "case 7: {x} 0 {y} 01"),
    ("ERROR", "ERROR #1: {x} {y}"),
    ("Test", "Test #  9: {x} {y}\nTest #100: {x} {y}"),
    ("monitor", "[10] monitor: {x} {y}"),
    ("RNE", "RNE: {x} {y}"),
    ("rne", "rne {x} {y}"),
    ("UVM_INFO", "UVM_INFO tb.sv(42) @ 1250: env.mon [RNE] {x} {y}"),
    ("saw", "UVM_INFO tb.sv(42) @ 1250: env.mon [MON] saw {x} {y}"),
    ("saw", "# Loading\n# saw {x} {y}"),
    ("ok", "{x} {y} ok"),
    ("ok", "x={x} y={y} ok"),
    ("rsqrt", "rsqrt({x}) = {y}"),
    ("becomes", "{x} becomes {y}"),
    ("arg", "arg={x} root={y}"),
    ("arg", "arg: {x}, root: {y}"),
    ("lane", "lane=0 y={y} x={x}"),
    ("INFO:root", "INFO:root:{x} {y}"),
    ("40000000", "2.0 {x} 0.7071 {y}"),
    ("Copyright", "Copyright {x} {y}"),
    ("word", "word {x}_{y}_01"),
    ("40000000", "rm=0 {x} {y}"),
    ("40000000", "op={x} res={y}"),
    ("3F3504F", "1500 {x} {y}"),
    ("01", "1500 {x} 0 {y} 01"),
    ("3F3504F", "| 1 | {x} | {y} |"),
    ("3F3504F", "{x} {y} 40800000 3F000000"),
    ("40800000", "x={x} y={y} x=40800000 y=3F000000"),
    ("rup", "time=rup x={x} y={y}"),
    ("flags[0]", "x={x} y={y} flags[0]=1"),
    ("rnd", "x rnd y\n{x} 0 {y}"),
    ("dut", "x,expected,dut\n{x},3F3504F3,{y}"),
    ("arg", "arg,root,rnd\n{x},{y},0"),
    ("note", 'x,y,note\n{x},{y},"cold, #1"\n{x},{y},'),
    ("name", "name\tx\ty\nfirst try\t{x}\t{y}\nagain\t{x}\t{y}"),
    ("clock mode", "x;y;clock mode\n{x};{y};0"),
    ("b", "a,b,y\n{x},0,{y}"),
    ("rnd", "# x,y,rnd\n{x},{y},0"),
    ("rm[2:1]", "x,y,rm[2:1]\n{x},{y},1"),
    ("2", "x,y,2\n{x},{y},1"),
    ("rnd", "[10] x y rnd\n[20] {x} {y} 0"),
    ("7", ",x,y\n7,{x},{y}"),
    ("3F3504F", "time,x,y\n10ns,3,{x},{y}"),
]


@pytest.mark.parametrize(("word", "text"), STRAY)
def test_a_refusal_names_the_word_and_columns_that_read_the_line(word, text):
    right, wrong = (
        f"{text}\n".format(x="40000000", y=y).encode() for y in ("3F3504F3", "3F3504F4")
    )
    refusal = check(right, 2)
    assert f"'{word}" in refusal
    assert check(right, 2, "--count=1") == refusal
    assert verdict(check(right, 0, *proposed(refusal))).startswith(f"{text.count('{y}')} cases")
    check(wrong, 1, *proposed(refusal))


@pytest.mark.parametrize(
    ("options", "text", "status"),
    [
        ("", "RUP: 40000000 3F3504F3", 1),
        ("", "rnd_mode,a,result\n3,40000000,3F3504F3", 1),
        ("", "x,got,got_flags\n40000000,3F3504F3,00", 1),
        ("", "CASE 0 0 7f800000 8", 0),
        ("", "x,mode,y,flags\n00000000,n/a,7f800000,08", 0),
        ("", "10 0 0 7f800000 8", 0),
        ("--op div", "x,y,z\n3F800000,40400000,3EAAAAAB", 0),
        ("--format binary16", "1500 4400 3800", 0),
        ("--format binary16", "CASE: 4400 3800", 0),
        ("--format q16.16", "CASE 40000 8000", 0),
    ],
)
def test_the_proposed_columns_are_the_likely_ones(options, text, status):
    command = ["check", *options.split(), "-"]
    refusal = rsqrt(*command, stdin=text.encode(), status=2)
    assert "1 cases" in rsqrt(*command, *proposed(refusal), stdin=text.encode(), status=status)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("op=1 x=40000000 y=3F3504F3", "its op '1' is sqrt, and the file is read as --op rsqrt"),
        ("in_op,x,y\nrecip,40000000,3F3504F3", "is recip"),
        ("x=40000000 y=3F3504F3 rm=dyn", "the mode 'dyn'"),
        ("x=40000000 y=3F3504F3 rm=", "the mode ''"),
        ("x=40000000 y=3F3504F3 flags=NV", "the flags 'NV'"),
        ("x=40000000 y=3F3504F3 t=3F3504F4", "not a time or a count"),
        ("x=40000000 y=3F3504F3 t=10/rm=3", "not a time or a count"),
        ("rm:3/x:40000000 y:3F3504F3", "'rm:3/x' is neither"),
        ("x=40000000 y=3F3504F3 t=10rup", "not a time or a count"),
        ("x=40000000 y=3F3504F3 in_tag=1 out_tag=2", "tag is not its operand's"),
        ("x,y,out_valid\n40000000,3F3504F3,0", "out_valid is 0"),
        ("x,y,flush\n40000000,3F3504F3,1", "flush is 1"),
        ("40000000 3F3504F3 3F3504F4", "too wide for 5 bits"),
    ],
)
@pytest.mark.parametrize("count", [[], ["--count=3"]])
def test_a_known_name_is_judged(text, cause, count):
    others = log(ROWS) if count else b""
    assert cause in check(others + text.encode() + b"\n", 2, *count)


@pytest.mark.parametrize(
    "first", ["x=40000 z=1234", "arg=4 y=1", "lane0 40000 1234", "400 12 FAIL RUP 3", "go: 4 1"]
)
def test_a_first_case_without_its_leading_zeros_is_no_title(first):
    for count in ([], ["--count=1"]):
        text = f"{first}\n40000 8000\n".encode()
        assert "line 1: " in rsqrt("check", "--format=q16.16", *count, "-", stdin=text, status=2)


@pytest.mark.parametrize(
    "first", ["i=40000 o=1234", "i: 4a o: 12", "i 40000 o 1234", "FAIL 4 1", "rsqrt(4) = 1"]
)
def test_a_line_of_short_numbers_needs_the_count(first):
    """It may be a case, or a summary."""
    command, text = ["check", "--format=q16.16", "-"], f"{first}\n40000 8000\n".encode()
    assert "line 1: " in rsqrt(*command, stdin=text, status=2)
    assert "could not read line 1: " in rsqrt(*command, "--count=2", stdin=text, status=2)
    assert "1 cases, 0" in rsqrt(*command, "--count=1", stdin=text)


def test_columns():
    timed = log([["1500", *row] for row in ROWS])
    for names in ("-,a,mode,result,flags", "...,x,rm,y,-", "time,operand,mode,got,flags,-"):
        assert verdict(check(timed, 0, f"--columns={names}")) == "3 cases, 0 mismatches"
    for names, cause in (
        ("-,operand,result", "--columns -,operand,mode,result,flags would read"),
        ("operand,a,result", "names a field twice"),
        ("a,b,result", "must name b with --op div"),
        ("a,...,result", "... at the start"),
        ("a,,result", "known names"),
        ("", "known names"),
        ("-," * 5000 + "a,y", "more names than"),
    ):
        assert cause in check(timed, 2, f"--columns={names}")


def test_a_skipped_column_is_the_time_or_a_word_and_never_both():
    text = b"[10] 40000000 3F3504F3\n"
    for names in ("operand,result", "-,operand,result"):
        check(text, 0, f"--columns={names}")
        check(text + b"[20] RUP 40000000 3F3504F3\n", 2, f"--columns={names}", "--count=1")


def test_a_message_does_not_replace_a_header():
    text = log(
        [["y", "x"], ["3F3504F3", "40000000"], ["Warning", "slow"], ["3F000000", "40800000"]],
        between=",",
    )
    assert "2 cases, 0" in check(text, 0, "--count=2")
    check(text + log([[WRONG[2], WRONG[0]]], between=","), 1, "--count=3")


# Not those of a time, a count or a tag, which are known to bear on no result.
NAMES = "rm mode frm rnd in_rm flags exc got_flags y got dut exp x b op lane1 note valid out_valid"


def right_and_spoilt(rng):
    """Three right cases, and the same with one more word that makes one of them wrong."""
    options, cases = rng.choice(
        [
            ([], [["40000000", "3f3504f3"], ["40400000", "3f13cd3a"]]),
            (["--op=div"], [["3f800000", "41c80000", "3d23d70a"]]),
            (["--format=binary16"], [["4000", "39a8"], ["4700", "360c"]]),
        ]
    )
    kind, between = rng.choice(["bare", "labels", "header"]), rng.choice(" \t,;")
    heads = ["a", "b", "y"] if len(cases[0]) == 3 else ["x", "y"]
    prefix = rng.choice(["", "", "# ", "[10] ", "UVM_INFO tb.sv(4) @ 10: env [MON] "])
    rows = [list(rng.choice(cases)) for _ in range(3)]
    if kind == "labels":
        rows = [[f"{n}={v}" for n, v in zip(heads, row, strict=True)] for row in rows]

    def text():
        lines = [heads] * (kind == "header") + rows
        return "".join(prefix + between.join(line) + "\n" for line in lines).encode()

    right = text()
    name = rng.choice([*NAMES.split(), "".join(rng.choices("ghkmnpvw_", k=4))])
    is_op = name == "op" and "--op=div" in options  # 3 is div
    value = rng.choice(["rup", "RUP", "2" if is_op else "3", "10", "deadbeef"[: len(cases[0][0])]])
    place = rng.randrange(len(heads) + 1)
    if kind == "header":
        heads.insert(place, name)
        for row in rows:
            row.insert(place, value)
    else:
        form = rng.choice(
            ["{n}={v}", "{n} = {v}", "{n}: {v}", "{n} {v}", "{v}", "({v})", "[{n} {v}]"]
        )
        rng.choice(rows).insert(place, form.format(n=name, v=value))
    return options, right, text()


@pytest.mark.parametrize("seed", range(4))
def test_no_word_that_makes_a_case_wrong_is_dropped(seed):
    rng = random.Random(seed)
    for _ in range(100):
        options, right, spoilt = right_and_spoilt(rng)
        assert "3 cases, 0" in rsqrt("check", *options, "-", stdin=right)
        for count in ([], ["--count=3"], ["--count=2"]):
            command = [BUILD / "rsqrt", "check", *options, *count, "-"]
            done = subprocess.run(command, input=spoilt, capture_output=True)
            assert done.returncode in (1, 2), (command, spoilt)
        refusal = done.stderr.decode()
        if "would read" in refusal:
            number = refusal.split()[3]
            command += proposed(refusal)
            again = subprocess.run(command, input=spoilt, capture_output=True).stderr.decode()
            assert f"-: line {number}" not in again, (spoilt, refusal)


def test_the_manuals_columns_and_names():
    manual = (ROOT / "docs/vectors.md").read_text()
    examples = re.findall(r"(?m)^\| `(.*)` \| `(\S*operand\S*)` \|$", manual)
    assert len(examples) == 5
    for line, names in examples:
        check(line.encode(), 2)
        assert "1 cases, 0" in check(line.encode(), 0, "--columns", names)
    table = manual[manual.index("### Known names") : manual.index("[names.c]")]
    cells = [row.split("|")[2].split("; AXI")[0] for row in table.splitlines() if row[:2] == "| "]
    for name in re.findall(r"`(.*?)`", "".join(cells)):
        assert "known names" not in check(b"", 2, "--columns", name)
