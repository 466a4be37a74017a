"""As a user gets it: from a tarball or git, installed, and through outside clients."""

import os
import re
from pathlib import Path

import pytest
from helpers import BUILD, EXAMPLES, LISTED, ROOT, VENV, long, make, results_of, rsqrt, run


def fetch(source, folder):
    """The git source is a repository made from the tarball, so that work in progress is tested."""
    make("dist", f"BUILD={folder}")
    run("tar", "-xzf", *folder.glob("rsqrt-*.tar.gz"), cwd=folder)
    (unpacked,) = (path for path in folder.glob("rsqrt-*") if path.is_dir())
    if source == "tarball":
        return unpacked
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-q"], ["add", "-A"], [*identity, "commit", "-qm", "Import"]):
        run("git", *command, cwd=unpacked)
    run("git", "clone", "-q", f"file://{unpacked}", "clone", cwd=folder)
    return folder / "clone"


@pytest.mark.parametrize("source", ["tarball", long("git")])
def test_outside_the_checkout(source, tmp_path):
    project = fetch(source, tmp_path)
    quickly = ["-j2", "CFLAGS=-O0", "CXXFLAGS=-O0"]
    if source == "tarball":
        assert results_of(make("sim-icarus", "LEVEL=0", *quickly, cwd=project)) == 2000

    prefix = tmp_path / "prefix"
    if source == "git":
        make("install", *quickly, f"PREFIX={prefix}", cwd=project)
    else:
        make("install", *quickly, f"PREFIX={prefix}", f"DESTDIR={tmp_path}/stage here", cwd=project)
        assert not prefix.exists()
        (tmp_path / "stage here" / prefix.relative_to("/")).rename(prefix)
    if source == "tarball":
        run(
            VENV / "python",
            "-m",
            "build",
            "--sdist",
            "--no-isolation",
            "-o",
            tmp_path / "sdist",
            project,
        )
    (wanted,) = [f"git+file://{project}"] if source == "git" else tmp_path.glob("sdist/*")
    run(VENV / "pip", "install", "--no-deps", "--target", tmp_path / "site", wanted)
    project.rename(tmp_path / "gone")

    use = "import rsqrt; print(rsqrt.sqrt(2.25), rsqrt.rtl_file().read_text(), end='')"
    found = run(VENV / "python", "-c", use, cwd=tmp_path / "site")
    assert found == "1.5 " + (prefix / "share/rsqrt/rsqrt.v").read_text()
    assert (tmp_path / "site/rsqrt/py.typed").exists()
    assert (prefix / "include/rsqrt_systemc.h").exists()
    assert (prefix / "share/rsqrt/rtl/cvfpu/rsqrt_cvfpu.f").exists()
    assert "mpfr" not in run("ldd", *tmp_path.glob("site/rsqrt/*.so"))

    env = {"PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig", "LD_LIBRARY_PATH": f"{prefix}/lib"}
    flags = run("pkg-config", "--cflags", "--libs", "rsqrt", env=env).split()
    for compiler in (["gcc", "-std=c11", "-static"], ["g++", "-x", "c++"]):
        run(*compiler, EXAMPLES / "model_example.c", *flags, "-o", tmp_path / "example")
        assert run(tmp_path / "example", env=env) == "3F3504F4 01\n"
    assert run(prefix / "bin/rsqrt", "eval", "-0").startswith("80000000 0 FF800000 08")

    rtl = run("pkg-config", "--variable=rtldir", "rsqrt", env=env).strip()
    top = EXAMPLES / "two_units.v"
    run("iverilog", "-g2005", "-f", "rsqrt.f", top, "-o", tmp_path / "top", cwd=rtl)
    assert run("vvp", tmp_path / "top").startswith("11 3f3504f3 37ba\n")
    run(
        "verilator",
        "--lint-only",
        "--timing",
        "-F",
        f"{rtl}/rsqrt.f",
        top,
        "--top-module",
        "two_units",
    )


def fusesoc(target, folder, *options, status=0):
    command = [
        VENV / "fusesoc",
        "--cores-root",
        folder,
        "run",
        "--target",
        *target.split(),
        "rsqrt",
    ]
    env = {"PATH": f"{VENV}:{os.environ['PATH']}", "XDG_CACHE_HOME": str(folder)}
    return run(*command, *options, cwd=folder, env=env, status=status)


@pytest.mark.long
def test_fusesoc(tree):
    assert "verilator" in fusesoc("lint", tree, "--LEVEL=4")
    assert "LEVEL_must_be" in fusesoc("lint", tree, "--LEVEL=9", status=None)
    assert "400 results, 0 mismatches" in fusesoc("sim", tree)
    assert "MISMATCH" in fusesoc("sim", tree, "--LEVEL=2", status=None)
    assert "OPS_must_be" in fusesoc("lint_divsqrt", tree, "--OPS=16", status=None)
    assert "verilator" in fusesoc("lint_divsqrt", tree, "--OPS=10")
    assert "400 results, 0 mismatches" in fusesoc("sim_divsqrt", tree, "--LATENCY=3")
    assert "OPS_must_be" in fusesoc("lint_iterative", tree, "--OPS=16", status=None)
    assert "IN_W_must_be" in fusesoc("lint_fixed", tree, "--IN_W=3", status=None)


@pytest.mark.parametrize(
    "flow", ["gowin, flow_options: {part: GW1N-LV1}", "sim, flow_options: {tool: xcelium}"]
)
def test_edalize_passes_every_file_to_other_tools(flow, tree):
    """It only writes their scripts, so the tools need not be here."""
    target = f"  theirs: {{filesets: [rtl], toplevel: rsqrt_unit, flow: {flow}}}\n"
    (tree / "rsqrt.core").write_text((tree / "rsqrt.core").read_text() + target)
    fusesoc("theirs --setup", tree)
    written = (
        p for p in tree.glob("build/rsqrt_*/*/*") if p.suffix == ".tcl" or p.name == "Makefile"
    )
    scripts = "".join(path.read_text() for path in written)
    assert [path for path in LISTED if str(path) not in scripts] == []


def test_every_file_has_the_same_version():
    version = rsqrt("--version").split()[1]
    assert f"::rsqrt:{version}\n" in (ROOT / "rsqrt.core").read_text()
    assert f'version = "{version}"' in (ROOT / "pyproject.toml").read_text()


def test_the_single_file_passes_the_bench():
    make("single")
    single = f"DUT_SOURCES={BUILD}/rsqrt.v"
    assert results_of(make("sim-icarus", "TOP=rsqrt_divsqrt", single, "ICARUS_CASES=200")) == 200


def test_a_simulators_log_is_checked():
    assert results_of(make("sim-icarus", "FORMAT=binary16", "LEVEL=4", "TAG_W=3")) == 2000
    (log,) = (p for p in BUILD.glob("icarus/*/log.txt") if re.search("MAN_W10.*TAG_W3", str(p)))
    assert rsqrt("check", "--format=binary16", "--level=4", log).endswith(
        "\n2000 cases, 0 mismatches\n"
    )


def test_a_bench_runs_without_flock(tmp_path):
    for folder in reversed(os.environ["PATH"].split(":")):
        for tool in Path(folder).glob("*"):
            (tmp_path / tool.name).unlink(missing_ok=True)
            (tmp_path / tool.name).symlink_to(tool)
    (tmp_path / "flock").unlink()
    output = make(
        "sim-icarus", "LEVEL=0", "TAG_W=11", "ICARUS_CASES=10", env={"PATH": str(tmp_path)}
    )
    assert results_of(output) == 10
