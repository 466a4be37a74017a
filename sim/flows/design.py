"""A top module with its parameters, as Yosys reads it."""

import functools
import json
import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from flows.tools import BUILD, FlowError, digest, run

FORMATS = {"bfloat16": (8, 7), "binary16": (5, 10), "binary32": (8, 23), "binary64": (11, 52)}
# Every distinct datapath of a format, as (LEVEL, TUNED).
VARIANTS = [(0, 0), (1, 0), (1, 1), (2, 0), (2, 1), (3, 0), (4, 0)]
FIXED_SHAPE = {
    "IN_W": 32,
    "IN_FRAC": 16,
    "OUT_W": 32,
    "OUT_FRAC": 16,
    "RECIP": 0,
    "NORMALIZE": 0,
    "FOLDED": 0,
}
OUTSIDE_RTL = {
    "table_unit": "tb/baseline/*.v",
    "plain_as_unit": "tb/plain_as_unit.v",
    "normalize_example": "docs/examples/normalize_example.v",
}
PLAIN_CLOCKS = 13
# With the OPS that each has by default.
DIVIDERS = {"rsqrt_divsqrt": 15, "rsqrt_iterative": 10}
# Only Yosys reads the remedies in rtl/yosys, so the RTL has two texts.
READERS = {"others": "`undef YOSYS", "yosys": "`define YOSYS 1"}
# No run takes a tenth of this. One that hangs must not look as if it were still working.
YOSYS_SECONDS = 3600

Module = dict[str, Any]  # as in Yosys's JSON


