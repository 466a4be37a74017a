// The lean steps with whole products, for hard multipliers: y, a faithful 1/sqrt(m * 2^doubled),
// from stage START_AT to stage WHOLE_DONE. It is 1 for a power of four, and below 1 otherwise.
//
// Each product is exact until it is truncated once, so no result depends on how MUL_W divides it into tiles.
// rsqrt_lean_plan.vh lists the steps. `make formats` sweeps the widths up to 28 bits, and `make prove`
// proves those from 25 up.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_whole #(
  parameter integer MAN_W = 23, START_AT = 0, MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire             clk,
  input  wire [127:0]     en,
  input  wire [MAN_W-1:0] m,  // its fraction
  input  wire             doubled,
  output wire [MAN_W+1:0] y   // Q1.P
);
  localparam IS_CUT = 1'b0;
  `include "arith/rsqrt_product_stages.vh"
  `include "lean/rsqrt_lean_plan.vh"
  `include "lean/rsqrt_lean_whole_schedule.vh"

  // ---- The seed, with the powers of it that the first step needs ----
  wire [MAN_W+4:0] padded = {m, 5'd0};
  wire [6:0]       y0;
  wire [14:0]      square;
  wire [11:0]      three_halves;
  wire [10:0]      minus_cube;
  rsqrt_lean_whole_seed #(.NEWTON_FRAC(Y1_FRAC)) seed (
    .top({doubled, padded[MAN_W+4-:5]}), .y(y0), .square(square), .three_halves(three_halves),
    .minus_cube(minus_cube));

  // Only the last y can reach 1. Each other lies in [1/2, 1), so its top two bits are not read.
  wire [Y1_FRAC:0] y1;
  wire [Y2_FRAC:0] y2;
  wire             unused = &{1'b0, padded, y0, square, three_halves, minus_cube, y1, y2};

  generate
    // ---- y1 = 3/2 * y0 - x * y0^3 / 2: the paper's Newton step, multiplied out ----
    if (HAS_NEWTON) begin : g_newton
      // The bits of m below 2^-10 would move y1 by a quarter of a unit at most.
      localparam integer M_FRAC = min(MAN_W, 10);
      rsqrt_multiply_add #(
        .A_W(M_FRAC + 1), .A_FRAC(M_FRAC), .A_AT(START_AT),
        .B_W(11), .B_FRAC(11), .B_SIGNED(1), .B_AT(START_AT),
        .C_W(12), .C_FRAC(11), .C_AT(START_AT),
        .P_W(Y1_FRAC + 1), .P_FRAC(Y1_FRAC),
        .AT(START_AT + 1), .DONE(WHOLE_MIDDLE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
      ) newton (.clk(clk), .en(en), .a({1'b1, m[MAN_W-1-:M_FRAC]}), .b(minus_cube), .c(three_halves), .p(y1));
    end else begin : g_no_newton
      rsqrt_pipe_delay #(.W(Y0_FRAC + 1), .FROM(START_AT), .TO(WHOLE_MIDDLE_AT), .PIPE(PIPE)) y1_delay (
        .clk(clk), .en(en), .d({1'b0, y0}), .q(y1));
    end

    // ---- y2 and y3, by a series step each ----
    if (HAS_MIDDLE) begin : g_middle
      rsqrt_lean_whole_series #(
        .MAN_W(MAN_W), .STEP(MIDDLE), .START_AT(START_AT), .MUL_W(MUL_W), .PIPE(PIPE)
      ) series (
        .clk(clk), .en(en), .m(m), .doubled(doubled), .seed_square(square), .y({1'b1, y1[Y1_FRAC-2:0]}),
        .y_next(y2));
    end else begin : g_no_middle
      rsqrt_pipe_delay #(.W(Y1_FRAC + 1), .FROM(WHOLE_MIDDLE_AT), .TO(WHOLE_LAST_AT), .PIPE(PIPE)) y2_delay (
        .clk(clk), .en(en), .d(y1), .q(y2));
    end

    if (HAS_LAST) begin : g_last
      rsqrt_lean_whole_series #(
        .MAN_W(MAN_W), .STEP(LAST), .START_AT(START_AT), .MUL_W(MUL_W), .PIPE(PIPE)
      ) series (
        .clk(clk), .en(en), .m(m), .doubled(doubled), .seed_square(square), .y({1'b1, y2[Y2_FRAC-2:0]}),
        .y_next(y));
    end else begin : g_no_last
      rsqrt_pipe_delay #(.W(P + 1), .FROM(WHOLE_LAST_AT), .TO(WHOLE_DONE), .PIPE(PIPE)) to_done (
        .clk(clk), .en(en), .d(y2), .q(y));
    end
  endgenerate
endmodule
