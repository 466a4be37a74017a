// Sets of stages. Bit s of a mask stands for stage s.
/* verilator lint_off VARHIDDEN */

// From the start of stage `first` to the start of stage `last`.
function [127:0] span(input integer first, input integer last);
  span = ~128'd0 << first & ~(~128'd0 << last);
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

// The cuts at which a value that only waits needs a register. A folded unit holds one operation, so
// there a value stays still once it is behind the first.
function [127:0] waiting_cuts(input [127:0] cuts, input folded);
  waiting_cuts = folded ? cuts & -cuts : cuts;
endfunction

// A PIPE: see rsqrt_pipe_fields.vh.
function [130:0] pipe_of(input fastest, input folded, input gated, input [127:0] cuts);
  pipe_of = {fastest, folded, gated, cuts};
endfunction
