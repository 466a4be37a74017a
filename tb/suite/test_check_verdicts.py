"""What `rsqrt check` says of a log that fails, and the ways on that it names."""

import re
from fractions import Fraction

import pytest
from check_helpers import check, verdict
from helpers import BUILD, ROOT, rsqrt, run


@pytest.mark.parametrize(
    "options", ["--level 2", "--level 3 --no-subnormals", "--level 1 --tuned", "--op sqrt"]
)
def test_the_configuration_that_explains_a_log_is_named(options):
    output = rsqrt("check", "-", stdin=rsqrt("gen", *options.split()).encode(), status=1)
    *listed, more, used, advice, _ = output.splitlines()
    assert len(listed) == 20 and "more, which --show N lists" in more
    assert used.startswith("checked with") and "--level 4" in used
    assert advice.startswith("every case would pass with") and options in advice


def test_ulp_judges_against_the_true_value():
    text = b"40000000 3F3504F4\n80000000 FF800000\n"  # 0.797 ulp high
    assert "the worst is 0.797" in rsqrt("check", "--ulp=1", "-", stdin=text)
    assert "2 cases, 1 mism" in rsqrt("check", "--ulp=0.5", "-", stdin=text, status=1)
    assert "1 cases, 1 mism" in rsqrt(
        "check", "--ulp=9", "-", stdin=b"40000000 7FC00000\n", status=1
    )
    assert "takes no --level" in check(text, 2, "--ulp=1")


@pytest.mark.parametrize(
    "options", ["--format q16.16", "--format q8.4 --out-format q-2.22 --op recip"]
)
def test_fixed_point(options):
    def checked(text, status, *more):
        return rsqrt("check", *options.split(), *more, "-", stdin=text.encode(), status=status)

    cases = rsqrt("gen", *options.split())
    assert (
        verdict(checked(cases, 0))
        == verdict(checked(cases, 0, "--ulp=1"))
        == "1000 cases, 0 mismatches"
    )
    zero, ones, overflow = cases.split()[:3]
    assert int(zero, 16) == 0 and set(ones) == {"F"} and overflow == "1"
    assert "1 cases, 1" in checked(f"{zero} {ones} 0\n", 1)
    assert "(15 ulp from the true value)" in checked(f"{zero} {ones[:-1]}0\n", 1, "--ulp=1")


@pytest.mark.parametrize(("options", "hint"), [("--folded", "--folded"), ("--op recip", "recip")])
def test_the_fixed_point_option_that_explains_a_log_is_named(options, hint):
    cases = rsqrt("gen", "--format=q16.16", "--count=5000", *options.split()).encode()
    output = rsqrt("check", "--format=q16.16", "-", stdin=cases, status=1)
    (advice,) = re.findall(r"every case would pass with (.*)", output)
    assert hint in advice
    rsqrt("check", *advice.split(), "-", stdin=cases)


def test_any_nan():
    nans = b"BF800000 FFC00000 10\n7FC01234 7FC01234 00\n"
    assert "only the NaNs differ: every case would pass with --any-nan" in check(nans, 1)
    assert "2 cases, 0" in check(nans, 0, "--any-nan")
    for wrong in (
        b"BF800000 FFC00000 00",
        b"BF800000 FF800000 10",
        b"40000000 7FC00000 01",
        b"BF800000 7FCxxxxx 10",
    ):
        assert "--any-nan" not in check(nans + wrong + b"\n", 1)
        assert "3 cases, 1" in check(nans + wrong + b"\n", 1, "--any-nan")
    assert "--round rup --any-nan" in check(nans + b"40000000 3F3504F4\n", 1, "--any-nan")
    assert "no NaN" in rsqrt("check", "--format=q8.8", "--any-nan", "-", status=2)


STORED = {
    "binary32-level3-2.0.0.hex": "--level 3",
    "binary64-level3-2.0.0.hex": "--format binary64 --level 3",
    "q16.16-2.0.0.hex": "--format q16.16",
    "q2.30-q0.24-2.0.0.hex": "--format q2.30 --out-format q0.24",
}


def rows_of(text):
    return [line.split() for line in text.splitlines() if not line.startswith("//")]


def text_of(rows):
    return "".join(" ".join(row) + "\n" for row in rows)


def follow_both_ways(path, options):
    """With the commands that `check` prints. Gives the rows of the new file."""
    before = path.read_text()
    said = rsqrt("check", *options, path, status=1)
    assert "all of it is within 1 ulp" in said and "--ulp 1" in said
    assert "120 cases, 0" in rsqrt("check", *options, "--ulp", "1", path)
    (command,) = re.findall(r"(?m)^  (rsqrt gen --from .*)", said)
    run("sh", "-c", f"{BUILD}/{command}")
    new = path.with_name(path.name + ".new")
    assert "120 cases, 0" in rsqrt("check", *options, new) and path.read_text() == before
    return rows_of(new.read_text())


