// The magic constants. `rsqrt magic` derives each, and `make coefficients` the tuned one.
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

// A constant's fraction field, to 52 bits. It is the paper's (t - 2) / 4 in every format, and
// truncating it to a narrower one is the paper's rounding.
localparam [51:0] SEED_MAGIC = 52'h6EC85E7DE30DA;    // least relative error of the seed
localparam [51:0] NEWTON_MAGIC = 52'h6EB50C7B537A9;  // least relative error after Newton steps
localparam [51:0] TUNED_MAGIC = 52'hBF6E000000000;   // the same, for the steps of TUNED=1
localparam [51:0] RECIP_MAGIC = 52'hE6238502484B9;   // of R - i, for 1/x: sqrt(24) - 4

function [51:0] own_magic(input integer level, input integer tuned);
  own_magic = level == 0 || level > 2 ? SEED_MAGIC : tuned != 0 ? TUNED_MAGIC : NEWTON_MAGIC;
endfunction

// R for 1/sqrt(x). Its exponent field is bias + (bias - 1) / 2.
function [63:0] magic_of(input integer exp_w, input integer man_w, input [51:0] fraction);
  magic_of = (((64'd3 << (exp_w - 2)) - 64'd2) << man_w) | ({12'd0, fraction} >> (52 - man_w));
endfunction
