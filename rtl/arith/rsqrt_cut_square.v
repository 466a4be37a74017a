// sum is near a * a / 2^CUT + c, modulo 2^W. The columns below CUT are not built. Combinational.
//
// Each pair of bits is multiplied once, and counts twice, so it has half the gates of a product:
// row i is a[i] * (4^i + 2 * 2^i * the bits of a above i).
/* verilator lint_off TIMESCALEMOD */
module rsqrt_cut_square #(
  parameter integer A_W = 8, CUT = 0, W = 16
) (
  input  wire [A_W-1:0] a,
  input  wire [W-1:0]   c,
  output wire [W-1:0]   sum
);
  /* verilator lint_off VARHIDDEN */
  function [W-1:0] with_rows(input [W-1:0] start, input [A_W-1:0] bits);
    reg [W+2*A_W+1:0] row;
    reg               unused;
    integer           i;
    begin
      with_rows = start;
      // From the top, or Yosys trims the first sums, and gives each an adder of its own.
      for (i = A_W - 1; i >= 0; i = i - 1) begin
        row = {{(W + A_W) {1'b0}}, {bits >> (i + 1), 2'b01} & {(A_W + 2) {bits[i]}}} << (2 * i) >> CUT;
        with_rows = with_rows + row[W-1:0];
      end
      unused = &{1'b0, row};
    end
  endfunction

  assign sum = with_rows(c, a);
endmodule
