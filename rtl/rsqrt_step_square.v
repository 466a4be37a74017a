// SCALE * u * u + SLOPE * u + OFFSET, modulo 2^OUT_W, for a u of a few bits. Combinational.
// It is written in gates, not with `+`: synthesis then flattens it to about one LUT an output bit,
// where it would otherwise keep a tree of carry chains.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_step_square #(
  parameter integer W      = 6,
  parameter integer OUT_W  = 12,  // 31 at most
  parameter integer SCALE  = 1,
  parameter integer SLOPE  = 0,
  parameter integer OFFSET = 0
) (
  input  wire [W-1:0]     u,
  output wire [OUT_W-1:0] square
);
`ifdef YOSYS
  // synth_ecp5 (0.69 at least) walks every path through the logic of a LUT, and hangs in the adders
  // below. Written out for each u, a bit of the same function is only W multiplexers deep.
  genvar b, v;
  generate
    for (b = 0; b < OUT_W; b = b + 1) begin : g_bit
      wire [(1<<W)-1:0] cases;
      for (v = 0; v < 1 << W; v = v + 1) begin : g_case
        localparam integer VALUE = SCALE * v * v + SLOPE * v + OFFSET;
        assign cases[v] = VALUE[b];
      end
      assign square[b] = cases[u];
    end
  endgenerate
`else
  // With v the bits above bit i, setting that bit adds 2^i * (SCALE * (2 * v + 2^i) + SLOPE).
  // Those terms are gathered in carry-save form, one set bit of SCALE at a time.
  /* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_depth.vh
  function [OUT_W-1:0] polynomial(input [W-1:0] value);
    reg [OUT_W-1:0] sum, carry, term, both, wide;
    integer i, s;
  /* verilator lint_restore */
    begin
      wide = {{(OUT_W - W) {1'b0}}, value};
      sum = OFFSET[OUT_W-1:0];
      carry = {OUT_W{1'b0}};
      for (i = 0; i < W; i = i + 1) begin
        for (s = 0; s <= $clog2(SCALE + 1); s = s + 1) begin
          term = s == 0 ? ((SCALE[OUT_W-1:0] << i) + SLOPE[OUT_W-1:0]) << i :
                 (SCALE >> (s - 1)) % 2 == 1 ? wide >> (i + 1) << (2 * i + 1 + s) : {OUT_W{1'b0}};
          term = term & {OUT_W{value[i]}};
          both = sum & carry | term & (sum ^ carry);
          sum = sum ^ carry ^ term;
          carry = both << 1;
        end
      end
      // A parallel-prefix adder: `both` generates a carry, and `term` passes one on.
      both = sum & carry;
      term = sum ^ carry;
      for (i = 1; i < OUT_W; i = 2 * i) begin
        both = both | term & (both << i);
        term = term & (term << i);
      end
      polynomial = sum ^ carry ^ (both << 1);
    end
  endfunction

  assign square = polynomial(u);
`endif
endmodule
