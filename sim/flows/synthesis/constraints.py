"""`make constraints`: copies of constraints/* with another period."""

import re
from pathlib import Path

from flows.tools import BUILD, FlowError, main


def parse_period(text: str, name: str = "PERIOD") -> float | None:
    if text and not (re.fullmatch(r"\d*\.?\d+", text) and float(text) > 0):
        raise FlowError(f"{name}={text} is not legal; use a number of nanoseconds above 0")
    return float(text) if text else None


def with_period(name: str, period: float | None, directory: Path) -> Path:
    """The file itself, if no period is given."""
    original = Path("constraints") / name
    if period is None:
        return original
    text = re.sub(r"(?m)^(set rsqrt_period) \S+", rf"\1 {period}", original.read_text())
    text = re.sub(r"\S+ MHz;", f"{1000 / period:.3f} MHz;", text)
    directory.mkdir(parents=True, exist_ok=True)
    (directory / name).write_text(text)
    return directory / name


def setting_in(path: Path, pattern: str) -> float:
    found = re.search(pattern, path.read_text(), re.MULTILINE)
    if not found:
        raise FlowError(f"{path} sets no clock")
    return float(found[1])


def period_of(text: str, name: str = "PERIOD") -> float:
    """PERIOD if it is given, and otherwise the SDC file's own."""
    own = setting_in(Path("constraints/rsqrt.sdc"), r"^set rsqrt_period (\S+)")
    return parse_period(text, name) or own


def write_all(arguments: list[str]) -> None:
    period = parse_period(arguments[0])
    if period is None:
        raise FlowError("give the period in nanoseconds: make constraints PERIOD=5")
    for original in sorted(Path("constraints").iterdir()):
        print(with_period(original.name, period, BUILD / "constraints"))


if __name__ == "__main__":
    main(write_all)
