// Chooses which stages end in a register. It gives PIPE, and DONE, the stage at which a result leaves.
// The module that includes it declares:
//
//   STAGES           how many stages the datapath has
//   CLOCKS           how many registers it is to have
//   JOINED           the stages that have no register after them, unless CLOCKS has some to spare
//   MULTIPLIES       the slow stages, and MULTIPLY_DELAY, their delay where any other stage's is 2
//   IS_CHOSEN        CLOCKS is the module's own number, and not the user's
//   GATED            the public module's parameter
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
function [127:0] with_one_more(input [127:0] registers);
  integer stage, first, run, slowest, start;
  begin
    first = 0;
    run = 0;
    slowest = 0;
    start = 0;
    for (stage = 0; stage < PLACED; stage = stage + 1) begin
      run = run + delay_of(stage);
      if (registers[stage]) begin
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
    with_one_more = registers | only(stage);
  end
endfunction

function [127:0] filled_up(input [127:0] registers);
  integer count;
  begin
    filled_up = registers;
    for (count = registers_in(registers, 0, PLACED); count < min(CLOCKS, PLACED); count = count + 1)
      filled_up = with_one_more(filled_up);
  end
endfunction

// ---- Fewer ----

// The registers that keep every clock within `limit`, working back from the output register.
function [127:0] registers_within(input integer limit);
  integer stage, run;
  begin
    registers_within = 128'd0;
    run = limit;
    for (stage = PLACED - 1; stage >= 0; stage = stage - 1) begin
      registers_within[stage] = run + delay_of(stage) > limit;
      run = (registers_within[stage] ? 0 : run) + delay_of(stage);
    end
  end
endfunction

// No more than that many registers, which make the slowest clock as fast as can be.
function [127:0] balanced(input integer count);
  integer too_tight, stride;
  begin
    too_tight = 2;
    for (stride = 512; stride > 0; stride = stride / 2)
      if (registers_in(registers_within(too_tight + stride), 0, PLACED) > count)
        too_tight = too_tight + stride;
    balanced = count == 0 ? 128'd0 : registers_within(too_tight + 1);
  end
endfunction

// ---- The registers ----

localparam [127:0] SCHEDULED = span(0, STAGES) & ~JOINED;
localparam SPARE = CLOCKS - registers_in(SCHEDULED, 0, STAGES);

// Once every stage has a register, the rest go behind the result, where the fewest bits wait.
localparam DONE = max(STAGES, CLOCKS);
localparam [127:0] REGISTERS = filled_up(SPARE >= 0 ? SCHEDULED : balanced(CLOCKS)) | span(STAGES, DONE);
localparam [128:0] PIPE = {GATED != 0, REGISTERS};

// With a negative LATENCY, CLOCKS is what rsqrt_depth.vh tells the user.
generate
  if (IS_CHOSEN && SPARE != 0) begin : g_miscounted
    rsqrt_error_schedule_takes_other_clocks_than_rsqrt_depth_vh_says error ();
  end
endgenerate
