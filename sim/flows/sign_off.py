"""`make sign-off`: every long check, one after another. One that has passed on the same sources is
not run again."""

from pathlib import Path

from flows.tools import BUILD, attempt, chosen_from, digest, main

HOME = BUILD / "sign-off"
# The quick ones come first.
CHECKS = {
    "paper": f"paper PICTURES={HOME}",
    "baseline": "baseline",
    "shapes": "shapes",
    "fuzz": "fuzz",
    "sim-cvfpu": "sim-cvfpu",
    "sim-current": "sim-current",
    "picorv32": "picorv32",
    "formats": "formats",
    "soak": "soak",
    "coverage": "coverage",
    "prove": "prove",
    "formal": "formal",
    "area": "area",
    "released": "released",
    "mutate": "mutate",
    "planted": "planted",
    "netlists": "netlists",
    "netlists-current": "netlists YOSYS=current",
    "exhaustive": "exhaustive",
}
SOURCES = ("rtl", "cmodel", "tb", "sim", "constraints", "docs/examples")


def sources_digest() -> str:
    found = (path for folder in SOURCES for path in sorted(Path(folder).rglob("*")))
    files = [path for path in found if path.is_file() and "__pycache__" not in path.parts]
    return digest(*map(str, files), *files)


def check(name: str, key: str) -> bool:
    log, stamp = HOME / f"{name}.log", HOME / f"{name}.passed"
    if log.exists() and stamp.exists() and stamp.read_text() == key:
        print(f"{name} has passed before", flush=True)
        return True
    stamp.unlink(missing_ok=True)
    print(f"running make {CHECKS[name]}, into {log}", flush=True)
    passed, _ = attempt(["sh", "-c", f"make -s BUILD={BUILD} {CHECKS[name]} > {log} 2>&1"])
    if passed:
        stamp.write_text(key)
    return passed


def flow(arguments: list[str]) -> None:
    chosen = chosen_from(arguments, CHECKS)
    HOME.mkdir(parents=True, exist_ok=True)
    key = sources_digest()
    verdicts = {name: check(name, key) for name in chosen}
    for name in CHECKS:
        if name not in verdicts:
            print(f"{name:17} not run")
            continue
        lines = (HOME / f"{name}.log").read_text().splitlines()
        said = [line for line in lines if not line.startswith("make")] or [""]
        print(f"{name:17} {'passed' if verdicts[name] else 'FAILED'}  {said[-1][:120]}")
    if not all(verdicts.values()):
        raise SystemExit(1)


if __name__ == "__main__":
    main(flow)
