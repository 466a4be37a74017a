// Level 4: rounds a raw float once, to the format `fmt`, for rsqrt_float_pack. The raw float is the
// exact significand in [1, 2], truncated to GRID fraction bits, and whether that lost nothing.
//
// Those two are due at SHIFT_AT, and the other inputs at RANGE_AT. The outputs come at DONE.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_float_round #(
  parameter         EXP_W = 8, MAN_W = 23, SUBNORMALS = 1, FORMATS = 0,
  parameter         GRID = 24,
  parameter [0:0]   HAS_RANGE = 1'b1,  // 0: no result can be tiny, huge or negative
  parameter         RANGE_AT = 0, SHIFT_AT = 1, ROUND_AT = 2, DONE = 3,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire             clk,
  input  wire [127:0]     en,
  input  wire [GRID+1:0]  significand,
  input  wire             exact,
  input  wire [EXP_W+1:0] exponent,
  input  wire [3:0]       in_kind,
  input  wire [2:0]       rm,
  input  wire [1:0]       in_fmt,
  output wire [3:0]       kind,
  output wire [1:0]       fmt,
  output wire [EXP_W-1:0] field,
  output wire             is_high,   // rounding has reached 2
  output wire             is_low,    // the result is subnormal
  output wire             may_fall,  // it was tiny before rounding
  output wire [MAN_W-1:0] fraction,  // in the low bits
  output wire [2:0]       flags      // OF UF NX
);
  `include "float/rsqrt_float_formats.vh"
  `include "float/rsqrt_float_kind.vh"
  `include "float/rsqrt_float_modes.vh"

  localparam SHIFT_W = $clog2(GRID + 2);  // all ones shifts every bit out

  // ---- The range, and the mode as it acts on a magnitude ----

  wire               below_range, above_range;
  wire [SHIFT_W-1:0] distance, shift;
  wire [EXP_W-1:0]   clamped;
  rsqrt_float_range #(.EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS), .SHIFT_W(SHIFT_W)) range (
    .exponent(exponent), .fmt(in_fmt), .is_tiny(below_range), .is_huge(above_range),
    .shift(distance), .field(clamped));

  wire is_negative = HAS_RANGE && in_kind[MARKED];
  wire directs = is_directed(rm), enlarges = goes_away(rm, is_negative);

  // A result that overflows toward zero becomes the largest finite value.
  wire saturating = HAS_RANGE && above_range && directs && !enlarges;

  localparam SIDE_W = 4 + EXP_W + 5 + 2;
  wire [SIDE_W-1:0] side_at_round;
  wire [SIDE_W-4:0] side_at_shift;
  wire [1:0]        fmt_at_shift;
  wire              fills;
  rsqrt_pipe_stage #(
    .W(SHIFT_W + SIDE_W), .AT(RANGE_AT), .DONE(SHIFT_AT), .PIPE(PIPE)
  ) range_stage (
    .clk(clk), .en(en),
    .d({distance, in_kind, HAS_RANGE ? clamped : exponent[EXP_W-1:0], HAS_RANGE && below_range,
        HAS_RANGE && above_range, directs, enlarges, saturating, in_fmt}),
    .q({shift, side_at_shift, fills, fmt_at_shift}));

  // ---- Shift the bit below the result's last to place 0, and gather what falls off ----

  wire [GRID+1:0] shifted;
  wire            lost;
  rsqrt_sticky_shift #(.W(GRID + 2), .PLACES_W(SHIFT_W)) shifter (
    .bits(significand), .places(HAS_RANGE && SUBNORMALS != 0 ? shift : {SHIFT_W{1'b0}}), .was_lost(~exact),
    .shifted(shifted), .is_lost(lost));

  // The same again, by the bits that a narrower format lacks.
  function [GRID+2:0] narrowed_to(input [1:0] taken, input [GRID+1:0] value, input was_lost);
    integer f;
    begin
      narrowed_to = {value, was_lost};
      for (f = 0; f < 4; f = f + 1)
        if (is_format(taken, f[1:0]))
          narrowed_to = {value >> (GRID - 1 - man_w_of(f[1:0])),
                         was_lost | |(value & ~({(GRID + 2) {1'b1}} << (GRID - 1 - man_w_of(f[1:0]))))};
    end
  endfunction

  wire [GRID+1:0] narrowed;
  wire            is_sticky;
  assign {narrowed, is_sticky} = narrowed_to(fmt_at_shift, shifted, lost);

  wire [MAN_W+1:0] kept;
  wire             half, sticky;
  rsqrt_pipe_fill #(
    .W(MAN_W + 2), .VALUE(1'b1), .AT(SHIFT_AT), .DONE(ROUND_AT), .PIPE(PIPE)
  ) kept_stage (.clk(clk), .en(en), .fill(fills), .d(narrowed[MAN_W+2:1]), .q(kept));
  rsqrt_pipe_stage #(.W(2 + SIDE_W), .AT(SHIFT_AT), .DONE(ROUND_AT), .PIPE(PIPE)) shift_stage (
    .clk(clk), .en(en), .d({narrowed[0], is_sticky, side_at_shift, fills, fmt_at_shift}),
    .q({half, sticky, side_at_round}));

  // ---- Round ----

  wire [EXP_W-1:0] field_due;
  wire [3:0]       kind_due;
  wire [1:0]       fmt_due;
  wire             is_tiny, is_huge, directed, away, saturates;
  wire             unused = &{1'b0, narrowed};
  assign {kind_due, field_due, is_tiny, is_huge, directed, away, saturates, fmt_due} = side_at_round;

  wire is_special = kind_due[SPECIAL];
  wire is_inexact = half | sticky;
  wire rounds_up = directed ? away & is_inexact : half & (sticky | kept[0] | away);
  wire is_flushed = is_tiny && SUBNORMALS == 0;
  wire overflows = is_huge & ~saturates;

  wire [MAN_W+1:0] rounded;
  wire             is_saturated;
  rsqrt_pipe_stage #(.W(MAN_W + 2), .AT(ROUND_AT), .DONE(DONE), .PIPE(PIPE)) significand_stage (
    .clk(clk), .en(en), .d(kept + {{(MAN_W + 1) {1'b0}}, rounds_up}), .q(rounded));
  rsqrt_pipe_stage #(.W(4 + 2 + EXP_W + 5), .AT(ROUND_AT), .DONE(DONE), .PIPE(PIPE)) round_stage (
    .clk(clk), .en(en),
    .d({is_special | is_flushed | overflows, kind_due[INFINITE] | overflows & ~is_special,
        kind_due[RAISES], kind_due[MARKED], fmt_due, field_due, is_tiny && SUBNORMALS != 0, saturates,
        {3{~is_special}} & {is_huge, is_flushed | is_tiny & is_inexact, is_flushed | is_huge | is_inexact}}),
    .q({kind, fmt, field, may_fall, is_saturated, flags}));

  wire [1:0] whole = integer_bits(fmt, rounded);
  assign is_high = whole[1] & ~is_saturated;
  assign is_low = HAS_RANGE && SUBNORMALS != 0 && whole == 2'b00;
  assign fraction = rounded[MAN_W-1:0];
endmodule
