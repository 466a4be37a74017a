// A datapath is written as a row of numbered stages, each of which may or may not end in a register. These
// are sets of stages, as masks: bit s stands for stage s.
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

// The parameter PIPE is the set of stages that end in a register, with GATED in one more bit on top.
// rsqrt_pipe_place.vh chooses it, and every part of the datapath passes it on.
localparam GATED_BIT = 128;

// From the start of stage `first` to the start of stage `last`.
function [127:0] span(input integer first, input integer last);
  span = ~128'd0 << first & ~(~128'd0 << last);
endfunction

function [127:0] only(input integer stage);
  only = span(stage, stage + 1);
endfunction

// For JOINED, the set of stages that share a clock with the next: see rsqrt_pipe_place.vh.
function [127:0] no_register_after(input integer stage);
  no_register_after = only(stage);
endfunction

// The same for the stages from `first` to `last`, both included.
function [127:0] one_clock(input integer first, input integer last);
  one_clock = span(first, last);
endfunction

// How many of a set of registers lie in span(first, last).
function integer registers_in(input [127:0] registers, input integer first, input integer last);
  integer stage;
  begin
    registers_in = 0;
    for (stage = first < 0 ? 0 : first; stage < last && stage < 128; stage = stage + 1)
      if (registers[stage]) registers_in = registers_in + 1;
  end
endfunction
