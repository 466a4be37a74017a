"""`rsqrt check` on a logic analyser's captures, which have one row a clock."""

import random

import pytest
from check_helpers import WRONG, check, proposed, verdict
from helpers import rsqrt


def capture(header, cases, seed=1):
    """Both streams stall, and their data is noise while it is not valid."""
    rng, rows, inside, is_stalled = random.Random(seed), [header], [], False
    waiting = [[*case, f"{rng.getrandbits(8):x}"] for case in cases]
    while waiting or inside:
        offers, takes, gives, accepts = (rng.random() < 0.6 for _ in range(4))
        offers, gives = offers and bool(waiting), is_stalled or (gives and bool(inside))
        x = [*waiting[0][:2], waiting[0][4]] if offers else ["xxxxxxxx", "7", "x"]
        y = inside[0][2:] if gives else [f"{rng.getrandbits(32):08x}", "1f", "x"]
        rows.append(
            ",".join([str(len(rows)), *x, f"{offers:d},{takes:d}", *y, f"{gives:d},{accepts:d}"])
        )
        inside = inside[gives and accepts :] + waiting[: offers and takes]
        waiting, is_stalled = waiting[offers and takes :], gives and not accepts
    return "\n".join([*rows, ""]).encode()


PORTS = "in_data,in_rm,in_tag,in_valid,in_ready,out_data,out_flags,out_tag,out_valid,out_ready"
PROBES = (
    "top/s_axis_tdata[31:0],top/s_axis_rm[2:0],top/s_axis_tuser[7:0],top/s_axis_tvalid,"
    "top/s_axis_tready_1,top/m_axis_tdata[31:0],top/m_axis_flags[4:0],top/m_axis_tuser[7:0],"
    "top/m_axis_tvalid,top/m_axis_tready"
)


@pytest.mark.parametrize(
    ("header", "options"),
    [
        (f"cycle,{PORTS}", []),
        (f"Sample in Buffer,{PROBES}", []),
        ("my probes", [f"--columns=-,{PORTS}"]),
    ],
)
def test_a_capture_is_paired_in_order_through_stalls(header, options):
    cases = [line.split() for line in rsqrt("gen", "--all-modes", "--count=300").splitlines()]
    whole = capture(header, cases)
    assert verdict(check(whole, 0, *options)).startswith("300 cases, 0 mismatches")
    assert "300 cases, 1 mism" in check(capture(header, [*cases[1:], WRONG]), 1, *options)
    cut = whole[: whole.rindex(b"\n", 0, -1) + 1]
    for count in ([], ["--count=299"]):
        assert "ends before this operand's result" in check(cut, 2, *options, *count)


IDLE = {"x": "x", "in_valid": 0, "in_op": 1, "in_tag": 1, "s_axis_tlast": 0, "flush": 0, "rst_n": 1}
IDLE |= {"y": "x", "flags": 1, "out_tag": 1, "m_axis_tlast": 0, "out_valid": 0, "out_ready": 1}
ENTERS = {"x": "40000000", "in_valid": 1, "in_op": 0}
LEAVES = {"y": "3F3504F3", "out_valid": 1}
WAITS = LEAVES | {"out_ready": 0}


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([ENTERS, WAITS, WAITS], None),
        ([ENTERS | {"x": "40800000", "flush": 1}, ENTERS], None),
        ([ENTERS, WAITS | {"flush": 1}, ENTERS], None),
        ([ENTERS, WAITS, {"rst_n": 0}, ENTERS], None),
        ([], "whose operand is not in the capture"),
        ([ENTERS] * 4097, "4096 operands wait"),
        ([ENTERS | {"in_op": 2}], "its op '2' is recip"),
        ([ENTERS | {"in_tag": 2}], "tag is not its operand's, of line 2"),
        ([ENTERS | {"s_axis_tlast": 1}], "tlast is not its operand's"),
        ([ENTERS, WAITS | {"y": "3F3504F2"}], "changes while it waits"),
        ([ENTERS, WAITS | {"y": "3F35x4F3"}], "changes while it waits"),
        ([ENTERS, WAITS | {"flags": 0}], "changes while it waits"),
        ([ENTERS, WAITS | {"out_tag": 0}], "changes while it waits"),
        ([ENTERS, WAITS, {}], "is withdrawn while it waits"),
    ],
    ids=range(14),
)
@pytest.mark.parametrize("count", [[], ["--count=1"]])
def test_the_handshake_is_judged(rows, said, count):
    """The right result follows the rows. They are a table, and then lines of labelled values."""
    clocks = [IDLE | row for row in [*rows, LEAVES]]
    table = [",".join(IDLE), *(",".join(map(str, clock.values())) for clock in clocks)]
    labelled = ["", *(" ".join(f"{n}={v}" for n, v in clock.items()) for clock in clocks)]
    for lines in (table, labelled):
        output = check("\n".join([*lines, ""]).encode(), 2 if said else 0, *count)
        assert (said or "1 cases, 0") in output


