// The second digit of the result, the tail d, and the exact remainder r that z + d leaves. d is the head's
// remainder e times the estimate y, rounded to the grid. z + d is then less than one grid unit from the
// true result, and the sign of r tells on which side.
//
// r is e, less d times the slope h = p + w * d / 4. That product is much narrower than those of the last column:
//
//                 d                       w    r               which is
//   1/sqrt(x)     y * e * 2^doubled       m    e - d * h       2^-doubled - m * (z + d)^2 / 4
//   sqrt(x)       y * e * 2               1    e - d * h       (x - (z + d)^2) / 4
//   x / m         y * e * 2               0    e - d / 2 * h   (x - m * (z + d)) / 2
/* verilator lint_off TIMESCALEMOD */
module rsqrt_core_tail #(
  parameter         MAN_W = 23, GRID = 24, Y_FRAC = 16, P_FRAC = 39, E_W = 46, E_FRAC = 55,
  parameter         CORRECTION_W = 18, CORRECTION_FRAC = 27, D_W = 14, D_SLACK_FRAC = 28,
  parameter [2:0]   D_AIM = 3'd7,  // added to d, in eighths of a grid unit
  parameter         W_FRAC = 21, H_W = 38, H_FRAC = 37, FACTOR_W = 15, R_W = 40, R_FRAC = 62, R_TESTED_W = 28,
  parameter         START_AT = 0, HEAD_AT = 8, CHOOSE_AT = 10, D_AT = 13, H_AT = 15, R_AT = 17, FLOOR_AT = 19,
  parameter         MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                  clk,
  input  wire [127:0]          en, doubled_at, is_rsqrt_at, is_root_at,
  input  wire [MAN_W-1:0]      m,        // its fraction, at START_AT
  input  wire [Y_FRAC:0]       y,        // at HEAD_AT
  input  wire [P_FRAC:0]       p,        // at CHOOSE_AT
  input  wire [E_W-1:0]        minus_e,  // at the end of D_AT - 1
  output wire [D_W-1:0]        d,        // at H_AT
  output wire [R_TESTED_W-1:0] minus_r   // its top bits, at FLOOR_AT
);
  // d = y * correction, which is e or 2 * e
  wire                    is_twice = doubled_at[D_AT-1] | ~is_rsqrt_at[D_AT-1];
  wire [CORRECTION_W-1:0] correction = ~(is_twice ? minus_e[E_W-2-:CORRECTION_W] : minus_e[E_W-1-:CORRECTION_W]);
  rsqrt_multiply_add #(
    .A_W(Y_FRAC + 1), .A_FRAC(Y_FRAC), .A_AT(HEAD_AT),
    .B_W(CORRECTION_W), .B_FRAC(CORRECTION_FRAC), .B_AT(D_AT - 1), .B_SIGNED(1),
    .C_W(3), .C_FRAC(GRID + 3),
    .P_W(D_W), .P_FRAC(GRID), .SLACK_FRAC(D_SLACK_FRAC),
    .AT(D_AT), .DONE(H_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) multiply (
    .clk(clk), .en(en), .a(y), .b(correction), .c(D_AIM), .p(d));

  // h = w / 4 * d + p. w is chosen a stage early: a multiplier's stage has no time for a gate.
  wire [MAN_W-1:0] m_due, w_fraction;
  wire [MAN_W:0]   w = {is_root_at[H_AT], w_fraction};
  wire [H_W-1:0]   h;
  rsqrt_pipe_delay #(.W(MAN_W), .FROM(START_AT), .TO(H_AT - 1), .PIPE(PIPE)) m_delay (
    .clk(clk), .en(en), .d(m), .q(m_due));
  rsqrt_pipe_fill #(.W(MAN_W), .AT(H_AT - 1), .DONE(H_AT), .PIPE(PIPE)) w_stage (
    .clk(clk), .en(en), .fill(!is_rsqrt_at[H_AT-1]), .d(m_due), .q(w_fraction));
  rsqrt_multiply_add #(
    .A_W(W_FRAC + 1), .A_FRAC(W_FRAC + 2),
    .B_W(D_W), .B_FRAC(GRID), .B_SIGNED(1),
    .C_W(P_FRAC + 1), .C_FRAC(P_FRAC), .C_AT(CHOOSE_AT), .C_IS_DENSE(1'b1),
    .P_W(H_W), .P_FRAC(H_FRAC),
    .AT(H_AT), .DONE(R_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) slope (
    .clk(clk), .en(en), .a(w[MAN_W-:W_FRAC+1]), .b(d), .c(p), .p(h));

  // -r = h * factor - e, where the factor is d or d / 2. The bits of e above r's top are not needed.
  localparam LOW_W = R_W - (R_FRAC - E_FRAC);
  wire [D_W:0] factor = is_root_at[H_AT] ? {d, 1'b0} : {d[D_W-1], d};
  rsqrt_multiply_add #(
    .A_W(H_W), .A_FRAC(H_FRAC),
    .B_W(FACTOR_W), .B_FRAC(R_FRAC - H_FRAC), .B_AT(H_AT), .B_SIGNED(1),
    .C_W(LOW_W), .C_FRAC(E_FRAC), .C_AT(D_AT - 1), .C_IS_DENSE(1'b1),
    .P_W(R_TESTED_W), .P_FRAC(R_FRAC - (R_W - R_TESTED_W)),
    .AT(R_AT), .DONE(FLOOR_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) measure (
    .clk(clk), .en(en), .a(h), .b(factor[D_W-:FACTOR_W]), .c(minus_e[LOW_W-1:0]), .p(minus_r));

  wire unused = &{1'b0, doubled_at, is_rsqrt_at, is_root_at, w, factor};
endmodule
