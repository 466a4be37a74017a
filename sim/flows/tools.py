"""Running tools, and keeping what they found."""

import hashlib
import json
import os
import shlex
import subprocess
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

BUILD = Path(os.environ.get("BUILD", "build"))
CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1

Figures = dict[str, float]
Item = TypeVar("Item")
Result = TypeVar("Result")


class FlowError(Exception):
    """A tool failed, or found what the flow must not accept."""


def attempt(
    command: Sequence[object], env: Mapping[str, str] | None = None, text: str = ""
) -> tuple[bool, str]:
    """Whether the command succeeded, and all that it printed."""
    # A make that is started from here must not inherit the parameters of the one above.
    inherited = {name: value for name, value in os.environ.items() if name != "MAKEFLAGS"}
    done = subprocess.run(
        [str(word) for word in command],
        env=inherited | dict(env or {}),
        input=text,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )
    return done.returncode == 0, done.stdout


def run(command: Sequence[object], env: Mapping[str, str] | None = None, text: str = "") -> str:
    succeeded, output = attempt(command, env, text)
    if not succeeded:
        tail = "\n".join(output.splitlines()[-30:])
        raise FlowError(f"{tail}\nfailed: {shlex.join(str(word) for word in command)[:400]}")
    return output


def make(*arguments: object) -> str:
    return run(["make", "-s", f"BUILD={BUILD}", *arguments])


def command_from(target: str, *settings: object) -> list[str]:
    """Builds a bench through one of the *-command targets."""
    return shlex.split(make(target, *settings).splitlines()[-1])


def in_parallel(job: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    pool = ThreadPoolExecutor(CORES)
    try:
        return list(pool.map(job, items))
    finally:
        pool.shutdown(cancel_futures=True)


def digest(*parts: object) -> str:
    """A Path counts by its contents."""
    state = hashlib.sha256()
    for part in parts:
        state.update(part.read_bytes() if isinstance(part, Path) else repr(part).encode())
    return state.hexdigest()[:16]


def remembered(directory: Path, key: str, measure: Callable[[], Figures]) -> Figures:
    """Measures once for each key, so that a long report can be resumed."""
    directory.mkdir(parents=True, exist_ok=True)
    record = directory / f"{key}.json"
    if not record.exists():
        for stale in directory.glob("?" * len(key) + ".json"):
            stale.unlink()
        record.with_suffix(".new").write_text(json.dumps(measure()))
        record.with_suffix(".new").replace(record)
    figures: Figures = json.loads(record.read_text())
    return figures


def main(flow: Callable[[list[str]], None]) -> None:
    try:
        flow(sys.argv[1:])
    except FlowError as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit("interrupted")
