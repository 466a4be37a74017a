"""The slots in rtl/cvfpu. `make sim-cvfpu` runs more shapes, and for longer."""

import os
import re
from pathlib import Path

import pytest
import yaml
from elaborators import assert_silent, slang
from flows.manual.cvfpu_costs import NEIGHBOURS
from flows.processors.cvfpu_sources import fpu_files, neighbour_files, with_our_slots
from helpers import BUILD, ROOT, make, run

OURS = ["-F", "rtl/rsqrt.f", "-F", "rtl/cvfpu/rsqrt_cvfpu.f"]


def simulate(only):
    output = make("sim-cvfpu", f"ONLY={only}", "RESULTS=5000")
    assert re.fullmatch(r"[1-9]\d+ results, 0 mismatches", output.splitlines()[-1])
    return output


@pytest.mark.long
def test_a_program_on_cv32e40p():
    assert int(re.search(r"takes (\d+) clocks", simulate("core-iterative"))[1]) <= 13


@pytest.mark.long
def test_a_program_on_cv32e40p_under_a_current_verilator(tree):
    (tree / "build/venv").symlink_to(BUILD / "venv")
    path = f"{BUILD}/conda/verilator-path:{os.environ['PATH']}"
    assert run("verilator", "--version", env={"PATH": path}).startswith("Verilator 5.052")
    output = make("sim-cvfpu", "ONLY=core-pipelined", cwd=tree, env={"PATH": path})
    assert "takes 8 clocks" in output and output.endswith("450 results, 0 mismatches\n")


@pytest.mark.long
def test_vectors_through_fpnew_top():
    assert "5000 results" in simulate("fork-small-vectors")


def test_both_multi_slots_are_one_text():
    older, newer = (ROOT / f"rtl/cvfpu/fpnew_divsqrt_{n}.sv" for n in ("multi", "th_64_multi"))
    assert newer.read_text().replace("th_64_multi", "multi") == older.read_text()


def test_scalars_beside_the_stock_slot():
    assert "singly-stock: 5000 results, 0 mismatches" in simulate("th_32-iterative singly")


def test_a_run_of_the_stock_slot_alone_is_refused():
    assert "picks no run of our slots" in make("sim-cvfpu", "ONLY=stock", status=2)


def package():
    (path,) = (name for name in fpu_files("cv32e40p") if name.endswith("fpnew_pkg.sv"))
    return Path(path)


def lint(top, types, *options, status=0):
    command = ["verilator", "--lint-only", "-Wall", "tb/cvfpu/theirs.vlt", types, *OURS]
    return run(*command, "--top-module", top, *options, status=status)


@pytest.mark.parametrize("slot", ["multi", "th_64_multi"])
def test_a_lane_of_fp8_alone_is_clean(slot):
    assert_silent(lint(f"fpnew_divsqrt_{slot}", package(), "-GFpFmtConfig=5'b00010"))


def test_the_measured_slot_is_clean():
    assert_silent(lint("cvfpu_slot", package(), "sim/synth/cvfpu_slot.sv"))
    assert slang(f"--top fpnew_divsqrt_th_32 -Wnone {package()} {' '.join(OURS)}", 0) == ""


def test_an_unknown_format_is_refused_by_name(tmp_path):
    types = tmp_path / "pulp_platform_pkg.sv"
    types.write_text(package().read_text().replace("'{5,  2}", "'{3,  4}"))
    output = lint("fpnew_divsqrt_multi", types, "-GFpFmtConfig=5'b00110", status=None)
    assert "rsqrt_error_FpFmtConfig_may_hold_only" in output


@pytest.mark.parametrize("top", NEIGHBOURS)
def test_a_measured_neighbour_is_clean(top):
    files = [*neighbour_files(), f"sim/synth/{top}.sv"]
    run("verilator", "--lint-only", "-Wall", "tb/cvfpu/theirs.vlt", *files, "--top-module", top)


def test_the_lists_have_every_file():
    listed = re.findall(r"(?m)^\w.*", (ROOT / OURS[3]).read_text())
    assert sorted(listed) == sorted(path.name for path in ROOT.glob("rtl/cvfpu/*.sv"))
    assert (
        f"{OURS[0]} {OURS[1]}\n{OURS[2]} {OURS[3]}\n" in (ROOT / "docs/processors.md").read_text()
    )


def as_bender_would(files):
    """The manual's groups. An override takes the place of each file of its name, and brings no
    macro. Dependencies come before the package's own files."""
    recipe = re.search(r"(?s)```yaml\n(.*?)```", (ROOT / "docs/processors.md").read_text())[1]
    package = yaml.safe_load((ROOT / "Bender.yml").read_text())
    files = [*(name for name in package["sources"] if isinstance(name, str)), *files]
    files += [f"+incdir+{folder}" for folder in package["export_include_dirs"]]
    for group in yaml.safe_load(recipe)["sources"]:
        ours = {Path(name).name: name.removeprefix("rsqrt/") for name in group["files"]}
        if group.get("override_files"):
            files = [ours.get(Path(name).name, name) for name in files]
        else:
            files += [*(f"+define+{macro}" for macro in group["defines"]), *ours.values()]
    return files


@pytest.mark.parametrize(
    ("processor", "route"), [("cva6", with_our_slots), ("cv32e40p", as_bender_would)]
)
def test_the_swap_builds_by_the_manual_under_cva6s_flags(processor, route, tmp_path):
    flags = ["-Werror-PINMISSING", "-Werror-IMPLICIT", "-Wno-fatal", "-Wno-BLKANDNBLK", "-Wall"]
    top = ["--top-module", "fpu_harness", "tb/cvfpu/fpu_harness.sv"]
    top += ["-DBEFORE_LANES_KEPT_IN_STEP"] * (processor == "cva6")
    listing = tmp_path / "design.xml"
    run(
        "verilator",
        "--xml-only",
        "--xml-output",
        listing,
        *flags,
        *route(fpu_files(processor)),
        *top,
    )
    built = "rsqrt_iterative" if route is as_bender_would else "rsqrt_divsqrt"
    assert f'origName="{built}"' in listing.read_text()
