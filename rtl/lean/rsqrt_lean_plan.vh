// Which steps level 3 takes, from MAN_W and IS_CUT, and how many bits each one delivers:
//
//   seed          y0 = R - (i >> 1)                      7 bits, within 5%
//   Newton step   y1 = y0 * (3/2 - x / 2 * y0^2)         9 bits
//   series step   y2 = y1 + y1 * (r + 3/4 * r^2) / 2     where r = 1 - x * y1^2
//   series step   y3, the same from y2                   all P bits
//
// A narrow y makes every later product narrow, and the series' second term makes up for it: a
// series step nearly triples the correct bits. A step that a width does not need passes its y on.
//
//   P          Newton   middle series   last series
//    5 to  8   to P
//    9 to 12                            from the seed
//   13 to 24   to 9                     from 9
//   25 to 32            to 12           from 12          with cut products: up to 28, by way of 11
//   33 to 53   to 9     to 17           from 17          with cut products: by way of 13 to 19
//
// cmodel/lib/datapath/lean_plan.h has the same names. Any change here changes released results.
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

localparam integer P = MAN_W + 1;  // a result in [1/2, 1) has this many fraction bits

localparam HAS_MIDDLE = P > 24, HAS_LAST = P > 8;

// The square of 12 bits fills a multiplier's wide port, and 17 bits fill its narrow one. Gates have
// no such sizes, so a cut y is the narrowest that leaves the series' third term, 4 * 8^-MIDDLE_FRAC,
// within a quarter of an ulp. It is odd, as a product's rows take two bits each. The 11 bits that come
// straight from the seed are a little less accurate, and so end a width early.
localparam integer MIDDLE_FRAC = IS_CUT ? (P == 29 ? 13 : (P + 6) / 3 | 1) : P <= 32 ? 12 : 17;

// A series step from the seed gives 12 bits.
localparam HAS_NEWTON = !HAS_LAST || (HAS_MIDDLE ? MIDDLE_FRAC : P) > 12;

// The seed's lines are 3.4% off, so more than 7 bits would gain little. Nine are the fewest from
// which one series step reaches 24.
localparam integer Y0_FRAC = 7;
localparam integer Y1_FRAC = !HAS_NEWTON ? Y0_FRAC : HAS_LAST ? 9 : P;
localparam integer Y2_FRAC = HAS_MIDDLE ? MIDDLE_FRAC : Y1_FRAC;

// A residual is within 2^-range, so the bits above are known, and are never computed. It is twice
// y's relative error: that is 5% in the seed, and later under 2 units of a y of 1.
function integer range_after(input integer y_frac);
  range_after = y_frac == Y0_FRAC ? 3 : y_frac - 2;
endfunction

// ---- With whole products ----

// Truncating the residual and the correction then costs 1/16 of a unit each.
localparam integer WHOLE_GUARD = 3;

// Two tiles of 24 bits hold m's hidden bit and this many more.
localparam integer TILED_M_FRAC = 47;

// How a series step finds the terms after its first. 3/8 * r^2 is below 2^-(2 * range + 2), so a
// result that is no finer needs none, and the square of six bits of r gives five or six bits more.
// A multiplier gives all of the second term, and then the third is the limit.
localparam integer NO_CURVE = 0, CURVE_BY_LOGIC = 1, CURVE_BY_PRODUCT = 2, CURVE_WITH_CUBE = 3;
localparam integer LAST_CURVE =
    P <= 12 ? CURVE_BY_LOGIC :                                                    // from the seed
    P <= 15 ? NO_CURVE : P <= 19 ? CURVE_BY_LOGIC : P <= 24 ? CURVE_BY_PRODUCT :  // from 9 bits
    P <= 26 ? CURVE_BY_LOGIC : P <= 32 ? CURVE_BY_PRODUCT :                       // from 12 bits
    P <= 36 ? CURVE_BY_LOGIC : P <= 44 ? CURVE_BY_PRODUCT : CURVE_WITH_CUBE;      // from 17 bits
