// minus_correction = excess - 3/4 * excess^2 + 5/8 * excess^3, in one multiplier, from stage AT. It is
// ready at the end of stage DONE - 1.
//
//   minus_correction = excess + minus_thrice * slope / 4
//   minus_thrice     = -3 * h        h is the top TOP_W bits of the excess, and 2/3 of their last
//   slope            = excess - 5/6 * excess^2
//
// Without HAS_CUBE a constant stands for 5/6 * excess^2, so that a straight line follows the third
// term. With it, logic squares the top of the excess, and the slope also takes what h left out: if
// excess = h + l, then its square is h * (excess + l), but for l^2.
`include "yosys/rsqrt_yosys.vh"
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_whole_curve #(
  parameter integer W = 21, FRAC = 27,  // signed
  parameter integer TOP_W = 12,         // 16 at most, and 16 with the cube
  parameter [0:0]   HAS_CUBE = 1'b0,    // the excess is then within 2^-15
  parameter integer AT = 0, DONE = 3, MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire         clk,
  input  wire [127:0] en,
  input  wire [W-1:0] excess,
  output wire [W-1:0] minus_correction
);
  localparam integer RANGE = FRAC - W + 1;
  // The slope fills the smallest multiplier's port, or with the cube a wide one.
  localparam integer SLOPE_W = HAS_CUBE ? 25 : 16, SLOPE_FRAC = RANGE + SLOPE_W - 1;
  localparam integer FACTORS_AT = HAS_CUBE ? AT + 1 : AT;

  wire [W-1:0] linear;
  rsqrt_pipe_delay #(.W(W), .FROM(AT), .TO(FACTORS_AT), .PIPE(PIPE)) linear_delay (
    .clk(clk), .en(en), .d(excess), .q(linear));

  wire [TOP_W-1:0]   top = linear[W-1-:TOP_W];
  wire [TOP_W+1:0]   minus_thrice = {{2{top[TOP_W-1]}}, top} - {top, 2'b10};
  wire [SLOPE_W-1:0] coarse, fine, slope;
  generate
    if (HAS_CUBE) begin : g_cube
      // u + 1/2 stands for the magnitude, in units of 2^-22. In the slope's units of 2^-39, 5/6 of its
      // square is 5/192 * u * (u + 1), and h's 2/3 are 341. The ones below those truncate toward zero.
      localparam integer SHARE_FRAC = 16, SHARE = ((5 << SHARE_FRAC) + 191) / 192, TWO_THIRDS = 341;
      wire [6:0]             u = excess[W-2-:7] ^ {7{excess[W-1]}};
      wire [SHARE_FRAC+10:0] fine_bend;
      wire [10:0]            bend;
      wire                   unused = &{1'b0, fine_bend};
      rsqrt_small_polynomial #(
        .W(7), .OUT_W(SHARE_FRAC + 11), .SCALE(-SHARE), .SLOPE(-SHARE), .OFFSET(((1 - TWO_THIRDS) << SHARE_FRAC) - 1)
      ) third_term (.u(u), .square(fine_bend));
      rsqrt_pipe_stage #(.W(11), .AT(AT), .PIPE(PIPE)) bend_stage (
        .clk(clk), .en(en), .d(fine_bend[SHARE_FRAC+:11]), .q(bend));

      // The 10 bits below the top ones are twice what those leave out.
      wire [10:0] rest = {1'b0, linear[W-17-:10]} + bend;
      assign {coarse, fine} = {top, 9'd0, {14{rest[10]}}, rest};
    end else begin : g_line
      // The best line takes 5/8 of the greatest excess^2, which is about half of 4^-RANGE.
      localparam integer LIFT = (5 << (SLOPE_FRAC - RANGE)) >> (RANGE + 4);
      assign {coarse, fine} = {linear[W-1-:SLOPE_W], -LIFT[SLOPE_W-1:0]};
    end
  endgenerate

  // This sum never overflows, so a DSP's pre-adder may take it, if it is the factor of one tile.
`ifdef RSQRT_FOR_YOSYS
  rsqrt_yosys_pre_adder #(.W(SLOPE_W)) remedy (.left(coarse), .right(fine), .sum(slope));
`else
  assign slope = $signed(coarse) + $signed(fine);
`endif

  rsqrt_multiply_add #(
    .A_W(TOP_W + 2), .A_FRAC(RANGE + TOP_W - 1), .A_SIGNED(1), .A_AT(FACTORS_AT),
    .B_W(SLOPE_W), .B_FRAC(SLOPE_FRAC + 2), .B_SIGNED(1), .B_AT(FACTORS_AT), .B_IS_PRE_ADDED(SLOPE_W <= MUL_W ? 1 : 0),
    .C_W(W), .C_FRAC(FRAC), .C_SIGNED(1), .C_AT(FACTORS_AT),
    .P_W(W), .P_FRAC(FRAC), .OPEN(1), .AT(FACTORS_AT + 1), .DONE(DONE), .MUL_W(MUL_W), .PIPE(PIPE)
  ) multiply (.clk(clk), .en(en), .a(minus_thrice), .b(slope), .c(linear), .p(minus_correction));
endmodule
