// The clocks that LATENCY = -1 and -2 stand for. Include this inside a module, then:
//   localparam DEPTH = rsqrt_full_depth(MAN_W, LEVEL, SUBNORMALS);
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */

// These two are promises, not the schedule: each is enough for the widest format of its class, and
// a datapath with fewer stages delays its result.

// Of rsqrt_unit. Subnormals take two stages: count the leading zeros, and shift.
function integer rsqrt_full_depth(input integer man_w, input integer level,
                                  input integer subnormals);
  begin
    case (level)
      0:       rsqrt_full_depth = 2;
      1:       rsqrt_full_depth = 7;
      2:       rsqrt_full_depth = man_w <= 17 ? 12 : 13;
      3:       rsqrt_full_depth = man_w <= 7 ? 7 : man_w <= 11 ? 9 : man_w <= 23 ? 15 : 29;
      default: rsqrt_full_depth = man_w <= 10 ? 14 : man_w <= 23 ? 23 : 43;
    endcase
    rsqrt_full_depth = rsqrt_full_depth + 2 * subnormals;
  end
endfunction

// Of rsqrt_divsqrt with FOLDED=0. A subnormal or narrower result takes one stage to shift.
function integer rsqrt_divsqrt_depth(input integer man_w, input integer subnormals,
                                     input integer ops, input integer formats);
  rsqrt_divsqrt_depth =
      ops == 1 && formats == 0 ? rsqrt_full_depth(man_w, 4, subnormals) :
      (man_w <= 10 ? 24 : man_w <= 23 ? 26 : 48) + 2 * subnormals +
      (subnormals != 0 || formats != 0 ? 1 : 0);
endfunction

// Of rsqrt_unit with LEAN=1, at -1 and -2 alike. Subnormals take one clock.
function integer rsqrt_lean_depth(input integer man_w, input integer subnormals);
  rsqrt_lean_depth = (man_w <= 7 ? 1 : man_w <= 11 ? 2 : 4) + subnormals;
endfunction

`include "rsqrt_depth_steps.vh"

// LATENCY = -2, which a later release may shorten. With a MUL_W of 64, or folded, a clock is long
// enough for all that comes before the seed.

// Of rsqrt_unit and rsqrt_axis. Below level 4, packing shares the last product's clock.
function integer rsqrt_fastest_depth(input integer man_w, input integer level,
                                     input integer subnormals, input integer mul_w);
  if (level == 4 && mul_w == 64 && man_w <= 23) rsqrt_fastest_depth = rsqrt_lean_depth(man_w, subnormals) + 2;
  else if (level == 4) rsqrt_fastest_depth = rsqrt_divsqrt_fastest_depth(man_w, subnormals, 1, 0, 0, mul_w, 0);
  else if (level == 3)
    rsqrt_fastest_depth = rsqrt_core_clocks(man_w, 3, 1, 0, mul_w, 1'b1, 1'b0) + (mul_w == 64 ? 0 : 2 * subnormals);
  else rsqrt_fastest_depth = mul_w == 64 ? 1 + 3 * level : rsqrt_full_depth(man_w, level, subnormals) - 1;
endfunction

// The fraction bits of in_fmt `fmt`. A format that is not built counts as the first that is.
function integer rsqrt_man_w_taken(input integer man_w, input integer formats, input integer fmt);
  case (formats == 0 ? -1 : formats[fmt] ? fmt : formats[0] ? 0 : formats[1] ? 1 : formats[2] ? 2 : 3)
    0:       rsqrt_man_w_taken = 23;
    1:       rsqrt_man_w_taken = 52;
    2:       rsqrt_man_w_taken = 10;
    3:       rsqrt_man_w_taken = 7;
    default: rsqrt_man_w_taken = man_w;
  endcase
endfunction

// Of rsqrt_divsqrt. Only a folded unit's depends on `fmt`, which is in_fmt: a much narrower format
// needs no last remainder (see rsqrt_fp_formats.vh).
function integer rsqrt_divsqrt_fastest_depth(
    input integer man_w, input integer subnormals, input integer ops, input integer formats,
    input integer folded, input integer mul_w, input integer fmt);
  integer taken, unpacks, shifts;
  begin
    taken = rsqrt_man_w_taken(man_w, formats, fmt);
    unpacks = subnormals != 0 ? 2 : ops != 1 || formats != 0 ? 1 : 0;
    shifts = subnormals != 0 && ops > 3 || formats != 0 ? 1 : 0;
    rsqrt_divsqrt_fastest_depth =
        rsqrt_core_clocks(man_w, 4, ops, folded, mul_w, 1'b1, folded != 0 && man_w >= 2 * taken + (taken == 23 ? 6 : 3)) +
        (mul_w == 64 ? 1 : folded != 0 ? 2 : unpacks + 1 + shifts + 1);
  end
endfunction

// ---- rsqrt_iterative ----

`include "rsqrt_iterative_digits.vh"

