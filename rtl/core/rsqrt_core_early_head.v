// The head z = x * y_next, beside the last series step and not after it, for x = n * 2^doubled.
// That step scales y by 1 + correction / 2, so this scales x * y by the same.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_core_early_head #(
  parameter         MAN_W = 23, OPS = 10,
  parameter         START_AT = 0, MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (clk, en, n, doubled_at, y, correction, z);
  `include "core/rsqrt_core_schedule.vh"

  localparam K = LAST_STEP, Y_W = y_w(K), RESIDUAL_W = residual_w(K);
  localparam AT = step_at(K), RESIDUAL_AT = AT + residual_at(K), CURVE_AT = AT + curve_at(K);
  localparam [3:0] AIM = EARLY_AIM;

  input  wire                  clk;
  input  wire [127:0]          en, doubled_at;
  input  wire [MAN_W-1:0]      n;           // its fraction, at START_AT
  input  wire [Y_W-1:0]        y;           // at AT
  input  wire [RESIDUAL_W-1:0] correction;  // at the step's correction_at()
  output wire [Z_W-1:0]        z;           // at CHOOSE_AT, as y_next is

  wire [MAN_W-1:0] n_due;
  rsqrt_pipe_delay #(.W(MAN_W), .FROM(START_AT), .TO(AT), .PIPE(PIPE)) n_delay (
    .clk(clk), .en(en), .d(n), .q(n_due));
  wire [MAN_W+EARLY_X_FRAC+1:0] x = {2'b01, n_due, {EARLY_X_FRAC{1'b0}}} << doubled_at[AT];
  wire                          unused = &{1'b0, doubled_at, x};

  // g0 = x * y, beside the residual. It is near the result, and has two integer bits too.
  wire [EARLY_FRAC+1:0] g0;
  rsqrt_multiply_add #(
    .A_W(EARLY_X_FRAC + 2), .A_FRAC(EARLY_X_FRAC), .A_AT(AT),
    .B_W(Y_W), .B_FRAC(y_frac(K)), .B_AT(AT),
    .C_W(4), .C_FRAC(EARLY_FRAC),
    .P_W(EARLY_FRAC + 2), .P_FRAC(EARLY_FRAC),
    .AT(RESIDUAL_AT), .DONE(CURVE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) multiply (
    .clk(clk), .en(en), .a(x[MAN_W+:EARLY_X_FRAC+2]), .b(y), .c(AIM), .p(g0));

  // z = g0 + g0 * correction / 2, beside y_next. The correction is small, so the top of g0 will do.
  rsqrt_multiply_add #(
    .A_W(Z_W), .A_FRAC(Z_FRAC), .A_AT(CURVE_AT),
    .B_W(RESIDUAL_W), .B_FRAC(residual_frac(K) + 1), .B_AT(AT + correction_at(K)), .B_SIGNED(1), .B_IS_SLOW(1),
    .C_W(EARLY_FRAC + 2), .C_FRAC(EARLY_FRAC), .C_AT(CURVE_AT),
    .P_W(Z_W), .P_FRAC(Z_FRAC), .SLACK_FRAC(EARLY_FRAC),
    .AT(AT + update_at(K)), .DONE(CHOOSE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) update (
    .clk(clk), .en(en), .a(g0[EARLY_FRAC+1-:Z_W]), .b(correction), .c(g0), .p(z));
endmodule
