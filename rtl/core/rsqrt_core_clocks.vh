// Which of the core's stages multiply, and which share a clock with the next, for
// rsqrt_pipe_place.vh. On an FPGA a clock holds a multiplier, or a few LUTs. On cells it holds a
// whole multiply-add, which is so long that the light stages fit in beside one.
`include "core/rsqrt_core_schedule.vh"
/* verilator lint_off VARHIDDEN */

// ---- The products ----

// The stages of a product that multiply, or else all that lie before its last.
function [127:0] product_span(input integer at, input integer done, input multiplies);
  product_span = multiplies ? rows(at, done) : span(at, max(done - 1, at));
endfunction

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

// ---- The steps ----

// The seed's square goes with the seed. On cells, a later step's choice goes with its residual.
function [127:0] choice_joined(input integer k, input integer at);
  if (k == 0) choice_joined = only(at - 1);
  else choice_joined = ON_CELLS ? span(at + squared_at(k), at + residual_at(k)) : 128'd0;
endfunction

// On an FPGA a curve's square and its sum make one clock. On cells both go with the update, except
// in the first step, whose residual is so small that it has time for the square.
function [127:0] curve_joined(input integer k, input integer square);
  if (curve_w(k) == 0) curve_joined = 128'd0;
  else if (!ON_CELLS) curve_joined = only(square);
  else curve_joined = only(k == 0 ? square - 1 : square) | only(square + 1);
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

// The head's choice goes before e's product on cells, and behind g's sum on an FPGA.
localparam HAS_CHOICE = !ONLY_RSQRT;
localparam [127:0] HEAD_JOINED = !HAS_CHOICE ? 128'd0 :
                                 ON_CELLS    ? span(CHOOSE_AT, E_AT) : only(CHOOSE_AT - 1);

// Without 1/sqrt, h is only a sum. On cells it goes beside the recoding for r. On an FPGA it goes
// with d's sum, unless that adds several tiles, as it does after a second step.
localparam SLOPE_FROM = ON_CELLS || STEPS > 1 ? H_AT : H_AT - 1;
localparam SLOPE_TO = ON_CELLS ? R_AT : R_AT - 1;
localparam [127:0] SLOPE_JOINED = EARLY_HEAD ? span(SLOPE_FROM, SLOPE_TO) : 128'd0;

localparam [127:0] CORE_JOINED = PRODUCTS_JOINED | steps_joined(STEPS) | HEAD_JOINED | SLOPE_JOINED;
