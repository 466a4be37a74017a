// Every width and coefficient of level 4's core, from MAN_W and OPS.
// docs/algorithm.md explains the steps, and cmodel/lib/datapath/plan.h has the same names. A name ending in _w
// counts all bits of a value, and one in _frac its fraction bits. The operand is x = m * 2^doubled,
// with m in [1, 2).
`include "arith/rsqrt_product_stages.vh"
`include "common/rsqrt_ops.vh"
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

// ---- What the steps must deliver: y, near 1/sqrt(x) or 1/m ----

// Level 4 finds its result in [1, 2] on a grid of half ulps. A step from the 7-bit seed gives 8
// bits or more, so a format narrower than bfloat16 takes bfloat16's grid.
localparam GRID = max(MAN_W + 1, 8);
// One series step puts 2y on a grid up to binary16's. Otherwise a tail doubles y's correct bits.
localparam HAS_TAIL = GRID > 11 || !ONLY_RSQRT;

// The first series step gives 13 bits, and the second 28.
localparam STEPS = GRID <= 24 ? 1 : 2;

// A tail needs half of the grid's bits and one more, and 3 guard bits.
localparam FINAL_FRAC = HAS_TAIL ? GRID / 2 + 4 : GRID + 1;

// The accuracy that the first series step is to reach, in bits.
localparam SERIES_BITS = STEPS > 1 ? 12 : HAS_TAIL ? FINAL_FRAC - 3 : FINAL_FRAC;

// ---- The seed ----

// 7 bits is the coarsest seed that keeps the residual within 1/8.
localparam SEED_W = 7;

// ---- Step k, from 0 ----

function integer next_frac(input integer k);
  next_frac = k == STEPS - 1 ? FINAL_FRAC : 15;  // the first step's 13, and 2 more
endfunction

function integer y_frac(input integer k);
  y_frac = k == 0 ? SEED_W : next_frac(k - 1);
endfunction

function integer y_w(input integer k);
  y_w = k == 0 ? SEED_W : next_frac(k - 1) + 1;  // a rounded y can reach 1
endfunction

// The residual is within +-2^-range, so the bits above are known and are never computed.
function integer residual_range(input integer k);
  residual_range = k == 0 ? 3 : y_frac(k) - 4;  // y is within 8 of its units
endfunction

// Three guard bits cover a step's five truncations. The second step's y_next has two of them.
function integer residual_frac(input integer k);
  residual_frac = k == 0 ? SERIES_BITS + 3 : next_frac(k) + 1;
endfunction

function integer residual_w(input integer k);
  residual_w = residual_frac(k) - residual_range(k) + 1;
endfunction

// How much of m the step reads.
function integer m_frac(input integer k);
  m_frac = min(MAN_W, residual_frac(k));
endfunction

// The product is y * y, or for a quotient y, and is not cut.
function integer product_frac(input integer k);
  product_frac = 2 * y_frac(k);
endfunction

function integer product_w(input integer k);
  product_w = y_w(k) + y_frac(k);
endfunction

// Of x * y * y before it is cut.
function integer exact_frac(input integer k);
  exact_frac = product_frac(k) + m_frac(k);
endfunction

// Bits of the residual that are squared for the series' second term, or 0 where the first term is
// enough: for 8 bits from the seed, and for 24 from a second step. Half a unit of the squarer's
// input, 2^-(curve_w + 4), moves y by 0.06 of that. With six bits, each bit of the square is a LUT.
function integer curve_w(input integer k);
  curve_w = k == 0 && SERIES_BITS > 8 ? min(SERIES_BITS - 6, 6) :
            k == 1 && next_frac(k) > 26 ? 6 : 0;
endfunction

// In units of the residual. Squaring residual + 2^-9 adds 3/4 * 2^-9 * residual to y. That is the
// best straight line for the series' missing 5/16 * residual^3, as its slope is 3/4 * 5/16 *
// 0.08^2. It cuts that error to a quarter.
function integer tilt(input integer k);
  tilt = k == 0 && curve_w(k) != 0 ? 1 << (residual_frac(k) - 9) : 0;
endfunction

// The significand, in [1, 2], is read with one fraction bit more, which puts it in y's range.
localparam SIGNIFICAND_FRAC = GRID + 1;

