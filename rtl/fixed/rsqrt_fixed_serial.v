// rsqrt_fixed with FOLDED=1, a step a clock: rsqrt_fixed_front -> rsqrt_serial -> rsqrt_fixed_back.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_fixed_serial #(
  parameter IN_W = 32, IN_FRAC = 16, OUT_W = 32, OUT_FRAC = 16, IS_RECIP = 0, NORMALIZE = 0,
  parameter MAN_W = 23, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25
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
  output reg  [TAG_W-1:0] out_tag
);
  `include "common/rsqrt_target.vh"

  // y has the bits that the pipeline's has. It is the exact value, truncated, which keeps the same promise.
  localparam Y_FRAC = MAN_W + 1 + IS_RECIP;

  // The bits of `at`. The zeros are counted as the operand is taken, and LATER repeats for each bit.
  localparam SHIFT = 0, FIRST = 1, LATER = 2, BACK = 3, DONE = 4;

  wire [DONE:0]     at;
  wire [Y_FRAC-1:0] bits;
  wire              takes = in_valid && in_ready, leaves = at[DONE] && out_ready;
  wire              is_last = bits[Y_FRAC-2];  // their leading one counts them

  wire [DONE:0] next;
  assign next[SHIFT] = takes;
  assign next[FIRST] = at[SHIFT];
  assign next[LATER] = at[FIRST] || at[LATER] && !is_last;
  assign next[BACK]  = at[LATER] && is_last;
  assign next[DONE]  = at[BACK] || at[DONE] && !out_ready;
  rsqrt_control_register #(.W(DONE + 2), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(MUL_W != ASIC_MUL_W)) state (
    .clk(clk), .rst_n(rst_n), .clear(flush), .en({(DONE + 2) {1'b1}}),
    .d({busy ? !leaves : takes, next}), .q({busy, at}));
  assign {in_ready, out_valid} = {!busy, at[DONE]};

  always @(posedge clk) if (takes) out_tag <= in_tag;

  // The front and the back are a pipeline of three stages, each of which loads once.
  localparam [128:0] PIPE = 129'b111;
  wire [127:0] en = {125'd0, at[BACK], at[SHIFT], takes};

  wire [MAN_W-1:0]        m;
  wire [$clog2(IN_W)-1:0] zeros;
  wire                    is_zero, is_odd, is_one;
  rsqrt_fixed_front #(.IN_W(IN_W), .IN_FRAC(IN_FRAC), .MAN_W(MAN_W), .PIPE(PIPE)) front (
    .clk(clk), .en(en), .x(in_data), .m(m), .zeros(zeros), .is_zero(is_zero), .is_odd(is_odd));

  rsqrt_serial #(.MAN_W(MAN_W), .STEPS(Y_FRAC), .IS_RECIP(IS_RECIP), .MUL_W(MUL_W)) serial (
    .clk(clk), .is_first(at[FIRST]), .is_later(at[LATER]), .m(m), .doubled(IS_RECIP == 0 && is_odd),
    .y(bits), .is_one(is_one));

  rsqrt_fixed_back #(
    .IN_W(IN_W), .IN_FRAC(IN_FRAC), .OUT_W(OUT_W), .OUT_FRAC(OUT_FRAC), .IS_RECIP(IS_RECIP),
    .NORMALIZE(NORMALIZE), .Y_FRAC(Y_FRAC), .ZEROS_AT(2), .AT(2), .DONE(3), .PIPE(PIPE)
  ) back (
    .clk(clk), .en(en), .zeros(zeros), .is_zero(is_zero), .y({is_one, bits & {Y_FRAC{!is_one}}}),
    .data(out_data), .shift(out_shift), .overflow(out_overflow));
endmodule
