"""Runs ABC on a circuit of AND gates and registers."""

import shutil
from pathlib import Path

from flows.tools import FlowError, attempt

SECONDS = 1200  # a proof that hangs must end as a failure


class OutOfTimeError(FlowError):
    """ABC neither proved nor refuted."""


def abc(model: Path, engine: str, seconds: int = SECONDS) -> str:
    program = shutil.which("yosys-abc") or "berkeley-abc"
    script = f"read_aiger {model}; strash; {engine}"
    ended, log = attempt(["timeout", "-v", seconds, program, "-c", script], {"LC_ALL": "C"})
    model.with_suffix(".log").write_text(log)
    if "timeout: sending signal" in log:
        raise OutOfTimeError(f"ABC has no verdict on {model} after {seconds} s")
    if not ended:
        raise FlowError(f"{log[-1000:]}ABC failed on {model}")
    return log
