// rsqrt_fma multiplies by this many bits of b in each stage: what an 18-bit signed port holds.
localparam ROW_W = 17;

// A stage for each row of b and one for the last sum, which a lone product that fits any
// multiplier does not need. b_w leaves out a sign bit. rsqrt_magic.vh explains the waiver.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */
function integer rsqrt_fma_stages(input integer a_w, input integer b_w, input adds);
/* verilator lint_restore */
  rsqrt_fma_stages = (b_w + ROW_W - 1) / ROW_W + (adds || b_w > ROW_W || a_w > ROW_W + 1 ? 1 : 0);
endfunction
