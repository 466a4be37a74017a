// The parameters that the public modules share, as first_illegal() names them to rsqrt_refusal.
/* verilator lint_off UNUSEDPARAM */
localparam ALL_LEGAL = 0, BAD_SUBNORMALS = 1, BAD_LATENCY = 2, BAD_TAG_W = 3, BAD_ASYNC_RESET = 4;
localparam BAD_MUL_W = 5, BAD_GATED = 6;
