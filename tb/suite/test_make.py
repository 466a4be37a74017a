"""The Makefile's own promises."""

import os
import re
import shlex
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from helpers import ROOT, make, results_of, run

PARAMETERS = (ROOT / "sim/make/parameters.mk").read_text()


@pytest.mark.parametrize(
    ("settings", "legal"),
    [
        ("LEVEL=9", "from 0 to 4"),
        ("LEVEL=", "a whole number"),
        ("LEVEL=04", "a whole number"),
        ("MUL_W=-1", "a whole number"),
        ("MUL_W=4294967321", "a whole number"),
        ("MUL_W=65", "error: MUL_W_must_be_16_to_64"),
        ("FORMAT=fp33", "binary16 bfloat16 binary32 binary64"),
        ("EXP_W=12", "X from 4 to 11"),
        ("FORMAT=e5m17", "at most 2^(X - 1)"),
        ("FORMAT=binary16 EXP_W=8 MAN_W=23", "no FORMAT that disagrees"),
        ("LATENCY=65", "error: LATENCY_must_be_64_at_most"),
        ("TAG_W=0", "from 1"),
        ("TAG_W=65537", "1 to 65536"),
        ("TUNED=yes", "a whole number"),
        ("GATED=2", "error: GATED_must_be_0_or_1"),
        ("MAGIC=quake", "5F3759DF"),
        ("MAGIC=0x5F400000 LEVEL=2", "5F300000 to 5F3FFFFF"),
        ("MAGIC=32'h5f37_59df LEVEL=3", "level 0, 1 or 2"),
        ("SEED=x", "whole number"),
        ("CONFIG=nope", "half-depth"),
        ("AS_YOSYS=yes", "one of: 0 1"),
        ("COVERAGE=yes", "one of: 0 1"),
        ("RESULTS=many", "or directed"),
        ("LEVLE=4", "LEVEL"),
        ("VECTORS=/no/such/file", "cannot open"),
    ],
)
def test_an_unknown_value_is_refused_with_the_legal_ones(settings, legal):
    assert legal in make("sim", *settings.split(), status=2)


@pytest.mark.parametrize(
    ("words", "legal"),
    [
        ("sim-icarus SUBNORMALS=2", "SUBNORMALS_must_be_0_or_1"),
        ("sim-fixed OUT_W=49", "4 to 48"),
        ("sim-fixed FOLDED=1 LATENCY=3", "FOLDED_needs_LATENCY"),
        ("sim-divsqrt OPS=16", "1 to 15"),
        ("sim-seq STEPS=5", "STEPS_must_be_0_to_4"),
        ("sweep LEVEL=5", "LEVEL_must_be_0_to_4"),
        ("xc7 TOP=rsqrt_axis LANES=1025", "LANES_must_be_1_to_1024"),
        ("asic LATENCY=65", "LATENCY_must_be"),
        ("prove MUL_W=65", "16 to 64"),
    ],
)
def test_each_kind_of_target_names_a_parameter_out_of_range(words, legal):
    assert legal in make(*words.split(), status=2)


@pytest.mark.parametrize(
    "words",
    [
        "sim-icarus VECTORS=bad.txt",
        "sim LANES=2",
        "sim ROUND=rup",
        "sim-seq LEVEL=4",
        "sim-divsqrt LEVEL=3",
        "sim-fixed FORMAT=binary16",
        "xc7 PERIOD=5",
        "xc7 TOP=rsqrt_seed LATENCY=3",
        "prove FORMAT=binary16",
        "test LEVEL=4",
    ],
)
def test_a_setting_that_would_be_ignored_is_refused(words):
    assert f"{words.split()[-1].split('=')[0]} would be ignored" in make(*words.split(), status=2)


QUICK = ["sim-icarus", "LEVEL=0", "ICARUS_CASES=10"]


def test_a_setting_from_elsewhere_is_warned_about(tmp_path):
    assert "VECTORS is in the environment" in make(*QUICK, env={"VECTORS": "bad.txt"})
    (tmp_path / "Makefile").write_text(f"all:\n\t@$(MAKE) -C {ROOT} {' '.join(QUICK)}\n")
    assert "warning: BOARD would be ignored" in make("BOARD=arty", cwd=tmp_path)


def test_with_no_parameter_the_papers_level_runs_and_then_the_default():
    output = make("sim", "RESULTS=1000")
    assert re.findall(r"(?m)^Configuration: .* LEVEL=(\d)", output) == ["2", "4"]
    assert len(re.findall(r"(?m) \d+ results, 0 mismatches$", output)) == 2


SETTINGS = re.findall(r"(\w+)=", re.search(r"(?s)DEFAULTS = (.*?)\nname_of", PARAMETERS)[1])
OTHERS = "BUILD VENV NO_INSTALL PICTURES DUT_SOURCES DUT_NAME SWEEP_OPTIONS"
TEXTS = {
    "VECTORS": "sim LEVEL=2",
    "COLUMNS_ARE": "sim LEVEL=2 VECTORS=tb/vectors/binary32-pitfalls.txt",
    "LIBERTY": "asic",
    "ONLY": "exhaustive",
}


@pytest.mark.parametrize("name", [*SETTINGS, "DUT_SOURCES", "DUT_NAME"])
def test_an_empty_setting_is_refused(name):
    assert re.search(rf"\b{name}= .*is not legal", make("-n", "help", f"{name}=", status=2))


def commands(mark):
    return f"a`touch {mark}`$(shell touch {mark});'\"$(touch {mark})"


