"""`make sim-cvfpu`: the slots inside CVFPU's fpnew_top, and inside CV32E40P. The C model judges
both ours and the stock one, but only ours can fail the run."""

import re
import struct
from dataclasses import dataclass
from pathlib import Path

from flows.processors.cvfpu_sources import (
    core_files,
    fpu_files,
    taking_th_64,
    with_fp8alt,
    with_our_slots,
)
from flows.tools import BUILD, FlowError, attempt, digest, in_parallel, locked, main, run

HOME = BUILD / "cvfpu"
MODES = ("rne", "rtz", "rdn", "rup", "rmm")
CASES = 150
TIMED_DIVIDES = 16  # see the end of program.s
MOST_CLOCKS = 13  # of fdiv.s on CV32E40P, with our slot on standard cells
ITERATIVE, FOR_DSPS = "-DRSQRT_CVFPU_ITERATIVE", "-DRSQRT_CVFPU_MUL_W=25"
C_FOLDERS = ("cmodel", "cmodel/cli", "tb/oracle")


@dataclass(frozen=True)
class Run:
    name: str
    shape: tuple[int, int, int] | None  # of fpu_harness.sv; None for the processor
    macros: tuple[str, ...] = ()

    def is_stock(self) -> bool:
        return self.name.endswith("stock")


FP32, ALL_VECTORS = (32, 0b100000, 0), (64, 0b111110, 1)
RUNS = [
    Run("core-stock", None),
    Run("core-pipelined", None),
    Run("core-iterative", None, (ITERATIVE,)),
    Run("multi-all-vectors", ALL_VECTORS),
    Run("multi-all-iterative", ALL_VECTORS, (ITERATIVE,)),
    Run("fork-small-vectors", (32, 0b101111, 1), (FOR_DSPS,)),
    Run("fork-bytes-iterative", (32, 0b000101, 1), (ITERATIVE, FOR_DSPS)),
    Run("th_64-vectors", (64, 0b111010, 1), (FOR_DSPS,)),
    Run("cva6-scalars", (64, 0b111110, 0), (FOR_DSPS, "-DBEFORE_LANES_KEPT_IN_STEP")),
    Run("th_32-stock", FP32),
    Run("th_32-singly-stock", FP32),
    Run("th_32-pipelined", FP32),
    Run("th_32-iterative", FP32, (ITERATIVE,)),
]


def run_named(name: str) -> Run:
    return next(each for each in RUNS if each.name == name)


def build(each: Run, files: list[str], arguments: list[object]) -> Path:
    where = HOME / each.name
    where.mkdir(parents=True, exist_ok=True)
    files = taking_th_64(files, where) if each.name.startswith("th_64") else files
    files = with_fp8alt(files, where) if each.name.startswith("fork") else files
    files = files if each.is_stock() else [*with_our_slots(files), "-DOURS"]
    # The stock slot keeps the rules only if it is given one operation at a time.
    files += ["tb/cvfpu/slot_rules.sv"] * (each.name != "th_32-stock")
    # verilate.sh cannot see into a file list, so the digest stands for what those name.
    ours = f"-DOURS_{digest(*sorted(Path('rtl').rglob('*.*')))}"
    options = ["-Wall", ours, *each.macros, "tb/cvfpu/theirs.vlt"]
    run(["sim/verilate.sh", where / "model", *options, *files, *arguments])
    return where / "model/Vdut"


def run_fpu(each: Run, shape: tuple[int, int, int], results: int, seed: int) -> tuple[bool, str]:
    given = dict(zip(("width", "formats", "vectors"), shape, strict=True))
    libraries = [(BUILD / name).resolve() for name in ("libsupport.a", "librsqrt.a")]
    arguments: list[object] = ["--cc", "--top-module", "fpu_harness", "tb/cvfpu/fpu_harness.sv"]
    arguments += [f"-G{name.upper()}={value}" for name, value in given.items()]
    arguments += ["-CFLAGS", " ".join(f"-I{Path(folder).resolve()}" for folder in C_FOLDERS)]
    arguments += [Path("tb/cvfpu/fpu_bench.cpp").resolve(), *libraries, "-LDFLAGS", "-lmpfr -lgmp"]
    files = fpu_files("cva6" if each.name.startswith("cva6") else "cv32e40p")
    traffic = {"results": results, "seed": seed, "singly": int("singly" in each.name)}
    traffic["modes"] = len(MODES) + 2 * (not each.is_stock())  # to odd, and stochastic
    options = (f"--{name}={value}" for name, value in (given | traffic).items())
    return attempt([build(each, files, arguments), *options])


