"""What pyproject.toml cannot say: the library's sources by pattern, and the one-file Verilog."""

import runpy
from pathlib import Path

from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

JOINER = "sim/flows/single.py"


def matching(*patterns: str) -> list[str]:
    return sorted(path.as_posix() for pattern in patterns for path in Path().glob(pattern))


class BuildModel(build_ext):
    def finalize_options(self) -> None:
        super().finalize_options()
        (model,) = self.extensions
        model.sources = matching("cmodel/lib/*/*.c", "cmodel/python/*.c")
        model.depends = matching("cmodel/*.h", "cmodel/lib/*/*.h")
        model.include_dirs = ["cmodel"]
        # Python's own -O2 would leave the array path without vectors.
        model.extra_compile_args = ["-std=c11", "-O3", "-fvisibility=hidden"]


class BuildWithVerilog(build_py):
    def run(self) -> None:
        super().run()
        root = "cmodel/python" if self.editable_mode else self.build_lib
        runpy.run_path(JOINER)["write"](Path(), Path(root, "rsqrt/rsqrt.v"))

    def get_source_files(self) -> list[str]:
        """What an sdist must hold."""
        return matching("rtl/**/*.v", "rtl/**/*.vh", "rtl/rsqrt.f", "cmodel/python/**/*.py", JOINER)
