"""Proves that the text which Yosys reads, with its remedies, equals the one that other tools read:
every output on every clock, for all inputs, from the state in which every register is 0.

SAT cannot compare two multipliers. So each hard product is proved apart, as a polynomial, to be
a * b in both texts. In the proof of the whole design, its factors are then outputs, which must be
equal too, and its result is an input that both texts share."""

import json
import re
from pathlib import Path

from flows.design import READERS, Design, Module, yosys
from flows.proofs.algebra import Algebra
from flows.proofs.model_checker import abc
from flows.proofs.polynomial import number, times
from flows.proofs.products import loss_of
from flows.tools import FlowError

PRODUCT = "rsqrt_hard_product"
TO_GATES = "async2sync; techmap; dffunmap; setundef -zero -init; aigmap; opt_clean -purge"


def is_a_times_b(module: Module) -> bool:
    given = {name: int(bits, 2) for name, bits in module["parameter_default_values"].items()}
    algebra = Algebra(module, lambda _: None)
    a, b = (number(algebra.wire(x.lower()), given[f"{x}_SIGNED"] != 0) for x in "AB")
    return loss_of(algebra, algebra.wire("product"), times(a, b)) == (0, 0)


def prove_products(design: Design, reader: str, where: Path) -> int:
    source, path = design.as_read_by(reader, where), where / "products.json"
    yosys(
        f"{design.elaborate(source)}; proc -noopt; flatten *{PRODUCT}*; "
        f"delete t:$scopeinfo; opt_expr -fine a:mul2dsp; json -o {path} *{PRODUCT}*",
        where / "yosys.log",
    )
    products = json.loads(path.read_text())["modules"].values()
    if not all(map(is_a_times_b, products)):
        raise FlowError(f"{design}: in the text for {reader}, a product is not a * b")
    return len(products)


def cut_out_products(design: Design, reader: str, where: Path) -> set[str]:
    """Writes the rest as gates. Returns each product's name, with its parameters."""
    source, listing = design.as_read_by(reader, where), where / f"{reader}.products"
    yosys(
        f"{design.elaborate(source)}; blackbox *{PRODUCT}*; proc -noopt; flatten; "
        f"opt_clean; dump -o {listing} t:*{PRODUCT}*; expose -evert t:*{PRODUCT}*; {TO_GATES}; "
        f"write_aiger -symbols {where}/{reader}.aig",
        where / "yosys.log",
    )
    return set(re.findall(r"(?m)^ *cell (.*)", listing.read_text()))


def prove_rest(design: Design, where: Path) -> None:
    plain, remedied = (cut_out_products(design, reader, where) for reader in READERS)
    if plain != remedied:
        raise FlowError(f"{design}: only one text has the product {min(plain ^ remedied)}")
    if "Networks are equivalent" not in abc(where / "others.aig", f"dsec {where}/yosys.aig"):
        raise FlowError(f"{design}: the two texts are not proved equal: see {where}")


def prove(design: Design) -> int:
    """Returns how many kinds of hard product the design has."""
    where = design.directory("two-texts")
    products = min(prove_products(design, reader, where) for reader in READERS)
    prove_rest(design, where)
    return products
