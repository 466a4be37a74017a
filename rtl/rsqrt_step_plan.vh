// Every width and coefficient of the significand core, from MAN_W, LEVEL, TUNED and OPS.
// docs/algorithm.md explains the steps, and cmodel/plan.h has the same names. A name ending in _w
// counts all bits of a value, and one in _frac its fraction bits. The operand is x = m * 2^doubled,
// with m in [1, 2). Any change at levels 0 to 3 changes released results.
`include "rsqrt_lib_tiles.vh"
`include "rsqrt_top_ops.vh"
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

// ---- What the steps must deliver: y, near 1/sqrt(x) or 1/m ----

localparam IS_TUNED = TUNED != 0 && (LEVEL == 1 || LEVEL == 2);

// Levels 1 and 2 promise binary32's accuracy at most, so wider formats take binary32's widths.
localparam NEWTON_FRAC = min(MAN_W + 1, WIDE_BITS);

// Level 4 finds its result in [1, 2] on a grid of half ulps. A format narrower than bfloat16 takes
// bfloat16's, which is as coarse as a step from the 7-bit seed can be.
localparam GRID = max(MAN_W + 1, 8);
// One series step puts 2y on a grid up to binary16's. Otherwise a tail doubles y's correct bits.
localparam HAS_TAIL = LEVEL == 4 && (GRID > 11 || !ONLY_RSQRT);

// The first series step gives 13 bits, the second 28, and a Newton step doubles them.
localparam STEPS = LEVEL <= 2 ? LEVEL :
                   LEVEL == 3 ? (MAN_W <= 11 ? 1 : MAN_W <= 23 ? 2 : 3) : GRID <= 24 ? 1 : 2;

// At level 3 a unit of y is an ulp, unless the step's input is already finer: the result is then
// cut, which keeps it faithful. A tail needs half of the grid's bits and one more, and 3 guard bits.
localparam FINAL_FRAC = LEVEL == 3 ? max(MAN_W + 1, STEPS == 1 ? 8 : STEPS == 2 ? 15 : 30) :
                        HAS_TAIL ? GRID / 2 + 4 : GRID + 1;

// The accuracy that the first series step is to reach, in bits.
localparam SERIES_BITS = STEPS > 1 ? 12 : HAS_TAIL ? FINAL_FRAC - 3 : FINAL_FRAC;

// ---- The seed ----

// Level 1 may stray 2^-14 from the real iteration: its four cuts fit in that at 16 bits. Level 2
// may stray 2^-20, and its second step passes on up to 1/28 of an error: 17 bits. For a series
// step, 7 bits is the coarsest seed that keeps the residual within 1/8.
localparam SEED_W = LEVEL == 0 ? MAN_W + 1 : LEVEL == 1 ? min(NEWTON_FRAC, 16) :
                    LEVEL == 2 ? min(NEWTON_FRAC, 17) : 7;
localparam SEED_FRAC = IS_TUNED ? SEED_W - 1 : SEED_W;  // the tuned seed is 1.26 / sqrt(x)

// ---- Step k, from 0 ----

// The first two are rsqrt_step_newton, and the others rsqrt_step_series.
localparam FIRST_NEWTON = 0, SECOND_NEWTON = 1, FIRST_SERIES = 2, SECOND_SERIES = 3, LAST_SERIES = 4;

function integer role(input integer k);
  role = LEVEL <= 2 ? FIRST_NEWTON + k :
         LEVEL == 3 && k > 0 && k == STEPS - 1 ? LAST_SERIES : FIRST_SERIES + k;
endfunction

// A rounded y_next can reach 1, and gets an integer bit. Untuned level 2 cuts its first y_next and
// keeps it below 1, so that all 17 bits which the second step takes are fraction bits.
function integer rounds(input integer k);
  rounds = LEVEL == 2 && k == 0 && !IS_TUNED ? 0 : 1;
endfunction

function integer next_frac(input integer k);
  case (role(k))
    FIRST_NEWTON:  next_frac = min(NEWTON_FRAC, LEVEL == 2 && IS_TUNED ? 16 : 17);
    SECOND_NEWTON: next_frac = min(MAN_W + 1, WIDE_BITS + 2);  // two bits pay for cutting m to 24
    default:       next_frac = k == STEPS - 1 ? FINAL_FRAC : 15 * (k + 1);  // 13 or 28, and 2 more
  endcase
