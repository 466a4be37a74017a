// The stages of rsqrt_float_engine around those of the core, and which share a clock with the next.
/* verilator lint_off UNUSEDPARAM */

// ---- Before the core: choose the operands, normalise them, compare them ----

// 1/sqrt in one format has nothing to choose or to compare. A subnormal takes two stages to
// normalise.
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

// The range is checked beside the floor. A subnormal or a narrower result then takes a stage to
// shift.
localparam HAS_SHIFT = HAS_RANGE && SUBNORMALS != 0 || FORMATS != 0;
localparam RANGE_AT = HAS_RANGE ? CORE_DONE - 1 : CORE_DONE;
localparam ROUND_AT = HAS_SHIFT ? CORE_DONE + 1 : CORE_DONE;
localparam PACK_AT = ROUND_AT + 1;
localparam STAGES = PACK_AT + 1;

// ---- The clocks ----

// On cells, all before the seed shares its clock. An FPGA chooses the operands as it counts their
// zeros, and compares them beside the seed.
localparam [127:0] CHOICE_JOINED = SUBNORMALS != 0 ? span(0, NORMALIZE_AT) : 128'd0;
localparam [127:0] FRONT_JOINED =
    ON_CELLS ? span(0, START_AT) : CHOICE_JOINED | span(COMPARE_AT, START_AT);

// On cells, all behind the last product shares one clock. An FPGA gives a shift its own, unless
// that only moves a tiny root by one place. So the clocks do not depend on EXP_W.
localparam SHIFT_IS_SHORT = !HAS_QUOTIENTS && FORMATS == 0;
localparam [127:0] BACK_JOINED =
    ON_CELLS ? span(FLOOR_AT, ROUND_AT) : SHIFT_IS_SHORT ? span(CORE_DONE, ROUND_AT) : 128'd0;

localparam [127:0] MULTIPLIES = CORE_MULTIPLIES;
localparam MULTIPLY_DELAY = PRODUCT_DELAY;

// Packing always goes with the stage before it.
localparam [127:0] JOINED = FRONT_JOINED | CORE_JOINED | BACK_JOINED | only(PACK_AT - 1);
