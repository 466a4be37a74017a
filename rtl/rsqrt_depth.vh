// The clocks from an operand to its result, by one function for each module. Each takes that
// module's parameters. Include this inside a module, then:
//   localparam CLOCKS = rsqrt_unit_clocks(MAN_W, LEVEL, SUBNORMALS, LATENCY, MUL_W, LEAN);
//
// A constant function cannot ask a module, so these count its steps again. A pipeline whose
// schedule disagrees with them is refused.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */
`include "common/rsqrt_iterative_digits.vh"

// ASIC_MUL_W, under a name that cannot clash with one of yours.
function rsqrt_on_cells(input integer mul_w);
  rsqrt_on_cells = mul_w == 64;
endfunction

// Cells multiply and add in one clock. An FPGA multiplies two tiles a clock, and then adds.
function integer rsqrt_product_clocks(input integer a_w, input integer b_w, input integer mul_w);
  integer wide, tiles, turned;
  begin
    wide = mul_w < 18 ? 17 : mul_w - 1;
    tiles = ((a_w + wide - 1) / wide) * ((b_w + 16) / 17);
    turned = ((b_w + wide - 1) / wide) * ((a_w + 16) / 17);
    rsqrt_product_clocks = rsqrt_on_cells(mul_w) ? 1 : ((turned < tiles ? turned : tiles) + 1) / 2 + 1;
  end
endfunction

// ---- Level 3: the products of rsqrt_lean_whole_schedule.vh ----

// `light` is the clocks of a curve, a choice or a sum, which on cells share a product's. A product of
// one tile, or of two, takes one more.
function integer rsqrt_level_3_clocks(input integer man_w, input integer mul_w);
  integer light, p, y, curve, clocks;
  begin
    light = rsqrt_on_cells(mul_w) ? 0 : 1;
    p = man_w + 1;
    y = p <= 12 ? 7 : p <= 24 ? 9 : p <= 32 ? 12 : 17;  // the bits from which the last step starts

    // The seed, and the Newton step.
    clocks = 1 + (p <= 8 || y == 9 || y == 17 ? 1 + light : 0);
    // The middle step's square, excess, curve and update.
    if (p > 24) clocks = clocks + (y == 17 ? 1 : 0) + 2 * (1 + light) + light;
    // The last step's square, the end of m, and the excess. Then its curve, and its update with y's sum.
    if (p >= 13 && p <= 15) curve = 0;
    else if (p <= 19 || p == 25 || p == 26 || p >= 33 && p <= 36) curve = light;
    else curve = (p > 44 ? 2 : 1) * light + 1 + light;
    if (p > 8)
      clocks = clocks + (y > 7 ? 1 : 0) + (p > 48 ? light : 0) +
               rsqrt_product_clocks(p > 48 ? 48 : p, y <= 9 ? 17 : 2 * y, mul_w) + curve +
               rsqrt_product_clocks(y, y == 7 ? p : p + 5 - y, mul_w) + (p > 31 && mul_w <= 27 ? 1 : 0);
    rsqrt_level_3_clocks = clocks;
  end
endfunction

// With cut products, the Newton step takes one clock. A series step takes two from the seed, three
// from that step's y, and four from a wider one.
function integer rsqrt_cut_clocks(input integer man_w);
  rsqrt_cut_clocks = man_w <= 7 ? 1 : man_w <= 11 ? 2 : man_w <= 23 ? 4 : man_w <= 27 ? 6 : 8;
endfunction

// ---- Level 4: the products of rsqrt_core_schedule.vh, at the widths of its plan ----

// Up to the last remainder. z, d, p, w and h are those values' widths.
function integer rsqrt_level_4_clocks(input integer man_w, input integer ops, input integer mul_w);
  integer light, quotients, grid, z, d, p, w, h, clocks;
  reg     has_tail;
  begin
    light = rsqrt_on_cells(mul_w) ? 0 : 1;
    quotients = ops > 3 ? 1 : 0;
    grid = man_w < 7 ? 8 : man_w + 1;
    has_tail = grid > 11 || ops != 1;
    z = has_tail ? grid / 2 + 5 : grid + 2;
    d = grid - z + (ops == 1 ? 6 : 7);
    p = ops[0] ? man_w + z : man_w < z ? z : man_w + 1;
    w = !ops[0] ? 1 : man_w == 23 ? 22 : man_w + 1;
    h = w + grid + (ops[0] && man_w == 23 ? -8 : 2);

    // The seed, and the first step's residual, curve and update.
    clocks = 1 + 2 * (1 + light) + (grid > 15 || !has_tail ? light : 0);
    // The second step's square, choice, residual, curve and update.
    if (man_w > 23)
      clocks = clocks + 1 + quotients * light + rsqrt_product_clocks(31, z + 1, mul_w) +
               (z > 27 ? light : 0) + rsqrt_product_clocks(ops[0] ? 16 : z, z - 11, mul_w);
    // g, which without 1/sqrt runs beside the last step. Then e.
    if (ops == 1 && man_w <= 17) clocks = clocks + 1;
    else if (ops[0]) clocks = clocks + rsqrt_product_clocks(man_w + 1, z, mul_w);
    clocks = clocks + rsqrt_product_clocks(p, z, mul_w);
    // d, h and r. Without 1/sqrt h is only a sum, which after one step shares d's clock.
    if (has_tail)
      clocks = clocks + rsqrt_product_clocks(z, d + (ops == 1 ? 2 : 3), mul_w) +
               (ops[0] ? rsqrt_product_clocks(w, d - 1, mul_w) : man_w > 23 ? light : 0) +
               rsqrt_product_clocks(h, d - 1 + quotients, mul_w);
    rsqrt_level_4_clocks = clocks;
  end
endfunction

// ---- rsqrt_iterative ----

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

// Of in_op `op` and in_fmt `fmt`. An operation that is not built takes the steps of its kind, or
// else of the other kind.
function integer rsqrt_iterative_clocks(
    input integer man_w, input integer ops, input integer formats, input integer op,
    input integer fmt);
  integer bits, digits;
  reg     is_root, is_rsqrt;
  begin
    bits = rsqrt_man_w_taken(man_w, formats, fmt);
    digits = rsqrt_iterative_digits(bits, rsqrt_iterative_digit(man_w));
    is_root = ops < 4 || ops[1:0] != 2'b00 && op < 2;
    is_rsqrt = is_root && ops[0] && (op == 0 || !ops[1]);
    rsqrt_iterative_clocks = is_rsqrt ? 3 + bits : is_root ? 7 + 3 * digits : 6 + 2 * digits;
  end
endfunction

// ---- rsqrt_divsqrt ----

// On cells, all before the seed shares its clock, and all behind the last remainder shares one more.
function integer rsqrt_divsqrt_clocks(
    input integer man_w, input integer subnormals, input integer latency, input integer mul_w,
    input integer ops, input integer formats);
  integer unpacks, shifts, around;
  begin
    unpacks = subnormals != 0 ? 2 : ops != 1 || formats != 0 ? 1 : 0;
    shifts = subnormals != 0 && ops > 3 || formats != 0 ? 1 : 0;
    around = rsqrt_on_cells(mul_w) ? 1 : unpacks + shifts + 2;  // the floor, and rounding with packing
    if (latency >= 0) rsqrt_divsqrt_clocks = latency;
    else rsqrt_divsqrt_clocks = rsqrt_level_4_clocks(man_w, ops, mul_w) + around;
  end
endfunction

// ---- rsqrt_unit, and rsqrt_axis less its skid register ----

// Level 4's results are unique, so it takes the lean steps with cut products on standard cells, where they are smaller.
function rsqrt_is_cut(input integer level, input integer mul_w, input integer lean);
  rsqrt_is_cut = lean != 0 || level == 4 && rsqrt_on_cells(mul_w);
endfunction

// A Newton step has three products. On an FPGA the first takes one clock, if it fits any multiplier.
function integer rsqrt_unit_clocks(
    input integer man_w, input integer level, input integer subnormals, input integer latency,
    input integer mul_w, input integer lean);
  if (latency >= 0) rsqrt_unit_clocks = latency;
  else if (rsqrt_is_cut(level, mul_w, lean))
    rsqrt_unit_clocks = subnormals + rsqrt_cut_clocks(man_w) + (level == 4 ? 2 : 0);
  else if (level == 4)
    rsqrt_unit_clocks = rsqrt_divsqrt_clocks(man_w, subnormals, -1, mul_w, 1, 0);
  else if (level == 3)
    rsqrt_unit_clocks = (rsqrt_on_cells(mul_w) ? 0 : 2 * subnormals) + rsqrt_level_3_clocks(man_w, mul_w);
  else if (rsqrt_on_cells(mul_w)) rsqrt_unit_clocks = 1 + 3 * level;
  else rsqrt_unit_clocks = 2 * subnormals + 1 + 5 * level + (level == 2 && man_w > 17 ? 1 : 0);
endfunction

// ---- rsqrt_fixed ----

// Its core's MAN_W. The largest result is y * 2^most, for a y in (1/2, 1]. 1/sqrt is faithful to
// MAN_W + 1 bits, and 1/x is exact to MAN_W + 2. An operand that is too long for the core
// loses its end, and leaves only MAN_W. A folded 1/sqrt never takes 12, 13 or 24 to 28, but the next
// width above: its released results rest on that.
function integer rsqrt_fixed_man_w(
    input integer in_w, input integer in_frac, input integer out_w, input integer out_frac,
    input integer recip, input integer normalize, input integer folded);
  integer most, man_w, least_power;
  reg     is_whole, is_enough, is_taken;
  begin
    most = out_frac + (recip != 0 ? in_frac : (in_frac + 1) / 2);
    most = normalize != 0 || most > out_w ? out_w : most;
    rsqrt_fixed_man_w = 48;  // the widest result's
    for (man_w = 47; man_w >= 7; man_w = man_w - 1) begin
      // The power of two for the least operand that loses its end.
      least_power = normalize != 0 ? most : out_frac - ((man_w + 1 - in_frac) >>> (1 - recip));
      is_whole = in_w <= man_w + 1 || least_power <= man_w;
      is_enough = most <= man_w + (is_whole ? 1 + recip : 0);
      is_taken = folded == 0 || recip != 0 || man_w <= 11 || man_w >= 14 && man_w <= 23 || man_w >= 29;
      if (is_enough && is_taken) rsqrt_fixed_man_w = man_w;
    end
  end
endfunction

// Two clocks normalise, and one shifts the result. On cells only that one is left. Between them
// come the core and a reciprocal's floor, or folded a clock for each bit.
function integer rsqrt_fixed_clocks(
    input integer in_w, input integer in_frac, input integer out_w, input integer out_frac,
    input integer recip, input integer normalize, input integer latency, input integer folded,
    input integer mul_w);
  integer man_w, core;
  begin
    man_w = rsqrt_fixed_man_w(in_w, in_frac, out_w, out_frac, recip, normalize, folded);
    core = recip != 0 ? rsqrt_level_4_clocks(man_w, 4, mul_w) : rsqrt_level_3_clocks(man_w, mul_w);
    if (latency >= 0) rsqrt_fixed_clocks = latency;
    else if (folded != 0) rsqrt_fixed_clocks = 3 + man_w + 1 + recip;
    else rsqrt_fixed_clocks = core + (rsqrt_on_cells(mul_w) ? 1 : 3 + recip);
  end
endfunction
/* verilator lint_restore */