endfunction

function integer y_frac(input integer k);
  y_frac = k == 0 ? SEED_FRAC : next_frac(k - 1);
endfunction

function integer y_w(input integer k);
  y_w = k == 0 ? SEED_W : next_frac(k - 1) + rounds(k - 1);
endfunction

// The residual is within +-2^-range, so the bits above are known and are never computed.
function integer residual_range(input integer k);
  case (role(k))
    // Any legal constant leaves the seed within 9%. The tuned residual lies in (-1, 0).
    FIRST_NEWTON:  residual_range = IS_TUNED ? 0 : MAN_W < 6 ? 1 : 2;
    // Twice the error of y: 1.3% with the worst constant, 0.07% tuned, and three units of y more.
    SECOND_NEWTON: residual_range = min(IS_TUNED ? 9 : 5, NEWTON_FRAC - 4);
    FIRST_SERIES:  residual_range = 3;
    default:       residual_range = y_frac(k) - 4;  // y is within 8 of its units
  endcase
endfunction

function integer residual_frac(input integer k);
  case (role(k))
    FIRST_NEWTON:  residual_frac = SEED_FRAC;
    // At most what fills a multiplier's narrow port.
    SECOND_NEWTON: residual_frac = min(NEWTON_FRAC + 1, NARROW_BITS + residual_range(k));
    FIRST_SERIES:  residual_frac = SERIES_BITS + 3;   // three guard bits cover the five cuts
    SECOND_SERIES: residual_frac = next_frac(k) + 1;  // the same: y_next has two of them
    default:       residual_frac = next_frac(k) + 2;  // its cut then costs an eighth of a unit
  endcase
endfunction

function integer residual_w(input integer k);
  residual_w = residual_frac(k) - residual_range(k) + 1;
endfunction

// How much of m the step reads.
function integer m_frac(input integer k);
  case (role(k))
    FIRST_NEWTON:  m_frac = min(MAN_W, SEED_W);
    SECOND_NEWTON: m_frac = min(MAN_W, WIDE_BITS - 1);
    LAST_SERIES:   m_frac = MAN_W;
    default:       m_frac = min(MAN_W, residual_frac(k));
  endcase
endfunction

// A Newton step's product is m * y, which is below 2. A series step's is y * y, kept whole.
function integer product_frac(input integer k);
  product_frac = LEVEL > 2 ? 2 * y_frac(k) : k == 0 ? SEED_W : min(NEWTON_FRAC, WIDE_BITS - 1);
endfunction

function integer product_w(input integer k);
  product_w = LEVEL > 2 ? y_w(k) + y_frac(k) : product_frac(k) + 1;
endfunction

// Of x * y * y before it is cut.
function integer exact_frac(input integer k);
  exact_frac = product_frac(k) + (LEVEL > 2 ? m_frac(k) : y_frac(k));
endfunction

// Bits of the residual that are squared for the series' second term, or 0 where the first term is
// enough: for 8 bits from the seed, and for 24 from a second step. Half a unit of the squarer's
// input, 2^-(curve_w + 4), moves y by 0.06 of that. With six bits, each bit of the square is a LUT.
function integer curve_w(input integer k);
  curve_w = role(k) == FIRST_SERIES && SERIES_BITS > 8 ? min(SERIES_BITS - 6, 6) :
            role(k) == SECOND_SERIES && next_frac(k) > 26 ? 6 : 0;
endfunction

// In units of the residual. Squaring residual + 2^-9 adds 3/4 * 2^-9 * residual to y. That is the best
// straight line for the series' missing 5/16 * residual^3, as its slope is 3/4 * 5/16 * 0.08^2. It cuts
// that error to a quarter.
function integer tilt(input integer k);
  tilt = role(k) == FIRST_SERIES && curve_w(k) != 0 ? 1 << (residual_frac(k) - 9) : 0;
endfunction

// y_next = y + y * correction / 2^gain. The first tuned step is y * (k1 - x * y * y / 4).
function integer gain(input integer k);
  gain = IS_TUNED && k == 0 ? 2 : 1;
endfunction

