// a * b for an a of a few bits, in shifts and adds, which synthesis keeps out of hard multipliers.
// Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lib_sliver #(
  parameter A_W = 2, A_SIGNED = 0,
  parameter B_W = 17
) (
  input  wire [A_W-1:0]     a,
  input  wire [B_W:0]       b,  // with a sign bit added
  output wire [A_W+B_W-1:0] product
);
  // Each adder takes one more bit of a, and retires one bit of the product.
  genvar i;
  generate
    for (i = 0; i < A_W; i = i + 1) begin : g_bit
      wire [B_W+1:0] term = {b[B_W], b} & {(B_W + 2) {a[i]}};
      wire [B_W+1:0] earlier;
      wire [B_W+1:0] sum = A_SIGNED != 0 && i == A_W - 1 ? earlier - term : earlier + term;
      wire           unused = sum[B_W+1];
      if (i == 0) begin : g_first
        assign earlier = {(B_W + 2) {1'b0}};
      end else begin : g_next
        assign earlier = {g_bit[i-1].sum[B_W+1], g_bit[i-1].sum[B_W+1:1]};
      end
      assign product[i] = sum[0];
    end
  endgenerate

  assign product[A_W+:B_W] = g_bit[A_W-1].sum[B_W:1];
endmodule
