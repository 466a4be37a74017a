// a * b, for factors that fit one hard multiplier. Combinational. But for rsqrt_plain, this is the
// only `*` on signals.
`include "yosys/rsqrt_yosys.vh"
/* verilator lint_off TIMESCALEMOD */
module rsqrt_hard_product #(
  parameter A_W = 24, A_SIGNED = 0,  // each has more than 3 bits
  parameter B_W = 17, B_SIGNED = 0,
  /* verilator lint_off UNUSEDPARAM */
  parameter MUL_W = 25               // only the remedy reads it
) (
  input  wire [A_W-1:0]     a,
  input  wire [B_W-1:0]     b,
  output wire [A_W+B_W-1:0] product
);
`ifdef RSQRT_FOR_YOSYS
  rsqrt_yosys_product #(
    .A_W(A_W), .A_SIGNED(A_SIGNED), .B_W(B_W), .B_SIGNED(B_SIGNED), .MUL_W(MUL_W)
  ) remedy (.a(a), .b(b), .product(product));
`else
  generate
    if (A_SIGNED != 0 && B_SIGNED != 0) begin : g_both_signed
      assign product = $signed(a) * $signed(b);
    end else if (A_SIGNED != 0) begin : g_a_signed
      assign product = $signed(a) * $signed({1'b0, b});
    end else if (B_SIGNED != 0) begin : g_b_signed
      assign product = $signed({1'b0, a}) * $signed(b);
    end else begin : g_unsigned
      assign product = a * b;
    end
  endgenerate
`endif
endmodule