// Of the core's result. Level 4's floor, in [1, 2], reads as half of itself.
localparam RESULT_FRAC = LEVEL == 0 ? MAN_W + 2 : LEVEL == 4 ? GRID + 1 : y_frac(STEPS);

// ---- The constant that is added to the residual, worked out in units of 2^-62 ----

// The tuned steps' k1 * 2^24 and (k2 - 3/2) * 2^32, from `make coefficients`.
localparam signed [63:0] TUNED_K1 = 64'sd19982786, TUNED_K2 = 64'sd1427;

function signed [63:0] weight(input integer frac);
  weight = 64'sd1 <<< (62 - frac);
endfunction

// Cutting the residual or its square lowers the correction by half a unit on average. Cutting m or
// the product raises it.
function signed [63:0] centring(input integer k);
  centring = weight(residual_frac(k) + (curve_w(k) != 0 ? 0 : 1)) -
             (m_frac(k) < MAN_W ? weight(m_frac(k) + 1) : 64'sd0) -
             (LEVEL > 2 ? 64'sd0 : weight(product_frac(k) + 1));
endfunction

// A Newton step errs low, so each is aimed high by about half of its error.
function signed [63:0] aim(input integer k);
  case (role(k))
    // Tuned, the residual is 4 * (k1 - 1) - x * y * y.
    FIRST_NEWTON:  aim = IS_TUNED ? 64'sd4 * (TUNED_K1 * weight(24) - weight(0)) - weight(0) :
                                    weight(14);
    SECOND_NEWTON: aim = IS_TUNED ? 64'sd2 * TUNED_K2 * weight(32) : weight(20);
    // The tilt's 2^-9, or without a second term half of 3/4 * 0.08^2.
    FIRST_SERIES:  aim = curve_w(k) != 0 ? weight(9) : weight(9) + weight(11);
    SECOND_SERIES: aim = 64'sd0;
    default:       aim = weight(next_frac(k) + 1);  // y_next is a quarter of a unit high
  endcase
endfunction

// Two bits below the residual, but one above the exact product, which `doubled` halves it for.
function integer offset_frac(input integer k);
  offset_frac = min(residual_frac(k) + 2, exact_frac(k) - 1);
endfunction

// A y_next that is cut must stay below 1, so its offset outweighs the cuts of m and of m * y.
function signed [63:0] offset(input integer k);
  offset = (rounds(k) != 0 ? centring(k) + aim(k) : -weight(SEED_W - 1)) / weight(offset_frac(k));
endfunction

// ---- Level 4: rsqrt_step_head and rsqrt_step_tail ----

// The head z has y's bits, so that 2y is one. p, in [0, 2), is the whole of m * y for 1/sqrt.
localparam Z_W = FINAL_FRAC + 1, Z_FRAC = FINAL_FRAC - 1;
localparam P_FRAC = HAS_RSQRT ? MAN_W + FINAL_FRAC : max(MAN_W, FINAL_FRAC);

// Only 1/sqrt needs an exact g. Otherwise it is cut to y's bits, and may be a quarter of that cut
// low before it. The tail may be a sixteenth of its unit low. On cells that saves the low columns of
// both products, and `make prove` allows for it.
localparam G_SLACK_FRAC = HAS_RSQRT ? P_FRAC : FINAL_FRAC + 2, D_SLACK_FRAC = GRID + 4;

// rsqrt_step_early reads one bit more of x than z has, and its g0 has two more. The aim, in units of
// g0, takes back the cut of x and most of that of z.
localparam EARLY_X_FRAC = Z_FRAC + 1, EARLY_FRAC = Z_FRAC + 2, EARLY_AIM = 4;

// The exact remainder e. y is within 2^-(FINAL_FRAC - 3), and e is that times 2 for 1/sqrt and
// times x otherwise. One more bit of range covers the cut of z.
localparam E_FRAC = P_FRAC + FINAL_FRAC;
localparam E_RANGE = !HAS_TAIL ? GRID - 1 : ONLY_RSQRT ? FINAL_FRAC - 4 : FINAL_FRAC - 6;
localparam E_W = E_FRAC - E_RANGE + 1;

// The tail d = y * e is on the grid. Cutting e three bits finer costs an eighth of a unit.
localparam CORRECTION_FRAC = GRID + 3, CORRECTION_W = CORRECTION_FRAC - E_RANGE + 1;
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
