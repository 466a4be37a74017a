// Chooses which stages end in a register when there are fewer registers than stages, so that the
// slowest run of stages is as fast as can be. Bit i of a mask stands for stage i.

// The cuts that keep every run within `limit`, working back from the output register. A stage that
// multiplies weighs 3 and any other 2: about 6 ns and 4 ns on an ECP5.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh
function [63:0] rsqrt_cuts_within(input integer stages, input [63:0] multiplies,
                                  input integer limit);
  integer i, run, weight;
/* verilator lint_restore */
  begin
    rsqrt_cuts_within = 64'd0;
    run = limit;
    for (i = stages - 1; i >= 0; i = i - 1) begin
      weight = multiplies[i] ? 3 : 2;
      rsqrt_cuts_within[i] = run + weight > limit;
      run = run + weight > limit ? weight : run + weight;
    end
  end
endfunction

/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh
function integer rsqrt_count(input [63:0] cuts);
  reg [63:0] rest;
/* verilator lint_restore */
  begin
    rsqrt_count = 0;
    for (rest = cuts; rest != 64'd0; rest = rest & (rest - 64'd1)) rsqrt_count = rsqrt_count + 1;
  end
endfunction

// registers is 0 to stages.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh
function [63:0] rsqrt_balance(input integer stages, input [63:0] multiplies,
                              input integer registers);
  integer too_tight, step, pass, i, spare;
/* verilator lint_restore */
  begin
    rsqrt_balance = registers == stages ? ~64'd0 : 64'd0;
    if (registers > 0 && registers < stages) begin
      too_tight = 2;
      for (step = 64; step > 0; step = step / 2)
        if (rsqrt_count(rsqrt_cuts_within(stages, multiplies, too_tight + step)) > registers)
          too_tight = too_tight + step;
      rsqrt_balance = rsqrt_cuts_within(stages, multiplies, too_tight + 1);
      // Spare registers go behind multipliers first.
      spare = registers - rsqrt_count(rsqrt_balance);
      for (pass = 0; pass < 2; pass = pass + 1)
        for (i = 0; i < stages; i = i + 1)
          if (spare > 0 && !rsqrt_balance[i] && (multiplies[i] || pass == 1)) begin
            rsqrt_balance[i] = 1'b1;
            spare = spare - 1;
          end
    end
  end
endfunction
