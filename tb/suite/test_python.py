"""The Python package, and through it the model against two more oracles."""

import re

import numpy as np
import pytest
import softfloatpy as softfloat
from helpers import EXAMPLES, MODES, PACKAGE, VENV, run
from helpers import rsqrt as command
from ml_dtypes import bfloat16, float8_e5m2

import rsqrt

DTYPES = {
    "binary16": np.float16,
    "bfloat16": bfloat16,
    "binary32": np.float32,
    "binary64": np.float64,
}


def columns(*options):
    lines = command("gen", *options).splitlines()
    return np.array([[int(word, 16) for word in line.split()] for line in lines], np.uint64).T


@pytest.mark.parametrize("name", DTYPES)
@pytest.mark.parametrize(
    ("op", "options", "keywords"),
    [
        ("rsqrt", "", {}),
        ("rsqrt", "--level 2", {"level": 2}),
        ("rsqrt", "--level 1 --tuned", {"level": 1, "tuned": True}),
        ("rsqrt", "--level 3 --no-subnormals", {"level": 3, "subnormals": False}),
        ("rsqrt", "--level 4 --round rup", {"level": 4, "round": "rup"}),
        ("sqrt", "--round rtz", {"round": "rtz"}),
        ("recip", "--no-subnormals", {"subnormals": False}),
        ("div", "--round rdn", {"round": "rdn"}),
    ],
)
def test_results_and_flags_are_the_commands(name, op, options, keywords):
    dtype = np.dtype(DTYPES[name])
    unsigned = f"u{dtype.itemsize}"
    *operands, _, results, flags = columns("--format", name, "--op", op, *options.split())
    floats = [operand.astype(unsigned).view(dtype) for operand in operands]
    got, got_flags = getattr(rsqrt, op)(*floats, **keywords, flags=True)
    assert (got.dtype, got_flags.dtype) == (dtype, np.uint8)
    assert np.array_equal(got.view(unsigned), results) and np.array_equal(got_flags, flags)
    assert np.array_equal(getattr(rsqrt, op)(*operands, **keywords, format=name), results)


@pytest.mark.parametrize("dtype", [np.float16, np.float32, np.float64, ">f4", ">f8"])
def test_any_shape_and_stride_gives_numpys_own_results(dtype):
    x = np.random.default_rng(1).uniform(0.1, 9, (6, 10, 4)).astype(dtype)
    unaligned = np.frombuffer(b"." + x.tobytes(), dtype, offset=1)
    views = [x, x.T, x[::-2, 1:, 2], x[:0], np.broadcast_to(x[0, 0], (3, 4)), unaligned]
    for view in views:
        before = view.copy()
        got = rsqrt.sqrt(view)
        assert (got.dtype, got.shape) == (view.dtype, view.shape)
        assert np.array_equal(got, np.sqrt(view)) and np.array_equal(view, before)
    assert np.array_equal(rsqrt.div(x[:, :1], x[0]), x[:, :1] / x[0])


def test_scalars_give_scalars():
    assert repr(rsqrt.recip(np.float16(4))) == repr(np.float16(0.25))
    assert repr(rsqrt.rsqrt(4.0)) == repr(np.float64(0.5))
    assert rsqrt.div(1.0, -0.0, flags=True) == (-np.inf, rsqrt.DZ)
    assert repr(rsqrt.rsqrt(np.uint16(0x090), format="e4m4")) == repr(np.uint16(0x060))
    assert rsqrt.rsqrt([0x40000000], 0, magic=0x5F3759DF, format="fp32").tolist() == [0x3F3759DF]


def test_ints_give_ints():
    assert repr(rsqrt.rsqrt(0x4000, format="fp16", flags=True)) == repr((0x39A8, rsqrt.NX))
    assert repr(rsqrt.div(0x4400, 0x4000, format="fp16")) == repr(0x4000)
    assert repr(rsqrt.sqrt(-1.0, flags=True)[1]) == repr(rsqrt.NV)
    assert repr(rsqrt.fixed(4, 8, 0, 16, normalize=True, flags=True)) == repr((0x8000, 16, False))


def test_the_package_has_the_header_that_the_manual_includes(tmp_path):
    sources = [f"-I{rsqrt.include_dir()}", rsqrt.rtl_file(), EXAMPLES / "two_units.v"]
    run("iverilog", "-s", "two_units", "-o", "top", *sources, cwd=tmp_path)
    assert run("vvp", "top", cwd=tmp_path).startswith("11 3f3504f3 37ba\n")


