// rsqrt_hard_product, written so that synth_intel_alm and synth_nexus build it rightly. Combinational.
`include "yosys/rsqrt_yosys.vh"
`ifdef RSQRT_FOR_YOSYS
/* verilator lint_off TIMESCALEMOD */
module rsqrt_yosys_product #(
  parameter A_W = 24, A_SIGNED = 0,
  parameter B_W = 17, B_SIGNED = 0,
  parameter MUL_W = 25
) (
  input  wire [A_W-1:0]     a,
  input  wire [B_W-1:0]     b,
  output wire [A_W+B_W-1:0] product
);
  localparam W = A_W + B_W, WIDER_W = A_W > B_W ? A_W : B_W;
  localparam IS_SIGNED = A_SIGNED != 0 || B_SIGNED != 0;

  // synth_intel_alm builds only signed multipliers, of 9, 18 and 27 bits, and so misreads an unsigned
  // factor that fills one. So up to 18 bits, the wider factor gets a zero on top, which Yosys must not
  // see and trim. On the multipliers of MUL_W=18 that zero would cost an adder or a larger block.
  localparam NEEDS_ZERO = !IS_SIGNED && MUL_W != 18 && WIDER_W <= 18 && WIDER_W < MUL_W;

  wire [A_W-1:0] unused_a;
  wire           unseen_zero, unused_zero;
  rsqrt_yosys_veil #(.W(A_W)) above (.d(a), .q(unused_a), .zero(unseen_zero));

  wire         zero = NEEDS_ZERO ? unseen_zero : 1'b0;
  wire [A_W:0] left = {A_SIGNED != 0 ? a[A_W-1] : A_W == WIDER_W ? zero : 1'b0, a};
  wire [B_W:0] right = {B_SIGNED != 0 ? b[B_W-1] : A_W != WIDER_W ? zero : 1'b0, b};
  wire [W-1:0] bare;
  // The wider factor comes first, or synth_intel_alm splits it, and misreads the low piece.
  generate
    if (IS_SIGNED && A_W >= B_W) begin : g_signed
      assign bare = $signed(left) * $signed(right);
    end else if (IS_SIGNED) begin : g_signed_turned
      assign bare = $signed(right) * $signed(left);
    end else if (A_W >= B_W) begin : g_unsigned
      assign bare = left * right;
    end else begin : g_unsigned_turned
      assign bare = right * left;
    end
  endgenerate

  rsqrt_yosys_veil #(.W(W)) apart (.d(bare), .q(product), .zero(unused_zero));
endmodule
`endif
