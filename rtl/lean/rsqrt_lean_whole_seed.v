// The seed y = R - (i >> 1) to 7 bits, and the powers of it that a first step needs. Combinational.
//
// i >> 1 has only six bits up there, so each bit of each output is a function of six, which is one
// LUT. It is written as its truth table: with `*` and `-`, synthesis would spend multipliers and
// carry chains.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_whole_seed #(
  parameter integer NEWTON_FRAC = 9  // of the Newton step's result: 9 at most
) (
  input  wire [5:0]  top,           // doubled, and the top of m's fraction
  output wire [6:0]  y,             // Q0.7
  output wire [14:0] square,        // Q1.14: 2^doubled * y^2, exact
  output wire [11:0] three_halves,  // Q1.11: 3/2 * y, with the Newton step's bias
  output wire [10:0] minus_cube     // signed, with 11 fraction bits: -2^doubled * y^3 / 2, rounded
);
  `include "common/rsqrt_magic.vh"

  // The seed of x = 1, in units of 2^-7. With an exponent of 3 bits, i is 3 * 64, and the seed's own
  // exponent is 64 too many. Each unit of `top` takes one off.
  localparam [63:0] FIRST = magic_of(3, 6, SEED_MAGIC) - 3 * 32 - 64;

  // Three quarters of a unit of the Newton step's result: a half rounds it, and the rest centres the
  // step's error, which is always low.
  localparam [63:0] BIAS = 3 << (9 - NEWTON_FRAC);

  /* verilator lint_off VARHIDDEN */
  function [63:0] truth_table(input integer place);
    reg [63:0] seed, squared, cubed, outputs;
    reg [6:0]  row;
    begin
      truth_table = 64'd0;
      for (row = 7'd0; row < 7'd64; row = row + 7'd1) begin
        seed = FIRST - {57'd0, row};
        if (seed < 64) seed = 64;  // 1/2 is nearer the true value than anything below
        squared = seed * seed << row[5];
        cubed = (squared * seed + 1024) / 2048;
        outputs = seed << 38 | squared << 23 | (3 * seed * 8 + BIAS) << 11 | (2048 - cubed);
        truth_table[row[5:0]] = (outputs & 64'd1 << place) != 64'd0;
      end
    end
  endfunction

  wire [44:0] powers;
  genvar b;
  generate
    for (b = 0; b < 45; b = b + 1) begin : g_bit
      localparam [63:0] CASES = truth_table(b);
      assign powers[b] = CASES[top];
    end
  endgenerate
  assign {y, square, three_halves, minus_cube} = powers;
endmodule
