// The stages of rsqrt_top_engine around those of the core, and which share a clock with the next.
/* verilator lint_off UNUSEDPARAM */

// Unless it only takes 1/sqrt in one format, a stage chooses the operands, and one compares them.
localparam NORMALIZE_AT = OPS == 1 && FORMATS == 0 ? 0 : 1;
localparam COMPARE_AT = NORMALIZE_AT + 2 * SUBNORMALS;
localparam START_AT = COMPARE_AT + NORMALIZE_AT;

`include "rsqrt_step_clocks.vh"

// Where the comparison shares the seed's clock, the exponent's last sum, which needs it, comes later.
localparam EXPONENT_AT = IS_FASTEST && HAS_QUOTIENTS ? START_AT + 2 : START_AT;

// A quotient can leave the normal range. So can a square root, if MAN_W reaches the bias.
localparam HAS_RANGE = HAS_QUOTIENTS || !ONLY_RSQRT && SUBNORMALS != 0 && MAN_W >= (1 << (EXP_W - 1)) - 1;
// The range is checked beside the floor. The fastest folded unit has no time there, so it checks
// earlier, which costs it no register: its values hold still.
localparam RANGE_AT = !HAS_RANGE ? CORE_DONE : IS_FOLDED && IS_FASTEST ? D_AT : CORE_DONE - 1;
localparam ROUND_AT = HAS_RANGE && SUBNORMALS != 0 || FORMATS != 0 ? CORE_DONE + 1 : CORE_DONE;
localparam PACK_AT = LEVEL == 4 ? ROUND_AT + 1 : CORE_DONE;
localparam STAGES = PACK_AT + 1;

// A tiny root moves by one place at most, which needs no clock of its own. So the clocks of
// LATENCY=-2 do not depend on EXP_W.
localparam SHIFT_IS_SHORT = IS_FASTEST && !IS_FOLDED && !HAS_QUOTIENTS && FORMATS == 0;

// The comparison runs beside the seed, and packing goes with the stage before it. A long clock holds
// all that comes before the seed. After the last product it holds all on cells, and half on an FPGA.
localparam [127:0] JOINED = !JOINS ? 128'd0 :
    CORE_JOINED | span(COMPARE_AT, START_AT) | span(PACK_AT - 1, PACK_AT) |
    (HAS_LONG_CLOCK ? span(0, START_AT) | span(FLOOR_AT, ON_CELLS ? ROUND_AT : ROUND_AT - 1) : 128'd0) |
    (IS_FASTEST && SUBNORMALS != 0 ? span(0, NORMALIZE_AT) : 128'd0) |
    (SHIFT_IS_SHORT ? span(CORE_DONE, ROUND_AT) : 128'd0);
