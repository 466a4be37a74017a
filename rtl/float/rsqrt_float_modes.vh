// in_rm, as it acts on a magnitude. Modes 5 to 7 are neither of these, and so are nearest-even.
/* verilator lint_off VARHIDDEN */
localparam [2:0] TOWARD_ZERO = 3'd1, DOWN = 3'd2, UP = 3'd3, NEAREST_AWAY = 3'd4;

function is_directed(input [2:0] mode);
  is_directed = mode == TOWARD_ZERO || mode == DOWN || mode == UP;
endfunction

// Whether a directed mode, or a tie, takes the larger magnitude.
function goes_away(input [2:0] mode, input negative);
  goes_away = mode == NEAREST_AWAY || mode == (negative ? DOWN : UP);
endfunction
