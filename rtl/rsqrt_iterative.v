// 1/sqrt(a), sqrt(a), 1/a and a/b, correctly rounded, one at a time. 1/sqrt takes a bit a clock,
// and the others a digit at a time on one narrow multiply-add. docs/divsqrt.md describes each
// parameter and port. Read its parts in the order below.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_iterative #(
  /* verilator lint_save */ /* verilator lint_off WIDTH */  // so that any width may set them
  parameter integer EXP_W       = 8,
  parameter integer MAN_W       = 23,
  parameter integer SUBNORMALS  = 1,   // these are as in rsqrt_divsqrt
  parameter integer TAG_W       = 1,
  parameter integer ASYNC_RESET = 0,
  parameter integer MUL_W       = 25,
  parameter integer OPS         = 10,
  parameter integer FORMATS     = 0
  /* verilator lint_restore */
) (
  input  wire                 clk,
  input  wire                 rst_n,
  input  wire                 flush,
  output wire                 busy,
  input  wire                 in_valid,
  output wire                 in_ready,
  input  wire [1:0]           in_op,   // 0: 1/sqrt(a), 1: sqrt(a), 2: 1/a, 3: a/b
  input  wire [1:0]           in_fmt,  // 0: binary32, 1: binary64, 2: binary16, 3: bfloat16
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
  `include "common/rsqrt_legal.vh"
  `include "common/rsqrt_ops.vh"
  `include "common/rsqrt_target.vh"
  `include "float/rsqrt_float_formats.vh"
  `include "iterative/rsqrt_iterative_plan.vh"

  localparam FORMAT_IS_LEGAL = is_legal_format(EXP_W, MAN_W);
  localparam ILLEGAL = first_illegal(SUBNORMALS, -1, TAG_W, ASYNC_RESET, MUL_W, 0);  // it has no pipeline
  localparam FORMATS_FIT = fits(2'd0) && fits(2'd1) && fits(2'd2) && fits(2'd3);

  generate
    if (!FORMAT_IS_LEGAL || ILLEGAL != ALL_LEGAL || !is_legal_choice(OPS, FORMATS) || !FORMATS_FIT) begin : g_illegal
      rsqrt_refusal #(
        .FORMAT_IS_LEGAL(FORMAT_IS_LEGAL), .ILLEGAL(ILLEGAL), .OPS(OPS), .FORMATS(FORMATS), .FORMATS_FIT(FORMATS_FIT)
      ) refusal ();
    end else begin : g_legal
      wire [DONE:0]      at;
      wire [DIGITS-1:0]  digit;
      wire [1:0]         fmt;
      wire [MAN_W:0]     raw_m, raw_n;
      wire [MAN_W-1:0]   fraction;
      wire [SHIFT_W-1:0] distance, shift;
      wire [MAN_W+1:0]   rounded, bits;
      wire               is_last, has_two, is_sqrt, is_rsqrt, is_odd, doubled, directed, away;
      wire               is_inexact, is_one;
      wire               takes = in_valid && in_ready;

      assign in_ready = !busy;
      assign out_valid = at[DONE];

      rsqrt_iterative_steps #(
        .EXP_W(EXP_W), .MAN_W(MAN_W), .OPS(OPS), .FORMATS(FORMATS), .ASYNC_RESET(ASYNC_RESET),
        .POWER_UP(MUL_W != ASIC_MUL_W)
      ) steps (
        .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .takes(takes), .out_ready(out_ready),
        .is_sqrt(is_sqrt), .is_rsqrt(is_rsqrt), .fmt(fmt), .bits(bits[MAN_W:0]), .at(at), .digit(digit),
        .is_last(is_last), .has_two(has_two));

      if (!ONLY_RSQRT) begin : g_digits
        rsqrt_iterative_datapath #(.MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .MUL_W(MUL_W)) datapath (
          .clk(clk), .is_idle(in_ready), .at(at), .digit(digit), .is_last(is_last), .has_two(has_two),
          .is_root(is_sqrt), .is_odd(is_odd), .raw_m(raw_m), .raw_n(raw_n), .distance(distance),
          .directed(directed), .away(away), .fraction(fraction), .shift(shift), .doubled(doubled),
          .rounded(rounded), .is_inexact(is_inexact));
      end else begin : g_no_digits
        // Of that datapath, 1/sqrt needs only the normalised operand.
        wire [SHIFT_W+MAN_W-1:0] normal;
        reg  [SHIFT_W+MAN_W-1:0] held;
        wire                     unused = &{1'b0, digit, is_last, has_two, raw_n, distance, directed, away};
        rsqrt_iterative_normalize #(.MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .SHIFT_W(SHIFT_W)) normalize (
          .raw(raw_m), .zeros(normal[MAN_W+:SHIFT_W]), .fraction(normal[MAN_W-1:0]));
        always @(posedge clk) if (takes) held <= normal;
        assign {shift, fraction} = held;
        assign {doubled, rounded, is_inexact} = {(MAN_W + 4) {1'b0}};
      end

      // The bits are the significand's, and one more to round by.
      if (HAS_RSQRT) begin : g_bits
        rsqrt_serial #(.MAN_W(MAN_W), .STEPS(MAN_W + 2), .MUL_W(MUL_W)) serial (
          .clk(clk), .is_first(at[SEED]), .is_later(at[BIT]), .m(fraction), .doubled(is_odd), .y(bits),
          .is_one(is_one));
      end else begin : g_no_bits
        wire unused = &{1'b0, fraction};
        assign {bits, is_one} = {(MAN_W + 3) {1'b0}};
      end

      rsqrt_iterative_float #(
        .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .OPS(OPS), .FORMATS(FORMATS)
      ) floats (
        .clk(clk), .is_idle(in_ready), .at(at), .in_op(in_op), .in_fmt(in_fmt), .a(in_a), .b(in_b),
        .rm(in_rm), .raw_m(raw_m), .raw_n(raw_n), .is_sqrt(is_sqrt), .is_rsqrt(is_rsqrt), .fmt(fmt),
        .directed(directed), .away(away), .zeros(shift), .doubled(doubled), .is_odd(is_odd),
        .distance(distance), .digits(rounded), .has_remainder(is_inexact), .bits(bits), .is_one(is_one),
        .result(out_data), .flags(out_flags));

      reg [TAG_W-1:0] tag;
      always @(posedge clk) if (in_ready) tag <= in_tag;
      assign out_tag = tag;
    end
  endgenerate
endmodule
