// The formats of in_fmt, for a module with EXP_W, MAN_W and FORMATS. With FORMATS=0 there is one,
// number 0, of the full width.
/* verilator lint_off VARHIDDEN */

function is_built(input [1:0] number);
  is_built = FORMATS == 0 ? number == 2'd0 : FORMATS[{3'd0, number}];
endfunction

// binary32, binary64, binary16, bfloat16. One that is not built has the full width.
function integer exp_w_of(input [1:0] number);
  exp_w_of = !FORMATS[{3'd0, number}] ? EXP_W : number == 2'd1 ? 11 : number == 2'd2 ? 5 : 8;
endfunction

function integer man_w_of(input [1:0] number);
  man_w_of = !FORMATS[{3'd0, number}] ? MAN_W :
             number == 2'd0 ? 23 : number == 2'd1 ? 52 : number == 2'd2 ? 10 : 7;
endfunction

function fits(input [1:0] number);
  fits = exp_w_of(number) <= EXP_W && man_w_of(number) <= MAN_W;
endfunction

// Whether the datapath takes `fmt` as format `number`: a constant if only one is built. One that is
// not built counts as the first that is, which decodes most cheaply.
function is_format(input [1:0] fmt, input [1:0] number);
  is_format = is_built(number) && ((FORMATS & (FORMATS - 1)) == 0 || fmt == number ||
                                   !is_built(fmt) && FORMATS % (1 << number) == 0);
endfunction

// The exponent field of an infinity. Half of it is the bias.
function [EXP_W-1:0] top_field(input [1:0] fmt);
  integer f;
  begin
    top_field = {EXP_W{1'b0}};
    for (f = 0; f < 4; f = f + 1)
      if (is_format(fmt, f[1:0])) top_field = ~({EXP_W{1'b1}} << exp_w_of(f[1:0]));
  end
endfunction

// The two integer bits of a rounded significand of that format, which lies in the low bits.
function [1:0] integer_bits(input [1:0] fmt, input [MAN_W+1:0] significand);
  integer f;
  begin
    integer_bits = 2'b00;
    for (f = 0; f < 4; f = f + 1)
      if (is_format(fmt, f[1:0])) integer_bits = significand[man_w_of(f[1:0])+:2];
  end
endfunction
