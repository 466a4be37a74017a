// How a product is split into tiles that each fit one hard multiplier. Widths leave out a sign bit.
`include "common/rsqrt_target.vh"
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

// The widths are laid out for the commonest multiplier, of 25 by 18 signed bits into a 48-bit sum.
localparam WIDE_BITS = 24, NARROW_BITS = 17, SUM_BITS = 48;

function integer min(input integer left, input integer right);
  min = left < right ? left : right;
endfunction

function integer max(input integer left, input integer right);
  max = left > right ? left : right;
endfunction

// 2^-frac, in units of 2^-62, in which a step's constants are worked out.
function signed [63:0] weight(input integer frac);
  weight = 64'sd1 <<< (62 - frac);
endfunction

function integer digits(input integer width, input integer digit_w);
  digits = (width + digit_w - 1) / digit_w;
endfunction

// What a multiplier's two signed ports hold.
function integer wide_digit(input integer mul_w);
  wide_digit = mul_w - 1;
endfunction

function integer narrow_digit(input integer mul_w);
  narrow_digit = min(mul_w - 1, NARROW_BITS);
endfunction

// With a on the wide port.
function integer tiles(input integer a_w, input integer b_w, input integer mul_w);
  tiles = digits(a_w, wide_digit(mul_w)) * digits(b_w, narrow_digit(mul_w));
endfunction
