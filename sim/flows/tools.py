"""Running tools, and keeping what they found."""

import ast
import fcntl
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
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
    dropped = ("MAKEFLAGS", "MAKELEVEL")
    inherited = {name: value for name, value in os.environ.items() if name not in dropped}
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


def tool_settings() -> list[str]:
    """The compilers and flags that the user gave to make, each as NAME=value."""
    return shlex.split(os.environ.get("TOOL_SETTINGS", ""))


def make(*arguments: object) -> str:
    return run(["make", "-s", f"BUILD={BUILD}", *tool_settings(), *arguments])


def command_from(target: str, *settings: object) -> list[str]:
    """Builds a bench through one of the *-command targets."""
    return shlex.split(make(target, *settings).splitlines()[-1])


def in_parallel(
    job: Callable[[Item], Result], items: Iterable[Item], forks: bool = False
) -> list[Result]:
    """Threads will do for a job that waits for tools. One that computes in Python `forks`."""
    pool = ProcessPoolExecutor(CORES) if forks else ThreadPoolExecutor(CORES)
    try:
        return list(pool.map(job, items))
    finally:
        pool.shutdown(cancel_futures=True)


def shard_of(shard: str, items: list[Item]) -> list[Item]:
    found = re.fullmatch(r"(\d+)/(\d+)", shard)
    if not found or not 1 <= int(found[1]) <= int(found[2]) <= len(items):
        raise FlowError(f"SHARD={shard} is not legal; use i/n with 1 <= i <= n <= {len(items)}")
    return items[int(found[1]) - 1 :: int(found[2])]


def chosen_from(only: Sequence[str], names: Collection[str]) -> list[str]:
    """The names that ONLY gives, or all if it gives none."""
    if not set(only) <= set(names):
        raise FlowError(f"ONLY={' '.join(only)} is not legal; use any of: {' '.join(names)}")
    return list(only or names)


def found_in(pattern: str, text: str, what: str) -> str:
    """The last match, from a tool that has no machine-readable output."""
    matches: list[str] = re.findall(pattern, text)
    if not matches:
        raise FlowError(f"{text[-1000:]}\nfound no {what} in that")
    return matches[-1]


def digest(*parts: object) -> str:
    """A Path counts by its contents."""
    state = hashlib.sha256()
    for part in parts:
        state.update(part.read_bytes() if isinstance(part, Path) else repr(part).encode())
    return state.hexdigest()[:16]


def with_imports(flow: Path) -> list[Path]:
    """A flow's file, and those of all the flows that it imports, directly or not."""
    found = [flow]
    for path in found:  # which grows by each one's imports
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom) and str(node.module).startswith("flows"):
                home = Path("sim", *str(node.module).split("."))
                named = [home / each.name for each in node.names] if home.is_dir() else [home]
                found += {each.with_suffix(".py") for each in named} - set(found)
    return sorted(found)


@contextmanager
def locked(path: Path) -> Iterator[None]:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def remembered(record: Path, key: str, measure: Callable[[], Figures]) -> Figures:
    """Measures once for each key, so that a long report can be resumed."""
    with locked(record.with_suffix(".lock")):
        kept = json.loads(record.read_text()) if record.exists() else {}
        if kept.get("key") != key:
            record.unlink(missing_ok=True)
            kept = {"key": key, "figures": measure()}
            record.with_suffix(".new").write_text(json.dumps(kept))
            record.with_suffix(".new").replace(record)
    figures: Figures = kept["figures"]
    return figures


def main(flow: Callable[[list[str]], None]) -> None:
    try:
        flow(sys.argv[1:])
    except FlowError as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit("interrupted")