@pytest.mark.parametrize("name", [*SETTINGS, *OTHERS.split(), "SYSTEMC_INCLUDE", "SYSTEMC_LIBDIR"])
def test_a_setting_is_text_or_is_refused_by_name(name, tmp_path):
    text = commands(tmp_path / "ran")
    output = make(*TEXTS.get(name, "sim").split(), f"{name}={text}", status=2)
    assert not (tmp_path / "ran").exists()
    assert text.split()[0] in output and (name in TEXTS or f"{name}=" in output)


def test_an_installed_path_is_text(tmp_path):
    name = commands("ran") + " #\\%"
    make("install", f"PREFIX=~/{name}", env={"HOME": str(tmp_path)})
    make("install", "PREFIX=/usr", env={"DESTDIR": f"{tmp_path}/staged {name}"})
    assert not (ROOT / "ran").exists() and not (ROOT / "~").exists()
    assert (tmp_path / f"staged {name}/usr/bin/rsqrt").exists()
    flags = run(
        "pkg-config",
        "--cflags",
        "rsqrt",
        env={"PKG_CONFIG_PATH": f"{tmp_path}/{name}/lib/pkgconfig"},
    )
    assert shlex.split(flags) == [f"-I{tmp_path}/{name}/include"]


@pytest.mark.parametrize(
    "setting", ["PREFIX=~nobody/x", "BUILD=", "BUILD=.", "BUILD=..", "BUILD=a b"]
)
def test_a_path_that_would_do_harm_is_refused(setting):
    assert f"{setting} is not legal" in make("-n", "clean", setting, status=2)


@pytest.mark.long
def test_the_configuration_that_ran_is_printed():
    output = make("sim-axis", "CONFIG=axis-wires", "USER_W=8", "RESULTS=1")
    assert "EXP_W=5 MAN_W=10 SUBNORMALS=1 TAG_W=8" in output.splitlines()[0]


def test_a_space_in_the_path_is_named(tree):
    spaced = tree.rename(tree.with_name("my project"))
    assert "path with a space" in make("sim", cwd=spaced, status=2)
    assert results_of(make(*QUICK, cwd=spaced)) == 10


@pytest.mark.long
def test_two_at_once(tree):
    with ThreadPoolExecutor() as pool:
        runs = pool.map(lambda _: make("sim", "LEVEL=0", "RESULTS=1", cwd=tree), range(2))
        assert all(map(results_of, runs))


def test_an_old_verilator_is_named(tmp_path):
    (tmp_path / "verilator").write_text("#!/bin/sh\necho Verilator 4.038 2020-07-11\n")
    (tmp_path / "verilator").chmod(0o755)
    env = {"PATH": f"{tmp_path}:{os.environ['PATH']}"}
    assert "4.038 2020-07-11 is too old" in make("sim", "TAG_W=99", env=env, status=2)


@pytest.fixture
def bare(tmp_path):
    """A PATH without gappa, whose apt-get and sudo only tell how they were called."""
    for tool in ("id", "flock", "env"):
        (tmp_path / tool).symlink_to(shutil.which(tool))
    for tool in ("apt-get", "sudo"):
        (tmp_path / tool).write_text(f'#!/bin/sh\necho "called {tool} $*"\n')
        (tmp_path / tool).chmod(0o755)
    return tmp_path


def need(folder, status, no_install="0"):
    env = {"PATH": str(folder), "NO_INSTALL": no_install}
    return run(ROOT / "sim/need.sh", "gappa", "flock", env=env, status=status)


def test_missing_packages_are_installed(bare):
    output = need(bare, 0)
    assert "Missing packages: gappa\n" in output and "--no-install-recommends gappa\n" in output
    assert ("called sudo" in output) == (os.getuid() != 0)


def test_sudo_is_used_when_not_root(bare):
    (bare / "id").unlink()
    (bare / "id").write_text("#!/bin/sh\necho 1000\n")
    (bare / "id").chmod(0o755)
    assert "called sudo env DEBIAN_FRONTEND=noninteractive apt-get install" in need(bare, 0)


def test_packages_are_only_listed_when_asked_or_without_apt(bare):
    asked = need(bare, 1, no_install="1")
    (bare / "apt-get").unlink()
    assert asked == need(bare, 1)
    assert "Missing packages: gappa" in asked and "called" not in asked


HEADERS = {
    "libmpfr-dev": "mpfr.h",
    "libcmocka-dev": "cmocka.h",
    "libsystemc-dev": "sysc/kernel/sc_ver.h",
    "zlib1g-dev": "zlib.h",
    "liblz4-dev": "lz4.h",
    "libc6-dev": "stdio.h",
}


@pytest.mark.parametrize("flags", ["CPPFLAGS", "CFLAGS CXXFLAGS"])
def test_each_header_is_looked_for_with_the_users_flags(flags, tmp_path):
    folder = tmp_path / "my headers"
    (folder / "sysc/kernel").mkdir(parents=True)
    env = {"NO_INSTALL": "1"} | dict.fromkeys(flags.split(), f"-nostdinc -I'{folder}'")
    assert " ".join(HEADERS) in run("sim/need.sh", *HEADERS, env=env, status=1)
    for header in HEADERS.values():
        (folder / header).touch()
    assert run("sim/need.sh", *HEADERS, env=env) == ""


def test_make_hands_its_flags_to_the_search():
    output = make("need-model", "NO_INSTALL=1", "CPPFLAGS=-nostdinc", status=2)
    assert "Missing packages: libc6-dev libmpfr-dev\n" in output
    assert make("need-sim", "NO_INSTALL=1", "CFLAGS=--no-such-flag") == ""
