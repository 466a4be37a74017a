// Sets of operations, as in OPS, for a module with that parameter. Bit n is in_op = n.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_depth.vh
/* verilator lint_off UNUSEDPARAM */
localparam [3:0] RSQRT = 4'b0001, SQRT = 4'b0010, RECIP = 4'b0100, DIV = 4'b1000;
localparam [3:0] ROOTS = RSQRT | SQRT, QUOTIENTS = RECIP | DIV;

localparam HAS_RSQRT = (OPS[3:0] & RSQRT) != 0, HAS_QUOTIENTS = (OPS[3:0] & QUOTIENTS) != 0;
localparam ONLY_RSQRT = OPS[3:0] == RSQRT;

// A constant wherever OPS settles it, so that an operation which is left out costs no logic.
function is_in(input [1:0] op, input [3:0] ops);
  is_in = (OPS[3:0] & ops) != 0 && ((OPS[3:0] & ~ops) == 0 || ops[op]);
endfunction
/* verilator lint_restore */