@pytest.mark.parametrize("name", STORED)
def test_a_stored_file_of_release_2_has_a_way_on(name, tmp_path):
    options, path = STORED[name].split(), tmp_path / name
    path.write_text((ROOT / "tb/vectors" / name).read_text())
    stored, today = rows_of(path.read_text()), rows_of(rsqrt("gen", "--from", path, *options))
    assert [row[:-2] for row in today] == [row[:-2] for row in stored]
    assert "120 cases, 0" in rsqrt("check", *options, "--ulp=1", path)
    if today == stored:
        assert "120 cases, 0" in rsqrt("check", *options, path)
    else:
        assert follow_both_ways(path, options) == today


def step_to_the_true_value(name, x, y):
    """+1 or -1, from x * y^2 in exact arithmetic. 0 if y is exact."""

    def of_float(bits):
        man_w, bias = (23, 127) if "32" in name else (52, 1023)
        return Fraction(2**man_w + bits % 2**man_w) * Fraction(2) ** (
            (bits >> man_w) - bias - man_w
        )

    x_frac, y_frac = (16, 16) if "q16" in name else (30, 24)
    product = (
        Fraction(x * y * y, 2 ** (x_frac + 2 * y_frac))
        if name[0] == "q"
        else of_float(x) * of_float(y) ** 2
    )
    return (product < 1) - (product > 1)


@pytest.mark.parametrize("name", STORED)
def test_only_the_other_faithful_neighbour_gets_the_ways_on(name, tmp_path):
    options, path = STORED[name].split(), tmp_path / "it's old.hex"
    today = rows_of(rsqrt("gen", "--from", f"tb/vectors/{name}", *options))
    *start, y, flags = today[-1]
    step = step_to_the_true_value(name, int(start[0], 16), int(y, 16))
    assert step

    def store(step, flags):
        path.write_text(text_of([*today[:-1], [*start, f"{int(y, 16) + step:0{len(y)}X}", flags]]))

    store(step, flags)
    assert follow_both_ways(path, options) == today
    for wrong in ((-step, flags), (step, f"{int(flags, 16) ^ 1:0{len(flags)}X}")):
        store(*wrong)
        assert "1 ulp of" not in rsqrt("check", *options, path, status=1)


def test_a_wrong_rounding_is_not_blamed_on_a_release():
    said = check(b"40000000 3F3504F4\n40400000 3F13CD3A\n", 1)
    assert "no release has had other bits" in said and "gen --from" not in said
    exact = rsqrt("check", "--level=3", "-", stdin=b"40800000 3F000001\n", status=1)
    assert "within 1 ulp" not in exact


def test_gen_from_keeps_the_operands_and_the_modes():
    text = b"# a title\n40000000\n40000000 rup 0 0 # 3F3504F3\n"
    assert rsqrt("gen", "--from=-", "--round=rtz", stdin=text) == (
        "40000000 1 3F3504F3 01\n40000000 3 3F3504F4 01\n"
    )
    cases = rsqrt("gen", "--op=div", "--all-modes")
    assert rsqrt("gen", "--op=div", "--from=-", stdin=cases.encode()) == cases
    assert rsqrt("gen", "--from=-", "--columns=-,x", stdin=b"7 0\n") == "00000000 0 7F800000 08\n"


def test_gen_from_loses_nothing(tmp_path):
    path = tmp_path / "cases"
    path.write_text(text := "40000000 0\n40400000 0\n")
    for output in (f">> {path}", f"1<> {path}"):
        said = run("sh", "-c", f"{BUILD}/rsqrt gen --from {path} {output}", status=2)
        assert "is also the output" in said and path.read_text() == text
    for options, more, cause in (([], "oops\n", "--count N"), (["--count=3"], "", "--count is 3")):
        said = rsqrt("gen", "--from=-", *options, stdin=(text + more).encode(), status=2)
        assert cause in said and said.count("\n") == 1


def test_the_manuals_ways_on(tmp_path):
    (tmp_path / "build").symlink_to(BUILD)
    (tmp_path / "old.hex").write_text((ROOT / "tb/vectors/binary32-level3-2.0.0.hex").read_text())
    commands = re.findall(r"(?m)^build/.* old\.hex.*", (ROOT / "docs/vectors.md").read_text())
    assert len(commands) == 2
    run("sh", "-ec", "\n".join(commands), cwd=tmp_path)
    assert "120 cases, 0" in rsqrt("check", "--level=3", tmp_path / "new.hex")
