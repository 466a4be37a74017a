// The stages of rsqrt_float_engine around those of the core, and which share a clock with the next.
/* verilator lint_off UNUSEDPARAM */

// ---- Before the core: choose the operands, normalise them, compare them ----

// With only 1/sqrt, in one format, there is nothing to choose or to compare. Normalising takes two stages.
localparam HAS_TWO_OPERANDS = OPS != 1 || FORMATS != 0;
localparam NORMALIZE_AT = HAS_TWO_OPERANDS ? 1 : 0;
localparam COMPARE_AT = NORMALIZE_AT + 2 * SUBNORMALS;
localparam START_AT = COMPARE_AT + (HAS_TWO_OPERANDS ? 1 : 0);

`include "core/rsqrt_core_clocks.vh"

// The comparison shares the seed's clock, so a quotient's exponent, which needs it, comes later.
localparam EXPONENT_AT = HAS_QUOTIENTS ? START_AT + 2 : START_AT;

// ---- Behind the core: shift, round, pack ----

// A quotient can leave the normal range. So can a square root, if MAN_W reaches the bias.
localparam HAS_TINY_ROOTS = HAS_SQRT && SUBNORMALS != 0 && MAN_W >= (1 << (EXP_W - 1)) - 1;
localparam HAS_RANGE = HAS_QUOTIENTS || HAS_TINY_ROOTS;

// The exponent is compared with the format's range in the floor's stage. A result that may be subnormal, or
// of a narrower format, then takes a stage to shift.
localparam HAS_SHIFT = HAS_RANGE && SUBNORMALS != 0 || FORMATS != 0;
localparam RANGE_AT = HAS_RANGE ? CORE_DONE - 1 : CORE_DONE;
localparam ROUND_AT = HAS_SHIFT ? CORE_DONE + 1 : CORE_DONE;
localparam PACK_AT = ROUND_AT + 1;
localparam STAGES = PACK_AT + 1;

// ---- The clocks ----

// On cells, every stage before the seed shares the seed's clock. An FPGA chooses the operands in the clock
// that counts their leading zeros, and compares them in the seed's.
localparam [127:0] CHOICE_JOINED = SUBNORMALS != 0 ? one_clock(0, NORMALIZE_AT) : 128'd0;
localparam [127:0] FRONT_JOINED =
    ON_CELLS ? one_clock(0, START_AT) : CHOICE_JOINED | one_clock(COMPARE_AT, START_AT);

// On cells, every stage after the last product shares one clock. An FPGA gives the shift a clock of its own,
// unless it only moves a subnormal square root by one place. So the clocks never depend on EXP_W.
localparam SHIFT_IS_SHORT = !HAS_QUOTIENTS && FORMATS == 0;
localparam [127:0] BACK_JOINED =
    ON_CELLS ? one_clock(FLOOR_AT, ROUND_AT) : SHIFT_IS_SHORT ? one_clock(CORE_DONE, ROUND_AT) : 128'd0;

localparam [127:0] MULTIPLIES = CORE_MULTIPLIES;
localparam MULTIPLY_DELAY = PRODUCT_DELAY;

// Packing always shares the clock of rounding.
localparam [127:0] JOINED = FRONT_JOINED | CORE_JOINED | BACK_JOINED | no_register_after(PACK_AT - 1);
