// sum = a * b + c, modulo 2^W, for a signed a and a narrow, signed b. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_iterative_mac #(
  parameter W = 29, B_W = 12, MUL_W = 25
) (
  input  wire [W-2:0]   a,
  input  wire [B_W-1:0] b,
  input  wire [W-1:0]   c,
  output wire [W-1:0]   sum
);
  `include "arith/rsqrt_tiles.vh"

  generate
    if (MUL_W == ASIC_MUL_W) begin : g_cells
      wire [W-1:0] left, right;
      wire         carry;
      rsqrt_booth_tree #(.W(W), .B_W(B_W)) tree (
        .a({a[W-2], a}), .b(b), .c(c), .left(left), .right(right), .carry(carry));
      rsqrt_adder #(.W(W)) adder (.left(left), .right(right), .carry(carry), .sum(sum));
    end else begin : g_multipliers
      // Where a is a little too wide for them, its top bits reach only a small triangle of the sum,
      // which takes a few LUTs.
      rsqrt_tiled_product #(
        .U_W(W - 1), .U_SIGNED(1), .V_W(B_W), .V_SIGNED(1), .SUM_W(W), .LAST_AT(0), .MUL_W(MUL_W)
      ) rows (.clk(1'b0), .en(128'd0), .u(a), .v(b), .c(c), .sum(sum));
    end
  endgenerate
endmodule
