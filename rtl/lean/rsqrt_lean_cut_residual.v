// residual = 1 - x * y * y + LIFT units, in two stages from AT: the square, and the product.
//
// It is within 2^-RANGE, so no higher column is built, and the 1 vanishes with them. The columns
// below its last are cut, which makes it high by up to one unit for each row that they cut.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_cut_residual #(
  parameter integer X_FRAC = 23, Y_FRAC = 9,
  parameter [0:0]   IS_SEED = 1'b0,  // y has 7 bits, and the first is 1
  parameter integer FRAC = 28, RANGE = 7,
  parameter [63:0]  LIFT = 64'd0,
  parameter integer AT = 0,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                clk,
  input  wire [127:0]        en,
  input  wire [X_FRAC+1:0]   x,        // Q2.X_FRAC, in stage AT + 1
  input  wire [Y_FRAC-1:0]   y,        // Q0.Y_FRAC, in stage AT
  output wire [FRAC-RANGE:0] residual  // signed, with FRAC fraction bits, at the end of stage AT + 1
);
  `include "arith/rsqrt_recoding.vh"

  localparam integer W = FRAC - RANGE + 1;

  // ---- product = y * y, exact, and recoded above its last three bits. That can carry into a 1 ----
  localparam integer PRODUCT_W = 2 * Y_FRAC + 1;
  localparam [63:0]  RECODING = recoding_of(PRODUCT_W - 3) << 3;

  wire [PRODUCT_W-1:0] squared, product;
  generate
    if (IS_SEED) begin : g_by_logic
      // y is 64 + u. With six bits to read, logic is a nanosecond faster than adders.
      wire unused_top = y[6];
      rsqrt_small_polynomial #(.OUT_W(PRODUCT_W), .SLOPE(128), .OFFSET(4096 + RECODING[31:0])) logic_square (
        .u(y[5:0]), .square(squared));
    end else begin : g_by_rows
      rsqrt_cut_square #(.A_W(Y_FRAC), .W(PRODUCT_W)) square (.a(y), .c(RECODING[PRODUCT_W-1:0]), .sum(squared));
    end
  endgenerate
  rsqrt_pipe_stage #(.W(PRODUCT_W), .AT(AT), .PIPE(PIPE)) product_stage (
    .clk(clk), .en(en), .d(squared), .q(product));

  // ---- x * product. A square's last three bits are 0, 1 or 4, so one row serves for them ----
  localparam integer CUT = X_FRAC + 2 * Y_FRAC - FRAC;

  wire [X_FRAC+3:0]   last_row = product[0] ? {2'b00, x} : product[2] ? {x, 2'b00} : {(X_FRAC + 4) {1'b0}};
  wire [X_FRAC+W+3:0] placed = {{W{1'b0}}, last_row} >> CUT;
  wire                unused = &{1'b0, product[1], placed};

  localparam [63:0] OFFSET = ~LIFT;  // ~excess is -excess - 1

  wire [W-1:0] excess;
  rsqrt_cut_product #(.A_W(X_FRAC + 3), .B_W(PRODUCT_W - 3), .CUT(CUT - 3), .W(W)) multiply (
    .a({1'b0, x}), .b(product[PRODUCT_W-1:3]), .c(placed[W-1:0] + OFFSET[W-1:0]), .sum(excess));
  assign residual = ~excess;
endmodule
