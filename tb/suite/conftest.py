import os
import shutil
import sys

import pytest
from helpers import BUILD, PACKAGE, ROOT

os.chdir(ROOT)  # the flows name files from there
os.environ.setdefault("CCACHE_DIR", str(BUILD / "ccache"))
sys.path.insert(0, PACKAGE["PYTHONPATH"])


@pytest.fixture
def tree(tmp_path):
    """A copy of the project to plant a fault in, with its objects already compiled."""
    copy = tmp_path / "project"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("build", ".git", BUILD.name))
    shutil.copytree(BUILD / "obj", copy / "build/obj")
    return copy


def pytest_unconfigure(config):
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if reporter and not hasattr(config, "workerinput"):
        passed, failed, errors, skipped = (
            len(reporter.stats.get(k, [])) for k in ("passed", "failed", "error", "skipped")
        )
        if skipped:
            print(f"{skipped} skipped, which checked nothing")
        print(f"{passed} passed, {failed + errors} failed")
