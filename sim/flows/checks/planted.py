"""`make planted`: plants each fault of tb/faults.txt in a copy of the project, where a test must
then fail."""

import os
import re
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path

from flows.tools import (
    BUILD,
    CORES,
    FlowError,
    attempt,
    chosen_from,
    in_parallel,
    main,
    shard_of,
    tool_settings,
)

FAULTS = Path("tb/faults.txt")
COPIED = ("obj", "bin", "python", "rsqrt", "librsqrt.a", "librsqrt.so", "libsupport.a")
SHARED = ("venv", "conda", "ccache")
PACKAGE = "build/python/site/rsqrt/__init__.py"
# A test that fails for one of these has caught a typing slip, and not the fault.
NO_VERDICT = (
    r"syntax error|Unable to bind|%Warning-IMPLICIT|\berror: (use of|expected|implicit)"
    r"|%Error: (?!E|\S+ (Assertion failed|Verilog \$stop))"
)


@dataclass(frozen=True)
class Fault:
    file: str
    tests: str
    rows: str  # of docs/verification.md
    right: str
    wrong: str


def faults() -> list[Fault]:
    pattern = r"(?m)^([\w./]+) \| ([^|\n]+?)(?: \| (.*))?\n- (.*)\n\+ ?(.*)"
    text = FAULTS.read_text()
    found = [Fault(*fields) for fields in re.findall(pattern, text)]
    if len(found) != len(re.findall(r"(?m)^[^-+#\n]", text)):
        raise FlowError(f"{FAULTS} has an entry that is not in its form")
    return found


def copy_project(copy: Path) -> None:
    shutil.copytree(".", copy, ignore=shutil.ignore_patterns("build", BUILD.name, ".git"))
    (copy / "build").mkdir()
    for name in COPIED:
        (shutil.copytree if (BUILD / name).is_dir() else shutil.copy2)(
            BUILD / name, copy / "build" / name
        )
    for shared in [Path(".git"), *(BUILD / name for name in SHARED)]:
        if shared.exists():
            os.symlink(
                shared.resolve(), copy / ("" if shared.name == ".git" else "build") / shared.name
            )


def output_of_tests(tests: str, workers: int, fault: Fault | None = None) -> str:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "project"
        copy_project(copy)
        if fault:
            path = copy / fault.file
            path.write_text(path.read_text().replace(fault.right, fault.wrong))
        kept = [] if fault and fault.file.startswith("cmodel/python") else ["-o", PACKAGE]
        command = ["make", "-s", "-C", copy, *tool_settings(), *kept, "test", f"ONLY={tests}"]
        settings = {"BUILD": "build", "PYTEST_XDIST_AUTO_NUM_WORKERS": str(workers)}
        settings["PYTEST_ADDOPTS"] = "-m 'long or not long'"
        return attempt(command, settings)[1]


def require_a_clean_pass(chosen: list[Fault]) -> None:
    """A test that fails without its fault would count as catching it."""
    output = output_of_tests(" or ".join(f"({fault.tests})" for fault in chosen), CORES)
    if not re.search(r"(?m)^[1-9]\d* passed, 0 failed$", output):
        raise FlowError(f"{output[-3000:]}\nthe tests fail with no fault planted")


def is_caught(fault: Fault) -> bool:
    output = output_of_tests(fault.tests, workers=0, fault=fault)  # the faults share the cores
    caught = bool(re.search(r"(?m)^FAILED tb/suite", output)) and not re.search(NO_VERDICT, output)
    verdict = "caught" if caught else f"NOT CAUGHT\n{output[-1500:]}"
    print(f"{fault.file}: {fault.wrong}: {verdict}", flush=True)
    return caught


def flow(arguments: list[str]) -> None:
    files = chosen_from(arguments[1:], sorted({fault.file for fault in faults()}))
    chosen = shard_of(arguments[0], [fault for fault in faults() if fault.file in files])
    require_a_clean_pass(chosen)
    verdicts = in_parallel(is_caught, chosen)
    print(f"{len(verdicts)} planted faults, {verdicts.count(True)} caught")
    if not all(verdicts):
        raise FlowError("the tests pass with a fault")


if __name__ == "__main__":
    main(flow)
