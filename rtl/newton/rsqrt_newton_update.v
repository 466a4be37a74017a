// y_next = y + y * correction, with one rounding, from stage AT to stage DONE.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_newton_update #(
  parameter         AT = 0, DONE = 2,
  parameter         Y_W = 16, Y_FRAC = 16, Y_AT = AT,
  parameter         CORRECTION_W = 15, CORRECTION_FRAC = 17, CORRECTION_AT = AT,  // signed
  parameter         IS_PRE_ADDED = 0,  // the correction: see rsqrt_multiply_add
  parameter         NEXT_FRAC = 17, ROUNDS = 1,  // 1: to nearest, 0: truncates
  parameter         MUL_W = 25,
  parameter [128:0] PIPE = 129'd3
) (
  input  wire                        clk,
  input  wire [127:0]                en,
  input  wire [Y_W-1:0]              y,
  input  wire [CORRECTION_W-1:0]     correction,
  output wire [NEXT_FRAC+ROUNDS-1:0] y_next
);
  // y_next has no fewer fraction bits than y, so half of its unit falls among the zeros below y.
  localparam HALF_W = NEXT_FRAC + 1 - Y_FRAC;
  localparam [HALF_W-1:0] HALF = ROUNDS != 0 ? 1 : 0;

  wire [Y_W-1:0] y_due;  // one delay serves both a and c
  rsqrt_pipe_delay #(.W(Y_W), .FROM(Y_AT), .TO(AT), .PIPE(PIPE)) y_delay (
    .clk(clk), .en(en), .d(y), .q(y_due));

  rsqrt_multiply_add #(
    .A_W(Y_W), .A_FRAC(Y_FRAC),
    .B_W(CORRECTION_W), .B_FRAC(CORRECTION_FRAC), .B_AT(CORRECTION_AT), .B_SIGNED(1),
    .B_IS_PRE_ADDED(IS_PRE_ADDED),
    .C_W(Y_W + HALF_W), .C_FRAC(NEXT_FRAC + 1),
    .P_W(NEXT_FRAC + ROUNDS), .P_FRAC(NEXT_FRAC),
    .AT(AT), .DONE(DONE), .MUL_W(MUL_W), .PIPE(PIPE)
  ) fma (
    .clk(clk), .en(en), .a(y_due), .b(correction), .c({y_due, HALF}), .p(y_next));
endmodule
