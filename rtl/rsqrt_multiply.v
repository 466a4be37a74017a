// An unsigned a times b: the design's only `*` on signals. Combinational.
module rsqrt_multiply #(
  parameter A_W      = 17,
  parameter B_W      = 17,
  parameter B_SIGNED = 0,
  parameter IN_LOGIC = 0  // 1: shifts and adds, which synthesis keeps out of hard multipliers
) (
  input  wire [A_W-1:0]     a,
  input  wire [B_W-1:0]     b,
  output wire [A_W+B_W-1:0] product
);
  genvar i;
  generate
    if (IN_LOGIC) begin : g_adders
      // Each adder takes one more bit of a, and retires one bit of the product.
      for (i = 0; i < A_W; i = i + 1) begin : g_bit
        wire [B_W:0] term = {B_SIGNED != 0 && b[B_W-1], b} & {(B_W + 1) {a[i]}};
        wire [B_W:0] sum;
        if (i == 0) begin : g_first
          assign sum = term;
        end else begin : g_next
          assign sum = {B_SIGNED != 0 && g_bit[i-1].sum[B_W], g_bit[i-1].sum[B_W:1]} + term;
        end
        assign product[i] = sum[0];
      end
      assign product[A_W+:B_W] = g_bit[A_W-1].sum[B_W:1];
    end else if (B_SIGNED != 0) begin : g_signed
      assign product = $signed({1'b0, a}) * $signed(b);
    end else begin : g_unsigned
      assign product = a * b;
    end
  endgenerate
endmodule
