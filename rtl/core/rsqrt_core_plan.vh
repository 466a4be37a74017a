// Every width and constant of rsqrt_core, from MAN_W and OPS. Read rsqrt_core.v and docs/algorithm.md
// first, for the steps. cmodel/lib/datapath/plan.h has the same names.
//
// A name ending in _w counts all bits of a value, and one in _frac its fraction bits. A value's "unit" is
// the weight of its last bit. The input is x = m * 2^doubled, with m in [1, 2).
`include "arith/rsqrt_product_stages.vh"
`include "common/rsqrt_ops.vh"
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

// ---- What the steps must deliver: y, near 1/sqrt(x) or 1/m ----

// The result, in [1, 2], is found to GRID fraction bits, which is half an ulp. Even one step from the seed
// gives 8 bits, so no grid is coarser than that.
localparam GRID = max(MAN_W + 1, 8);
// Up to 11 bits, 2 * y after one step is already within a grid unit of 2/sqrt(x). Any other result needs a
// second digit, the tail, which doubles the correct bits.
localparam HAS_TAIL = GRID > 11 || !ONLY_RSQRT;

// The first series step gives 13 bits, and the second 28.
localparam STEPS = GRID <= 24 ? 1 : 2;

// The fraction bits of the last y. For a tail, it needs half of the grid's bits and one more to be
// correct, and has 3 guard bits below those.
localparam FINAL_FRAC = HAS_TAIL ? GRID / 2 + 4 : GRID + 1;

// The accuracy that the first series step is to reach, in bits.
localparam SERIES_BITS = STEPS > 1 ? 12 : HAS_TAIL ? FINAL_FRAC - 3 : FINAL_FRAC;

// ---- The seed ----

// With fewer than 7 bits, the first residual could exceed 1/8.
localparam SEED_W = 7;

// ---- Step k, from 0 ----

function integer next_frac(input integer k);
  next_frac = k == STEPS - 1 ? FINAL_FRAC : 15;  // 13 correct bits, and 2 guard bits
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

// A step truncates five values, which takes three guard bits. The second step's y_next already has two.
function integer residual_frac(input integer k);
  residual_frac = k == 0 ? SERIES_BITS + 3 : next_frac(k) + 1;
endfunction

function integer residual_w(input integer k);
  residual_w = residual_frac(k) - residual_range(k) + 1;
endfunction

// The fraction bits of m that the step reads. Lower ones could not reach the residual.
function integer m_frac(input integer k);
  m_frac = min(MAN_W, residual_frac(k));
endfunction

// The product is y * y, or for a quotient y, and is exact.
function integer product_frac(input integer k);
  product_frac = 2 * y_frac(k);
endfunction

function integer product_w(input integer k);
  product_w = y_w(k) + y_frac(k);
endfunction

// The fraction bits of x * y * y before it is truncated.
function integer exact_frac(input integer k);
  exact_frac = product_frac(k) + m_frac(k);
endfunction

// The bits of the residual that are squared for the series' second term. It is 0 where the first term is
// enough: up to 8 correct bits in the first step, and up to 24 in the second. Dropping the lower bits of
// the residual moves y by at most 0.06 * 2^-(curve_w + 4). With six bits, each bit of the square is one LUT.
function integer curve_w(input integer k);
  curve_w = k == 0 && SERIES_BITS > 8 ? min(SERIES_BITS - 6, 6) :
            k == 1 && next_frac(k) > 26 ? 6 : 0;
endfunction

// A constant, 2^-9 in units of the residual, that stands in for the series' third term. It is added before
// the residual is squared, and taken off after, which leaves 3/4 * 2^-9 * residual in y. For a residual
// within 0.08, that is the straight line nearest to the missing 5/16 * residual^3: its slope is 3/4 * 5/16 *
// 0.08^2. It leaves a quarter of that term's error.
function integer tilt(input integer k);
  tilt = k == 0 && curve_w(k) != 0 ? 1 << (residual_frac(k) - 9) : 0;
endfunction

// For rsqrt_fixed, which reads the significand with this many fraction bits, and so as a value in [1/2, 1].
localparam SIGNIFICAND_FRAC = GRID + 1;

// ---- The constant that is added to the residual, worked out in units of 2^-62 ----

