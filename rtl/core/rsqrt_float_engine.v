// Level 4 of rsqrt_unit, and all of rsqrt_divsqrt. It joins the parts, and places their registers:
//
//   rsqrt_float_unpack -> rsqrt_core -> rsqrt_float_round -> rsqrt_float_pack
//           \------- side band -------/                      rsqrt_pipe_handshake
/* verilator lint_off TIMESCALEMOD */
module rsqrt_float_engine #(
  parameter       EXP_W = 8, MAN_W = 23, SUBNORMALS = 1, OPS = 1, FORMATS = 0,
  parameter       CLOCKS = 16,
  parameter [0:0] IS_CHOSEN = 1'b0,  // LATENCY is negative
  parameter       TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25, GATED = 0
) (
  input  wire                 clk,
  input  wire                 rst_n,
  input  wire                 flush,
  output wire                 busy,
  input  wire                 in_valid,
  output wire                 in_ready,
  input  wire [1:0]           in_op,
  input  wire [1:0]           in_fmt,
  input  wire [EXP_W+MAN_W:0] in_a,
  input  wire [EXP_W+MAN_W:0] in_b,
  input  wire [2:0]           in_rm,
  input  wire [TAG_W-1:0]     in_tag,
  output wire                 out_valid,
  input  wire                 out_ready,
  output wire [EXP_W+MAN_W:0] out_data,
  output wire [4:0]           out_flags,
  output wire [TAG_W-1:0]     out_tag
);
  `include "core/rsqrt_float_engine_schedule.vh"
  `include "pipe/rsqrt_pipe_place.vh"
  `include "float/rsqrt_float_formats.vh"
  `include "float/rsqrt_float_kind.vh"

  wire [127:0]              en;
  wire [MAN_W-1:0]          n, m, fraction;
  wire [EXP_W+1:0]          exponent, exponent_due;
  wire [EXP_W-1:0]          field;
  wire [3:0]                kind, kind_due, final_kind;
  wire [2:0]                rm_due, rounding;
  wire [1:0]                op, fmt, fmt_due, final_fmt;
  wire                      is_odd, doubled, exact, is_high, is_low, may_fall;
  wire [SIGNIFICAND_FRAC:0] significand;

  rsqrt_float_unpack #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .OPS(OPS), .FORMATS(FORMATS),
    .NORMALIZE_AT(NORMALIZE_AT), .COMPARE_AT(COMPARE_AT), .DONE(START_AT), .EXPONENT_AT(EXPONENT_AT),
    .PIPE(PIPE)
  ) unpack (
    .clk(clk), .en(en), .a(in_a), .b(in_b), .in_op(in_op), .in_fmt(in_fmt), .op(op), .fmt(fmt),
    .n(n), .m(m), .is_odd(is_odd), .doubled(doubled), .exponent(exponent), .kind(kind));

  rsqrt_pipe_delay #(.W(3), .FROM(0), .TO(RANGE_AT), .PIPE(PIPE)) mode_delay (
    .clk(clk), .en(en), .d(in_rm), .q(rm_due));
  rsqrt_pipe_delay #(.W(6), .FROM(START_AT), .TO(RANGE_AT), .PIPE(PIPE)) kind_delay (
    .clk(clk), .en(en), .d({kind, fmt}), .q({kind_due, fmt_due}));
  rsqrt_pipe_delay #(.W(EXP_W + 2), .FROM(EXPONENT_AT), .TO(RANGE_AT), .PIPE(PIPE)) exponent_delay (
    .clk(clk), .en(en), .d(exponent), .q(exponent_due));

  rsqrt_core #(
    .MAN_W(MAN_W), .OPS(OPS), .START_AT(START_AT),
    .MUL_W(MUL_W), .PIPE(PIPE)
  ) core (
    .clk(clk), .en(en), .n(n), .m(m), .is_odd(is_odd), .doubled(doubled), .op(op),
    .significand(significand), .exact(exact));

  rsqrt_float_round #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .FORMATS(FORMATS), .GRID(GRID),
    .HAS_RANGE(HAS_RANGE), .RANGE_AT(RANGE_AT), .SHIFT_AT(CORE_DONE), .ROUND_AT(ROUND_AT), .DONE(PACK_AT),
    .PIPE(PIPE)
  ) round (
    .clk(clk), .en(en), .significand(significand), .exact(exact), .exponent(exponent_due),
    .in_kind(kind_due), .rm(rm_due), .in_fmt(fmt_due), .kind(final_kind), .fmt(final_fmt),
    .field(field), .is_high(is_high), .is_low(is_low), .may_fall(may_fall), .fraction(fraction),
    .flags(rounding));

  rsqrt_float_pack #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS), .HAS_RANGE(HAS_RANGE), .AT(PACK_AT), .DONE(DONE),
    .PIPE(PIPE)
  ) pack (
    .clk(clk), .en(en), .kind(final_kind), .fmt(final_fmt), .field(field), .is_high(is_high),
    .is_low(is_low), .may_fall(may_fall), .fraction(fraction), .rounding(rounding), .result(out_data),
    .flags(out_flags));

  rsqrt_pipe_delay #(.W(TAG_W), .FROM(0), .TO(DONE), .PIPE(PIPE)) tag_delay (
    .clk(clk), .en(en), .d(in_tag), .q(out_tag));

  rsqrt_pipe_handshake #(.STAGES(DONE), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(!ON_CELLS), .PIPE(PIPE)) control (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .out_valid(out_valid), .out_ready(out_ready), .en(en));
endmodule
