// residual = 1 + OFFSET - 2^doubled * a * b, one unit low at most. The residual is small, so the
// bits above it are known and are never computed.
module rsqrt_residual #(
  parameter        A_W         = 18,
  parameter        B_W         = 17,
  parameter        EXACT_FRAC  = 34,     // fraction bits of a * b
  parameter        W           = 16,     // signed
  parameter        FRAC        = 17,
  parameter [31:0] OFFSET      = 32'd0,  // signed
  parameter        OFFSET_FRAC = 19,
  parameter        MUL_W       = 25,
  parameter [63:0] CUTS        = 64'd0
) (
  input  wire           clk,
  input  wire           en,
  input  wire [A_W-1:0] a,
  input  wire [B_W-1:0] b,
  input  wire           doubled,
  output wire [W-1:0]   residual
);
  `include "rsqrt_fma_stages.vh"

  localparam STAGES = rsqrt_fma_stages(A_W, B_W, 1'b1);
  localparam SUM_W = EXACT_FRAC - FRAC + W;
  localparam [127:0] TARGET =
      (128'd1 << EXACT_FRAC) + ({{96{OFFSET[31]}}, OFFSET[31:0]} << (EXACT_FRAC - OFFSET_FRAC));
  localparam [127:0] MINUS_TARGET = -TARGET;

  wire doubled_1, doubled_last;
  rsqrt_stage #(.CUTS(CUTS)) to_addend (.clk(clk), .en(en), .d(doubled), .q(doubled_1));
  rsqrt_stage #(.STAGES(STAGES - 2), .CUTS(CUTS >> 1)) to_shift (
    .clk(clk), .en(en), .d(doubled_1), .q(doubled_last));

  // Doubling the short result is cheaper than doubling a: halve the target now, and shift after.
  // The last register moves behind that shift.
  wire [W:0] excess;
  rsqrt_fma #(
    .A_W(A_W), .B_W(B_W), .P_LSB(SUM_W - W - 1), .P_W(W + 1), .MUL_W(MUL_W),
    .CUTS(CUTS & ~(64'd1 << (STAGES - 1)))
  ) fma (
    .clk(clk), .en(en), .a(a), .b(b),
    .c(doubled_1 ? MINUS_TARGET[SUM_W:1] : MINUS_TARGET[SUM_W-1:0]), .p(excess));

  rsqrt_stage #(.W(W), .CUTS(CUTS >> (STAGES - 1))) result_stage (
    .clk(clk), .en(en), .d(~(doubled_last ? excess[W-1:0] : excess[W:1])), .q(residual));
endmodule
