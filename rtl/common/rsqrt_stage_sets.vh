// Sets of stages. Bit s of a mask stands for stage s.
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

// A PIPE is the set of stages that end in a register, under one bit for GATED. rsqrt_pipe_place.vh
// chooses it, and every part of the datapath passes it on.
localparam GATED_BIT = 128;

// From the start of stage `first` to the start of stage `last`.
function [127:0] span(input integer first, input integer last);
  span = ~128'd0 << first & ~(~128'd0 << last);
endfunction

function [127:0] only(input integer stage);
  only = span(stage, stage + 1);
endfunction

// The registers in that span.
function integer registers_in(input [127:0] cuts, input integer first, input integer last);
  integer stage;
  begin
    registers_in = 0;
    for (stage = first < 0 ? 0 : first; stage < last && stage < 128; stage = stage + 1)
      if (cuts[stage]) registers_in = registers_in + 1;
  end
endfunction
