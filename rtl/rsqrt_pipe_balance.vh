// Chooses which stages end in a register. Bit s of a mask stands for stage s.
`include "rsqrt_pipe_cuts.vh"
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_depth.vh

// The cuts that keep every run of stages within `limit`, working back from the output register.
// A stage that multiplies weighs 3 and any other 2: about 6 ns and 4 ns on an ECP5.
function [127:0] cuts_within(input integer stages, input [127:0] multiplies, input integer limit);
  integer stage, run, delay;
  begin
    cuts_within = 128'd0;
    run = limit;
    for (stage = stages - 1; stage >= 0; stage = stage - 1) begin
      delay = multiplies[stage] ? 3 : 2;
      cuts_within[stage] = run + delay > limit;
      run = run + delay > limit ? delay : run + delay;
    end
  end
endfunction

// `registers` cuts, fewer than `stages`, that make the slowest run as fast as can be.
function [127:0] balanced_cuts(input integer stages, input [127:0] multiplies,
                               input integer registers);
  integer too_tight, stride, pass, stage, spare;
  begin
    too_tight = 2;
    for (stride = 128; stride > 0; stride = stride / 2)
      if (registers_in(cuts_within(stages, multiplies, too_tight + stride), 0, stages) > registers)
        too_tight = too_tight + stride;
    balanced_cuts = registers == 0 ? 128'd0 : cuts_within(stages, multiplies, too_tight + 1);
    // Spare registers go behind multipliers first.
    spare = registers - registers_in(balanced_cuts, 0, stages);
    for (pass = 0; pass < 2; pass = pass + 1)
      for (stage = 0; stage < stages; stage = stage + 1)
        if (spare > 0 && !balanced_cuts[stage] && (multiplies[stage] || pass == 1)) begin
          balanced_cuts[stage] = 1'b1;
          spare = spare - 1;
        end
  end
endfunction
/* verilator lint_restore */