// ---- The constant that is added to the residual, worked out in units of 2^-62 ----

// Cutting the residual or its square lowers the correction by half a unit on average. Cutting m
// raises it.
function signed [63:0] centring(input integer k);
  centring = weight(residual_frac(k) + (curve_w(k) != 0 ? 0 : 1)) -
             (m_frac(k) < MAN_W ? weight(m_frac(k) + 1) : 64'sd0);
endfunction

// The first step errs low, so it is aimed high: by the tilt's 2^-9, or without a second term by half
// of 3/4 * 0.08^2.
function signed [63:0] aim(input integer k);
  aim = k != 0 ? 64'sd0 : curve_w(k) != 0 ? weight(9) : weight(9) + weight(11);
endfunction

// The offset has two bits more than the residual. rsqrt_newton_residual may halve it, and it must
// then still fit the exact product.
function integer offset_frac(input integer k);
  offset_frac = min(residual_frac(k) + 2, exact_frac(k) - 1);
endfunction

function signed [63:0] offset(input integer k);
  offset = (centring(k) + aim(k)) / weight(offset_frac(k));
endfunction

// ---- rsqrt_core_head and rsqrt_core_tail ----

// The head z has y's bits, so that 2y is one. p, in [0, 2), is the whole of m * y for 1/sqrt.
localparam Z_W = FINAL_FRAC + 1, Z_FRAC = FINAL_FRAC - 1;
localparam P_FRAC = HAS_RSQRT ? MAN_W + FINAL_FRAC : max(MAN_W, FINAL_FRAC);

// The tail d may come out low by a sixteenth of the grid's unit, so that cells can leave out its
// low columns. `make prove` allows for that, and checks the RTL against it.
localparam D_SLACK_FRAC = GRID + 4;

// rsqrt_core_early_head reads one bit more of x than z has, and its g0 has two more. The aim, in units
// of g0, takes back the cut of x and most of that of z.
localparam EARLY_X_FRAC = Z_FRAC + 1, EARLY_FRAC = Z_FRAC + 2, EARLY_AIM = 4;

// The exact remainder e. y is within 2^-(FINAL_FRAC - 3), and e is that times 2 for 1/sqrt and
// times x otherwise. One more bit of range covers the cut of z.
localparam E_FRAC = P_FRAC + FINAL_FRAC;
localparam E_RANGE = !HAS_TAIL ? GRID - 1 : ONLY_RSQRT ? FINAL_FRAC - 4 : FINAL_FRAC - 6;
localparam E_W = E_FRAC - E_RANGE + 1;

// The tail d = y * e is on the grid. Cutting e three bits finer costs an eighth of a unit.
localparam CORRECTION_FRAC = GRID + 3, CORRECTION_W = CORRECTION_FRAC - E_RANGE + 1;
// In those eighths. Leaving out the series' second term errs low by up to 5, and cutting e by 1. So
// d is aimed 3 high, and 4 more round it to nearest.
localparam [2:0] D_AIM = 3'd7;
localparam D_W = GRID - (ONLY_RSQRT ? FINAL_FRAC - 4 : FINAL_FRAC - 5) + 1;

// The slope h = p + w * d / 4, where w is m for 1/sqrt. In binary32 no 1/sqrt is near enough to
// the grid for w's last 2 bits, or h's last 10, to matter: `make sweep` tries every one. That
// saves a multiplier, and lets the sum fit its adder.
localparam W_FRAC = !HAS_RSQRT ? 0 : MAN_W == 23 ? MAN_W - 2 : MAN_W;
localparam H_LSB = HAS_RSQRT && MAN_W == 23 ? 10 : 0;
localparam H_FRAC = W_FRAC + 2 + GRID - H_LSB, H_W = H_FRAC + 1;

// The last remainder r = e - d * h is below 1.42 grid units, so its sign has the weight of 2. A
// quotient takes d / 2. Only a root or a quotient can be exact, and its r has 2 * GRID + 2 bits.
localparam FACTOR_W = HAS_QUOTIENTS ? D_W + 1 : D_W;
localparam R_FRAC = H_FRAC + GRID + FACTOR_W - D_W, R_W = R_FRAC - (GRID - 1) + 1;
localparam R_TESTED_W = ONLY_RSQRT ? 1 : GRID + 4;
