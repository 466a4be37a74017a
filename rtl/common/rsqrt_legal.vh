// What the public modules ask of their parameters. rsqrt_refusal names the one that fails.
`include "common/rsqrt_illegal.vh"
`include "common/rsqrt_magic.vh"

// With no more fraction bits than half the exponent's range, every 1/sqrt is finite and normal.
function is_legal_format(input integer exp_w, input integer man_w);
  is_legal_format = exp_w >= 4 && exp_w <= 11 && man_w >= 4 && man_w <= 52 && man_w <= 1 << (exp_w - 1);
endfunction

// t in [3.5, 4) fixes all but the low man_w - 3 bits, and the paper's constant is inside.
function is_legal_magic(input integer exp_w, input integer man_w, input [63:0] magic);
  is_legal_magic = magic == 64'd0 || (magic ^ magic_of(exp_w, man_w, SEED_MAGIC)) >> (man_w - 3) == 64'd0;
endfunction

// A wider tag would only hang the tools.
function is_legal_tag(input integer tag_w);
  is_legal_tag = tag_w >= 1 && tag_w <= 65536;
endfunction

function is_legal_choice(input integer ops, input integer formats);
  is_legal_choice = ops >= 1 && ops <= 15 && formats >> 4 == 0;
endfunction

// The first illegal one of the parameters that the public modules share. Any negative LATENCY is legal.
function integer first_illegal(input integer subnormals, input integer latency, input integer tag_w,
                               input integer async_reset, input integer mul_w, input integer gated);
  first_illegal = subnormals >> 1 != 0     ? BAD_SUBNORMALS :
                  latency > 64             ? BAD_LATENCY :
                  !is_legal_tag(tag_w)     ? BAD_TAG_W :
                  async_reset >> 1 != 0    ? BAD_ASYNC_RESET :
                  mul_w < 16 || mul_w > 64 ? BAD_MUL_W :
                  gated >> 1 != 0          ? BAD_GATED : ALL_LEGAL;
endfunction
