// The head z of a square root or a quotient is x * y_next, where x = n * 2^doubled. This finds it during
// the last series step, and not after it. That step multiplies y by 1 + correction / 2, so here x * y is
// multiplied by the same factor. It costs one more multiplier, and shortens the pipeline.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_core_early_head #(
  parameter         MAN_W = 23, Y_W = 7, Y_FRAC = 7, CORRECTION_W = 14, CORRECTION_FRAC = 16,
  parameter         X_FRAC = 16, G0_FRAC = 17, Z_W = 17, Z_FRAC = 15,
  parameter integer BIAS = 4,  // added to g0, in units of its last bit. Below 16
  parameter         N_AT = 0, AT = 1, RESIDUAL_AT = 2, CURVE_AT = 4, CORRECTION_AT = 5, UPDATE_AT = 6, DONE = 8,
  parameter         MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                    clk,
  input  wire [127:0]            en, doubled_at,
  input  wire [MAN_W-1:0]        n,           // its fraction, at N_AT
  input  wire [Y_W-1:0]          y,           // at AT, where the series step starts
  input  wire [CORRECTION_W-1:0] correction,  // at the end of CORRECTION_AT
  output wire [Z_W-1:0]          z            // at DONE
);
  wire [MAN_W-1:0] n_due;
  rsqrt_pipe_delay #(.W(MAN_W), .FROM(N_AT), .TO(AT), .PIPE(PIPE)) n_delay (
    .clk(clk), .en(en), .d(n), .q(n_due));
  wire [MAN_W+X_FRAC+1:0] x = {2'b01, n_due, {X_FRAC{1'b0}}} << doubled_at[AT];
  wire                    unused = &{1'b0, doubled_at, x};

  // g0 = x * y, while the step finds its residual. It is near the result, and has two integer bits.
  wire [G0_FRAC+1:0] g0;
  rsqrt_multiply_add #(
    .A_W(X_FRAC + 2), .A_FRAC(X_FRAC), .A_AT(AT),
    .B_W(Y_W), .B_FRAC(Y_FRAC), .B_AT(AT),
    .C_W(4), .C_FRAC(G0_FRAC),
    .P_W(G0_FRAC + 2), .P_FRAC(G0_FRAC),
    .AT(RESIDUAL_AT), .DONE(CURVE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) multiply (
    .clk(clk), .en(en), .a(x[MAN_W+:X_FRAC+2]), .b(y), .c(BIAS[3:0]), .p(g0));

  // z = g0 + g0 * correction / 2, while the step updates y. The correction is small, so the product
  // needs only the top of g0.
  rsqrt_multiply_add #(
    .A_W(Z_W), .A_FRAC(Z_FRAC), .A_AT(CURVE_AT),
    .B_W(CORRECTION_W), .B_FRAC(CORRECTION_FRAC + 1), .B_AT(CORRECTION_AT), .B_SIGNED(1), .B_IS_SLOW(1),
    .C_W(G0_FRAC + 2), .C_FRAC(G0_FRAC), .C_AT(CURVE_AT),
    .P_W(Z_W), .P_FRAC(Z_FRAC), .SLACK_FRAC(G0_FRAC),
    .AT(UPDATE_AT), .DONE(DONE), .MUL_W(MUL_W), .PIPE(PIPE)
  ) update (
    .clk(clk), .en(en), .a(g0[G0_FRAC+1-:Z_W]), .b(correction), .c(g0), .p(z));
endmodule
