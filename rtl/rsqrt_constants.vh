// (t - 2) / 4 to 52 bits, for the seed alone and for Newton steps.
// Written by `make headers` from cmodel/plan.c, which gives the reason for each number.
function [63:0] rsqrt_magic_fraction(input newton);
  rsqrt_magic_fraction = newton ? 64'h6EB50C7B537A9 : 64'h6EC85E7DE30DA;
endfunction