def root_of(operand: int, mode: int) -> tuple[int, int]:
    line = run([BUILD / "rsqrt", "eval", "--op=sqrt", f"--round={MODES[mode]}", f"0x{operand:08X}"])
    result, flags = (int(word, 16) for word in line.split()[2:4])
    return result, flags


def assemble(where: Path, seed: int) -> list[int]:
    """Writes program.hex, and gives the words that its cases must store."""
    drawn = run([BUILD / "bin/mixed_cases", "--ops=10", f"--seed={seed}", f"--count={10 * CASES}"])
    rows = [[int(w, 16) for w in line.split()] for line in re.findall(r"(?m)^[13] \d .*", drawn)]
    divisions = [row for row in rows if row[0] == 3 and row[4] < len(MODES)][:CASES]
    radicands = [row[2] for row in rows if row[0] == 1]
    lines, words = [], []
    for (_, _, a, b, mode, quotient, flags), c in zip(divisions, radicands, strict=False):
        (first, first_flags), (second, second_flags) = root_of(quotient, mode), root_of(c, mode)
        lines.append(f"case {a}, {b}, {c}, {mode}\n")
        words += [flags, quotient, first, second, flags | first_flags | second_flags]
    (where / "cases.s").write_text("".join(lines))
    options = ["-march=rv32if_zicsr", "-mabi=ilp32", "-mno-relax", f"-I{where}"]
    run(["riscv64-unknown-elf-as", *options, "tb/cvfpu/program.s", "-o", where / "program.o"])
    run(["riscv64-unknown-elf-objcopy", "-Obinary", where / "program.o", where / "program.bin"])
    image = struct.iter_unpack("<I", (where / "program.bin").read_bytes())
    (where / "program.hex").write_text("".join(f"{word:08X}\n" for (word,) in image))
    return words


def run_core(each: Run, seed: int) -> tuple[bool, str]:
    top = ["--top-module", "core_bench", "tb/cvfpu/core_bench.sv"]
    program = build(each, core_files(), ["--main", "--timing", *top])
    where = HOME / each.name
    expected = assemble(where, seed)
    output = run([program, f"+program={where}/program.hex"])
    stored = [int(word, 16) for word in re.findall(r"stored (\w+)", output)]
    if len(stored) != len(expected) + 2 or stored[-2] < CASES:
        raise FlowError(f"{each.name}: MISMATCH: the program did not end, or was not interrupted")
    wrong = [
        f"MISMATCH in case {place // 5 + 1}: expected {want:08X}, got {got:08X}\n"
        for place, (want, got) in enumerate(zip(expected, stored, strict=False))
        if want != got
    ]
    clocks = stored[-1] / TIMED_DIVIDES
    said = f"fdiv.s takes {clocks:g} clocks; {stored[-2]} interrupts\n"
    said += f"{len(expected) // 5 * 3} results, {len(wrong)} mismatches\n"
    return not wrong and clocks <= MOST_CLOCKS, "".join(wrong[:5]) + said


def simulate(each: Run, results: int = 1, seed: int = 1) -> str:
    with locked(HOME / f"{each.name}.lock"):
        passed, output = (
            run_fpu(each, each.shape, results, seed) if each.shape else run_core(each, seed)
        )
    said = "".join(f"{each.name}: {line}\n" for line in output.splitlines())
    if not passed and not (each.is_stock() and output.endswith(" mismatches\n")):
        raise FlowError(said)
    print(said, end="", flush=True)
    return output


def flow(arguments: list[str]) -> None:
    results, seed, *words = arguments
    chosen = [each for each in RUNS if not words or any(word in each.name for word in words)]
    ours = [each for each in chosen if not each.is_stock()]
    if not ours:
        raise FlowError(f"ONLY picks no run of our slots; use: {' '.join(r.name for r in RUNS)}")
    outputs = in_parallel(lambda each: (each, simulate(each, int(results), int(seed))), chosen)
    total = sum(int(output.split()[-4]) for each, output in outputs if each in ours)
    print(f"{total} results, 0 mismatches")


if __name__ == "__main__":
    main(flow)
