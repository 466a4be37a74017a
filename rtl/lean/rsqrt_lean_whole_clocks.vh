// Which stages of rsqrt_lean_whole_schedule.vh multiply, and which share a clock with the next,
// for rsqrt_pipe_place.vh. On an FPGA a clock holds a multiplier, or a few LUTs. On cells it holds a
// whole multiply-add, which is so long that the light stages fit in beside one.
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

function [127:0] whole_multiplies(input step, input integer at);
  integer update;
  begin
    update = at + whole_update_at(step);
    whole_multiplies =
        span(at + 1, at + whole_squared_at(step)) |
        rows(at + whole_excess_at(step), at + whole_curve_at(step)) |
        (whole_curve(step) >= CURVE_BY_PRODUCT ? rows(update - fma_stages(WIDE_BITS, NARROW_BITS), update) : 128'd0) |
        rows(update, at + whole_stages(step) - (whole_adds_apart(step) ? 1 : 0));
  end
endfunction

function [127:0] whole_joined(input step, input integer at);
  integer curve, update;
  reg     is_seed, by_logic;
  begin
    curve = at + whole_curve_at(step);
    update = at + whole_update_at(step);
    is_seed = whole_y_frac(step) == Y0_FRAC;
    by_logic = whole_curve(step) == CURVE_BY_LOGIC;
    // y is doubled in the clock of the sum that makes it, and so is a residual's magnitude found.
    whole_joined = (is_seed ? 128'd0 : no_register_after(at - 1)) | (by_logic ? no_register_after(curve - 1) : 128'd0);
    if (!ON_CELLS) begin
      // That magnitude is squared and added in one clock.
      if (by_logic) whole_joined = whole_joined | one_clock(curve + 1, curve + 2);
    end else begin
      // The residual takes one clock, and each light stage goes with the next product. But the seed's
      // residual is so small that it has time for the square.
      whole_joined = whole_joined | one_clock(at + whole_squared_at(step), curve - 1);
      if (by_logic && is_seed) whole_joined = whole_joined | no_register_after(curve) | one_clock(curve + 2, update);
      else if (by_logic) whole_joined = whole_joined | one_clock(curve + 1, update);
      else if (whole_curve(step) != NO_CURVE) whole_joined = whole_joined | one_clock(curve, update - 1);
    end
  end
endfunction

localparam [127:0] WHOLE_MULTIPLIES =
    (HAS_NEWTON ? rows(START_AT + 1, WHOLE_MIDDLE_AT) : 128'd0) |
    (HAS_MIDDLE ? whole_multiplies(MIDDLE, WHOLE_MIDDLE_AT) : 128'd0) |
    (HAS_LAST ? whole_multiplies(LAST, WHOLE_LAST_AT) : 128'd0);
localparam [127:0] WHOLE_JOINED =
    (HAS_MIDDLE ? whole_joined(MIDDLE, WHOLE_MIDDLE_AT) : 128'd0) |
    (HAS_LAST ? whole_joined(LAST, WHOLE_LAST_AT) : 128'd0);
