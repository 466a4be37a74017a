// The MUL_W that stands for standard cells, which have no hard multiplier to fit. It is the largest.
/* verilator lint_off UNUSEDPARAM */
localparam ASIC_MUL_W = 64;
