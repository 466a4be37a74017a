"""`make sim-picorv32` and `make picorv32`: rsqrt_iterative in a processor, running a program whose
results are the model's. The second also simulates the UP5K netlist, and places and routes it."""

import json
import struct
from pathlib import Path

from flows.design import Design, yosys
from flows.synthesis import families
from flows.tools import BUILD, FlowError, found_in, locked, main, run

HOME = BUILD / "picorv32"
WORDS = 1024  # of soc.v's memory
CASES = 120  # of seven words at most
BUILT_OPS = 0b1011  # as in pcpi_example.v
EPILOGUE = [0x7F800000, 0x68]  # see the end of program.s
EXAMPLE, SOC = "docs/examples/pcpi_example.v", "tb/picorv32/soc.v"


def assemble() -> list[int]:
    """Writes program.hex, and gives the words that it must store."""
    drawn = run([BUILD / "bin/mixed_cases", "--ops", BUILT_OPS, "--count", 10 * CASES])
    rows = (
        [int(word, 16) for word in line.split()]
        for line in drawn.splitlines()
        if "cases" not in line
    )
    cases = [row for row in rows if BUILT_OPS >> row[0] & 1 and row[4] <= 4][:CASES]
    lines = [f"case {c[0]}, {c[2]}, {c[3]}, {c[4]}, {i % 2}\n" for i, c in enumerate(cases)]
    (HOME / "cases.s").write_text("".join(lines))
    options = ["-march=rv32i_zicsr_zfinx", "-mabi=ilp32", "-mno-relax", f"-I{HOME}"]
    run(["riscv64-unknown-elf-as", *options, "tb/picorv32/program.s", "-o", HOME / "program.o"])
    run(["riscv64-unknown-elf-objcopy", "-Obinary", HOME / "program.o", HOME / "program.bin"])
    image = (HOME / "program.bin").read_bytes().ljust(4 * WORDS, b"\0")
    words = struct.unpack(f"<{WORDS}I", image)
    (HOME / "program.hex").write_text("".join(f"{word:08X}\n" for word in words))
    return [word for case in cases for word in case[5:]] + EPILOGUE


def simulate(sources: list[object], expected: list[int]) -> None:
    bench = ["-s", "soc_bench", "tb/picorv32/soc_bench.v"]
    run(["iverilog", "-g2012", "-Irtl", "-o", HOME / "soc.vvp", *sources, *bench])
    found = run(["env", "-C", HOME, "vvp", "soc.vvp"]).splitlines()
    wanted = [f"stored {word:08x}" for word in expected] + ["trapped"]
    for place, (want, got) in enumerate(zip(wanted, [*found, "nothing"], strict=False)):
        if want != got:
            raise FlowError(f"MISMATCH in case {place // 2 + 1}: expected {want}, got {got}")
    print(f"{len(expected) // 2} results, 0 mismatches", flush=True)


def place(cpu: str, expected: list[int]) -> None:
    family = families.ice40()
    # SOC is deferred, as it cannot be elaborated until it knows where its program is.
    yosys(
        f"{Design('soc').read()} {cpu} {EXAMPLE}; read_verilog -defer {SOC}; "
        f'chparam -set PROGRAM "{HOME}/program.hex" soc; {family.flat} -top soc; '
        f"delete t:$scopeinfo; rename -top soc; write_json {HOME}/soc.json; splitnets; "
        f"write_verilog -noattr {HOME}/soc.v",
        HOME / "yosys.log",
    )
    simulate([HOME / "soc.v", *family.models], expected)
    files = ["--json", HOME / "soc.json", "--asc", HOME / "soc.asc", "--report", HOME / "use.json"]
    run(["nextpnr-ice40", "--up5k", "--package", "sg48", "--timing-allow-fail", *files])
    use = json.loads((HOME / "use.json").read_text())["utilization"]
    parts = {"LC": "logic cells", "DSP": "multipliers", "RAM": "block RAMs"}
    counts = {name: use[f"ICESTORM_{part}"] for part, name in parts.items()}
    # nextpnr does not time a path through a multiplier, and icetime does.
    timing = run(["icetime", "-d", "up5k", "-P", "sg48", HOME / "soc.asc"])
    rate = found_in(r"\(([\d.]+) MHz\)", timing, "clock rate")
    sizes = ", ".join(f"{n['used']} of {n['available']} {name}" for name, n in counts.items())
    print(f"UP5K: {sizes}, {float(rate):.1f} MHz")


def flow(arguments: list[str]) -> None:
    """The arguments are a Python that has the processor's package, and `place` or `simulate`."""
    ask = "import pythondata_cpu_picorv32 as cpu; print(cpu.data_file('picorv32.v'))"
    cpu = run([arguments[0], "-c", ask]).strip()
    with locked(HOME / "lock"):
        expected = assemble()
        if arguments[1] == "place":
            place(cpu, expected)
        else:
            simulate([*sorted(Path("rtl").glob("*.v")), EXAMPLE, SOC, cpu], expected)


if __name__ == "__main__":
    main(flow)
