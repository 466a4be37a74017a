// The arithmetic of level 4 and of rsqrt_divsqrt, from stage START_AT to stage CORE_DONE. It sees only
// significands, and no sign or exponent:
//
//   seed -> series, STEPS times -> head -> tail -> floor
//
// The series steps give y, an estimate of 1/sqrt(x) or of 1/m to about half of the result's bits. With it,
// the head and the tail find the upper and the lower half of the result, as two digits of a long division.
// `significand` is the exact result, in [1, 2], truncated to GRID fraction bits: the grid of half ulps.
//
// The two headers below derive every width and every stage. Each part gets its own as parameters.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_core #(
  parameter integer MAN_W = 23, OPS = 1,  // typed: the proofs set them by Yosys's unsigned -chparam
  parameter         START_AT = 0, MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (clk, en, n, m, is_odd, doubled, op, significand, exact);
  `include "core/rsqrt_core_schedule.vh"
  `include "common/rsqrt_magic.vh"

  input  wire                      clk;
  input  wire [127:0]              en;
  input  wire [MAN_W-1:0]          n, m;    // the fractions of the dividend, and of the divisor or radicand
  input  wire                      is_odd;  // a root's `doubled`, which is ready before a quotient's
  input  wire                      doubled;
  input  wire [1:0]                op;
  output wire [SIGNIFICAND_FRAC:0] significand;
  output wire                      exact;

  wire [127:0] doubled_at, is_rsqrt_at, is_root_at;
  rsqrt_pipe_line #(.FROM(START_AT), .TO(CORE_DONE), .PIPE(PIPE)) doubled_line (
    .clk(clk), .en(en), .d(doubled), .at(doubled_at));
  rsqrt_pipe_line #(.FROM(START_AT), .TO(CORE_DONE), .VARIES(varies(RSQRT)), .PIPE(PIPE)) rsqrt_line (
    .clk(clk), .en(en), .d(is_in(op, RSQRT)), .at(is_rsqrt_at));
  rsqrt_pipe_line #(.FROM(START_AT), .TO(CORE_DONE), .VARIES(varies(ROOTS)), .PIPE(PIPE)) root_line (
    .clk(clk), .en(en), .d(is_in(op, ROOTS)), .at(is_root_at));

  wire [SEED_W:0]         seed;
  wire [MAN_W+SEED_W-1:0] padded = {m, {SEED_W{1'b0}}};
  rsqrt_newton_seed #(.Y_W(SEED_W), .Y_FRAC(SEED_W), .MAGIC(SEED_MAGIC), .RAISES(1)) start (
    .fraction(padded[MAN_W+SEED_W-1-:SEED_W-1]), .doubled(is_odd), .is_quotient(is_in(op, QUOTIENTS)),
    .y(seed));

  // g_point[k] holds the estimate y after k steps, and the correction that made it.
  genvar k;
  generate
    for (k = 0; k <= STEPS; k = k + 1) begin : g_point
      localparam Y_W = y_w(k);
      localparam K = max(k - 1, 0), M_FRAC = m_frac(K), RESIDUAL_W = residual_w(K);

      wire [Y_W-1:0]        y;
      wire [RESIDUAL_W-1:0] correction;
      wire                  unused_here = &{1'b0, correction};

      if (k == 0) begin : g_seed
        assign correction = {RESIDUAL_W{1'b0}};
        rsqrt_pipe_stage #(.W(Y_W), .AT(START_AT), .DONE(step_at(0)), .PIPE(PIPE)) seed_stage (
          .clk(clk), .en(en), .d(seed[SEED_W-:Y_W]), .q(y));
      end else begin : g_series
        localparam AT = step_at(K);
        rsqrt_core_series #(
          .IS_SEED(K == 0 ? 1 : 0), .M_FRAC(M_FRAC), .Y_W(y_w(K)), .Y_FRAC(y_frac(K)), .PRODUCT_W(product_w(K)),
          .NEXT_FRAC(next_frac(K)), .RESIDUAL_W(RESIDUAL_W), .RESIDUAL_FRAC(residual_frac(K)),
          .OFFSET(offset(K)), .OFFSET_FRAC(offset_frac(K)), .CURVE_W(curve_w(K)), .TILT(tilt(K)),
          .SHARES_CORRECTION(EARLY_HEAD && K == LAST_STEP ? 1 : 0),
          .M_AT(START_AT), .AT(AT), .SQUARED_AT(AT + squared_at(K)), .RESIDUAL_AT(AT + residual_at(K)),
          .CURVE_AT(AT + curve_at(K)), .CORRECTION_AT(AT + correction_at(K)), .UPDATE_AT(AT + update_at(K)),
          .DONE(step_at(K + 1)), .MUL_W(MUL_W), .PIPE(PIPE)
        ) series (
          .clk(clk), .en(en), .m(m[MAN_W-1-:M_FRAC]), .doubled_at(doubled_at),
          .is_root_at(is_root_at), .y(g_point[k-1].y), .correction(correction), .y_next(y));
      end
    end
  endgenerate

  // Named here, as Yosys's -noautowire cannot reach into g_point from another generate block.
  localparam LAST_W = y_w(STEPS), BEFORE_W = y_w(LAST_STEP);
  localparam LAST_RESIDUAL_W = residual_w(LAST_STEP);
  wire [LAST_W-1:0]          last_y;
  wire [BEFORE_W-1:0]        y_before = g_point[LAST_STEP].y;
  wire [LAST_RESIDUAL_W-1:0] last_correction = g_point[STEPS].correction;
  rsqrt_pipe_delay #(
    .W(LAST_W), .FROM(step_at(STEPS)), .TO(HEAD_AT), .PIPE(PIPE)
  ) to_head (.clk(clk), .en(en), .d(g_point[STEPS].y), .q(last_y));

  wire unused = &{1'b0, n, padded, seed[0], doubled_at, is_rsqrt_at, is_root_at, y_before, last_correction};

  wire [Z_W-1:0]        early_z, z;
  wire [P_FRAC:0]       p;
  wire [E_W-1:0]        minus_e;
  wire [D_W-1:0]        d;
  wire [R_TESTED_W-1:0] minus_r;

  // A root's n is its m, and a reciprocal's is 1.
  wire [MAN_W-1:0] dividend = !HAS_QUOTIENTS ? m : OPS[3:0] == RECIP ? {MAN_W{1'b0}} : n;

  generate
    if (EARLY_HEAD) begin : g_early_head
      localparam K = LAST_STEP, AT = step_at(K);
      rsqrt_core_early_head #(
        .MAN_W(MAN_W), .Y_W(BEFORE_W), .Y_FRAC(y_frac(K)),
        .CORRECTION_W(LAST_RESIDUAL_W), .CORRECTION_FRAC(residual_frac(K)),
        .X_FRAC(EARLY_X_FRAC), .G0_FRAC(EARLY_FRAC), .Z_W(Z_W), .Z_FRAC(Z_FRAC), .BIAS(EARLY_AIM),
        .N_AT(START_AT), .AT(AT), .RESIDUAL_AT(AT + residual_at(K)), .CURVE_AT(AT + curve_at(K)),
        .CORRECTION_AT(AT + correction_at(K)), .UPDATE_AT(AT + update_at(K)), .DONE(CHOOSE_AT),
        .MUL_W(MUL_W), .PIPE(PIPE)
      ) early (
        .clk(clk), .en(en), .n(dividend), .doubled_at(doubled_at), .y(y_before),
        .correction(last_correction), .z(early_z));
    end else begin : g_no_early_head
      assign early_z = {Z_W{1'b0}};
    end
  endgenerate

  rsqrt_core_head #(
    .MAN_W(MAN_W), .Y_FRAC(FINAL_FRAC), .Z_W(Z_W), .Z_FRAC(Z_FRAC), .P_FRAC(P_FRAC), .E_W(E_W), .E_RANGE(E_RANGE),
    .ONLY_RSQRT(ONLY_RSQRT), .IS_EARLY(EARLY_HEAD),
    .START_AT(START_AT), .HEAD_AT(HEAD_AT), .CHOOSE_AT(CHOOSE_AT), .E_AT(E_AT), .D_AT(D_AT),
    .MUL_W(MUL_W), .PIPE(PIPE)
  ) head (
    .clk(clk), .en(en), .n(dividend), .m(m), .doubled_at(doubled_at), .is_rsqrt_at(is_rsqrt_at),
    .is_root_at(is_root_at), .y(last_y), .early_z(early_z), .z(z), .p(p), .minus_e(minus_e));

  generate
    if (HAS_TAIL) begin : g_tail
      rsqrt_core_tail #(
        .MAN_W(MAN_W), .GRID(GRID), .Y_FRAC(FINAL_FRAC), .P_FRAC(P_FRAC), .E_W(E_W), .E_FRAC(E_FRAC),
        .CORRECTION_W(CORRECTION_W), .CORRECTION_FRAC(CORRECTION_FRAC),
        .D_W(D_W), .D_SLACK_FRAC(D_SLACK_FRAC), .D_AIM(D_AIM), .W_FRAC(W_FRAC), .H_W(H_W), .H_FRAC(H_FRAC),
        .FACTOR_W(FACTOR_W), .R_W(R_W), .R_FRAC(R_FRAC), .R_TESTED_W(R_TESTED_W),
        .START_AT(START_AT), .HEAD_AT(HEAD_AT), .CHOOSE_AT(CHOOSE_AT), .D_AT(D_AT), .H_AT(H_AT), .R_AT(R_AT),
        .FLOOR_AT(FLOOR_AT), .MUL_W(MUL_W), .PIPE(PIPE)
      ) tail (
        .clk(clk), .en(en), .m(m), .doubled_at(doubled_at), .is_rsqrt_at(is_rsqrt_at),
        .is_root_at(is_root_at), .y(last_y), .p(p), .minus_e(minus_e), .d(d), .minus_r(minus_r));
    end else begin : g_head_is_on_the_grid
      wire unused_head = &{1'b0, p, minus_e};
      assign d = {D_W{1'b0}};
      rsqrt_pipe_delay #(.FROM(D_AT - 1), .TO(FLOOR_AT), .PIPE(PIPE)) sign_delay (
        .clk(clk), .en(en), .d(minus_e[E_W-1]), .q(minus_r));
    end
  endgenerate

  rsqrt_core_floor #(
    .GRID(GRID), .Z_W(Z_W), .Z_FRAC(Z_FRAC), .D_W(D_W), .R_TESTED_W(R_TESTED_W), .HAS_TAIL(HAS_TAIL),
    .START_AT(START_AT), .CHOOSE_AT(CHOOSE_AT), .H_AT(H_AT), .R_AT(R_AT), .FLOOR_AT(FLOOR_AT), .DONE(CORE_DONE),
    .PIPE(PIPE)
  ) finish (
    .clk(clk), .en(en), .is_one(~|{is_odd, m}), .is_rsqrt(is_rsqrt_at[FLOOR_AT]),
    .z(z), .d(d), .minus_r(minus_r), .significand(significand), .exact(exact));
endmodule
