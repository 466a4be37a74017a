// sqrt(a), 1/a and a/b, correctly rounded, one at a time, on one narrow multiply-add.
// docs/iterative.md describes each parameter and port. Read its parts in the order below.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_iterative #(
  /* verilator lint_save */ /* verilator lint_off WIDTH */  // so that any width may set them
  parameter integer EXP_W       = 8,
  parameter integer MAN_W       = 23,
  parameter integer SUBNORMALS  = 1,   // these are as in rsqrt_divsqrt
  parameter integer TAG_W       = 1,
  parameter integer ASYNC_RESET = 0,
  parameter integer MUL_W       = 25,
  parameter integer OPS         = 10,  // it has no 1/sqrt, which is bit 0
  parameter integer FORMATS     = 0
  /* verilator lint_restore */
) (
  input  wire                 clk,
  input  wire                 rst_n,
  input  wire                 flush,
  output wire                 busy,
  input  wire                 in_valid,
  output wire                 in_ready,
  input  wire [1:0]           in_op,   // 1: sqrt(a), 2: 1/a, 3: a/b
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
  `include "rsqrt_top_legal.vh"
  `include "rsqrt_fp_formats.vh"
  `include "rsqrt_iterative_plan.vh"

  localparam FORMAT_IS_LEGAL = is_legal_format(EXP_W, MAN_W);
  localparam ILLEGAL = first_illegal(SUBNORMALS, -1, TAG_W, ASYNC_RESET, MUL_W, 0, 0);  // it has no pipeline
  localparam FORMATS_FIT = fits(2'd0) && fits(2'd1) && fits(2'd2) && fits(2'd3);

  generate
    if (!FORMAT_IS_LEGAL || ILLEGAL != 0 || !is_legal_choice(OPS, FORMATS) || !FORMATS_FIT) begin : g_illegal
      rsqrt_top_guard #(
        .FORMAT_IS_LEGAL(FORMAT_IS_LEGAL), .ILLEGAL(ILLEGAL), .OPS(OPS), .FORMATS(FORMATS), .FORMATS_FIT(FORMATS_FIT)
      ) guard ();
    end else if (OPS[0]) begin : g_rsqrt
      rsqrt_error_OPS_bit_0_is_rsqrt_which_rsqrt_iterative_lacks error ();
    end else begin : g_legal
      localparam SHIFT_W = $clog2(Q_W);  // all ones shifts out every bit that can be set

      wire               at_seed, at_g, at_t, at_y, at_d, at_h, at_u, at_shift, at_round, is_last, has_two;
      wire               is_root, is_odd, doubled, directed, away, is_inexact;
      wire [DIGITS-1:0]  digit;
      wire [1:0]         fmt;
      wire [MAN_W:0]     raw_m, raw_n;
      wire [SHIFT_W-1:0] distance, shift;
      wire [MAN_W+1:0]   rounded;

      rsqrt_iterative_steps #(.EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS), .ASYNC_RESET(ASYNC_RESET),
                              .POWER_UP(MUL_W != 64), .DIGIT(DIGIT), .DIGITS(DIGITS)) steps (
        .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
        .out_valid(out_valid), .out_ready(out_ready), .is_root(is_root), .fmt(fmt), .at_seed(at_seed),
        .at_g(at_g), .at_t(at_t), .at_y(at_y), .at_d(at_d), .at_h(at_h), .at_u(at_u), .at_shift(at_shift),
        .at_round(at_round), .digit(digit), .is_last(is_last), .has_two(has_two));

      rsqrt_iterative_datapath #(.MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .MUL_W(MUL_W), .SHIFT_W(SHIFT_W)) datapath (
        .clk(clk), .is_idle(in_ready), .at_seed(at_seed), .at_g(at_g), .at_t(at_t), .at_y(at_y), .at_d(at_d),
        .at_h(at_h), .at_u(at_u), .at_shift(at_shift), .at_round(at_round), .digit(digit), .is_last(is_last),
        .has_two(has_two), .is_root(is_root), .is_odd(is_odd), .raw_m(raw_m), .raw_n(raw_n),
        .distance(distance), .directed(directed), .away(away), .shift(shift), .doubled(doubled),
        .rounded(rounded), .is_inexact(is_inexact));

      rsqrt_iterative_float #(.EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .OPS(OPS),
                              .FORMATS(FORMATS), .Q_FRAC(Q_FRAC), .SHIFT_W(SHIFT_W)) floats (
        .clk(clk), .is_idle(in_ready), .at_seed(at_seed), .at_g(at_g), .at_t(at_t), .at_y(at_y), .in_op(in_op),
        .in_fmt(in_fmt), .a(in_a), .b(in_b), .rm(in_rm), .raw_m(raw_m), .raw_n(raw_n), .is_root(is_root),
        .fmt(fmt), .directed(directed), .away(away), .zeros(shift), .doubled(doubled), .is_odd(is_odd),
        .distance(distance), .rounded(rounded), .is_inexact(is_inexact), .result(out_data), .flags(out_flags));

      reg [TAG_W-1:0] tag;
      always @(posedge clk) if (in_ready) tag <= in_tag;
      assign out_tag = tag;
    end
  endgenerate
endmodule
