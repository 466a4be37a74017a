"""The Makefile's own promises."""

import os
import shutil

import pytest
from helpers import ROOT, make, run


@pytest.mark.parametrize(
    ("settings", "legal"),
    [
        ("LEVEL=9", "0 1 2 3 4"),
        ("LEVEL=", "0 1 2 3 4"),
        ("FORMAT=fp33", "binary16 bfloat16 binary32 binary64"),
        ("EXP_W=9", "5/10"),
        ("FORMAT=binary16 EXP_W=8 MAN_W=23", "no FORMAT that disagrees"),
        ("LATENCY=65", "0 to 64"),
        ("TAG_W=0", "from 1"),
        ("TUNED=yes", "0 1"),
        ("MAGIC=quake", "5F3759DF"),
        ("MAGIC=0x5F400000", "5F300000 to 5F3FFFFF"),
        ("MAGIC=32'h5f37_59df LEVEL=3", "level 0, 1 or 2"),
        ("SEED=x", "whole number"),
        ("CONFIG=nope", "half-depth"),
        ("LEVLE=4", "LEVEL"),
        ("VECTORS=/no/such/file", "cannot open"),
    ],
)
def test_an_unknown_value_is_refused_with_the_legal_ones(settings, legal):
    assert legal in make("sim", *settings.split(), status=2)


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
