// What is added to a factor of `width` bits to recode it for rsqrt_cut_product: binary 00_01_.._01.
/* verilator lint_off VARHIDDEN */
function [63:0] recoding_of(input integer width);
  recoding_of = {32{2'b01}} >> (66 - width);
endfunction
