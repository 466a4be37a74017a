// a * b for an a of a few bits, in shifts and adds, which synthesis keeps out of hard multipliers. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_narrow_product #(
  parameter A_W = 2, A_SIGNED = 0,
  parameter B_W = 17
) (
  input  wire [A_W-1:0]     a,
  input  wire [B_W:0]       b,  // with a sign bit added
  output wire [A_W+B_W-1:0] product
);
  localparam W = A_W + B_W;

  wire [W:0] extended = {{A_W{b[B_W]}}, b};
  wire       unused = extended[W];

  genvar i;
  generate
    for (i = 0; i < A_W; i = i + 1) begin : g_bit
      wire [W-1:0] term = (extended[W-1:0] & {W{a[i]}}) << i;
      wire [W-1:0] earlier;
      wire [W-1:0] sum = A_SIGNED != 0 && i == A_W - 1 ? earlier - term : earlier + term;
      if (i == 0) begin : g_first
        assign earlier = {W{1'b0}};
      end else begin : g_next
        assign earlier = g_bit[i-1].sum;
      end
    end
  endgenerate

  assign product = g_bit[A_W-1].sum;
endmodule
