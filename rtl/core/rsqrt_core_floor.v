// The exact result, truncated to the grid, and whether that lost nothing. z + d is less than one grid unit
// from the exact result. So that floor is z + d, or one unit less if the remainder r is negative.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_core_floor #(
  parameter         GRID = 24, Z_W = 17, Z_FRAC = 15, D_W = 14, R_TESTED_W = 28,
  parameter [0:0]   HAS_TAIL = 1'b1,  // 0: z is on the grid already, and d is 0
  parameter         START_AT = 0, CHOOSE_AT = 10, H_AT = 15, R_AT = 17, FLOOR_AT = 19, DONE = 20,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                  clk,
  input  wire [127:0]          en,
  input  wire                  is_one,       // x is 1, at START_AT
  input  wire                  is_rsqrt,     // at FLOOR_AT
  input  wire [Z_W-1:0]        z,            // at CHOOSE_AT
  input  wire [D_W-1:0]        d,            // at H_AT
  input  wire [R_TESTED_W-1:0] minus_r,      // at FLOOR_AT
  output wire [GRID+1:0]       significand,  // two integer bits, at DONE
  output wire                  exact
);
  // The stage that finds d - 1. With that at hand, the late sign of r only has to enter as a carry.
  localparam LESS_AT = HAS_TAIL ? R_AT : FLOOR_AT;

  wire           is_one_due;
  wire [Z_W-1:0] z_due;
  wire [D_W-1:0] d_due;
  wire [D_W:0]   d_less_one;
  rsqrt_pipe_delay #(.FROM(START_AT), .TO(FLOOR_AT), .PIPE(PIPE)) one_delay (
    .clk(clk), .en(en), .d(is_one), .q(is_one_due));
  rsqrt_pipe_delay #(.W(Z_W), .FROM(CHOOSE_AT), .TO(FLOOR_AT), .PIPE(PIPE)) z_delay (
    .clk(clk), .en(en), .d(z), .q(z_due));
  rsqrt_pipe_delay #(.W(D_W), .FROM(HAS_TAIL ? H_AT : FLOOR_AT), .TO(LESS_AT), .PIPE(PIPE)) d_delay (
    .clk(clk), .en(en), .d(d), .q(d_due));
  rsqrt_pipe_delay #(.W(D_W + 1), .FROM(LESS_AT), .TO(FLOOR_AT), .PIPE(PIPE)) less_delay (
    .clk(clk), .en(en), .d({d_due[D_W-1], d_due} - 1'b1), .q(d_less_one));

  // 1/sqrt(x) is on the grid only for x = 1, so its r needs no test for zero.
  wire is_exact = is_rsqrt ? is_one_due : ~|minus_r;
  wire is_above = ~is_exact & ~minus_r[R_TESTED_W-1];

  // significand = z + d - is_above
  wire [Z_W+GRID-1:0] z_aligned = {z_due, {GRID{1'b0}}};
  wire                unused = &{1'b0, z_aligned};
  wire [GRID+1:0]     sum = z_aligned[Z_FRAC+:GRID+2] + {{(GRID + 1 - D_W) {d_less_one[D_W]}}, d_less_one} +
                            {{(GRID + 1) {1'b0}}, ~is_above};
  rsqrt_pipe_stage #(.W(GRID + 3), .AT(FLOOR_AT), .DONE(DONE), .PIPE(PIPE)) floor_stage (
    .clk(clk), .en(en), .d({is_exact, sum}), .q({exact, significand}));
endmodule
