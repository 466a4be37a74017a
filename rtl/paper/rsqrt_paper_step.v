// The paper's line 6 or 7: y * (1.5 - x / 2 * y * y), which is y + y * (1 - x * y * y) / 2.
// rsqrt_paper gives every width and stage.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_paper_step #(
  parameter               MAN_W = 23, M_FRAC = 17, M_AT = 0, Y_W = 17, Y_FRAC = 17,
  parameter               PRODUCT_FRAC = 17, PRODUCT_AT = 1,
  parameter               RESIDUAL_W = 16, RESIDUAL_FRAC = 17, RESIDUAL_AT = 2,
  parameter signed [63:0] AIM = 64'sd0,  // added to the residual: see weight()
  parameter               NEXT_FRAC = 17, NEXT_AT = 4, ROUNDS = 1, GAIN = 1,
  parameter               DONE = 6, MUL_W = 25,
  parameter [128:0]       PIPE = 129'd0
) (
  input  wire                        clk,
  input  wire [127:0]                en, doubled_at,
  input  wire [M_FRAC-1:0]           m,  // the top of its fraction
  input  wire [Y_W-1:0]              y,
  output wire [NEXT_FRAC+ROUNDS-1:0] y_next
);
  `include "arith/rsqrt_tiles.vh"

  // Truncating the residual lowers it by half a unit on average. Truncating m or the product raises it.
  // A y_next that is truncated must stay below 1, so there the offset outweighs those last two.
  localparam signed [63:0] CENTRING =
      weight(RESIDUAL_FRAC + 1) - (M_FRAC < MAN_W ? weight(M_FRAC + 1) : 64'sd0) - weight(PRODUCT_FRAC + 1);
  localparam OFFSET_FRAC = min(RESIDUAL_FRAC + 2, PRODUCT_FRAC + Y_FRAC - 1);
  localparam signed [63:0] OFFSET = (ROUNDS != 0 ? CENTRING + AIM : -weight(Y_W - 1)) / weight(OFFSET_FRAC);

  // product = m * y
  wire [PRODUCT_FRAC:0] product;
  rsqrt_multiply_add #(
    .A_W(M_FRAC + 1), .A_FRAC(M_FRAC), .A_AT(M_AT), .B_W(Y_W), .B_FRAC(Y_FRAC),
    .P_W(PRODUCT_FRAC + 1), .P_FRAC(PRODUCT_FRAC), .AT(PRODUCT_AT), .DONE(RESIDUAL_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) multiply (
    .clk(clk), .en(en), .a({1'b1, m}), .b(y), .c(1'b0), .p(product));

  // residual = 1 + OFFSET - 2^doubled * product * y
  wire [RESIDUAL_W-1:0] residual;
  rsqrt_newton_residual #(
    .A_W(PRODUCT_FRAC + 1), .A_FRAC(PRODUCT_FRAC), .B_W(Y_W), .B_FRAC(Y_FRAC), .B_AT(PRODUCT_AT),
    .W(RESIDUAL_W), .FRAC(RESIDUAL_FRAC), .OFFSET(OFFSET), .OFFSET_FRAC(OFFSET_FRAC),
    .AT(RESIDUAL_AT), .DONE(NEXT_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) measure (
    .clk(clk), .en(en), .a(product), .b(y), .doubled_at(doubled_at), .residual(residual));

  // y_next = y + y * residual / 2^GAIN
  rsqrt_newton_update #(
    .Y_W(Y_W), .Y_FRAC(Y_FRAC), .Y_AT(PRODUCT_AT),
    .CORRECTION_W(RESIDUAL_W), .CORRECTION_FRAC(RESIDUAL_FRAC + GAIN), .CORRECTION_AT(NEXT_AT - 1),
    .NEXT_FRAC(NEXT_FRAC), .ROUNDS(ROUNDS), .AT(NEXT_AT), .DONE(DONE), .MUL_W(MUL_W), .PIPE(PIPE)
  ) update (
    .clk(clk), .en(en), .y(y), .correction(residual), .y_next(y_next));
endmodule
