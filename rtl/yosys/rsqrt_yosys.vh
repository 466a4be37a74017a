// The one switch for the remedies in this folder. Each avoids a fault by which Yosys gives a wrong
// netlist in silence, and no other tool reads them. read_verilog defines YOSYS. read_slang does not,
// and is known by its two macros.
`ifdef YOSYS
`define RSQRT_FOR_YOSYS
`elsif __slang__
`ifdef SYNTHESIS
`define RSQRT_FOR_YOSYS
`endif
`endif
