import os
import re
import subprocess
from pathlib import Path

import pytest
from flows.single import listed
from flows.tools import tool_settings

ROOT = Path(__file__).resolve().parents[2]
BUILD = (ROOT / os.environ.get("BUILD", "build")).resolve()
VENV = BUILD / "venv/bin"
RTL = sorted(path.relative_to(ROOT) for path in ROOT.glob("rtl/*.v"))
LISTED = [Path("rtl", name) for name in listed(ROOT / "rtl")]
VERILOG = sorted([*ROOT.glob("rtl/**/*.v"), *ROOT.glob("rtl/**/*.vh")])
PUBLIC = ["plain", "unit", "divsqrt", "iterative", "axis", "fixed", "fma_seq", "skid", "seed"]
PUBLIC = [f"rsqrt_{name}" for name in PUBLIC]
EXAMPLES = ROOT / "docs/examples"
PACKAGE = {"PYTHONPATH": str(BUILD / "python/site"), "PYTHONDONTWRITEBYTECODE": "1"}
MODES = ("rne", "rtz", "rdn", "rup", "rmm")


def long(*values):
    """One case of a test, which `make test` leaves to `make test-long`."""
    return pytest.param(*values, marks=pytest.mark.long)


def long_if(is_long, cases):
    """The cases of a test, with those that `is_long` picks marked so."""
    rows = (case if isinstance(case, tuple) else (case,) for case in cases)
    return [long(*row) if is_long(*row) else pytest.param(*row) for row in rows]


def run(*command, status=0, cwd=ROOT, env=None, stdin=b""):
    """All that the command printed. status=None asks for any failure."""
    dropped = ("MAKEFLAGS", "MFLAGS", "MAKELEVEL")
    done = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env={k: v for k, v in os.environ.items() if k not in dropped} | (env or {}),
        input=stdin,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        timeout=900,
    )
    output = done.stdout.decode(errors="replace")
    assert done.returncode != 0 if status is None else done.returncode == status, output[-4000:]
    return output


def make(*arguments, cwd=ROOT, **options):
    build = [f"BUILD={os.path.relpath(BUILD, ROOT)}"] if cwd == ROOT else []
    return run("make", "-s", *build, *tool_settings(), *arguments, cwd=cwd, **options)


def rsqrt(*arguments, **options):
    return run(BUILD / "rsqrt", *arguments, **options)


def results_of(output):
    """From a bench's last line, which must report no mismatch."""
    found = re.fullmatch(
        r"\d+ (?:cycles|depths), (\d+) results, 0 mismatches", output.splitlines()[-1]
    )
    assert found, output
    return int(found[1])


def plant(path, right, wrong):
    text = path.read_text()
    assert right in text, f"{path} has changed: plant the fault anew"
    path.write_text(text.replace(right, wrong))


def sources(*patterns):
    folders = (".ci", "cmodel", "docs", "rtl", "sim", "tb")
    found = (path for f in folders for pattern in patterns for path in (ROOT / f).rglob(pattern))
    return sorted(path.relative_to(ROOT) for path in found)
