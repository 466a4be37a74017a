"""CVFPU and CV32E40P from their Python packages, with their own divide slots or with ours."""

import functools
import re
from pathlib import Path

from flows.tools import BUILD, run

SLOTS = re.compile(r"fpnew_divsqrt_\w+\.sv$")


@functools.cache
def package(name: str) -> Path:
    ask = f"import pythondata_cpu_{name} as cpu; print(cpu.data_location)"
    return Path(run([BUILD / "venv/bin/python", "-c", ask]).strip())


def core_files() -> list[str]:
    """CV32E40P's own list, less its test bench."""
    home = package("cv32e40p")
    text = (home / "cv32e40p_fpu_manifest.flist").read_text()
    lines = text.replace("${DESIGN_RTL_DIR}", f"{home}/rtl").splitlines()
    return [
        line
        for line in lines
        if re.match(r"[+/](?!/)", line) and not re.search("tracer|_tb_", line)
    ]


def fpu_files(name: str) -> list[str]:
    """CVFPU as that processor has it. Both take CV32E40P's copy of common_cells."""
    files = [line for line in core_files() if re.search("common_cells|_fpnew", line)]
    if name == "cv32e40p":
        return files
    own = sorted((package(name) / "core/fpu/src").glob("*.sv"), key=lambda p: p.stem != "fpnew_pkg")
    return [*(line for line in files if "common_cells" in line), *map(str, own)]


def with_our_slots(files: list[str]) -> list[str]:
    """The two steps of docs/cvfpu.md."""
    kept = [line for line in files if not SLOTS.search(line)]
    return [*kept, "-F", "rtl/rsqrt.f", "-F", "rtl/cvfpu/rsqrt_cvfpu.f"]


def taking_th_64(files: list[str], where: Path) -> list[str]:
    """No package has a CVFPU that takes fpnew_divsqrt_th_64_multi, so a copy of one is made to."""
    (original,) = (line for line in files if line.endswith("multifmt_slice.sv"))
    copy = where / "pulp_platform_slice.sv"
    text = Path(original).read_text()
    copy.write_text(text.replace("fpnew_divsqrt_multi #", "fpnew_divsqrt_th_64_multi #"))
    return [str(copy) if line == original else line for line in files]
