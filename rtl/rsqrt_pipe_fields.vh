// The fields of PIPE, which rsqrt_pipe_place.vh chooses, and every part of the datapath passes on.
/* verilator lint_off UNUSEDPARAM */
localparam [127:0] CUTS = PIPE[127:0];  // bit s puts a register at the end of stage s
localparam IS_GATED = PIPE[128], IS_FOLDED = PIPE[129], IS_FASTEST = PIPE[130];
