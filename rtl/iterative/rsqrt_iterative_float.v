// All of rsqrt_iterative that sees a sign or an exponent. The result holds still once it is rounded.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_iterative_float #(
  parameter EXP_W = 8, MAN_W = 23, SUBNORMALS = 1, OPS = 10, FORMATS = 0
) (clk, is_idle, at, in_op, in_fmt, a, b, rm, raw_m, raw_n, is_sqrt, is_rsqrt, fmt, directed, away, zeros,
   doubled, is_odd, distance, digits, has_remainder, bits, is_one, result, flags);
  `include "common/rsqrt_ops.vh"
  `include "float/rsqrt_float_formats.vh"
  `include "float/rsqrt_float_modes.vh"
  `include "iterative/rsqrt_iterative_plan.vh"

  input  wire                 clk, is_idle;
  input  wire [DONE:0]        at;
  input  wire [1:0]           in_op, in_fmt;
  input  wire [EXP_W+MAN_W:0] a, b;
  input  wire [2:0]           rm;
  output wire [MAN_W:0]       raw_m, raw_n;  // these and the next: see rsqrt_iterative_datapath
  output wire                 is_sqrt, is_rsqrt;
  output reg  [1:0]           fmt;
  output reg                  directed, away;
  input  wire [SHIFT_W-1:0]   zeros;
  input  wire                 doubled;
  output wire                 is_odd;
  output wire [SHIFT_W-1:0]   distance;
  input  wire [MAN_W+1:0]     digits;        // a quotient or a square root, rounded
  input  wire                 has_remainder;
  input  wire [MAN_W+1:0]     bits;          // 1/sqrt, truncated: see rsqrt_serial
  input  wire                 is_one;
  output wire [EXP_W+MAN_W:0] result;
  output wire [4:0]           flags;

  localparam W = 1 + EXP_W + MAN_W;

  // ---- When idle: take the operation as n / m, as the root of n, or as 1 over the root of m ----

  wire [W-1:0] wide_a, m;
  rsqrt_float_widen #(.EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS)) widen_n (
    .word(a), .fmt(in_fmt), .wide(wide_a));
  rsqrt_float_widen #(.EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS)) widen_m (
    .word(is_in(in_op, RECIP | RSQRT) || (OPS[3:0] & DIV) == 0 ? a : b), .fmt(in_fmt), .wide(m));

  // An operation that is not built takes the steps of its kind, or else of the other kind.
  wire takes_root = is_in(in_op, ROOTS);
  wire takes_rsqrt = HAS_RSQRT && takes_root && (!HAS_SQRT || in_op == 2'd0);
  wire takes_sqrt = takes_root && !takes_rsqrt;

  wire [EXP_W-1:0] bias = top_field(in_fmt) >> 1;
  wire [W-1:0]     n = is_in(in_op, RECIP) ? {1'b0, bias, {MAN_W{1'b0}}} : wide_a;
  wire             n_is_normal = |n[MAN_W+:EXP_W], m_is_normal = |m[MAN_W+:EXP_W];
  assign raw_n = {n_is_normal, n[MAN_W-1:0]};
  assign raw_m = takes_sqrt ? raw_n : {m_is_normal, m[MAN_W-1:0]};

  wire [3:0] new_kind;
  rsqrt_float_classify #(.EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .OPS(OPS), .FORMATS(FORMATS)) classify (
    .clk(clk), .en(128'd0), .n(n), .m(m), .op(in_op), .fmt(in_fmt),
    .is_refused(!OPS[{3'd0, in_op}] || FORMATS != 0 && !is_built(in_fmt)), .kind(new_kind));

  reg took_sqrt, took_rsqrt, is_special, is_infinite, raises, is_marked;
  always @(posedge clk)
    if (is_idle) begin
      {took_sqrt, took_rsqrt, fmt} <= {takes_sqrt, takes_rsqrt, in_fmt};
      {is_special, is_infinite, raises, is_marked} <= new_kind;
      {directed, away} <= {is_directed(rm), goes_away(rm, !takes_root && n[W-1] != m[W-1])};
    end
  assign is_sqrt = varies(SQRT) ? took_sqrt : HAS_SQRT;
  assign is_rsqrt = varies(RSQRT) ? took_rsqrt : HAS_RSQRT;
  wire   is_quotient = HAS_QUOTIENTS && !is_sqrt && !is_rsqrt;

  // ---- The result's exponent, biased and signed, on one adder. A subnormal's field counts as 1 ----
  //            idle                       SEED         G        T            Y
  //   n / m    bias + n_field - m_field   + m's zeros           - n's zeros  - doubled
  //   sqrt     bias + n_field             - n's zeros  halve it
  //   1/sqrt   3 * bias - 1 - m_field     + m's zeros  halve it

  wire [EXP_W+1:0] n_field = {2'b00, n[MAN_W+1+:EXP_W-1], n[MAN_W] | !n_is_normal};
  wire [EXP_W+1:0] m_field = {2'b00, m[MAN_W+1+:EXP_W-1], m[MAN_W] | !m_is_normal};
  wire [EXP_W+1:0] upper = takes_rsqrt ? {1'b0, bias[EXP_W-1:1], 2'b01} : n_field;  // the bias is odd
  wire [EXP_W+1:0] lower = m_field & {(EXP_W + 2) {!takes_sqrt}};

  wire             adds = at[SEED] && !is_sqrt, subtracts = is_sqrt ? at[SEED] : at[T];
  wire             lowers = at[Y] && is_quotient && doubled;
  wire [EXP_W+1:0] count = {{(EXP_W + 2 - SHIFT_W) {1'b0}}, zeros};
  wire [EXP_W+1:0] change = adds ? count : subtracts ? ~count : {(EXP_W + 2) {lowers}};
  reg  [EXP_W+1:0] exponent;
  always @(posedge clk)
    if (is_idle) exponent <= upper - lower + {2'b00, bias};
    else if (at[G] && !ONLY_RSQRT) exponent <= {exponent[EXP_W+1], exponent[EXP_W+1:1]};
    else exponent <= exponent + change + {{(EXP_W + 1) {1'b0}}, subtracts};
  assign is_odd = exponent[0] ^ zeros[0] ^ is_rsqrt;

  // ---- How far SHIFT moves q: to the format's last place, one more for a root, and on if it is tiny ----

  wire               is_below_range, is_above_range;
  wire [SHIFT_W-1:0] tiny_shift;
  wire [EXP_W-1:0]   clamped;
  rsqrt_float_range #(.EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS), .SHIFT_W(SHIFT_W)) range (
    .exponent(exponent), .fmt(fmt), .is_tiny(is_below_range), .is_huge(is_above_range), .shift(tiny_shift),
    .field(clamped));

  // Every 1/sqrt is normal. Alone it needs no check of the range, and wires halve its exponent.
  wire             is_tiny = !ONLY_RSQRT && is_below_range, is_huge = !ONLY_RSQRT && is_above_range;
  wire [EXP_W-1:0] field = ONLY_RSQRT ? exponent[EXP_W:1] : clamped;

  // 1/sqrt is never a tie, so its last bit rounds it. Its one exact value comes as all ones, and
  // goes up.
  wire             goes_up = is_one || (directed ? away : bits[0]);
  wire [MAN_W+1:0] rounded = is_rsqrt ? (bits >> 1) + {{(MAN_W + 1) {1'b0}}, goes_up} : digits;
  wire             is_inexact = is_rsqrt ? !is_one : has_remainder;

  wire [1:0] whole = integer_bits(fmt, rounded);
  wire       is_high = whole[1] && !is_huge, is_low = SUBNORMALS != 0 && is_tiny && !whole[0];

  // The bits of q below the one that rounds that format.
  function integer spare_of(input [1:0] taken);
    integer f;
    begin
      spare_of = 0;
      for (f = 0; f < 4; f = f + 1)
        if (is_format(taken, f[1:0])) spare_of = Q_FRAC - 1 - man_w_of(f[1:0]);
    end
  endfunction

  wire [31:0]      spare = spare_of(fmt);
  wire [SHIFT_W:0] total = spare[SHIFT_W:0] + {1'b0, SUBNORMALS != 0 ? tiny_shift : {SHIFT_W{1'b0}}} +
                           {{SHIFT_W{1'b0}}, is_sqrt};
  assign distance = total[SHIFT_W-1:0] | {SHIFT_W{total[SHIFT_W]}};

  // ---- The result ----

  wire saturates = is_huge && directed && !away;  // toward zero, an overflow is the largest finite value
  wire overflows = is_huge && !saturates;
  wire is_flushed = is_tiny && SUBNORMALS == 0;
  wire underflows = is_flushed || is_tiny && is_inexact;
  wire unused = &{1'b0, at, spare};
  rsqrt_float_pack #(.EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS), .HAS_RANGE(1'b1)) pack (
    .clk(clk), .en(128'd0),
    .kind({is_special || is_flushed || overflows, is_infinite || overflows && !is_special, raises, is_marked}),
    .fmt(fmt), .field({field[EXP_W-1:1], field[0] && !is_low}),  // a tiny result's is 1
    .is_high(is_high), .is_low(1'b0), .may_fall(1'b0), .fraction(rounded[MAN_W-1:0] | {MAN_W{saturates}}),
    .rounding({3{!is_special}} & {is_huge, underflows, is_flushed || is_huge || is_inexact}),
    .result(result), .flags(flags));
endmodule