// Of in_op `op` and in_fmt `fmt`, which a later release may shorten. Six steps come once, and two for
// each digit. A root has one more of both. An operation that is not built takes the steps of its kind,
// or else of the other kind.
function integer rsqrt_iterative_depth(input integer man_w, input integer ops, input integer formats,
                                       input integer op, input integer fmt);
  integer root;
  begin
    root = ops < 4 || ops[1] && op < 2 ? 1 : 0;
    rsqrt_iterative_depth = 6 + root + (2 + root) *
        rsqrt_iterative_digits(rsqrt_man_w_taken(man_w, formats, fmt), rsqrt_iterative_digit(man_w));
  end
endfunction

// ---- rsqrt_fixed ----

// Its core's MAN_W. The largest result is y * 2^most, for a y in (1/2, 1]. 1/sqrt is faithful to
// MAN_W + 1 bits, and 1/x is cut exactly to MAN_W + 2. An operand that is too long for the core
// loses its end, and leaves only MAN_W. From 12 to 13 bits and from 24 to 28, a step gives more.
function integer rsqrt_fixed_man_w(input integer in_w, input integer in_frac, input integer out_w,
                                   input integer out_frac, input integer recip, input integer normalize);
  integer most, man_w, first_cut;
  begin
    most = out_frac + (recip != 0 ? in_frac : (in_frac + 1) / 2);
    most = normalize != 0 || most > out_w ? out_w : most;
    rsqrt_fixed_man_w = 48;  // the widest result's
    for (man_w = 47; man_w >= 7; man_w = man_w - 1) begin
      // The power of two for the least operand that loses its end.
      first_cut = normalize != 0 ? most : out_frac - ((man_w + 1 - in_frac) >>> (recip != 0 ? 0 : 1));
      if (most <= man_w || most <= man_w + 1 + recip && (in_w <= man_w + 1 || first_cut <= man_w))
        if (recip != 0 || man_w <= 11 || man_w >= 14 && man_w <= 23 || man_w >= 29) rsqrt_fixed_man_w = man_w;
    end
  end
endfunction

// Its clocks at any LATENCY, from that MAN_W, which is not OUT_W: rsqrt_fixed_clocks() is the one to
// call. At full depth two stages normalise, and one shifts.
function integer rsqrt_fixed_depth(input integer man_w, input integer recip, input integer latency,
                                   input integer folded, input integer mul_w);
  if (latency >= 0) rsqrt_fixed_depth = latency;
  else if (latency == -1 && folded == 0)
    rsqrt_fixed_depth = recip != 0 ? rsqrt_divsqrt_depth(man_w, 0, 4, 0) - 1 : rsqrt_full_depth(man_w, 3, 1);
  else
    rsqrt_fixed_depth = rsqrt_core_clocks(man_w, 3 + recip, 1 + 3 * recip, folded, mul_w, latency == -2, 1'b0) +
                        (latency == -2 && (mul_w == 64 || folded != 0) ? 1 : 3 + recip);
endfunction

// The same from the module's own parameters.
function integer rsqrt_fixed_clocks(input integer in_w, input integer in_frac, input integer out_w,
                                    input integer out_frac, input integer recip, input integer normalize,
                                    input integer latency, input integer folded, input integer mul_w);
  rsqrt_fixed_clocks = rsqrt_fixed_depth(rsqrt_fixed_man_w(in_w, in_frac, out_w, out_frac, recip, normalize),
                                         recip, latency, folded, mul_w);
endfunction
/* verilator lint_restore */
