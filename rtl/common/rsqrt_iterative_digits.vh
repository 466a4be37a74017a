// How rsqrt_iterative splits a result into digits. rsqrt_depth.vh makes its clocks from these.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */

// The fraction bits that some digits give, to within one unit. The first digit's error is twice as
// large as a later one's, and a second digit alone cannot make up for that.
function integer rsqrt_iterative_grid(input integer count, input integer digit_w);
  rsqrt_iterative_grid = count * digit_w - (count == 2 ? 1 : 0);
endfunction

// Enough to reach half an ulp.
function integer rsqrt_iterative_digits(input integer man_w, input integer digit_w);
  rsqrt_iterative_digits = man_w < rsqrt_iterative_grid(2, digit_w) ? 2 :
                           man_w < 3 * digit_w ? 3 : man_w / digit_w + 1;
endfunction

// One Newton step is good for digits of 8 bits. Narrower ones are taken where as many will do.
function integer rsqrt_iterative_digit(input integer man_w);
  integer digit_w;
  begin
    rsqrt_iterative_digit = 8;
    for (digit_w = 7; digit_w >= 4; digit_w = digit_w - 1)
      if (rsqrt_iterative_digits(man_w, digit_w) == rsqrt_iterative_digits(man_w, 8)) rsqrt_iterative_digit = digit_w;
  end
endfunction
/* verilator lint_restore */
