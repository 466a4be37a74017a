// Sets of operations, as in OPS, for a module with that parameter. Bit n is in_op = n.
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */
localparam [3:0] RSQRT = 4'b0001, SQRT = 4'b0010, RECIP = 4'b0100, DIV = 4'b1000;
localparam [3:0] ROOTS = RSQRT | SQRT, QUOTIENTS = RECIP | DIV;

localparam HAS_RSQRT = (OPS[3:0] & RSQRT) != 0, HAS_SQRT = (OPS[3:0] & SQRT) != 0;
localparam HAS_QUOTIENTS = (OPS[3:0] & QUOTIENTS) != 0, ONLY_RSQRT = OPS[3:0] == RSQRT;

// Whether OPS has operations both inside and outside a set.
function varies(input [3:0] ops);
  varies = (OPS[3:0] & ops) != 0 && (OPS[3:0] & ~ops) != 0;
endfunction

// A constant wherever OPS settles it, so that an operation which is left out costs no logic.
function is_in(input [1:0] op, input [3:0] ops);
  is_in = varies(ops) ? ops[op] : (OPS[3:0] & ops) != 0;
endfunction