@dataclass(frozen=True)
class Design:
    top: str
    parameters: dict[str, int] = field(default_factory=dict)

    @staticmethod
    def parse(words: list[str]) -> "Design":
        """From the Makefile's `TOP NAME=value...`, where MAGIC is hex."""
        pairs = (word.split("=") for word in words[1:])
        return Design(words[0], {name: int(v, 16 if name == "MAGIC" else 10) for name, v in pairs})

    @staticmethod
    def of(top: str, format_name: str, **others: int) -> "Design":
        exp_w, man_w = FORMATS[format_name]
        return Design(top, {"EXP_W": exp_w, "MAN_W": man_w} | others)

    @staticmethod
    def unit(format_name: str, level: int, tuned: int = 0, **others: int) -> "Design":
        return Design.of("rsqrt_unit", format_name, LEVEL=level, TUNED=tuned, **others)

    @staticmethod
    def divsqrt(format_name: str, **others: int) -> "Design":
        return Design.of("rsqrt_divsqrt", format_name, **others)

    @staticmethod
    def iterative(format_name: str, **others: int) -> "Design":
        return Design.of("rsqrt_iterative", format_name, **others)

    @staticmethod
    def fixed(*shape: int, **others: int) -> "Design":
        return Design("rsqrt_fixed", dict(zip(FIXED_SHAPE, shape, strict=False)) | others)

    def __str__(self) -> str:
        return " ".join([self.top, *self.settings()])

    def but(self, **changes: int) -> "Design":
        return replace(self, parameters=self.parameters | changes)

    def settings(self) -> list[str]:
        """As make takes them."""
        return [f"{n}={v:X}" if n == "MAGIC" else f"{n}={v}" for n, v in self.parameters.items()]

    def model_options(self) -> list[str]:
        """As the command takes them."""
        given = self.parameters
        if self.top == "rsqrt_fixed":
            return ["--fixed", ",".join(str(given.get(n, v)) for n, v in FIXED_SHAPE.items())]
        if self.top in ("rsqrt_plain", "plain_as_unit"):
            return ["--level=2", "--no-subnormals", f"--magic={given.get('MAGIC', 0):X}"]
        options = [f"--format=e{given['EXP_W']}m{given['MAN_W']}"]
        options.append(f"--level={given.get('LEVEL', 4)}")
        options += ["--tuned"] * given.get("TUNED", 0) + ["--lean"] * given.get("LEAN", 0)
        return options + ["--no-subnormals"] * (1 - given.get("SUBNORMALS", 1))

    def takes_one_at_a_time(self) -> bool:
        return self.top == "rsqrt_iterative" or bool(self.parameters.get("FOLDED"))

    def clocks(self, op: str = "div") -> list[int]:
        """The latency for each in_fmt, as the model has it."""
        if self.top == "rsqrt_plain" or self.parameters.get("LATENCY", -1) >= 0:
            return [self.parameters.get("LATENCY", PLAIN_CLOCKS)] * 4
        defaults = {"MUL_W": 25}
        options = self.model_options() + ["--iterative"] * (self.top == "rsqrt_iterative")
        if self.top in DIVIDERS:
            defaults |= {"OPS": DIVIDERS[self.top], "FORMATS": 0}
            options.append(f"--op={op}")
        for name, value in defaults.items():
            options.append(f"--{name.lower().replace('_', '-')}={self.parameters.get(name, value)}")
        return [int(word) for word in run([BUILD / "bin/print_clocks", *options]).split()]

    def literals(self) -> dict[str, str]:
        """Yosys cannot parse a minus sign in -chparam, and -1 is the default anyway."""
        forms = {"MAGIC": "64'h{:X}", "CLOCKS": "128'h{:X}"}
        return {
            name: forms.get(name, "{}").format(value) if value >= 0 else f"32'sh{value + 2**32:X}"
            for name, value in self.parameters.items()
            if value != -1
        }

    def instance(self) -> str:
        overrides = ", ".join(f".{name}({value})" for name, value in self.literals().items())
        return f"{self.top} #({overrides})" if overrides else self.top

    def sources(self) -> list[Path]:
        beside = Path().glob(OUTSIDE_RTL[self.top]) if self.top in OUTSIDE_RTL else []
        return sorted([*Path("rtl").glob("*.v"), *beside])

    def files(self) -> str:
        return f"-Irtl rtl/*.v {OUTSIDE_RTL.get(self.top, '')}".strip()

    def read(self, *flags: str) -> str:
        return " ".join(["read_verilog", *flags, self.files()])

    def changes(self) -> dict[str, str]:
        """What a user would set: the parameters that differ from the module's defaults."""
        text = "".join(path.read_text() for path in self.sources() if path.stem == self.top)
        defaults = dict(re.findall(r"parameter +(?:integer +)?(\w+) *= *(\d+)\b(?!')", text))
        literals = self.literals().items()
        return {n: v for n, v in literals if str(self.parameters[n]) != defaults.get(n)}

    def read_and_set(self) -> str:
        sets = "".join(f"-set {name} {value} " for name, value in self.changes().items())
        return self.read() + f"; chparam {sets}{self.top}" * bool(sets)

    def read_by_slang(self) -> str:
        sets = "".join(f" -G {name}={value}" for name, value in self.changes().items())
        return f"read_slang {self.files()} --top {self.top}{sets}"

    def as_read_by(self, reader: str, where: Path) -> Path:
        """A file that includes all the sources, as one of READERS sees them."""
        includes = "".join(f'`include "{path}"\n' for path in self.sources())
        (where / f"{reader}.v").write_text(f"{READERS[reader]}\n{includes}")
        return where / f"{reader}.v"

    def hierarchy(self) -> str:
        changes = "".join(f" -chparam {name} {value}" for name, value in self.literals().items())
        return f"hierarchy -check -top {self.top}{changes}"

    def elaborate(self, source: Path | None = None) -> str:
        """For a proof or a simulation, and never for a netlist. Users give no -defer, which only
        saves the seconds that every module takes to elaborate with its defaults."""
        read = f"read_verilog -defer -Irtl {source}" if source else self.read("-defer")
        return f"{read}; {self.hierarchy()}; rename -top {self.top}"

    def directory(self, flow: str) -> Path:
        path = BUILD / flow / "-".join([self.top, *sorted(self.settings())]).replace("=", "")
        path.mkdir(parents=True, exist_ok=True)
        return path

    def key(self, *others: object) -> str:
        """Changes with anything that a figure of this design depends on."""
        included = sorted(Path("rtl").rglob("*.v*"))
        return digest(yosys_version(), *self.sources(), *included, *others)


@functools.cache
def yosys_version() -> str:
    return " ".join(run(["yosys", "-V"]).split()[:2])


def yosys(script: str, log: Path) -> None:
    run(["timeout", "-v", YOSYS_SECONDS, "yosys", "-q", "-l", log, "-p", script])


def module_in(path: Path, name: str) -> Module:
    found: Module | None = json.loads(path.read_text())["modules"].get(name)
    if not found:
        raise FlowError(f"{path} has no module {name}")
    return found
