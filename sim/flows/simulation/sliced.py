"""Writes a design as C++ gates, for tb/sweep/sliced_device.cpp. A sweep of those is about three
times as fast as Verilator's, which is what makes 2^32 operands a matter of minutes. A pipeline's
registers become wires, which leaves its arithmetic as it is built. rsqrt_iterative keeps its
own."""

from pathlib import Path

from flows.design import Design, Module, module_in, yosys
from flows.tools import Figures, FlowError, locked, make, remembered

GATES = {
    "$_NOT_": "~{A}",
    "$_AND_": "{A} & {B}",
    "$_OR_": "{A} | {B}",
    "$_XOR_": "{A} ^ {B}",
    "$_XNOR_": "~({A} ^ {B})",
    "$_MUX_": "({A} & ~{S}) | ({B} & {S})",
}
# Each port's array, and the place of its first bit there.
INPUTS = {"in_data": ("in", 0), "in_a": ("in", 0), "in_b": ("in", 32)}
INPUTS |= {"in_op": ("in_op", 0), "in_rm": ("in_rm", 0)}
OUTPUTS = {"out_data": 0, "out_flags": 32, "out_overflow": 32}
VALID = 63  # the place of out_valid
TIED = {"out_ready": 1}
TIED_IF_CLOCKED = TIED | {"in_valid": 1, "rst_n": 1, "flush": 0}

AS_WIRES = Path("sim/synth/registers_as_wires.v")

Bit = int | str


def statements(module: Module) -> list[str]:
    """Depth first from the outputs, so that few values are live at once."""
    names: dict[Bit, str] = {"0": "ZERO", "1": "ONES"}
    for port, (array, first) in INPUTS.items():
        bits = module["ports"].get(port, {"bits": []})["bits"]
        names |= {bit: f"{array}[{place}]" for place, bit in enumerate(bits, first)}
    cells = module["cells"].values()
    drivers = {cell["connections"]["Y"][0]: cell for cell in cells if "Y" in cell["connections"]}
    flip_flops = (cell["connections"] for cell in cells if cell["type"] == "$_DFF_P_")
    next_of = {pins["Q"][0]: pins["D"][0] for pins in flip_flops}
    registers: list[Bit] = []  # those that are reached
    lines = []

    def name_of(bit: Bit) -> str:
        if bit not in names and bit in next_of:
            names[bit] = f"std::get<{len(registers)}>(held)"  # one too many does not compile
            registers.append(bit)
        if bit not in names:
            if bit not in drivers or drivers[bit]["type"] not in GATES:
                raise FlowError(f"a result depends on signal {bit}, which no known gate drives")
            pins = drivers[bit]["connections"].items()
            inputs = {pin: name_of(bits[0]) for pin, bits in pins if pin != "Y"}
            names[bit] = f"n{bit}"
            lines.append(f"const Slice n{bit} = {GATES[drivers[bit]['type']].format(**inputs)};\n")
        return names[bit]

    for port, first in OUTPUTS.items():
        for place, bit in enumerate(module["ports"].get(port, {"bits": []})["bits"], first):
            lines.append(f"out[{place}] = {name_of(bit)};\n")
    valid = name_of(module["ports"]["out_valid"]["bits"][0]) if registers else "ONES"
    lines.append(f"out[{VALID}] = {valid};\n")
    for i, bit in enumerate(registers):  # which grows as it is read
        lines.append(f"next[{i}] = {name_of(next_of[bit])};\n")
    return lines


def sweep_of(design: Design) -> Path:
    """Builds the program. Its gates are the RTL's own, not optimised."""
    where = design.directory("sliced")

    is_clocked = design.top == "rsqrt_iterative"
    ties = "".join(
        f"delete -input i:{port}; connect -nounset -set {port} 1'{value}; "
        for port, value in (TIED_IF_CLOCKED if is_clocked else TIED).items()
    )
    registers = "" if is_clocked else f"techmap -map {AS_WIRES}; opt -purge; "

    def write_gates() -> Figures:
        yosys(
            f"{design.elaborate(design.as_read_by('others', where))}; proc; flatten; "
            f"delete t:$scopeinfo; {ties}opt -purge -nosdff -nodffe; {registers}"
            f"wreduce; alumacc; opt_clean; techmap; opt -fast -purge -nosdff -nodffe; "
            f"write_json {where}/gates.json",
            where / "yosys.log",
        )
        lines = statements(module_in(where / "gates.json", design.top))
        (where / "gates.h").write_text("".join(lines))
        return {"gates": len(lines)}

    with locked(where / "lock"):
        remembered(where / "written.json", design.key(Path(__file__), AS_WIRES), write_gates)
        make(where / "sweep", *["TOP=rsqrt_fixed"] * (design.top == "rsqrt_fixed"))
    return where / "sweep"
