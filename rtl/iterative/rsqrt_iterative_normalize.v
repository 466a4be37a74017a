// Moves a significand's leading one up to the hidden bit. Combinational.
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
  rsqrt_leading_zeros #(.W(MAN_W + 1)) counter (.bits(raw), .count(count));
  wire [SHIFT_W+COUNT_W-1:0] counted = {{SHIFT_W{1'b0}}, SUBNORMALS != 0 ? count : {COUNT_W{1'b0}}};

  // The longest moves come first, as the count's top bits settle first.
  reg [MAN_W:0] normal;
  integer       i;
  always @* begin
    normal = raw;
    for (i = COUNT_W - 1; i >= 0; i = i - 1) if (counted[i]) normal = normal << (1 << i);
  end

  wire unused = &{1'b0, normal[MAN_W], counted};
  assign {zeros, fraction} = {counted[SHIFT_W-1:0], normal[MAN_W-1:0]};
endmodule
