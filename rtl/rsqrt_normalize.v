// Moves a subnormal's leading one up to the hidden bit, and lowers its exponent field to match.
// A normal number passes unchanged. Two stages: count the leading zeros, then shift.
module rsqrt_normalize #(
  parameter        EXP_W = 8,
  parameter        MAN_W = 23,
  parameter [63:0] CUTS  = 64'd0
) (
  input  wire                   clk,
  input  wire                   en,
  input  wire [EXP_W+MAN_W-1:0] magnitude,
  output wire [EXP_W:0]         field,  // two's complement
  output wire [MAN_W-1:0]       fraction
);
  localparam SHIFT_W = $clog2(MAN_W + 1);

  // A tree: each pass joins neighbouring runs of bits, and finds one more bit of their counts.
  // With no one at all the operand is zero, and the count does not matter.
  /* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh
  function [SHIFT_W-1:0] leading_zeros(input [MAN_W:0] bits);
    reg [MAN_W:0]               any;
    reg [SHIFT_W*(MAN_W+1)-1:0] count;
    integer run, top;
  /* verilator lint_restore */
    begin
      any = bits;
      count = {(SHIFT_W * (MAN_W + 1)) {1'b0}};
      for (run = 1; run <= MAN_W; run = 2 * run)
        for (top = MAN_W; top >= run; top = top - 2 * run) begin
          count[SHIFT_W*top+:SHIFT_W] = any[top] ? count[SHIFT_W*top+:SHIFT_W] :
                                        count[SHIFT_W*(top-run)+:SHIFT_W] | run[SHIFT_W-1:0];
          any[top] = any[top] | any[top-run];
        end
      leading_zeros = count[SHIFT_W*MAN_W+:SHIFT_W];
    end
  endfunction

  wire is_normal = |magnitude[MAN_W+:EXP_W];

  // A subnormal's field counts as 1.
  wire [SHIFT_W-1:0] shift;
  wire [EXP_W-1:0]   stored;
  wire [MAN_W-1:0]   unshifted;
  rsqrt_stage #(.W(SHIFT_W + EXP_W + MAN_W), .CUTS(CUTS)) count_stage (
    .clk(clk), .en(en),
    .d({leading_zeros({is_normal, magnitude[MAN_W-1:0]}),
        magnitude | {{(EXP_W - 1) {1'b0}}, ~is_normal, {MAN_W{1'b0}}}}),
    .q({shift, stored, unshifted}));

  rsqrt_stage #(.W(EXP_W + 1 + MAN_W), .CUTS(CUTS >> 1)) shift_stage (
    .clk(clk), .en(en),
    .d({{1'b0, stored} - {{(EXP_W + 1 - SHIFT_W) {1'b0}}, shift}, unshifted << shift}),
    .q({field, fraction}));
endmodule
