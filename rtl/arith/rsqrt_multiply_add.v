// A fixed-point fused multiply-add: p = a * b + c, truncated once, from stage AT to stage DONE.
// Each operand gives its width, its fraction bits and the stage at which it is ready, and this
// module lines them up, in time and in binary point. Bits above p's width are never computed.
`include "yosys/rsqrt_yosys.vh"
/* verilator lint_off TIMESCALEMOD */
module rsqrt_multiply_add #(
  parameter         AT = 0, DONE = 2,
  parameter         A_W = 24, A_FRAC = 0,               A_AT = AT, A_SIGNED = 0,
  parameter         B_W = 17, B_FRAC = 0,               B_AT = AT, B_SIGNED = 0,
  parameter         C_W = 0,  C_FRAC = A_FRAC + B_FRAC, C_AT = AT, C_SIGNED = 0,  // no bits: no c
  parameter         P_W = 41, P_FRAC = A_FRAC + B_FRAC,
  parameter         SLACK_FRAC = A_FRAC + B_FRAC,  // fewer: the sum may be up to 2^-SLACK_FRAC low
  parameter         OPEN = 0,    // 1: p is ready in the last stage, before its register
  parameter         B_IS_SLOW = 0,  // 1: b settles late in stage AT, so on cells Booth recodes a
  /* verilator lint_off UNUSEDPARAM */
  parameter         B_IS_PRE_ADDED = 0,  // 1: b is a sum that never overflows, so it may take a pre-adder
  parameter [0:0]   C_IS_DENSE = 1'b0,  // c varies in most of the sum's bits
  parameter         MUL_W = 25,
  parameter [128:0] PIPE = 129'd3
) (
  input  wire                           clk,
  input  wire [127:0]                   en,
  input  wire [A_W-1:0]                 a,
  input  wire [B_W-1:0]                 b,
  input  wire [(C_W > 0 ? C_W-1 : 0):0] c,
  output wire [P_W-1:0]                 p
);
  `include "arith/rsqrt_tiles.vh"

  localparam FRAC = A_FRAC + B_FRAC, P_LSB = FRAC - P_FRAC, C_LSB = FRAC - C_FRAC, SUM_W = P_LSB + P_W;

  // u goes on the multipliers' wide port and v on the narrow one, whichever way takes fewer.
  localparam SWAPS = tiles(B_W - B_SIGNED, A_W - A_SIGNED, MUL_W) < tiles(A_W - A_SIGNED, B_W - B_SIGNED, MUL_W);
  localparam U_W = SWAPS ? B_W : A_W, U_SIGNED = SWAPS ? B_SIGNED : A_SIGNED;
  localparam V_W = SWAPS ? A_W : B_W, V_SIGNED = SWAPS ? A_SIGNED : B_SIGNED;
  localparam GIVEN_W = max(C_W, 1);

  // The larger multipliers have adders of their own, which chain. A c that is too wide for those
  // would move every tile's sum into logic, so from three tiles up one adder takes it, at the end.
  localparam HAS_OWN_ADDERS = MUL_W > 18 && MUL_W != ASIC_MUL_W;
  localparam TILES = tiles(U_W - U_SIGNED, V_W - V_SIGNED, MUL_W);
  localparam ADDS_LAST = HAS_OWN_ADDERS && C_IS_DENSE && SUM_W > SUM_BITS && TILES >= 3;

  wire [A_W-1:0]     a_given, a_due;
  wire [B_W-1:0]     b_given, b_due;
  wire [GIVEN_W-1:0] c_due;
  wire [U_W-1:0]     u;
  wire [V_W-1:0]     v;
  wire [SUM_W-1:0]   sum;
  assign {u, v} = SWAPS ? {b_due, a_due} : {a_due, b_due};

  wire [SUM_W+GIVEN_W-1:0] addend = {{SUM_W{C_SIGNED != 0 && c_due[GIVEN_W-1]}}, c_due} << C_LSB;
  wire                     unused = &{1'b0, sum, addend};

  generate
    if (A_AT > AT || B_AT > AT || C_AT > AT) begin : g_late
      rsqrt_error_schedule_has_an_operand_that_is_late error ();
    end else if (P_LSB < 0 || C_LSB < 0) begin : g_too_fine
      rsqrt_error_plan_has_more_fraction_bits_than_a_product error ();
    end else begin : g_in_time
      rsqrt_pipe_delay #(.W(A_W), .FROM(A_AT), .TO(AT), .PIPE(PIPE)) a_delay (
        .clk(clk), .en(en), .d(a_given), .q(a_due));
      rsqrt_pipe_delay #(.W(B_W), .FROM(B_AT), .TO(AT), .PIPE(PIPE)) b_delay (
        .clk(clk), .en(en), .d(b_given), .q(b_due));
      rsqrt_pipe_delay #(.W(GIVEN_W), .FROM(C_AT), .TO(ADDS_LAST ? DONE - 1 : AT), .PIPE(PIPE)) c_delay (
        .clk(clk), .en(en), .d(c), .q(c_due));
    end
  endgenerate

  wire [SUM_W-1:0] rows_sum;
  rsqrt_tiled_product #(
    .U_W(U_W), .U_SIGNED(U_SIGNED), .V_W(V_W), .V_SIGNED(V_SIGNED), .SUM_W(SUM_W),
    .C_W(C_W == 0 || ADDS_LAST ? 0 : min(SUM_W, C_LSB + C_W + 1 - C_SIGNED)), .SLACK_W(FRAC - SLACK_FRAC),
    .U_IS_SLOW(B_IS_SLOW != 0 && SWAPS), .V_IS_SLOW(B_IS_SLOW != 0 && !SWAPS),
    .AT(AT), .LAST_AT(DONE - 1), .MUL_W(MUL_W), .PIPE(PIPE)
  ) rows (.clk(clk), .en(en), .u(u), .v(v), .c(ADDS_LAST ? {SUM_W{1'b0}} : addend[SUM_W-1:0]), .sum(rows_sum));

  // The whole sum is held, as a multiplier's own register holds it.
  rsqrt_pipe_stage #(.W(SUM_W), .AT(DONE - 1), .DONE(DONE - OPEN), .PIPE(PIPE)) sum_stage (
    .clk(clk), .en(en), .d(ADDS_LAST ? rows_sum + addend[SUM_W-1:0] : rows_sum), .q(sum));

`ifdef RSQRT_FOR_YOSYS
  // synth_xilinx moves any sum that is a factor into a DSP's pre-adder, from behind a register too.
  // There it no longer wraps, and is read as signed. So the factors are hidden, ahead of their
  // registers, which a DSP should still take.
  localparam IS_HARD = MUL_W != ASIC_MUL_W;
  rsqrt_yosys_hide #(.W(A_W), .HIDES(IS_HARD)) a_remedy (.d(a), .q(a_given));
  rsqrt_yosys_hide #(.W(B_W), .HIDES(IS_HARD && B_IS_PRE_ADDED == 0)) b_remedy (.d(b), .q(b_given));

  // p can come straight from a register: the sum's, or with no c the product's. synth_ice40 -dsp would
  // take that into two multipliers, and synth_xilinx only part of it: see rsqrt_yosys_veil.
  localparam IS_HELD = PIPE[min(DONE, 128)-1] ? OPEN == 0 : C_W == 0;
  rsqrt_yosys_hide #(.W(P_W), .HIDES(IS_HARD && IS_HELD)) p_remedy (.d(sum[P_LSB+:P_W]), .q(p));
`else
  assign {a_given, b_given, p} = {a, b, sum[P_LSB+:P_W]};
`endif
endmodule
