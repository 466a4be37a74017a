// Counts in a pipeline's cuts: see rsqrt_pipe_stage.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_depth.vh

// The registers from the start of stage `first` to the start of stage `last`.
function integer registers_in(input [127:0] cuts, input integer first, input integer last);
  integer stage;
  begin
    registers_in = 0;
    for (stage = first; stage < last; stage = stage + 1)
      if (cuts[stage]) registers_in = registers_in + 1;
  end
endfunction
/* verilator lint_restore */
