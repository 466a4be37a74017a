"""rsqrt_plain, its C twin, and the paper's listing."""

import re

import pytest
from elaborators import CURRENT, TOOLS, assert_silent, elaborate
from flows.design import Design
from flows.synthesis.families import xc7
from flows.synthesis.netlist import Netlist
from helpers import BUILD, ROOT, long, make, results_of, run

FILE = "rtl/rsqrt_plain.v"


@pytest.mark.parametrize("tool", [*TOOLS, *map(long, CURRENT)])
def test_the_one_file_builds_alone(tool, tmp_path):
    instances = [("rsqrt_plain", {}), ("rsqrt_plain", {"MAGIC": 0})]
    assert_silent(elaborate(tool, instances, tmp_path, rtl=[FILE]))


def test_the_one_file_is_short():
    text = (ROOT / FILE).read_text()
    assert len(text.splitlines()) <= 150 and "`" not in text


def test_the_plain_unit_under_icarus():
    assert results_of(make("sim-icarus", "TOP=rsqrt_plain", "MAGIC=5F3FFFFF")) == 2000


@pytest.mark.long
def test_the_plain_unit_is_no_larger_than_level_2():
    designs = Design("rsqrt_plain"), Design.of("rsqrt_unit", "binary32", SUBNORMALS=0, LEVEL=2)
    plain, level_2 = (Netlist(design, xc7()).measure() for design in designs)
    assert plain["LUT"] <= level_2["LUT"] and plain["DSP"] <= level_2["DSP"]


def test_the_plain_c_is_the_library_on_every_significand():
    output = run(BUILD / "bin/plain_sweep")
    assert output.endswith("50343936 results, 0 mismatches\n")
    assert re.search(r"up to \d+ ulp from", output)[0] in (ROOT / "docs/paper.md").read_text()


def test_the_listing_as_printed_is_the_one_that_the_tests_use(tmp_path):
    printed = re.sub(r"(?m)^\d\.", "", (ROOT / "cmodel/listing/as_printed.txt").read_text())
    (tmp_path / "printed.c").write_text(
        f'#include "rsqrt_listing.h"\n#define R 0x5F375A86\n{printed}'
        "int main(void) { for (float x = 1, y; x < 4; x += 0x1p-22F)\n"
        "  if (!rsqrt_listing(x, R, 2, &y) || y != InvSqrt(x)) return 1; }\n"
    )
    options = ["-O0", "-ffp-contract=off", "-Icmodel/listing", "-o", tmp_path / "printed"]
    run("gcc", *options, tmp_path / "printed.c", BUILD / "libsupport.a")
    run(tmp_path / "printed")
