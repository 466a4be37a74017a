"""build/rsqrt: eval, gen, sweep and magic."""

import graphlib
import hashlib
import re
from decimal import Decimal

import pytest
from flows.design import FORMATS
from flows.proofs.plan import plan_of
from helpers import BUILD, ROOT, rsqrt, run


@pytest.mark.parametrize(
    ("arguments", "line"),
    [
        ("2", "40000000 0 3F3504F3 01"),
        ("0x40000000 --round rup", "40000000 3 3F3504F4 01"),
        ("0x1.8p1", "40400000 0 3F13CD3A 01"),
        ("1e-3", "3A83126F 0 41FCFB72 01"),
        ("-0", "80000000 0 FF800000 08"),
        ("-inf", "FF800000 0 7FC00000 10"),
        ("inf", "7F800000 0 00000000 00"),
        ("nan", "7FC00000 0 7FC00000 00"),
        ("1e-45 --no-subnormals", "00000001 0 7F800000 08"),
        ("4 --format=bfloat16", "4080 0 3F00 00"),
        ("0.25 --format binary64", "3FD0000000000000 0 4000000000000000 00"),
        ("4 --format e4m4", "090 0 060 00"),
        ("2 --op sqrt", "40000000 0 3FB504F3 01"),
        ("3 --op recip --round rtz", "40400000 1 3EAAAAAA 01"),
        ("-1 0 --op div", "BF800000 00000000 0 FF800000 08"),
        ("0x1 2 --op div --round rmm", "00000001 40000000 4 00000001 03"),
        ("4 --format q16.16", "00040000 00008000 0"),
        ("0x30 --format q4.4 --out-format q0.12 --op recip", "30 555 0"),
        ("0 --format Q8.8", "0000 FFFF 1"),
        ("0.251953125000000000000000000000000000000000000001 --format q4.8", "041 1FC 0"),
        # Just above a midpoint: rounding through a double would give 3F800000.
        ("1.00000005960464477539062500000001", "3F800001 0 3F7FFFFF 01"),
    ],
)
def test_eval(arguments, line):
    assert rsqrt("eval", *arguments.split()).splitlines()[0] == line


def test_eval_prints_value_error_and_trace():
    output = rsqrt("eval", "--level=4", "--trace", 2)
    assert "= 0.707106769, relative error -1.711e-08, -0.203 ulp" in output
    assert output.count("residual") == 1
    assert rsqrt("check", "--count=1", "-", stdin=output.encode()).endswith(
        "\n1 cases, 0 mismatches\n"
    )


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("", "Usage"),
        ("frobnicate", "eval, gen, check, sweep or magic"),
        ("eval", "at least one operand"),
        ("eval 1 two", "'two' is neither a number"),
        ("eval 1e39", "outside the range"),
        ("eval 1e-50", "outside the range"),
        ("eval 0x100000000", "too wide"),
        ("eval -0x1", "not a bit pattern"),
        ("eval 1 --level 9", "from 0 to 4"),
        ("eval 1 --level", "needs a value"),
        ("eval 1 --format fp33", "binary16"),
        ("eval 1 --format e5m17", "at most 2^(X - 1)"),
        ("eval 1 --op cbrt", "rsqrt, sqrt, recip or div"),
        ("eval 1 --op sqrt --level 3", "always correctly rounded"),
        ("eval 1 2 3 --op div", "pairs"),
        ("eval 1 --round up", "rne, rtz, rdn, rup or rmm"),
        ("eval 1 --level 2 --magic 5F400000", "5F300000 to 5F3FFFFF"),
        ("eval 1 --magic 5F3759DF --tuned", "untuned"),
        ("eval 1 --level 3 --round rup", "--level 3 would ignore --round rup"),
        ("gen --level 2 --all-modes", "--level 2 would ignore --all-modes"),
        ("eval 1 --magic xyz", "hex number"),
        ("eval 1 --tuned=0", "takes no value"),
        ("eval 1 --fast", "unknown option '--fast'"),
        ("eval 1 --format q16", "as in q16.16"),
        ("eval 1 --format q32.32", "--out-format is the result's"),
        ("eval 1 --out-format q8.8", "needs a fixed-point --format"),
        ("eval 1 --format q8.8 --op sqrt", "rsqrt and recip"),
        ("eval 1 --format q8.8 --level 3", "takes no --level"),
        ("eval 1 --format q8.8 --trace", "takes no --trace"),
        ("eval 1 --folded", "--folded"),
        ("eval -1 --format q8.8", "a number from 0"),
        ("eval 256 --format q8.8", "outside the range"),
        ("eval 1e-9 --format q8.8", "outside the range"),
        ("eval 0x10000 --format q8.8", "too wide"),
        ("gen --all-modes --format q8.8", "takes no --all-modes"),
        ("sweep --format q8.8", "only eval, gen and check"),
        ("gen --count 0", "from 1"),
        ("gen --from - --seed 2", "no --seed"),
        ("gen --columns x", "columns of --from"),
        ("gen --all --format binary64", "16-bit format or binary32"),
        ("sweep 3", "unexpected argument"),
        ("check", "needs one file"),
        ("check /no/such/file", "cannot open"),
        ("check rtl", "cannot be read"),
        ("magic --steps 3", "from 0 to 2"),
        ("magic --level 1", "give --steps"),
        ("magic --error ulp", "relative or absolute"),
        ("magic --exp-bits 2 --man-bits 5", "from 3 to 15"),
        ("magic --exp-bits 8 --man-bits 113", "from 1 to 112"),
        ("magic --exp-bits 8", "both --exp-bits"),
        ("magic --exp-bits 4 --man-bits 3 --search", "needs a datapath"),
    ],
)
def test_bad_usage(arguments, complaint):
    assert complaint in rsqrt(*arguments.split(), status=2)


