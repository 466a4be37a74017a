// The stages of the lean steps with cut products, from rsqrt_lean_plan.vh and START_AT. A step moves
// only as a whole, so the stage of its last sum follows from its start. The seed shares the first stage.
/* verilator lint_off UNUSEDPARAM */

localparam integer CUT_MIDDLE_AT = HAS_NEWTON && HAS_LAST ? START_AT + 2 : START_AT;
localparam integer CUT_LAST_AT = HAS_MIDDLE ? CUT_MIDDLE_AT + 5 : CUT_MIDDLE_AT;
localparam integer CUT_LAST_SUM = HAS_LAST ? CUT_LAST_AT + 4 : START_AT + 1;
