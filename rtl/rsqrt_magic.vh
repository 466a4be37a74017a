// Functions on the magic constant, for a module with a parameter named MAGIC.
// The waivers on function declarations are for a false warning: Verilator 5.006 takes their names
// to hide the ports of the user's top level, or a parent module's copy of the same function.

// The low bits of MAGIC. Copying bit by bit lets the user write it in any width without a warning.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */
function [63:0] rsqrt_user_magic(input integer bits);
  integer i;
/* verilator lint_restore */
  begin
    rsqrt_user_magic = 64'd0;
    for (i = 0; i < bits; i = i + 1) rsqrt_user_magic[i] = (MAGIC >> i) != (MAGIC >> (i + 1)) << 1;
  end
endfunction

`include "rsqrt_constants.vh"

// The paper's constant for the seed alone (newton = 0) or for Newton steps (1). Its exponent field
// is bias + (bias - 1) / 2, and its fraction is (t - 2) / 4 in every format.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */
function [63:0] rsqrt_own_magic(input integer exp_w, input integer man_w, input newton);
/* verilator lint_restore */
  rsqrt_own_magic = (((64'd3 << (exp_w - 2)) - 64'd2) << man_w) |
                    (rsqrt_magic_fraction(newton) >> (52 - man_w));
endfunction