@pytest.mark.parametrize("dtype", ["u4", "u8", ">u8"])
def test_an_int_is_a_bit_pattern_beside_any_unsigned_dtype(dtype):
    six = np.array([0x40C00000], dtype)
    assert rsqrt.div(six, 0x40000000, format="binary32").tolist() == [0x40400000]
    assert rsqrt.div(0x41400000, six, format="binary32").dtype.name == six.dtype.name
    assert rsqrt.sqrt([six[0] + 0x500000, 0], format="binary32").tolist() == [0x40400000, 0]


def test_whole_numbers_may_stand_in_a_list_of_floats():
    assert rsqrt.sqrt([2.25, 4]).tolist() == [1.5, 2]


@pytest.mark.parametrize("op", ["rsqrt", "sqrt", "recip", "div"])
def test_out_is_as_numpys(op):
    def call(x, **options):
        return getattr(rsqrt, op)(x, *[np.float32(3)] * (op == "div"), **options)

    x = np.arange(1, 9, dtype=np.float32)
    wanted, flags = call(x, flags=True)
    rows, raised = np.zeros((8, 2), np.float32).T, np.zeros(8, np.uint8)
    assert call(x, out=rows) is rows and (rows == wanted).all()
    assert call(x, flags=True, out=(None, raised))[1] is raised and (raised == flags).all()
    with pytest.raises(TypeError):
        call(x, flags=True, out=(x, x))
    assert call(x[:-1], out=x[1:]).tolist() == wanted[:-1].tolist()


def test_fixed_point():
    x, y, overflows = columns("--format=q4.6", "--out-format=q2.9", "--all")
    assert (
        np.array_equal(rsqrt.fixed(x, 10, 6, 11, 9, flags=True), (y, overflows)) and len(x) == 1024
    )
    assert repr(rsqrt.fixed(4 << 16)) == repr(0x8000)
    assert rsqrt.fixed([4 << 16, 0], recip=True).tolist() == [0x4000, 0xFFFFFFFF]
    assert rsqrt.fixed(np.uint8(4), in_frac=0, out_w=16, normalize=True) == (0x8000, 16)
    assert rsqrt.fixed([0, 1], flags=True)[1].tolist() == [True, False]
    x, out = np.arange(1, 1 << 16, dtype=np.uint16).reshape(255, -1), np.zeros((255, 257), "u8")
    assert rsqrt.fixed(x, 16, 8, 24, 18, out=out) is out
    for y in (out, rsqrt.fixed(x, 16, 8, 24, 18, folded=True)):
        assert (abs(y - 2**18 / np.sqrt(x / 256)) < 1).all()


X, BITS = np.ones(3, np.float32), np.ones(3, np.uint32)


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: rsqrt.rsqrt(4), "int64"),
        (lambda: rsqrt.rsqrt(BITS), "uint32"),
        (lambda: rsqrt.sqrt(X.astype(np.complex64)), "complex64"),
        (lambda: rsqrt.sqrt(X.astype(float8_e5m2)), "float8_e5m2"),
        (lambda: rsqrt.sqrt(np.ma.array(X)), "MaskedArray"),
        (lambda: rsqrt.div(X, 2.0), "float32 and b has float64"),
        (lambda: rsqrt.div(X, X[:2]), "broadcast"),
        (lambda: rsqrt.sqrt(X, format="binary32"), "float32"),
        (lambda: rsqrt.sqrt(BITS.astype(np.int32), format="binary32"), "int32"),
        (lambda: rsqrt.sqrt(BITS, format="binary64"), "uint64 or wider"),
        (lambda: rsqrt.sqrt(BITS << 16, format="binary16"), "operand"),
        (lambda: rsqrt.sqrt(-1, format="binary16"), "-0x1"),
        (lambda: rsqrt.sqrt(BITS, format="e3m2"), "format='e3m2'"),
        (lambda: rsqrt.sqrt(X, round="up"), "round='up'"),
        (lambda: rsqrt.sqrt(X, subnormals="no"), "subnormals='no'"),
        (lambda: rsqrt.sqrt(X, level=2), "level"),
        (lambda: rsqrt.rsqrt(X, level=5), "level=5"),
        (lambda: rsqrt.rsqrt(X, level=2.0), "level=2.0"),
        (lambda: rsqrt.rsqrt(X, magic=1), "magic"),
        (lambda: rsqrt.rsqrt(X, level=3, round="rup"), "level=3 would ignore round='rup'"),
        (lambda: rsqrt.sqrt([X[0], 0.1]), "mixes float32 and float64"),
        (lambda: rsqrt.sqrt([[X], [X.astype(np.float16)]]), "mixes float32 and float16"),
        (lambda: rsqrt.sqrt((X[0], 2)), "mixes float32 and int"),
        (lambda: rsqrt.sqrt([0.5, 2**53 + 1]), "mixes float64 and int"),
        (lambda: rsqrt.sqrt([BITS, BITS.astype("u8")], format="fp32"), "mixes uint32 and uint64"),
        (lambda: rsqrt.sqrt([np.ma.array(X)]), "MaskedArray"),
        (lambda: rsqrt.sqrt([1.0, np.ma.masked]), "MaskedArray"),
        (lambda: rsqrt.div(BITS.astype("u8"), 1 << 32, format="fp32"), "0x100000000"),
        (lambda: rsqrt.sqrt(X, out=np.empty(3)), "out= has dtype float64"),
        (lambda: rsqrt.sqrt(X, out=X[:2]), "out= has shape (2,)"),
        (lambda: rsqrt.sqrt(X, out=[0, 0, 0]), "not list"),
        (lambda: rsqrt.sqrt(X, out=np.broadcast_to(X, 3)), "read-only"),
        (lambda: rsqrt.sqrt(X, out=(X, X)), "out= has 2 arrays"),
        (lambda: rsqrt.fixed(1.5), "float64"),
        (lambda: rsqrt.fixed(BITS.astype(np.int32)), "int32"),
        (lambda: rsqrt.fixed(BITS << 16, in_w=16), "operand"),
        (lambda: rsqrt.fixed(1, out_w=49), "out_w=49"),
        (lambda: rsqrt.unit_clocks(latency=65), "latency=65"),
        (lambda: rsqrt.fixed_clocks(folded=True, latency=5), "folded"),
    ],
)
def test_what_cannot_be_taken_is_named(call, named):
    with pytest.raises((TypeError, ValueError), match=re.escape(named)):
        call()


