// For `make prove`: rsqrt_adder against the plain sum.
module adds #(
  parameter W = 29
) (
  input  wire [W-1:0] left, right,
  input  wire         carry,
  output wire         is_right
);
  wire [W-1:0] sum;
  rsqrt_adder #(.W(W)) adder (.left(left), .right(right), .carry(carry), .sum(sum));
  assign is_right = sum == left + right + {{(W - 1) {1'b0}}, carry};
endmodule
