// rsqrt_normalize in one clock, for a significand whose top bit is the hidden one. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_iterative_normalize #(
  parameter MAN_W = 23, SUBNORMALS = 1,
  parameter SHIFT_W = 5  // no fewer bits than the count needs
) (
  input  wire [MAN_W:0]     raw,
  output wire [SHIFT_W-1:0] zeros,
  output wire [MAN_W-1:0]   fraction
);
  localparam COUNT_W = $clog2(MAN_W + 1);

  wire [COUNT_W-1:0] count;
  wire [MAN_W:0]     normal;
  rsqrt_normalize #(.W(MAN_W + 1)) normalize (
    .clk(1'b0), .en(128'd0), .bits({raw[MAN_W] || SUBNORMALS == 0, raw[MAN_W-1:0]}), .clears(1'b0),
    .zeros(count), .normal(normal));

  wire [SHIFT_W+COUNT_W-1:0] counted = {{SHIFT_W{1'b0}}, count};
  wire                       unused = &{1'b0, normal[MAN_W], counted};
  assign {zeros, fraction} = {counted[SHIFT_W-1:0], normal[MAN_W-1:0]};
endmodule
