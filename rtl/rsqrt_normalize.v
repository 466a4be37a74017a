// Moves a subnormal's leading one up to the hidden bit, and lowers its exponent field to match.
// A normal number passes unchanged. Two stages: a shift by whole groups of four bits, then by bits.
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
  localparam GROUPS = MAN_W / 4 + 1;  // of the significand, from the top
  localparam GROUP_W = $clog2(GROUPS);

  // How many leading groups are zero, not counting the last.
  function [GROUP_W-1:0] zero_groups(input [MAN_W:0] bits);
    integer i;
    begin
      zero_groups = GROUPS[GROUP_W-1:0] - 1'b1;
      for (i = GROUPS - 2; i >= 0; i = i - 1) if (|bits[MAN_W-4*i-:4]) zero_groups = i[GROUP_W-1:0];
    end
  endfunction

  wire [EXP_W-1:0]   stored = magnitude[MAN_W+:EXP_W];
  wire               is_normal = |stored;
  wire [MAN_W:0]     significand = {is_normal, magnitude[MAN_W-1:0]};
  wire [GROUP_W-1:0] groups = zero_groups(significand);

  wire [EXP_W-1:0]   stored_1;
  wire [GROUP_W-1:0] groups_1;
  wire [MAN_W:0]     coarse;
  wire               is_normal_1;
  rsqrt_stage #(.W(EXP_W + GROUP_W + MAN_W + 2), .CUTS(CUTS)) coarse_stage (
    .clk(clk), .en(en), .d({is_normal, stored, groups, significand << {groups, 2'b00}}),
    .q({is_normal_1, stored_1, groups_1, coarse}));

  wire [1:0] bits = coarse[MAN_W] ? 2'd0 : coarse[MAN_W-1] ? 2'd1 : coarse[MAN_W-2] ? 2'd2 : 2'd3;
  wire [EXP_W:0] shift = {{(EXP_W - GROUP_W - 1) {1'b0}}, groups_1, bits};

  // A subnormal's field counts as 1.
  rsqrt_stage #(.W(EXP_W + 1 + MAN_W), .CUTS(CUTS >> 1)) fine_stage (
    .clk(clk), .en(en),
    .d({is_normal_1 ? {1'b0, stored_1} : {{EXP_W{1'b0}}, 1'b1} - shift, coarse[MAN_W-1:0] << bits}),
    .q({field, fraction}));
endmodule
