"""rsqrt_systemc.h, and the user's own compiler and SystemC."""

import os
import re
import shutil
from pathlib import Path

import pytest
from helpers import BUILD, EXAMPLES, ROOT, RTL, make, plant, results_of, run


def test_the_example_passes_and_fails_on_a_planted_fault(tree):
    assert results_of(make("sim-systemc", cwd=tree)) > 50000
    plant(tree / "rtl/common/rsqrt_magic.vh", "52'h6EC85E7DE30DA", "52'h4EC85E7DE30DA")
    output = make("sim-systemc", cwd=tree, status=2)
    assert re.search(r"Error: /rsqrt/mismatch: MISMATCH at cycle \d+: operand \w{8}, ", output)
    assert re.search(r"\d+ results, 5 mismatches", output)


def test_the_manual_prints_the_commands_that_are_run():
    commands = (EXAMPLES / "systemc_example.sh").read_text().partition("set -eu\n")[2]
    assert f"```sh\n{commands}```" in (ROOT / "docs/co-verification.md").read_text()


@pytest.fixture(scope="module")
def models():
    where = BUILD / "systemc-models"
    run(
        *("sim/verilate.sh", where, "--sc", "-Wall", "--top-module", "models", *RTL),
        *("tb/systemc/models.v", "-CFLAGS", f"-I{ROOT}/cmodel"),
        *(ROOT / "tb/systemc/model_bench.cpp", BUILD / "librsqrt.a"),
    )
    return where / "Vdut"


def test_each_model_stands_in_for_its_verilated_module(models):
    assert results_of(run(models, "right")) > 2000


@pytest.mark.parametrize(
    ("fault", "said"),
    [
        *((name, "compared no result") for name in ("no-clock", "reset", "flush", "no-valid")),
        *((name, "let an operand go by unchecked") for name in ("no-reset", "late-flush")),
    ],
)
def test_a_bench_that_checked_nothing_fails(fault, said, models):
    assert re.search(f"Error: /rsqrt/unchecked: fixed.checker {said}", run(models, fault, status=1))


@pytest.mark.parametrize(
    ("option", "binds"),
    [
        ("--pins-bv 65", [True, True, True]),
        ("--pins-sc-biguint", [True, True, False]),
        ("--no-pins64", [True, False, True]),
        ("--pins-uint8", [False, False, False]),
        ("--pins-sc-uint", [False, False, False]),
    ],
)
def test_the_pin_options_that_the_manual_says_bind(option, binds, tmp_path):
    """An option binds if it leaves the ports' types as they are."""
    ports = "input [2:0] narrow, input [31:0] single, input [32:0] long, input [69:0] widest"
    (tmp_path / "pins.v").write_text(f"module pins ({ports}); endmodule\n")

    def types(*options):
        env = {"SYSTEMC_INCLUDE": "/usr/include", "SYSTEMC_LIBDIR": "/usr/lib"}
        run("verilator", "--sc", "-Wno-SYMRSVDWORD", *options, "pins.v", cwd=tmp_path, env=env)
        return re.findall(r"sc_in<(.*)> ", (tmp_path / "obj_dir/Vpins.h").read_text())

    changed = {was for was, now in zip(types(), types(*option.split()), strict=True) if was != now}
    assert [not changed & {"uint32_t", wide} for wide in ("", "uint64_t", "sc_bv<70> ")] == binds
    assert f"`{option}`" in (ROOT / "docs/co-verification.md").read_text()


@pytest.mark.long
def test_the_users_systemc_is_the_only_one_used(tree, tmp_path):
    include, lib = tmp_path / "include", tmp_path / "lib"
    shutil.copytree("/usr/include/sysc", include / "sysc")
    for name in ("systemc", "systemc.h"):
        shutil.copy(f"/usr/include/{name}", include)
    lib.mkdir()
    for path in Path(run("g++", "-print-file-name=libsystemc.so")).parent.glob("libsystemc*"):
        shutil.copy(path, lib)
    settings = ["-j2", "sim", "LEVEL=0", "RESULTS=1", "CXXFLAGS=-O0"]
    env = {"SYSTEMC_INCLUDE": str(include), "SYSTEMC_LIBDIR": str(lib)}
    assert results_of(make(*settings, cwd=tree, env=env)) > 0
    (program,) = tree.glob("build/unit/*/Vdut")
    assert f"=> {lib}/libsystemc" in run("ldd", program)
    # A compiler lists the headers that it read, unless they were the system's own.
    for listed in (program.with_name("dut.d"), tree / "build/obj/tb/systemc/bench.d"):
        assert f"{include}/sysc/kernel/sc_ver.h" in listed.read_text()
    alone = {"SYSTEMC_INCLUDE": str(include)}
    assert "Set both, or neither" in make(*settings, cwd=tree, env=alone, status=2)


def test_a_change_of_tools_rebuilds_what_depends_on_it(tmp_path):
    compiler = tmp_path / "compiler"
    compiler.write_text('#!/bin/sh\n[ "$1" = --version ] && exec echo 1\nexec g++ "$@"\n')
    compiler.chmod(0o755)
    targets = [tmp_path / "obj/tb/systemc/tally.o", tmp_path / "obj/cmodel/lib/modules/status.o"]

    def rebuilt(*settings):
        for path in filter(Path.exists, targets):
            os.link(path, tmp_path / f"{path.name}.before")
        run("make", "-s", f"BUILD={tmp_path}", f"CXX={compiler}", *settings, *targets)
        found = []
        for path in targets:
            before = tmp_path / f"{path.name}.before"
            found.append(not before.exists() or not before.samefile(path))
            before.unlink(missing_ok=True)
        return found

    assert rebuilt() == [True, True] and rebuilt() == [False, False]
    assert rebuilt("CXXFLAGS=-O0") == [True, False]
    plant(compiler, "echo 1", "echo 2")
    assert rebuilt("CXXFLAGS=-O0") == [True, False]
    assert rebuilt("CXXFLAGS=-O0", "CFLAGS=-O0") == [False, True]
