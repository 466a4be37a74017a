// CUBE * u^3 + SCALE * u^2 + SLOPE * u + OFFSET, modulo 2^OUT_W, for a u of up to 7 bits.
// Combinational. Each bit is written as its truth table, which up to 6 is one LUT. With `*` and `+`,
// synthesis would spend a multiplier or keep a tree of carry chains, and Yosys 0.69's synth_ecp5
// hangs on a deep one.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_small_polynomial #(
  parameter integer W = 6, OUT_W = 12,  // 31 at most
  parameter integer SCALE = 1, SLOPE = 0, OFFSET = 0, CUBE = 0
) (
  input  wire [W-1:0]     u,
  output wire [OUT_W-1:0] square
);
  /* verilator lint_off VARHIDDEN */
  function [(1<<W)-1:0] truth_table(input integer place);
    integer value;
    begin
      truth_table = {(1 << W) {1'b0}};
      for (value = 0; value < 1 << W; value = value + 1)
        truth_table[value] = ((((CUBE * value + SCALE) * value + SLOPE) * value + OFFSET) & (1 << place)) != 0;
    end
  endfunction

  genvar b;
  generate
    for (b = 0; b < OUT_W; b = b + 1) begin : g_bit
      localparam [(1<<W)-1:0] CASES = truth_table(b);
      assign square[b] = CASES[u];
    end
  endgenerate
endmodule
