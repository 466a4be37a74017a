// Moves a subnormal's leading one up to the hidden bit, and lowers its exponent field to match.
// A normal number passes unchanged. Two stages from AT: count the leading zeros, then shift.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_float_normalize #(
  parameter         EXP_W = 8, MAN_W = 23,
  parameter         AT = 0, DONE = 2,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                   clk,
  input  wire [127:0]           en,
  input  wire [EXP_W+MAN_W-1:0] magnitude,
  input  wire                   clears,  // a normal number's fraction counts as 0
  output wire [EXP_W:0]         field,  // two's complement
  output wire [MAN_W-1:0]       fraction
);
  localparam SHIFT_W = $clog2(MAN_W + 1);

  wire               is_normal = |magnitude[MAN_W+:EXP_W];
  wire [SHIFT_W-1:0] shift;
  wire [MAN_W-1:0]   shifted;
  wire               unused_hidden_bit;
  rsqrt_normalize #(.W(MAN_W + 1), .AT(AT), .PIPE(PIPE)) normalize (
    .clk(clk), .en(en), .bits({is_normal, magnitude[MAN_W-1:0]}), .clears(clears), .zeros(shift),
    .normal({unused_hidden_bit, shifted}));

  // A subnormal's field counts as 1.
  wire [EXP_W-1:0] stored;
  rsqrt_pipe_stage #(.W(EXP_W), .AT(AT), .PIPE(PIPE)) field_stage (
    .clk(clk), .en(en), .d({magnitude[MAN_W+1+:EXP_W-1], magnitude[MAN_W] || !is_normal}), .q(stored));

  rsqrt_pipe_stage #(.W(EXP_W + 1 + MAN_W), .AT(AT + 1), .DONE(DONE), .PIPE(PIPE)) shift_stage (
    .clk(clk), .en(en),
    .d({{1'b0, stored} - {{(EXP_W + 1 - SHIFT_W) {1'b0}}, shift}, shifted}),
    .q({field, fraction}));
endmodule
