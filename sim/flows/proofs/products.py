"""Proves that a multiply-add of the RTL gives a * b + c, or that less what cells leave out."""

import json
import tempfile
from dataclasses import dataclass
from pathlib import Path

from flows.design import Design, Module, yosys
from flows.proofs.algebra import ADDER, Algebra
from flows.proofs.polynomial import ONE, ZERO, Polynomial, bounds, combine, number, times
from flows.tools import FlowError

READ = "read_verilog -defer -Irtl rtl/rsqrt_private.v"


@dataclass(frozen=True)
class Fma:
    """The parameters of an rsqrt_multiply_add that starts in stage 1."""

    parameters: tuple[tuple[str, int], ...]

    def __getitem__(self, name: str) -> int:
        return dict(self.parameters)[name]

    def instance(self) -> str:
        literals = (
            f".{n}({v})" if n != "PIPE" else f".PIPE(129'h{v:X})" for n, v in self.parameters
        )
        return f"rsqrt_multiply_add #({', '.join(literals)})"

    def wrapped(self, name: str) -> str:
        """No bits of c means that it is 0."""
        return (
            f"module {name} (input [{self['A_W'] - 1}:0] a, input [{self['B_W'] - 1}:0] b, "
            f"input [{max(self['C_W'], 1) - 1}:0] c, input [127:0] en, input clk);\n"
            f"wire [{self['P_W'] - 1}:0] p;\n"
            f"{self.instance()} fma (clk, en, a, b, c, p);\nendmodule\n"
        )


def elaborated(texts: list[str]) -> list[Module]:
    """Modules named m0, m1 and so on, flat, and with no gate optimised away but the sums of
    rsqrt_yosys_veil."""
    with tempfile.TemporaryDirectory() as folder:
        where = Path(folder)
        instances = "".join(f"m{i} u{i} ();\n" for i in range(len(texts)))
        (where / "all.v").write_text(f"{''.join(texts)}module all;\n{instances}endmodule\n")
        yosys(
            f"{READ}; read_verilog {where}/all.v; hierarchy -check -top all; proc -noopt; "
            f"setattr -mod -set keep_hierarchy 1 *{ADDER}*; flatten m*; delete t:$scopeinfo; "
            f"opt_expr -keepdc m*/t:$sh*; opt_expr -fine m*/a:mul2dsp; json -o {where}/all.json m*",
            where / "yosys.log",
        )
        modules = json.loads((where / "all.json").read_text())["modules"]
    return [modules[f"m{i}"] for i in range(len(texts))]


def loss_of(algebra: Algebra, found: list[Polynomial], exact: Polynomial) -> tuple[int, int]:
    """The bounds of the exact sum less the one that is found, in units of its last bit."""
    return bounds(algebra.reduced(combine([(1, exact), (-1, number(found))]), len(found)))


def loss_of_fma(fma: Fma, module: Module) -> tuple[int, int]:
    def given(port: str) -> Polynomial | None:
        return ONE if port == "en" else ZERO if port == "c" and not fma["C_W"] else None

    algebra, frac = Algebra(module, given), fma["A_FRAC"] + fma["B_FRAC"]
    a, b, c = (number(algebra.wire(x.lower()), fma[f"{x}_SIGNED"] != 0) for x in "ABC")
    found = algebra.wire("fma.sum")[: frac - fma["P_FRAC"]] + algebra.wire("p")
    return loss_of(algebra, found, combine([(1, times(a, b)), (1 << frac - fma["C_FRAC"], c)]))


def losses_of(fmas: list[Fma]) -> list[tuple[int, int]]:
    modules = elaborated([fma.wrapped(f"m{i}") for i, fma in enumerate(fmas)])
    return [loss_of_fma(*pair) for pair in zip(fmas, modules, strict=True)]


def prove_adder(width: int) -> None:
    design = Design("adds", {"W": width})
    with tempfile.TemporaryDirectory() as folder:
        script = (
            f"{READ} tb/formal/adds.v; {design.hierarchy()}; proc; flatten; sat -prove is_right 1"
        )
        yosys(script, Path(folder) / "log")
        if "SUCCESS" not in (Path(folder) / "log").read_text():
            raise FlowError(f"{ADDER} of {width} bits is not proved to add")


def prove_macs(width: int, b_w: int, mul_ws: list[int]) -> None:
    """rsqrt_iterative's multiply-add is exact, modulo 2^width."""
    ports = f"input [{width - 2}:0] a, input [{b_w - 1}:0] b, input [{width - 1}:0] c"
    texts = [
        f"module m{i} ({ports}, output [{width - 1}:0] sum);\n"
        f"rsqrt_iterative_mac #({width}, {b_w}, {mul_w}) mac (a, b, c, sum);\nendmodule\n"
        for i, mul_w in enumerate(mul_ws)
    ]
    prove_adder(width)
    for mul_w, module in zip(mul_ws, elaborated(texts), strict=True):
        algebra = Algebra(module, lambda _: None)
        a, b, c = (number(algebra.wire(name), is_signed=True) for name in "abc")
        exact = combine([(1, times(a, b)), (1, c)])
        if loss_of(algebra, algebra.wire("sum"), exact) != (0, 0):
            raise FlowError(f"rsqrt_iterative_mac is not proved exact with MUL_W={mul_w}")
