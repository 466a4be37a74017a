// Finds the operands whose results need no arithmetic. Combinational.
module rsqrt_classify #(
  parameter EXP_W      = 8,
  parameter MAN_W      = 23,
  parameter SUBNORMALS = 1
) (
  input  wire [EXP_W+MAN_W:0] x,
  output wire [2:0]           kind
);
  `include "rsqrt_kinds.vh"

  wire             sign = x[EXP_W+MAN_W];
  wire [EXP_W-1:0] exponent = x[MAN_W+:EXP_W];
  wire             has_fraction = |x[MAN_W-1:0];
  wire             is_zero = ~|exponent & ~(SUBNORMALS != 0 && has_fraction);

  assign kind = &exponent & has_fraction ? (x[MAN_W-1] ? KIND_QUIET : KIND_INVALID) :
                is_zero                  ? (sign ? KIND_MINUS_INF : KIND_PLUS_INF) :
                sign                     ? KIND_INVALID :
                &exponent                ? KIND_ZERO : KIND_FINITE;
endmodule