// Cancels the average error of truncation. Truncating the residual, or its square, lowers the correction by
// half a unit on average. Truncating m raises it.
function signed [63:0] centring(input integer k);
  centring = weight(residual_frac(k) + (curve_w(k) != 0 ? 0 : 1)) -
             (m_frac(k) < MAN_W ? weight(m_frac(k) + 1) : 64'sd0);
endfunction

// A bias for the first step. With a second term it is the tilt. Without one, the step is low by up to
// 3/4 * 0.08^2, and half of that centres its error.
function signed [63:0] aim(input integer k);
  aim = k != 0 ? 64'sd0 : curve_w(k) != 0 ? weight(9) : weight(9) + weight(11);
endfunction

// The offset is centring + aim, with two fraction bits more than the residual. rsqrt_newton_residual may
// halve it, so it also needs a bit to spare within the exact product.
function integer offset_frac(input integer k);
  offset_frac = min(residual_frac(k) + 2, exact_frac(k) - 1);
endfunction

function signed [63:0] offset(input integer k);
  offset = (centring(k) + aim(k)) / weight(offset_frac(k));
endfunction

// ---- rsqrt_core_head and rsqrt_core_tail ----

// For 1/sqrt the head z is 2 * y, so it has y's bits. p is in [0, 2). For 1/sqrt it is m * y, exactly.
localparam Z_W = FINAL_FRAC + 1, Z_FRAC = FINAL_FRAC - 1;
localparam P_FRAC = HAS_RSQRT ? MAN_W + FINAL_FRAC : max(MAN_W, FINAL_FRAC);

// On cells, the product for the tail d is cut: its low columns are not built. That may make d low by up to
// 2^-D_SLACK_FRAC, a sixteenth of a grid unit. `make prove` allows for that, and checks it on the RTL.
localparam D_SLACK_FRAC = GRID + 4;

// rsqrt_core_early_head reads x to one fraction bit more than z has, and finds g0 to two more. EARLY_AIM
// is a bias, in units of g0, that makes up for truncating x, and for most of truncating z.
localparam EARLY_X_FRAC = Z_FRAC + 1, EARLY_FRAC = Z_FRAC + 2, EARLY_AIM = 4;

// The exact remainder e is within 2^-E_RANGE. y is within 2^-(FINAL_FRAC - 3) of its true value. e is that
// error times 2 for 1/sqrt, and otherwise times x, which is below 4. Truncating z takes one more bit.
localparam E_FRAC = P_FRAC + FINAL_FRAC;
localparam E_RANGE = !HAS_TAIL ? GRID - 1 : ONLY_RSQRT ? FINAL_FRAC - 4 : FINAL_FRAC - 6;
localparam E_W = E_FRAC - E_RANGE + 1;

// The tail is d = y * correction, where the correction is e or 2 * e, truncated to an eighth of a grid unit.
localparam CORRECTION_FRAC = GRID + 3, CORRECTION_W = CORRECTION_FRAC - E_RANGE + 1;
// A bias added to d, in eighths of a grid unit. d is up to 6 low: 5 because it is only the first term of a
// series, and 1 from the truncated correction. So 3 centres it, and 4 more round it to nearest.
localparam [2:0] D_AIM = 3'd7;
localparam D_W = GRID - (ONLY_RSQRT ? FINAL_FRAC - 4 : FINAL_FRAC - 5) + 1;

// The slope is h = p + w * d / 4, where w is m for 1/sqrt. In binary32, w's last 2 bits and h's last 10 are
// dropped: they could decide the sign of r only for a result nearer to the grid than any is, as `make sweep`
// shows on every significand. That saves a multiplier, and lets the sum fit a DSP's adder.
localparam W_FRAC = !HAS_RSQRT ? 0 : MAN_W == 23 ? MAN_W - 2 : MAN_W;
localparam H_LSB = HAS_RSQRT && MAN_W == 23 ? 10 : 0;
localparam H_FRAC = W_FRAC + 2 + GRID - H_LSB, H_W = H_FRAC + 1;

// The last remainder r = e - d * h is below 1.42 grid units, so its sign bit weighs 2 units. A quotient
// multiplies by d / 2, which takes one more bit. A square root or a quotient can be exact, so all of its r is
// tested for zero: that r has 2 * GRID + 2 fraction bits. 1/sqrt alone needs only the sign.
localparam FACTOR_W = HAS_QUOTIENTS ? D_W + 1 : D_W;
localparam R_FRAC = H_FRAC + GRID + FACTOR_W - D_W, R_W = R_FRAC - (GRID - 1) + 1;
localparam R_TESTED_W = ONLY_RSQRT ? 1 : GRID + 4;
