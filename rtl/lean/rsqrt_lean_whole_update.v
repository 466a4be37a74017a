// y_next = y - y * minus_correction / 2 + BIAS sixteenths of its unit, truncated, from stage AT to
// stage DONE.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_whole_update #(
  parameter integer Y_FRAC = 9, Y_AT = 0,
  parameter integer W = 21, FRAC = 27, CORRECTION_AT = 0,  // signed
  parameter         IS_PRE_ADDED = 0,   // see rsqrt_multiply_add
  parameter integer NEXT_FRAC = 24, BIAS = 8,
  parameter [0:0]   ADDS_APART = 1'b0,  // y is added in a stage of its own. That changes no bit
  parameter integer AT = 1, DONE = 3, MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire               clk,
  input  wire [127:0]       en,
  input  wire [Y_FRAC-1:0]  y,  // Q0.Y_FRAC, in [1/2, 1)
  input  wire [W-1:0]       minus_correction,
  output wire [NEXT_FRAC:0] y_next
);
  localparam integer BELOW_Y = NEXT_FRAC - Y_FRAC;
  // Without y, the sum is within the correction's range.
  localparam integer SUM_W = ADDS_APART ? W - FRAC + NEXT_FRAC : NEXT_FRAC + 1;
  localparam integer C_W = ADDS_APART ? 4 : NEXT_FRAC + 4;

  // y's first bit is a 1, which needs no registers.
  wire [Y_FRAC-2:0] rest;
  rsqrt_pipe_delay #(.W(Y_FRAC - 1), .FROM(Y_AT), .TO(AT - 1), .PIPE(PIPE)) y_delay (
    .clk(clk), .en(en), .d(y[Y_FRAC-2:0]), .q(rest));

  wire [Y_FRAC:0]      minus_y = -{2'b01, rest};
  wire [NEXT_FRAC+3:0] addend = {1'b1, rest, {BELOW_Y{1'b0}}, BIAS[3:0]};
  wire [SUM_W-1:0]     sum;
  wire                 unused = &{1'b0, y[Y_FRAC-1], addend};
  rsqrt_multiply_add #(
    .A_W(Y_FRAC + 1), .A_FRAC(Y_FRAC), .A_SIGNED(1), .A_AT(AT - 1),
    .B_W(W), .B_FRAC(FRAC + 1), .B_SIGNED(1), .B_AT(CORRECTION_AT), .B_IS_PRE_ADDED(IS_PRE_ADDED),
    .C_W(C_W), .C_FRAC(NEXT_FRAC + 4), .C_AT(ADDS_APART ? AT : AT - 1),
    .P_W(SUM_W), .P_FRAC(NEXT_FRAC), .AT(AT), .DONE(ADDS_APART ? DONE - 1 : DONE), .MUL_W(MUL_W), .PIPE(PIPE)
  ) multiply (.clk(clk), .en(en), .a(minus_y), .b(minus_correction), .c(addend[C_W-1:0]), .p(sum));

  generate
    if (ADDS_APART) begin : g_apart
      wire [Y_FRAC-2:0] rest_due;
      rsqrt_pipe_delay #(.W(Y_FRAC - 1), .FROM(AT - 1), .TO(DONE - 1), .PIPE(PIPE)) to_sum (
        .clk(clk), .en(en), .d(rest), .q(rest_due));

      wire [NEXT_FRAC:0] change = {{(NEXT_FRAC + 1 - SUM_W) {sum[SUM_W-1]}}, sum};
      rsqrt_pipe_stage #(.W(NEXT_FRAC + 1), .AT(DONE - 1), .PIPE(PIPE)) sum_stage (
        .clk(clk), .en(en), .d({change[NEXT_FRAC:BELOW_Y] + {2'b01, rest_due}, change[BELOW_Y-1:0]}), .q(y_next));
    end else begin : g_together
      assign y_next = sum;
    end
  endgenerate
endmodule
