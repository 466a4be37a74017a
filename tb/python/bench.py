"""`make bench-python`: the package's time for a million binary32 operands, beside the C call's."""

import ctypes
import sys
import timeit

import numpy as np

import rsqrt

COUNT, TURNS = 1_000_000, 40


class Config(ctypes.Structure):
    _fields_ = [
        *((name, ctypes.c_int) for name in ("exp_w", "man_w", "level")),
        *((name, ctypes.c_bool) for name in ("tuned", "subnormals")),
        ("magic", ctypes.c_uint64),
        ("lean", ctypes.c_bool),
    ]


def compare(library: ctypes.CDLL, level: int) -> None:
    x = np.exp(np.random.default_rng(1).uniform(-80, 80, COUNT)).astype(np.float32)
    y = np.zeros_like(x)
    config = ctypes.byref(Config(8, 23, level, False, True, 0))
    arguments = (config, x.ctypes, ctypes.c_size_t(COUNT), 0, y.ctypes, None)
    calls = (lambda: library.rsqrt_eval_array32(*arguments), lambda: rsqrt.rsqrt(x, level))
    times = [[timeit.timeit(call, number=1) for call in calls] for _ in range(TURNS)]
    in_c, in_python = np.min(times, axis=0) * 1e3
    if not np.array_equal(y, rsqrt.rsqrt(x, level)):
        sys.exit("the two calls disagree")
    print(
        f"level {level}: C {in_c:.2f} ms, Python {in_python:.2f} ms: {in_python / in_c:.2f} times"
    )


for each in range(5):
    compare(ctypes.CDLL(sys.argv[1]), each)
