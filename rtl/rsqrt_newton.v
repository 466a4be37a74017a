// One refinement of y towards 1/sqrt(x), where x = m * 2^doubled:
//
//   product    = m * y, or y * y with SQUARE_FIRST
//   residual   = 1 + OFFSET - x * y * y
//   correction = residual, plus its second-order term if CURVE_W is not 0
//   y_next     = y + y * correction / 2^GAIN
//
// A name ending in _W counts all bits of a value, one in _FRAC its fraction bits.
// rsqrt_plan.vh holds the parameters; the defaults are binary32's at level 1.
module rsqrt_newton #(
  parameter        SQUARE_FIRST = 0,
  parameter        M_FRAC = 16,
  parameter        Y_W = 16, Y_FRAC = 16,
  parameter        PRODUCT_W = 17, PRODUCT_FRAC = 16,
  parameter        RESIDUAL_W = 15, RESIDUAL_FRAC = 16,
  parameter        OFFSET = 32'd14, OFFSET_FRAC = 18,
  parameter        CURVE_W = 0, TILT = 0,
  parameter        GAIN = 1,
  parameter        ROUNDS = 1,    // 1: y_next is rounded to nearest, 0: it is cut
  parameter        NEXT_W = 18, NEXT_FRAC = 17,
  parameter        IN_LOGIC = 0,  // 1: y * correction takes no hard multiplier
  parameter        MUL_W = 25,
  parameter [63:0] CUTS = 64'd0
) (
  input  wire              clk,
  input  wire              en,
  input  wire [M_FRAC:0]   m,
  input  wire              doubled,
  input  wire [Y_W-1:0]    y,
  output wire [NEXT_W-1:0] y_next
);
  `include "rsqrt_fma_stages.vh"

  // Whichever of m and y is multiplied second. The one on rsqrt_fma's b port is the one that fits.
  localparam FIRST_W = SQUARE_FIRST != 0 ? Y_W : M_FRAC + 1;
  localparam FIRST_FRAC = SQUARE_FIRST != 0 ? Y_FRAC : M_FRAC;
  localparam A_W = SQUARE_FIRST != 0 ? M_FRAC + 1 : PRODUCT_W;
  localparam B_W = SQUARE_FIRST != 0 ? PRODUCT_W : Y_W;

  // The stage at which each part begins.
  localparam RESIDUAL_AT = rsqrt_fma_stages(FIRST_W, Y_W, 1'b0);
  localparam CURVE_AT = RESIDUAL_AT + rsqrt_fma_stages(A_W, B_W, 1'b1);
  localparam UPDATE_AT = CURVE_AT + (CURVE_W != 0 ? 2 : 0);

  wire [PRODUCT_W-1:0]  product;
  wire [RESIDUAL_W-1:0] residual, correction;
  wire [A_W-1:0]        a;
  wire [B_W-1:0]        b;
  wire [Y_W-1:0]        y_at_residual, y_at_update;
  wire                  doubled_at_residual;

  rsqrt_stage #(.W(1 + Y_W), .STAGES(RESIDUAL_AT), .CUTS(CUTS)) to_residual (
    .clk(clk), .en(en), .d({doubled, y}), .q({doubled_at_residual, y_at_residual}));
  rsqrt_stage #(.W(Y_W), .STAGES(UPDATE_AT - RESIDUAL_AT), .CUTS(CUTS >> RESIDUAL_AT)) to_update (
    .clk(clk), .en(en), .d(y_at_residual), .q(y_at_update));

  generate
    if (SQUARE_FIRST != 0) begin : g_square_first
      rsqrt_stage #(.W(A_W), .STAGES(RESIDUAL_AT), .CUTS(CUTS)) m_delay (
        .clk(clk), .en(en), .d(m), .q(a));
      assign b = product;
    end else begin : g_multiply_first
      assign {a, b} = {product, y_at_residual};
    end

    if (SQUARE_FIRST != 0 && Y_W <= 7) begin : g_seed_square
      // A raised seed is 1/2 + u: six bits vary, so each bit of its square fits one LUT.
      wire [PRODUCT_W-1:0] square;
      rsqrt_square #(.W(Y_W - 1), .OUT_W(PRODUCT_W), .SLOPE(1 << Y_W), .OFFSET(1 << (2 * Y_W - 2)))
        squarer (.u(y[Y_W-2:0]), .square(square));
      rsqrt_stage #(.W(PRODUCT_W), .CUTS(CUTS)) square_stage (
        .clk(clk), .en(en), .d(square), .q(product));
    end else begin : g_product
      localparam LSB = FIRST_FRAC + Y_FRAC - PRODUCT_FRAC;
      wire [M_FRAC+Y_W:0] both = {m, y};
      wire                unused = &{1'b0, both};
      rsqrt_fma #(
        .A_W(FIRST_W), .B_W(Y_W), .ADDS(0), .P_LSB(LSB), .P_W(PRODUCT_W), .MUL_W(MUL_W), .CUTS(CUTS)
      ) fma (
        .clk(clk), .en(en), .a(both[(SQUARE_FIRST != 0 ? 0 : Y_W)+:FIRST_W]), .b(y),
        .c({(LSB + PRODUCT_W) {1'b0}}), .p(product));
    end

    if (CURVE_W != 0) begin : g_second_order
      rsqrt_curve #(
        .W(RESIDUAL_W), .FRAC(RESIDUAL_FRAC), .CURVE_W(CURVE_W), .TILT(TILT), .CUTS(CUTS >> CURVE_AT)
      ) curve (.clk(clk), .en(en), .residual(residual), .correction(correction));
    end else begin : g_first_order
      assign correction = residual;
    end
  endgenerate

  rsqrt_residual #(
    .A_W(A_W), .B_W(B_W), .EXACT_FRAC(PRODUCT_FRAC + M_FRAC + Y_FRAC - FIRST_FRAC), .W(RESIDUAL_W),
    .FRAC(RESIDUAL_FRAC), .OFFSET(OFFSET), .OFFSET_FRAC(OFFSET_FRAC), .MUL_W(MUL_W),
    .CUTS(CUTS >> RESIDUAL_AT)
  ) measure (.clk(clk), .en(en), .a(a), .b(b), .doubled(doubled_at_residual), .residual(residual));

  rsqrt_update #(
    .Y_W(Y_W), .Y_FRAC(Y_FRAC), .CORRECTION_W(RESIDUAL_W), .CORRECTION_FRAC(RESIDUAL_FRAC + GAIN),
    .ROUNDS(ROUNDS), .NEXT_W(NEXT_W), .NEXT_FRAC(NEXT_FRAC), .MUL_W(IN_LOGIC != 0 ? 4 : MUL_W),
    .CUTS(CUTS >> UPDATE_AT)
  ) update (.clk(clk), .en(en), .y(y_at_update), .correction(correction), .y_next(y_next));
endmodule
