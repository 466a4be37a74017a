// (t - 2) / 4 to 52 bits, for the seed alone and for Newton steps.
// Written by `make headers` from cmodel/plan_rules.h, which derives each number.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh
function [63:0] rsqrt_magic_fraction(input newton);
/* verilator lint_restore */
  rsqrt_magic_fraction = newton ? 64'h6EB50C7B537A9 : 64'h6EC85E7DE30DA;
endfunction
