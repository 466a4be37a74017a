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
  wire [SHIFT_W-1:0] zeros;
  rsqrt_leading_zeros #(.W(MAN_W + 1)) counter (.bits({is_normal, magnitude[MAN_W-1:0]}), .count(zeros));

  // A subnormal's field counts as 1.
  wire [SHIFT_W-1:0] shift;
  wire [EXP_W-1:0]   stored;
  wire [MAN_W-1:0]   unshifted;
  rsqrt_pipe_stage #(.W(SHIFT_W + EXP_W), .AT(AT), .PIPE(PIPE)) count_stage (
    .clk(clk), .en(en), .d({zeros, magnitude[MAN_W+1+:EXP_W-1], magnitude[MAN_W] || !is_normal}),
    .q({shift, stored}));
  rsqrt_pipe_fill #(.W(MAN_W), .AT(AT), .PIPE(PIPE)) fraction_stage (
    .clk(clk), .en(en), .fill(clears), .d(magnitude[MAN_W-1:0]), .q(unshifted));

  // The longest moves come first, as the count's top bits settle first.
  reg [MAN_W-1:0] shifted;
  integer         i;
  always @* begin
    shifted = unshifted;
    for (i = SHIFT_W - 1; i >= 0; i = i - 1) if (shift[i]) shifted = shifted << (1 << i);
  end

  rsqrt_pipe_stage #(.W(EXP_W + 1 + MAN_W), .AT(AT + 1), .DONE(DONE), .PIPE(PIPE)) shift_stage (
    .clk(clk), .en(en),
    .d({{1'b0, stored} - {{(EXP_W + 1 - SHIFT_W) {1'b0}}, shift}, shifted}),
    .q({field, fraction}));
endmodule
