// The kinds of result, and the landmarks of each format, for a module with EXP_W, MAN_W and FORMATS.
/* verilator lint_off VARHIDDEN */

// {special, the exponent is all ones, NaN, raises a flag}. A pole is a division by zero.
localparam [3:0] FINITE = 4'b0000, ZERO = 4'b1000, INFINITE = 4'b1100, POLE = 4'b1101;
localparam [3:0] QUIET_NAN = 4'b1110, INVALID = 4'b1111;

function integer man_w_of(input [1:0] number);
  man_w_of = !FORMATS[{3'd0, number}] ? MAN_W : number == 0 ? 23 : number == 1 ? 52 : number == 2 ? 10 : 7;
endfunction

function [63:0] sign_of(input [1:0] number);
  sign_of = 64'd1 << (!FORMATS[{3'd0, number}] ? EXP_W + MAN_W : number == 0 ? 31 : number == 1 ? 63 : 15);
endfunction

function [63:0] infinity_of(input [1:0] number);
  infinity_of = sign_of(number) - (64'd1 << man_w_of(number));
endfunction

function [63:0] nan_of(input [1:0] number);
  nan_of = infinity_of(number) | 64'd1 << (man_w_of(number) - 1);
endfunction
