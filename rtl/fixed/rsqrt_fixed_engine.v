// rsqrt_fixed as a pipeline: rsqrt_fixed_front -> rsqrt_lean_whole or rsqrt_core -> rsqrt_fixed_back.
// 1/sqrt is level 3's faithful estimate. 1/x is level 4's floor, as only that is proved for it.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_fixed_engine #(
  parameter       IN_W = 32, IN_FRAC = 16, OUT_W = 32, OUT_FRAC = 16, IS_RECIP = 0, NORMALIZE = 0,
  parameter       MAN_W = 23,
  parameter [0:0] IS_CHOSEN = 1'b0,  // LATENCY is negative
  parameter       CLOCKS = 17, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25, GATED = 0
) (
  input  wire             clk,
  input  wire             rst_n,
  input  wire             flush,
  output wire             busy,
  input  wire             in_valid,
  output wire             in_ready,
  input  wire [IN_W-1:0]  in_data,
  input  wire [TAG_W-1:0] in_tag,
  output wire             out_valid,
  input  wire             out_ready,
  output wire [OUT_W-1:0] out_data,
  output wire [7:0]       out_shift,
  output wire             out_overflow,
  output wire [TAG_W-1:0] out_tag
);
  localparam OPS = 4;  // 1/x alone
  localparam IS_CUT = 1'b0;

  // Two stages normalise before the steps, and one shifts behind them. On cells the two share the
  // seed's clock, and the one a floor's.
  localparam START_AT = 2;
  `include "core/rsqrt_core_clocks.vh"
  `include "lean/rsqrt_lean_plan.vh"
  `include "lean/rsqrt_lean_whole_schedule.vh"
  `include "lean/rsqrt_lean_whole_clocks.vh"
  localparam SHIFT_AT = IS_RECIP != 0 ? CORE_DONE : WHOLE_DONE;
  localparam STAGES = SHIFT_AT + 1;

  localparam [127:0] RECIP_JOINED = CORE_JOINED | (ON_CELLS ? one_clock(FLOOR_AT, CORE_DONE) : 128'd0);
  localparam [127:0] JOINED =
      (ON_CELLS ? one_clock(0, START_AT) : 128'd0) | (IS_RECIP != 0 ? RECIP_JOINED : WHOLE_JOINED);
  localparam [127:0] MULTIPLIES = IS_RECIP != 0 ? CORE_MULTIPLIES : WHOLE_MULTIPLIES;
  localparam MULTIPLY_DELAY = PRODUCT_DELAY;
  `include "pipe/rsqrt_pipe_place.vh"

  localparam ZEROS_W = $clog2(IN_W), Y_FRAC = IS_RECIP != 0 ? SIGNIFICAND_FRAC : P;

  wire [127:0]       en;
  wire [MAN_W-1:0]   m;
  wire [ZEROS_W-1:0] zeros;
  wire [Y_FRAC:0]    y, y_due;
  wire               is_zero, is_odd;

  rsqrt_fixed_front #(.IN_W(IN_W), .IN_FRAC(IN_FRAC), .MAN_W(MAN_W), .DONE(START_AT), .PIPE(PIPE)) front (
    .clk(clk), .en(en), .x(in_data), .m(m), .zeros(zeros), .is_zero(is_zero), .is_odd(is_odd));

  generate
    if (IS_RECIP != 0) begin : g_recip
      // A reciprocal is always doubled, so that the core's significand reads as y = 1/m.
      wire unused_exact;
      rsqrt_core #(.MAN_W(MAN_W), .OPS(OPS), .START_AT(START_AT), .MUL_W(MUL_W), .PIPE(PIPE)) core (
        .clk(clk), .en(en), .n(m), .m(m), .is_odd(is_odd), .doubled(1'b1), .op(2'd2), .significand(y),
        .exact(unused_exact));
    end else begin : g_rsqrt
      rsqrt_lean_whole #(.MAN_W(MAN_W), .START_AT(START_AT), .MUL_W(MUL_W), .PIPE(PIPE)) steps (
        .clk(clk), .en(en), .m(m), .doubled(is_odd), .y(y));
    end
  endgenerate
  rsqrt_pipe_delay #(
    .W(Y_FRAC + 1), .FROM(IS_RECIP != 0 ? CORE_DONE : WHOLE_DONE), .TO(SHIFT_AT), .PIPE(PIPE)
  ) to_shift (.clk(clk), .en(en), .d(y), .q(y_due));

  rsqrt_fixed_back #(
    .IN_W(IN_W), .IN_FRAC(IN_FRAC), .OUT_W(OUT_W), .OUT_FRAC(OUT_FRAC), .IS_RECIP(IS_RECIP),
    .NORMALIZE(NORMALIZE), .Y_FRAC(Y_FRAC), .ZEROS_AT(START_AT), .AT(SHIFT_AT), .DONE(DONE), .PIPE(PIPE)
  ) back (
    .clk(clk), .en(en), .zeros(zeros), .is_zero(is_zero), .y(y_due), .data(out_data), .shift(out_shift),
    .overflow(out_overflow));

  rsqrt_pipe_delay #(.W(TAG_W), .FROM(0), .TO(DONE), .PIPE(PIPE)) tag_delay (
    .clk(clk), .en(en), .d(in_tag), .q(out_tag));

  rsqrt_pipe_handshake #(.STAGES(DONE), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(!ON_CELLS), .PIPE(PIPE)) control (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .out_valid(out_valid), .out_ready(out_ready), .en(en));
endmodule
