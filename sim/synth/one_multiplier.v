// The yardstick for clock rate: one 18 by 18 multiplier between registers.
module one_multiplier (
  input  wire        clk,
  input  wire [17:0] a,
  input  wire [17:0] b,
  output reg  [35:0] product
);
  reg [17:0] a_1, b_1;
  always @(posedge clk) {a_1, b_1, product} <= {a, b, {18'd0, a_1} * {18'd0, b_1}};
endmodule
