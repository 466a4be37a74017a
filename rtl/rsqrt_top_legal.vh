// What the public modules ask of a format and of MAGIC.
`include "rsqrt_step_magic.vh"
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_depth.vh

// With no more fraction bits than half the exponent's range, every 1/sqrt is finite and normal.
function is_legal_format(input integer exp_w, input integer man_w);
  is_legal_format = exp_w >= 4 && exp_w <= 11 && man_w >= 4 && man_w <= 52 && man_w <= 1 << (exp_w - 1);
endfunction

// t in [3.5, 4) fixes all but the low man_w - 3 bits, and the paper's constant is inside.
function is_legal_magic(input integer exp_w, input integer man_w, input [63:0] magic);
  is_legal_magic = magic == 64'd0 || (magic ^ magic_of(exp_w, man_w, SEED_MAGIC)) >> (man_w - 3) == 64'd0;
endfunction

// Whether rsqrt_top_engine can be built at all. rsqrt_top_guard names the cause if not.
function can_elaborate(input integer subnormals, input integer latency, input integer tag_w,
                       input integer mul_w);
  can_elaborate = subnormals >> 1 == 0 && latency >= -1 && latency <= 64 && tag_w >= 1 &&
                  mul_w >= 16 && mul_w <= 64;
endfunction
/* verilator lint_restore */