def test_tuning_without_effect_is_warned_about():
    with pytest.warns(UserWarning, match="tuned"):
        rsqrt.rsqrt(X, tuned=True)


@pytest.mark.parametrize("bits", [16, 32, 64])
@pytest.mark.parametrize("op", ["div", "sqrt"])
def test_against_berkeley_softfloat(op, bits):
    """Its flags are in RISC-V's order too. Which NaN it gives is a choice of its build."""
    name, kind = f"binary{bits}", getattr(softfloat, f"Float{bits}")
    modes = ["NEAR_EVEN", "MIN_MAG", "MIN", "MAX", "NEAR_MAX_MAG"]
    *operands, _, _, _ = columns("--format", name, "--op", op, "--count", 20000)
    floats = [[kind.from_bytes(int(w).to_bytes(bits // 8, "big")) for w in o] for o in operands]
    nan = rsqrt.div(0, 0, format=name)
    for mode, theirs in zip(MODES, modes, strict=True):
        softfloat.set_rounding_mode(getattr(softfloat.RoundingMode, theirs))
        expected = []
        for case in zip(*floats, strict=True):
            softfloat.set_exception_flags(0)
            y = getattr(softfloat, f"f{bits}_{op}")(*case)
            flags = softfloat.get_exception_flags()
            expected.append((nan if y.is_nan() else int.from_bytes(y.to_bytes(), "big"), flags))
        got = getattr(rsqrt, op)(*operands, round=mode, format=name, flags=True)
        assert list(zip(*got, strict=True)) == expected


def test_the_cocotb_example(tmp_path):
    output = run(VENV / "python", EXAMPLES / "cocotb_example.py", cwd=tmp_path, env=PACKAGE)
    assert "PASS=1 FAIL=0" in output


def test_the_manual_has_the_rmsnorm_examples_figures():
    output = run(VENV / "python", EXAMPLES / "rmsnorm_example.py", env=PACKAGE)
    assert f"```text\n{output}```" in (EXAMPLES.parent / "co-verification.md").read_text()


def test_the_guard_keeps_a_zero_vector_finite(monkeypatch):
    """The second vector's squares underflow to zero too."""
    monkeypatch.syspath_prepend(EXAMPLES)
    from zero_guard_example import normalize

    vectors = np.array([[0, 0, 0], [1e-30, 0, 0], [3, -4, 12]], np.float32)
    assert np.allclose(normalize(vectors), [[0, 0, 0], [0, 0, 0], vectors[2] / 13], atol=1e-6)


def test_an_int_beside_a_narrower_dtype_is_a_fixed_point_operand():
    wanted = rsqrt.fixed([3, 300], in_w=16)
    assert np.array_equal(rsqrt.fixed([np.uint8(3), 300], in_w=16), wanted)
    with pytest.raises(ValueError, match="0x10000 is not a bit pattern of in_w=16"):
        rsqrt.fixed([np.uint8(3), 65536], in_w=16)
