// Chooses which stages end in a register, and gives PIPE and the stage DONE at which a result
// leaves. It reads STAGES, CLOCKS, IS_CHOSEN, GATED, MULTIPLY_DELAY, the stages that MULTIPLIES
// marks, and those that JOINED marks, which share a clock with the next unless CLOCKS has some to
// spare.
/* verilator lint_off VARHIDDEN */

// rsqrt_pipe_handshake refuses more stages by name, and no tool may trip over them before that.
localparam PLACED = min(STAGES, 128);

// A stage that does not multiply counts 2.
function integer delay_of(input integer stage);
  delay_of = (MULTIPLIES & only(stage)) != 128'd0 ? MULTIPLY_DELAY : 2;
endfunction

// ---- More clocks than the schedule has ----

// Adds one register, in the middle of the slowest clock that holds several stages. No register
// moves, so no clock gets longer.
function [127:0] with_one_more(input [127:0] cuts);
  integer stage, first, run, slowest, start;
  begin
    first = 0;
    run = 0;
    slowest = 0;
    start = 0;
    for (stage = 0; stage < PLACED; stage = stage + 1) begin
      run = run + delay_of(stage);
      if (cuts[stage]) begin
        if (stage > first && run > slowest) begin
          slowest = run;
          start = first;
        end
        first = stage + 1;
        run = 0;
      end
    end
    // The next stage stays before the new register if its own middle does.
    run = delay_of(start);
    for (stage = start; 2 * run + delay_of(stage + 1) < slowest; stage = stage + 1)
      run = run + delay_of(stage + 1);
    with_one_more = cuts | only(stage);
  end
endfunction

function [127:0] filled_up(input [127:0] cuts);
  integer count;
  begin
    filled_up = cuts;
    for (count = registers_in(cuts, 0, PLACED); count < min(CLOCKS, PLACED); count = count + 1)
      filled_up = with_one_more(filled_up);
  end
endfunction

// ---- Fewer ----

// The cuts that keep every clock within `limit`, working back from the output register.
function [127:0] cuts_within(input integer limit);
  integer stage, run;
  begin
    cuts_within = 128'd0;
    run = limit;
    for (stage = PLACED - 1; stage >= 0; stage = stage - 1) begin
      cuts_within[stage] = run + delay_of(stage) > limit;
      run = (cuts_within[stage] ? 0 : run) + delay_of(stage);
    end
  end
endfunction

// No more than that many cuts, which make the slowest clock as fast as can be.
function [127:0] balanced(input integer count);
  integer too_tight, stride;
  begin
    too_tight = 2;
    for (stride = 512; stride > 0; stride = stride / 2)
      if (registers_in(cuts_within(too_tight + stride), 0, PLACED) > count)
        too_tight = too_tight + stride;
    balanced = count == 0 ? 128'd0 : cuts_within(too_tight + 1);
  end
endfunction

// ---- The registers ----

localparam [127:0] SCHEDULED = span(0, STAGES) & ~JOINED;
localparam SPARE = CLOCKS - registers_in(SCHEDULED, 0, STAGES);

// Once every stage has a register, the rest go behind the result, where the fewest bits wait.
localparam DONE = max(STAGES, CLOCKS);
localparam [127:0] CUTS = filled_up(SPARE >= 0 ? SCHEDULED : balanced(CLOCKS)) | span(STAGES, DONE);
localparam [128:0] PIPE = {GATED != 0, CUTS};

// With a negative LATENCY, CLOCKS is what rsqrt_depth.vh tells the user.
generate
  if (IS_CHOSEN && SPARE != 0) begin : g_miscounted
    rsqrt_error_schedule_takes_other_clocks_than_rsqrt_depth_vh_says error ();
  end
endgenerate
