// Levels 0 to 2: the paper's InvSqrt, with LEVEL of its two Newton steps.
//
//   section 2   take out a power of four, which leaves x = m * 2^doubled in [1, 4)
//   line 4      y0 = R - (i >> 1)
//   line 6      y1 = y0 * (1.5 - x / 2 * y0 * y0)
//   line 7      y2 = y1 * (1.5 - x / 2 * y1 * y1)
//
// A name ending in _W counts all bits of a value, _FRAC its fraction bits, and _AT is the stage in
// which the work on it starts. cmodel/paper.h has the same names. Any change to a width or an aim
// changes released results.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_paper #(
  parameter        EXP_W = 8, MAN_W = 23, LEVEL = 2, TUNED = 0, SUBNORMALS = 1,
  parameter [51:0] MAGIC = 52'd0,      // R's fraction field
  parameter [0:0]  IS_CHOSEN = 1'b0,   // LATENCY is negative
  parameter        CLOCKS = 14, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25, GATED = 0
) (
  input  wire                 clk,
  input  wire                 rst_n,
  input  wire                 flush,
  output wire                 busy,
  input  wire                 in_valid,
  output wire                 in_ready,
  input  wire [EXP_W+MAN_W:0] in_data,
  input  wire [TAG_W-1:0]     in_tag,
  output wire                 out_valid,
  input  wire                 out_ready,
  output wire [EXP_W+MAN_W:0] out_data,
  output wire [4:0]           out_flags,
  output wire [TAG_W-1:0]     out_tag
);
  `include "arith/rsqrt_product_stages.vh"
  `include "float/rsqrt_float_kind.vh"

  localparam IS_TUNED = TUNED != 0 && LEVEL != 0;
  // These levels promise binary32's accuracy at most, so wider formats take binary32's widths.
  localparam BITS = min(MAN_W + 1, WIDE_BITS);

  // ---- Line 4: y0 = R - (i >> 1) ----
  // Level 1 may stray 2^-14 from real arithmetic: its four truncations fit in that at 16 bits. Level 2 may
  // stray 2^-20, and its second step passes on up to 1/28 of an error: 17 bits.
  localparam Y0_W = LEVEL == 0 ? MAN_W + 1 : min(BITS, LEVEL == 1 ? 16 : 17);
  localparam Y0_FRAC = IS_TUNED ? Y0_W - 1 : Y0_W;  // the tuned seed is 1.26 / sqrt(x)
  localparam Y0_AT = 2 * SUBNORMALS;                // a subnormal takes two stages to normalise

  // ---- Line 6: product = m * y0; residual = 1 - 2^doubled * product * y0; y1 = y0 + y0 * residual / 2 ----
  localparam M1_FRAC = min(MAN_W, Y0_W), PRODUCT1_FRAC = Y0_W, RESIDUAL1_FRAC = Y0_FRAC;
  // Any legal R leaves y0 within 9%, so the residual within 1/4. The tuned one lies in (-1, 0).
  localparam RESIDUAL1_W = RESIDUAL1_FRAC + 1 - (IS_TUNED ? 0 : MAN_W < 6 ? 1 : 2);
  // Untuned level 2 truncates y1 and keeps it below 1, so that all 17 of its bits are fraction bits.
  localparam Y1_ROUNDS = LEVEL == 2 && !IS_TUNED ? 0 : 1;
  localparam Y1_FRAC = min(BITS, LEVEL == 2 && IS_TUNED ? 16 : 17), Y1_W = Y1_FRAC + Y1_ROUNDS;
  // A step errs low, so it is aimed high. Tuned, it is y * (k1 - x * y * y / 4), whose residual is
  // 4 * (k1 - 1) - x * y * y.
  localparam signed [63:0] K1 = 64'sd19982786 * weight(24);  // from `make coefficients`
  localparam signed [63:0] AIM1 = IS_TUNED ? 64'sd4 * (K1 - weight(0)) - weight(0) : weight(14);

  localparam PRODUCT1_AT = Y0_AT + 1;
  localparam RESIDUAL1_AT = PRODUCT1_AT + product_stages(M1_FRAC + 1, Y0_W);
  localparam Y1_AT = RESIDUAL1_AT + fma_stages(PRODUCT1_FRAC + 1, Y0_W);

  // ---- Line 7: the same from y1, with as many bits as a multiplier of 25 by 18 holds ----
  localparam M2_FRAC = min(MAN_W, WIDE_BITS - 1), PRODUCT2_FRAC = min(BITS, WIDE_BITS - 1);
  // The residual is within 2^-RANGE2: twice y1's error, of 1.3% or tuned 0.07%, and three units more.
  localparam RANGE2 = min(IS_TUNED ? 9 : 5, BITS - 4);
  localparam RESIDUAL2_FRAC = min(BITS + 1, NARROW_BITS + RANGE2), RESIDUAL2_W = RESIDUAL2_FRAC + 1 - RANGE2;
  localparam Y2_FRAC = min(MAN_W + 1, WIDE_BITS + 2);  // two bits pay for truncating m to 24
  localparam signed [63:0] K2_LESS_3_HALVES = 64'sd1427 * weight(32);  // for y * (k2 - x * y * y / 2)
  localparam signed [63:0] AIM2 = IS_TUNED ? 64'sd2 * K2_LESS_3_HALVES : weight(20);

  localparam PRODUCT2_AT = Y1_AT + fma_stages(Y0_W, RESIDUAL1_W - 1);
  localparam RESIDUAL2_AT = PRODUCT2_AT + product_stages(M2_FRAC + 1, Y1_W);
  localparam Y2_AT = RESIDUAL2_AT + fma_stages(PRODUCT2_FRAC + 1, Y1_W);

  // ---- The result, and the registers ----
  localparam SIGNIFICAND_FRAC = LEVEL == 0 ? MAN_W + 2 : LEVEL == 1 ? Y1_FRAC : Y2_FRAC;
  localparam PACK_AT = LEVEL == 0 ? PRODUCT1_AT : LEVEL == 1 ? PRODUCT2_AT : Y2_AT + fma_stages(Y1_W, RESIDUAL2_W - 1);
  localparam STAGES = PACK_AT + 1;

  localparam MULTIPLY_DELAY = PRODUCT_DELAY;
  localparam [127:0] MULTIPLIES = span(0, PACK_AT) & (
      rows(PRODUCT1_AT, RESIDUAL1_AT) | rows(RESIDUAL1_AT, Y1_AT) | rows(Y1_AT, PRODUCT2_AT) |
      rows(PRODUCT2_AT, RESIDUAL2_AT) | rows(RESIDUAL2_AT, Y2_AT) | rows(Y2_AT, PACK_AT));
  // Packing shares the last sum's clock, and on cells unpacking shares the seed's.
  localparam [127:0] JOINED = no_register_after(PACK_AT - 1) | one_clock(0, ON_CELLS ? Y0_AT : 0);
  `include "pipe/rsqrt_pipe_place.vh"

  wire [127:0]     en, doubled_at;
  wire [MAN_W-1:0] m, unused_n;
  wire [EXP_W+1:0] exponent;
  wire [3:0]       kind, unused_op_fmt;
  wire             doubled, unused_is_odd;
  rsqrt_float_unpack #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .COMPARE_AT(Y0_AT), .DONE(Y0_AT), .PIPE(PIPE)
  ) unpack (
    .clk(clk), .en(en), .a(in_data), .b(in_data), .in_op(2'd0), .in_fmt(2'd0), .op(unused_op_fmt[1:0]),
    .fmt(unused_op_fmt[3:2]), .n(unused_n), .m(m), .is_odd(unused_is_odd), .doubled(doubled),
    .exponent(exponent), .kind(kind));
  rsqrt_pipe_line #(.FROM(Y0_AT), .TO(PACK_AT), .PIPE(PIPE)) doubled_line (
    .clk(clk), .en(en), .d(doubled), .at(doubled_at));

  wire [Y0_W:0]         seed, y0;  // with one more bit, which only level 0 keeps
  wire [MAN_W+Y0_W-1:0] padded = {m, {Y0_W{1'b0}}};
  rsqrt_newton_seed #(.Y_W(Y0_W), .Y_FRAC(Y0_FRAC), .MAGIC(MAGIC)) line_4 (
    .fraction(padded[MAN_W+Y0_W-1-:Y0_W-1]), .doubled(doubled), .is_quotient(1'b0), .y(seed));
  rsqrt_pipe_stage #(.W(Y0_W + 1), .AT(Y0_AT), .DONE(LEVEL == 0 ? PACK_AT : PRODUCT1_AT), .PIPE(PIPE)) y0_stage (
    .clk(clk), .en(en), .d(seed), .q(y0));

  wire [SIGNIFICAND_FRAC:0] significand;  // the last y
  wire                      unused = &{1'b0, padded, y0[0], doubled_at, exponent};
  generate
    if (LEVEL == 0) begin : g_no_step
      assign significand = {1'b0, y0};
    end else begin : g_steps
      wire [Y1_W-1:0] y1;
      rsqrt_paper_step #(
        .MAN_W(MAN_W), .M_FRAC(M1_FRAC), .M_AT(Y0_AT), .Y_W(Y0_W), .Y_FRAC(Y0_FRAC),
        .PRODUCT_FRAC(PRODUCT1_FRAC), .PRODUCT_AT(PRODUCT1_AT),
        .RESIDUAL_W(RESIDUAL1_W), .RESIDUAL_FRAC(RESIDUAL1_FRAC), .RESIDUAL_AT(RESIDUAL1_AT), .AIM(AIM1),
        .NEXT_FRAC(Y1_FRAC), .NEXT_AT(Y1_AT), .ROUNDS(Y1_ROUNDS), .GAIN(IS_TUNED ? 2 : 1),
        .DONE(LEVEL == 1 ? PACK_AT : PRODUCT2_AT), .MUL_W(MUL_W), .PIPE(PIPE)
      ) line_6 (.clk(clk), .en(en), .m(m[MAN_W-1-:M1_FRAC]), .doubled_at(doubled_at), .y(y0[Y0_W:1]), .y_next(y1));

      if (LEVEL == 1) begin : g_one
        assign significand = y1;
      end else begin : g_two
        rsqrt_paper_step #(
          .MAN_W(MAN_W), .M_FRAC(M2_FRAC), .M_AT(Y0_AT), .Y_W(Y1_W), .Y_FRAC(Y1_FRAC),
          .PRODUCT_FRAC(PRODUCT2_FRAC), .PRODUCT_AT(PRODUCT2_AT),
          .RESIDUAL_W(RESIDUAL2_W), .RESIDUAL_FRAC(RESIDUAL2_FRAC), .RESIDUAL_AT(RESIDUAL2_AT), .AIM(AIM2),
          .NEXT_FRAC(Y2_FRAC), .NEXT_AT(Y2_AT), .DONE(PACK_AT), .MUL_W(MUL_W), .PIPE(PIPE)
        ) line_7 (.clk(clk), .en(en), .m(m[MAN_W-1-:M2_FRAC]), .doubled_at(doubled_at), .y(y1), .y_next(significand));
      end
    end
  endgenerate

  wire [MAN_W-1:0] fraction;
  wire [EXP_W-1:0] field;
  wire [3:0]       kind_due;
  wire             is_high, is_low;
  rsqrt_pipe_delay #(.W(4 + EXP_W), .FROM(Y0_AT), .TO(PACK_AT), .PIPE(PIPE)) side_band (
    .clk(clk), .en(en), .d({kind, exponent[EXP_W-1:0]}), .q({kind_due, field}));
  rsqrt_float_align #(.MAN_W(MAN_W), .FRAC(SIGNIFICAND_FRAC)) align (
    .significand(significand), .is_high(is_high), .is_low(is_low), .fraction(fraction));
  // A step can give a y above 1, which no true value exceeds. That takes an x near 1, and a y
  // below 1/2 one near 4. The seed alone can only fall. Every finite result is inexact.
  rsqrt_float_pack #(.EXP_W(EXP_W), .MAN_W(MAN_W), .CLAMPS(1), .AT(PACK_AT), .DONE(DONE), .PIPE(PIPE)) pack (
    .clk(clk), .en(en), .kind(kind_due), .fmt(2'd0), .field(field), .is_high(is_high), .is_low(is_low),
    .may_fall(LEVEL == 0 ? 1'b1 : doubled_at[PACK_AT]), .fraction(fraction),
    .rounding({2'b00, ~kind_due[SPECIAL]}), .result(out_data), .flags(out_flags));

  rsqrt_pipe_delay #(.W(TAG_W), .FROM(0), .TO(DONE), .PIPE(PIPE)) tag_delay (
    .clk(clk), .en(en), .d(in_tag), .q(out_tag));
  rsqrt_pipe_handshake #(.STAGES(DONE), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(!ON_CELLS), .PIPE(PIPE)) control (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .out_valid(out_valid), .out_ready(out_ready), .en(en));
endmodule