@pytest.mark.parametrize("command", ["", "eval", "gen", "check", "sweep", "magic"])
def test_help(command):
    assert rsqrt(*command.split(), "--help").startswith(f"Usage: rsqrt {command}")


@pytest.mark.parametrize(
    "words", ["gen", "--help", *(f"{c} --help" for c in ("eval", "gen", "check", "sweep", "magic"))]
)
def test_a_full_disk_is_an_error(words):
    assert "could not write" in run("sh", "-c", f"{BUILD}/rsqrt {words} > /dev/full", status=2)


def test_gen():
    assert rsqrt("gen") == rsqrt("gen", "--seed=1") != rsqrt("gen", "--seed=2")
    every = rsqrt("gen", "--all", "--format=binary16", "--level=4").splitlines()
    assert [int(line[:4], 16) for line in every] == list(range(65536))
    assert every[0x4400] == "4400 0 3800 00"


def test_gen_writes_the_released_bytes():
    options = [["--level=2"], ["--all-modes"], ["--format=binary64", "--seed=7"]]
    text = "".join(rsqrt("gen", *each) for each in options)
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == "ef051a902fec1a97"


@pytest.mark.parametrize("options", ["--level 2", "--level 2 --tuned"])
def test_a_file_of_the_old_default_level_gets_its_option_named(options):
    said = rsqrt("check", "-", stdin=rsqrt("gen", *options.split()).encode(), status=1)
    assert f"every case would pass with --format binary32 {options}\n" in said


def test_tuning_without_effect_is_warned_about():
    assert "level 4 ignores --tuned" in rsqrt("eval", "--tuned", 2)


def test_sweep_finds_the_papers_worst_case():
    output = rsqrt("sweep", "--level", 0)
    assert "16777216 operands" in output and "worst relative error 3.421284e-02" in output


@pytest.mark.parametrize(
    ("error", "steps", "magic", "t", "bound"),
    [
        ("relative", 0, "5F37642F", 3.7309796, "3.421281e-2"),
        ("relative", 1, "5F375A86", 3.7298003, "1.75118e-3"),
        ("relative", 2, "5F375A86", 3.7298003, "4.60e-6"),
        ("absolute", 0, "5F3863F7", -1 + 3 * 2 ** (2 / 3), "2.97246e-2"),
        ("absolute", 1, "5F37E75A", 3.74699138, "1.484497e-3"),
        ("absolute", 2, "5F37ADD5", 3.73996986, "3.684e-6"),
    ],
)
def test_magic_derives_the_papers_constants(error, steps, magic, t, bound):
    output = rsqrt("magic", "--error", error, "--steps", steps)
    found = re.findall(r"= ([^\s,]+)", output)
    assert found[0] == f"0x{magic}"
    assert float(found[1]) == pytest.approx(t, abs=5e-8)
    assert Decimal(found[2]).quantize(Decimal(bound)) == Decimal(bound)


def test_magic_is_right_to_the_last_bit_of_binary128():
    """With no step the absolute t is 3 * 4^(1/3) - 1, so (t + 1)^3 = 108."""
    output = rsqrt("magic", "--error=absolute", "--steps=0", "--exp-bits=15", "--man-bits=112")
    field, fraction = divmod(int(output.split()[2], 16), 2**112)
    assert field == 16383 + 8191
    assert (3 * 2**110 + fraction) ** 3 < 108 * 2**330 < (3 * 2**110 + fraction + 1) ** 3


@pytest.mark.parametrize("name", FORMATS)
def test_default_constants_are_the_derived_ones(name):
    for level in (0, 1, 2):
        magic = rsqrt("magic", "--format", name, "--steps", level).split()[2]
        options = ["gen", "--format", name, "--level", level]
        assert rsqrt(*options) == rsqrt(*options, "--magic", magic)


def test_the_rtls_constants_are_the_derived_ones():
    def derived(*options):
        return int(rsqrt("magic", "--format=binary64", *options).split()[2], 16) % 2**52

    text = (ROOT / "rtl/common/rsqrt_magic.vh").read_text()
    assert f"SEED_MAGIC = 52'h{derived('--steps=0'):X};" in text
    assert f"NEWTON_MAGIC = 52'h{derived('--steps=2'):X};" in text
    assert plan_of(52).core["RECIP_MAGIC"] == derived("--op=recip", "--steps=1")


def test_search_shows_both_constants():
    options = ["--format", "binary16"]
    output = rsqrt("magic", *options, "--steps=1", "--search")
    (_, analytic), (best, least) = re.findall(r"(0x\w+) +worst error (\S+)", output)
    assert float(least) < float(analytic)
    assert "searched 10 steps" in output  # eight beyond the best, which is two from the analytic
    assert f"worst relative error {least}" in rsqrt("sweep", *options, "--level=1", "--magic", best)


def test_no_parts_of_the_command_include_each_other_in_a_circle():
    uses = {}
    for path in [*ROOT.glob("cmodel/cli/*.[ch]"), *ROOT.glob("cmodel/reader/*.[ch]")]:
        included = set(re.findall(r'#include "(\w+)\.h"', path.read_text())) - {path.stem}
        uses.setdefault(path.stem, set()).update(included)
    order = list(graphlib.TopologicalSorter(uses).static_order())
    assert order.index("operands") < order.index("fixed_point") < order.index("options")
