// The widths and constants of rsqrt_iterative, from MAN_W. `make prove` reads them, and shows for
// every format that each bound below holds. Qi.f has i integer and f fraction bits; sQ is signed.
`include "common/rsqrt_iterative_digits.vh"
/* verilator lint_off UNUSEDPARAM */

// The bits of `at`, one for each step that rsqrt_iterative_steps lists.
localparam SEED = 0, G = 1, T = 2, Y = 3, D = 4, H = 5, U = 6, SHIFT = 7, ROUND = 8, BIT = 9, DONE = 10;

localparam DIGIT = rsqrt_iterative_digit(MAN_W);  // the bits that each digit adds to the result
localparam DIGITS = rsqrt_iterative_digits(MAN_W, DIGIT);

// Scaled by 2^DIGIT after each digit, what is left of the result must stay below 2. So y must be
// within 2^-(DIGIT + 1): that shrinks it from 2 to 1, and rounding the digit adds 1/4. Rounding y
// takes a quarter of that error, which leaves the rest to the Newton step. The seed's own error,
// of 5%, is far larger than that of truncating it.
localparam SEED_W = DIGIT + 1, Y_FRAC = DIGIT + 3, D_FRAC = DIGIT + 1;
localparam B_W = DIGIT + 4;  // the narrow factor: -y in sQ1.Y_FRAC, or a digit -d in sQ3.D_FRAC

// A product by y reads only this much of e. Truncating it adds up to 1/64 to what is left.
localparam TOP_FRAC = DIGIT + 6;

// A Newton step errs low, by up to 0.00255 for 1/m and 0.00175 for 1/sqrt(x). Each is aimed high by
// half of that, in units of 2^-14, less the 1.4 that its truncations add on average.
localparam AIM_FRAC = 14;
localparam [AIM_FRAC-1:0] QUOTIENT_AIM = 20, ROOT_AIM = 13;

// The result q is in [1, 2] on this grid. A root has one bit more, for half of a digit.
localparam Q_FRAC = rsqrt_iterative_grid(DIGITS, DIGIT), Q_W = Q_FRAC + 3;
localparam SHIFT_W = $clog2(Q_W);  // all ones shifts out every bit that can be set

// The remainder e, sQ3.E_FRAC, holds exactly a digit times such a root, and the top of e times y.
localparam E_FRAC = Q_FRAC + 2 > TOP_FRAC + Y_FRAC + 1 ? Q_FRAC + 2 : TOP_FRAC + Y_FRAC + 1;
localparam E_W = E_FRAC + 3;
