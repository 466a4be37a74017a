// From floats to what the core and the packer need, from stage 0 to stage DONE:
//
//   a root      a = m * 2^doubled * 4^scale, and n = m. `doubled` is is_odd
//   a quotient  n / m, where a reciprocal's n is 1. `doubled` is set if n is below m
//
// n and m are in [1, 2), and are given by their fractions. `exponent` is biased and signed, and is
// the result's for a significand in [1, 2), where 1/sqrt's is 2 / sqrt(m * 2^doubled).
/* verilator lint_off TIMESCALEMOD */
module rsqrt_float_unpack #(
  parameter         EXP_W = 8, MAN_W = 23, SUBNORMALS = 1, OPS = 1, FORMATS = 0,
  parameter         NORMALIZE_AT = 0, COMPARE_AT = 2, DONE = 2,
  parameter         EXPONENT_AT = DONE,  // the exponent alone may come later
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                 clk,
  input  wire [127:0]         en,
  input  wire [EXP_W+MAN_W:0] a,
  input  wire [EXP_W+MAN_W:0] b,
  input  wire [1:0]           in_op,
  input  wire [1:0]           in_fmt,
  output wire [1:0]           op,
  output wire [1:0]           fmt,
  output wire [MAN_W-1:0]     n,
  output wire [MAN_W-1:0]     m,
  output wire                 is_odd,  // a root's `doubled`, which does not wait for the comparison
  output wire                 doubled,
  output wire [EXP_W+1:0]     exponent,
  output wire [3:0]           kind
);
  `include "common/rsqrt_ops.vh"
  `include "float/rsqrt_float_formats.vh"

  localparam W = 1 + EXP_W + MAN_W;

  // ---- Choose the two operands ----

  wire [W-1:0] wide_a, wide_m, n_float, m_float;
  wire [1:0]   op_chosen, fmt_chosen;
  wire         is_refused;
  rsqrt_float_widen #(.EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS)) widen_n (
    .word(a), .fmt(in_fmt), .wide(wide_a));
  rsqrt_float_widen #(.EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS)) widen_m (
    .word(is_in(in_op, DIV) ? b : a), .fmt(in_fmt), .wide(wide_m));

  // A reciprocal's n is 1. The first register that its fraction meets clears it, which costs no LUT.
  wire is_recip = is_in(in_op, RECIP);
  wire refuses = !OPS[{3'd0, in_op}] || FORMATS != 0 && !is_built(in_fmt);
  rsqrt_pipe_fill #(.W(MAN_W), .DONE(NORMALIZE_AT), .PIPE(PIPE)) n_stage (
    .clk(clk), .en(en), .fill(is_recip && SUBNORMALS == 0), .d(wide_a[MAN_W-1:0]), .q(n_float[MAN_W-1:0]));
  rsqrt_pipe_stage #(.W(1 + EXP_W + W + 5), .DONE(NORMALIZE_AT), .PIPE(PIPE)) choice_stage (
    .clk(clk), .en(en),
    .d({is_recip ? {1'b0, top_field(in_fmt) >> 1} : wide_a[W-1:MAN_W], wide_m, in_op, in_fmt, refuses}),
    .q({n_float[W-1:MAN_W], m_float, op_chosen, fmt_chosen, is_refused}));

  rsqrt_float_classify #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .OPS(OPS), .FORMATS(FORMATS),
    .AT(NORMALIZE_AT), .DONE(DONE), .PIPE(PIPE)
  ) classify (
    .clk(clk), .en(en), .n(n_float), .m(m_float), .op(op_chosen), .fmt(fmt_chosen),
    .is_refused(is_refused), .kind(kind));

  // ---- Normalise them ----

  wire [EXP_W:0]   n_field, m_field;  // negative for a small subnormal
  wire [MAN_W-1:0] n_fraction, m_fraction;
  wire [1:0]       op_due, fmt_due;
  rsqrt_pipe_delay #(.W(4), .FROM(NORMALIZE_AT), .TO(COMPARE_AT), .PIPE(PIPE)) to_compare (
    .clk(clk), .en(en), .d({op_chosen, fmt_chosen}), .q({op_due, fmt_due}));

  generate
    if (SUBNORMALS == 0) begin : g_normal_only
      assign {n_field[EXP_W], m_field[EXP_W]} = 2'b00;
      rsqrt_pipe_delay #(.W(2 * (W - 1)), .FROM(NORMALIZE_AT), .TO(COMPARE_AT), .PIPE(PIPE)) magnitudes (
        .clk(clk), .en(en), .d({n_float[W-2:0], m_float[W-2:0]}),
        .q({n_field[EXP_W-1:0], n_fraction, m_field[EXP_W-1:0], m_fraction}));
    end else begin : g_subnormals
      rsqrt_float_normalize #(
        .EXP_W(EXP_W), .MAN_W(MAN_W), .AT(NORMALIZE_AT), .DONE(COMPARE_AT), .PIPE(PIPE)
      ) normalize_m (
        .clk(clk), .en(en), .magnitude(m_float[W-2:0]), .clears(1'b0), .field(m_field), .fraction(m_fraction));
      if ((OPS[3:0] & DIV) != 0) begin : g_dividend
        rsqrt_float_normalize #(
          .EXP_W(EXP_W), .MAN_W(MAN_W), .AT(NORMALIZE_AT), .DONE(COMPARE_AT), .PIPE(PIPE)
        ) normalize_n (
          .clk(clk), .en(en), .magnitude(n_float[W-2:0]), .clears(is_in(op_chosen, RECIP)),
          .field(n_field), .fraction(n_fraction));
      end else begin : g_one_operand
        assign {n_field, n_fraction} =
            is_in(op_due, RECIP) ? {1'b0, top_field(fmt_due) >> 1, {MAN_W{1'b0}}} : {m_field, m_fraction};
      end
    end
  endgenerate

  // ---- The exponent ----
  //   1/sqrt   (3 * bias - 1 - m_field) / 2
  //   sqrt     (bias + n_field) / 2
  //   n / m    bias + n_field - m_field - doubled
  // The bias is odd, so a root's true exponent is odd when its field is even.

  wire [EXP_W+1:0] bias = {2'b00, top_field(fmt_due) >> 1};
  wire [EXP_W+1:0] upper = is_in(op_due, RSQRT) ? {bias[EXP_W:0], 1'b0} - 1'b1 : {n_field[EXP_W], n_field};
  wire [EXP_W+1:0] lower = {m_field[EXP_W], m_field} & {(EXP_W + 2) {!is_in(op_due, SQRT)}};
  wire [EXP_W+1:0] biased = bias + upper;
  wire [EXP_W+1:0] sum;
  wire             n_is_less, is_less;
  rsqrt_less #(.W(MAN_W)) compare (.left(n_fraction), .right(m_fraction), .is_less(n_is_less));
  rsqrt_pipe_stage #(
    .W(4 + 2 * MAN_W + EXP_W + 4), .AT(COMPARE_AT), .DONE(DONE), .PIPE(PIPE)
  ) compare_stage (
    .clk(clk), .en(en),
    .d({op_due, fmt_due, n_fraction, m_fraction, biased - lower, ~m_field[0], n_is_less}),
    .q({op, fmt, n, m, sum, is_odd, is_less}));

  assign doubled = is_in(op, ROOTS) ? is_odd : is_less;

  wire [EXP_W+1:0] sum_due;
  wire             is_root, is_less_due;
  rsqrt_pipe_delay #(.W(EXP_W + 4), .FROM(DONE), .TO(EXPONENT_AT), .PIPE(PIPE)) to_exponent (
    .clk(clk), .en(en), .d({sum, is_in(op, ROOTS), is_less}), .q({sum_due, is_root, is_less_due}));
  assign exponent = (varies(ROOTS) ? is_root : !HAS_QUOTIENTS) ? {sum_due[EXP_W+1], sum_due[EXP_W+1:1]} :
                                                                 sum_due - {{(EXP_W + 1) {1'b0}}, is_less_due};
endmodule
