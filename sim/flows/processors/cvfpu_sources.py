"""CVFPU and CV32E40P from their Python packages, with their own divide slots or with ours."""

import functools
import re
from pathlib import Path

from flows.tools import BUILD, FlowError, run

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


def neighbour_files() -> list[str]:
    """That list has the FMA for several formats, and not the one for a single format."""
    (multi,) = (line for line in core_files() if line.endswith("fpnew_fma_multi.sv"))
    return [*core_files(), multi.replace("_multi.sv", ".sv")]


def fpu_files(name: str) -> list[str]:
    """CVFPU as that processor has it. Both take CV32E40P's copy of common_cells."""
    files = [line for line in core_files() if re.search("common_cells|_fpnew", line)]
    if name == "cv32e40p":
        return files
    own = sorted((package(name) / "core/fpu/src").glob("*.sv"), key=lambda p: p.stem != "fpnew_pkg")
    return [*(line for line in files if "common_cells" in line), *map(str, own)]


def with_our_slots(files: list[str]) -> list[str]:
    """The two steps of docs/processors.md."""
    kept = [line for line in files if not SLOTS.search(line)]
    return [*kept, "-F", "rtl/rsqrt.f", "-F", "rtl/cvfpu/rsqrt_cvfpu.f"]


def with_edited(files: list[str], name: str, where: Path, edits: dict[str, str]) -> list[str]:
    """The list, with a copy of one file in which each pattern is replaced."""
    (original,) = (line for line in files if line.endswith(name))
    text = Path(original).read_text()
    for pattern, replacement in edits.items():
        text, count = re.subn(pattern, replacement, text)
        if not count:
            raise FlowError(f"{original} has no {pattern}")
    copy = where / f"pulp_platform_{name}"
    copy.write_text(text)
    return [str(copy) if line == original else line for line in files]


def taking_th_64(files: list[str], where: Path) -> list[str]:
    """No package has a CVFPU that takes fpnew_divsqrt_th_64_multi, so a copy of one is made to."""
    edits = {"fpnew_divsqrt_multi #": "fpnew_divsqrt_th_64_multi #"}
    return with_edited(files, "multifmt_slice.sv", where, edits)


def with_fp8alt(files: list[str], where: Path) -> list[str]:
    """No package has pulp-platform's fork either, so a copy is given its sixth format."""
    edits = {
        "NUM_FP_FORMATS = 5": "NUM_FP_FORMATS = 6",
        "FP16ALT = 'd4": "FP16ALT = 'd4, FP8ALT = 'd5",
        r"'\{8,  7\}": "'{8, 7}, '{4, 3}",
        r"5'b(\d{5})": r"6'b\g<1>0",
    }
    return with_edited(files, "fpnew_pkg.sv", where, edits)
