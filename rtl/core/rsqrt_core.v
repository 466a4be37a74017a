// The significand core, from stage START_AT to stage CORE_DONE. It sees no sign and no exponent:
//
//   start -> series, STEPS times -> head -> tail -> floor
//
// The significand is the floor of the exact result in [1, 2]. Read with SIGNIFICAND_FRAC fraction
// bits, it is in [1/2, 1].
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
        rsqrt_core_series #(
          .MAN_W(MAN_W), .OPS(OPS), .K(K), .START_AT(START_AT), .MUL_W(MUL_W), .PIPE(PIPE)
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

  wire [Z_W-1:0]        z;
  wire [P_FRAC:0]       p;
  wire [E_W-1:0]        minus_e;
  wire [D_W-1:0]        d;
  wire [R_TESTED_W-1:0] minus_r;

  // A root's n is its m, and a reciprocal's is 1.
  rsqrt_core_head #(.MAN_W(MAN_W), .OPS(OPS), .START_AT(START_AT), .MUL_W(MUL_W), .PIPE(PIPE)) head (
    .clk(clk), .en(en), .n(!HAS_QUOTIENTS ? m : OPS[3:0] == RECIP ? {MAN_W{1'b0}} : n), .m(m),
    .doubled_at(doubled_at), .is_rsqrt_at(is_rsqrt_at), .is_root_at(is_root_at),
    .y_before(y_before), .correction(last_correction), .y(last_y), .z(z), .p(p),
    .minus_e(minus_e));

  generate
    if (HAS_TAIL) begin : g_tail
      rsqrt_core_tail #(.MAN_W(MAN_W), .OPS(OPS), .START_AT(START_AT), .MUL_W(MUL_W), .PIPE(PIPE)) tail (
        .clk(clk), .en(en), .m(m), .doubled_at(doubled_at), .is_rsqrt_at(is_rsqrt_at),
        .is_root_at(is_root_at), .y(last_y), .p(p), .minus_e(minus_e), .d(d), .minus_r(minus_r));
    end else begin : g_head_is_on_the_grid
      wire unused_head = &{1'b0, p, minus_e};
      assign d = {D_W{1'b0}};
      rsqrt_pipe_delay #(.FROM(D_AT - 1), .TO(FLOOR_AT), .PIPE(PIPE)) sign_delay (
        .clk(clk), .en(en), .d(minus_e[E_W-1]), .q(minus_r));
    end
  endgenerate

  rsqrt_core_floor #(.MAN_W(MAN_W), .OPS(OPS), .START_AT(START_AT), .MUL_W(MUL_W), .PIPE(PIPE)) finish (
    .clk(clk), .en(en), .is_one(~|{is_odd, m}), .is_rsqrt(is_rsqrt_at[FLOOR_AT]),
    .z(z), .d(d), .minus_r(minus_r), .significand(significand), .exact(exact));
endmodule
