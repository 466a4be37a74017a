// For the manual's drawing: each part of the default unit, with its first clock and its last.
module stages;
  localparam EXP_W = 8, MAN_W = 23, SUBNORMALS = 1, OPS = 1, FORMATS = 0, MUL_W = 25, GATED = 0;
  `include "rsqrt_depth.vh"
  localparam CLOCKS = rsqrt_divsqrt_clocks(MAN_W, SUBNORMALS, -1, MUL_W, OPS, FORMATS), IS_CHOSEN = 1'b1;
  `include "core/rsqrt_float_engine_schedule.vh"
  `include "pipe/rsqrt_pipe_place.vh"

  task part(input [8*10:1] name, input integer from, input integer to);
    if (to > from) $display("%0s %0d %0d", name, registers_in(REGISTERS, 0, from), registers_in(REGISTERS, 0, to - 1));
  endtask

  integer step, start;
  initial begin
    part("unpack", 0, START_AT);
    part("seed", START_AT, step_at(0));
    for (step = 0; step < STEPS; step = step + 1) begin
      start = step_at(step);
      part("product", start, start + residual_at(step));
      part("residual", start + residual_at(step), start + curve_at(step));
      part("correction", start + curve_at(step), start + update_at(step));
      part("y_next", start + update_at(step), step_at(step + 1));
    end
    part("g", HEAD_AT, CHOOSE_AT);
    part("e", E_AT, D_AT);
    part("d", D_AT, H_AT);
    part("h", H_AT, R_AT);
    part("r", R_AT, FLOOR_AT);
    part("floor", FLOOR_AT, CORE_DONE);
    part("round", CORE_DONE, PACK_AT);
    part("pack", PACK_AT, STAGES);
  end
endmodule
