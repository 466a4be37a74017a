// Tells rsqrt_pipe_place.vh which stages of rsqrt_core multiply, and which have no register after them, and
// so share a clock with the next. On an FPGA a clock holds one multiplier, or a few LUTs. On cells it holds
// a whole multiply-add, which takes so long that a short stage fits in the same clock.
`include "core/rsqrt_core_schedule.vh"
/* verilator lint_off VARHIDDEN */

// ---- The products ----

// Of a product that takes the stages from `at` up to `done`: those that multiply, or else all but its last.
function [127:0] product_span(input integer at, input integer done, input multiplies);
  product_span = multiplies ? rows(at, done) : span(at, max(done - 1, at));
endfunction

// The same for all of the core's products.
function [127:0] in_products(input multiplies);
  integer k, at;
  begin
    in_products = 128'd0;
    for (k = 0; k < STEPS; k = k + 1) begin
      at = step_at(k);
      in_products = in_products | product_span(at, at + squared_at(k), multiplies) |
                    product_span(at + residual_at(k), at + curve_at(k), multiplies) |
                    product_span(at + update_at(k), step_at(k + 1), multiplies);
    end
    in_products = in_products | product_span(HEAD_AT, CHOOSE_AT, multiplies) |
                  product_span(E_AT, D_AT, multiplies);
    if (HAS_TAIL)
      in_products = in_products | product_span(D_AT, H_AT, multiplies) |
                    product_span(H_AT, R_AT, multiplies) | product_span(R_AT, FLOOR_AT, multiplies);
  end
endfunction

localparam [127:0] CORE_MULTIPLIES = in_products(1'b1);

// On cells, a product takes one clock however many stages it has.
localparam [127:0] PRODUCTS_JOINED = ON_CELLS ? in_products(1'b0) : 128'd0;

// ---- The series steps ----

// The seed and its square share a clock. On cells, a later step chooses its product in its residual's clock.
function [127:0] choice_joined(input integer k, input integer at);
  if (k == 0) choice_joined = no_register_after(at - 1);
  else choice_joined = ON_CELLS ? one_clock(at + squared_at(k), at + residual_at(k)) : 128'd0;
endfunction

// The second term takes a stage to square, and one to add. On an FPGA those two make one clock. On cells
// the sum shares the update's clock. So does the square, except in the first step, whose residual is so
// quick that the square fits in its clock.
function [127:0] curve_joined(input integer k, input integer square_stage);
  integer residual_stage, sum_stage;
  begin
    residual_stage = square_stage - 1;
    sum_stage = square_stage + 1;
    if (curve_w(k) == 0) curve_joined = 128'd0;
    else if (!ON_CELLS) curve_joined = no_register_after(square_stage);
    else if (k == 0) curve_joined = no_register_after(residual_stage) | no_register_after(sum_stage);
    else curve_joined = no_register_after(square_stage) | no_register_after(sum_stage);
  end
endfunction

function [127:0] steps_joined(input integer count);
  integer k;
  begin
    steps_joined = 128'd0;
    for (k = 0; k < count; k = k + 1)
      steps_joined = steps_joined | choice_joined(k, step_at(k)) |
                     curve_joined(k, step_at(k) + curve_at(k));
  end
endfunction

// ---- Head and tail ----

// With several operations, a stage chooses z and p. On cells it shares the clock of the product that
// follows, and on an FPGA that of the sum before it.
localparam [127:0] HEAD_JOINED = ONLY_RSQRT ? 128'd0 :
                                 ON_CELLS   ? one_clock(CHOOSE_AT, E_AT) : no_register_after(CHOOSE_AT - 1);

// Without 1/sqrt, w is 0 or 1, so the slope h needs only an adder. On cells that shares the clock of r's
// product. On an FPGA it shares the clock of d's sum, unless that sum already adds several tiles, as it
// does after two steps.
localparam SLOPE_FROM = ON_CELLS || STEPS > 1 ? H_AT : H_AT - 1;
localparam SLOPE_TO = ON_CELLS ? R_AT : R_AT - 1;
localparam [127:0] SLOPE_JOINED = EARLY_HEAD ? one_clock(SLOPE_FROM, SLOPE_TO) : 128'd0;

localparam [127:0] CORE_JOINED = PRODUCTS_JOINED | steps_joined(STEPS) | HEAD_JOINED | SLOPE_JOINED;