@pytest.mark.parametrize(
    ("row", "said"),
    [("40000000,x,0,0,1", "neither 0 nor 1"), ("0,0,3F3504F3,1,0", "waits, and has no operand")],
)
def test_a_capture_that_ends_badly(row, said):
    text = f"x,in_valid,y,out_valid,out_ready\n40000000,1,3F3504F3,1,1\n{row}\n"
    assert said in check(text.encode(), 2)


@pytest.mark.parametrize("options", [[], ["--columns=-,operand,mode,result,flags"]])
@pytest.mark.parametrize(("radix", "form"), [("HEX", "x"), ("UNSIGNED", "d"), ("BINARY", "b")])
def test_the_radix_row_says_how_a_column_is_written(radix, form, options):
    def text(radixes, *values):
        cells = ",".join(format(value, form) for value in values)
        return f"Sample in Buffer,x,rm,y,flags\nRadix - SIGNED,{radixes}\n0,{cells}\n".encode()

    radixes = ",".join([radix] * 4)
    for case in ([0x40000000, 3, 0x3F3504F4, 1], [0xBF800000, 0, 0x7FC00000, 0x10]):
        assert "1 cases, 0" in check(text(radixes, *case), 0, *options)
        assert "1 cases, 1" in check(text(radixes, *case[:3], 0x0A), 1, *options)
    for other in (f"{radix},{radix},SIGNED,{radix}", f"{radix},{radix}", f"{radix},{radix},,HEX"):
        for count in ([], ["--count=1"]):
            assert "Radix of column 4" in check(text(other, *case), 2, *options, *count)


@pytest.mark.parametrize(
    "row",
    [
        "Radix - UNSIGNED,UNSIGNED",
        "Radix UNSIGNED UNSIGNED",
        "UNSIGNED,UNSIGNED,Radix - HEX",
        "UNSIGNED,UNSIGNED",
    ],
)
def test_hex_under_a_decimal_radix_does_not_pass(row):
    text = f"x,y\n{row}\n40000000,3F3504F3\n".encode()
    assert "not a number in its column's Radix" in check(text, 2)


@pytest.mark.parametrize(
    "row",
    [
        "my first capture,UNSIGNED,UNSIGNED",
        "run 1,UNSIGNED,the result",
        "Radix-UNSIGNED,not HEX,HEX",
        "Radix: dec,dec,HEX",
        ",,UNSIGNED",
        "first;try,UNSIGNED,UNSIGNED,HEX",
    ],
)
@pytest.mark.parametrize("count", [[], ["--count=1"]])
def test_a_radix_row_counts_whatever_its_other_cells_hold(row, count):
    text = f"Sample in Buffer,x,y\n{row}\n0,40000000,3F3504F3\n".encode()
    assert "Radix" in check(text, 2, *count)


def test_a_capture_may_have_any_number_of_columns():
    probes = ",".join(f"top/probe{n}[31:0]" for n in range(70))
    rows = ["40000000,1,x,0", "x,0,3F3504F3,1"]
    text = f"{probes},x,in_valid,y,out_valid\n" + "".join("00000000," * 70 + f"{r}\n" for r in rows)
    refusal = check(text.encode(), 2)
    assert (
        "'top/probe0[31:0]' is neither a field nor a known" in refusal and "--count" not in refusal
    )
    assert "1 cases, 0" in check(text.encode(), 0, *proposed(refusal))
