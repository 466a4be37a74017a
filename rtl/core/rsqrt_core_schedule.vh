// The stage at which each part of rsqrt_core starts, from its plan, START_AT and MUL_W. A stage is a step of
// work that may end in a register: rsqrt_core_clocks.vh says which ones do not. If you move a part to a later
// stage, its inputs wait for it. If you move it too early, elaboration stops.
`include "core/rsqrt_core_plan.vh"
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

// 1/sqrt needs g = n * y exactly, so g must wait for the last y. The other operations need not wait:
// see rsqrt_core_early_head.
localparam LAST_STEP = STEPS - 1;
localparam EARLY_HEAD = !HAS_RSQRT;

// ---- Step k: square, residual, curve, update. Each stage is counted from the step's start ----

// The stage in which y * y is ready. Logic squares the seed at once, and a later y takes a multiplier.
function integer squared_at(input integer k);
  squared_at = k == 0 ? 0 : product_stages(y_w(k), y_w(k));
endfunction

// A stage lies between them if logic squared y, or if it must choose between y * y and a quotient's y.
function integer residual_at(input integer k);
  residual_at = squared_at(k) + (k == 0 || HAS_QUOTIENTS ? 1 : 0);
endfunction

function integer curve_at(input integer k);
  curve_at = residual_at(k) + fma_stages(product_w(k), m_frac(k) + 1);
endfunction

// The stage at whose end the correction is ready. It moves only with the curve: one stage squares, and one adds.
function integer correction_at(input integer k);
  correction_at = curve_at(k) + (curve_w(k) != 0 ? 1 : -1);
endfunction

function integer update_at(input integer k);
  update_at = correction_at(k) + 1;
endfunction

// An early head is updated in the same stages as y. It is wider, so it decides how many those are.
function integer update_stages(input integer k);
  update_stages = fma_stages(EARLY_HEAD && k == LAST_STEP ? Z_W : y_w(k), residual_w(k) - 1);
endfunction

// Where each step starts, behind the seed's one stage. step_at(STEPS) is where the last one ends.
function integer step_at(input integer step);
  integer k;
  begin
    step_at = START_AT + 1;
    for (k = 0; k < step; k = k + 1) step_at = step_at + update_at(k) + update_stages(k);
  end
endfunction

// ---- Head, tail, floor ----

// The stages of the product g. If z is chosen from g, that choice shares the clock of g's last stage, which
// must then be one that only adds.
localparam G_STAGES = EARLY_HEAD ? 0 :
                      ONLY_RSQRT ? product_stages(MAN_W + 1, Z_W) : fma_stages(MAN_W + 1, Z_W);

localparam HEAD_AT   = step_at(STEPS);                            // g = n * y
localparam CHOOSE_AT = HEAD_AT + G_STAGES;                        // z, p and the target
localparam E_AT      = CHOOSE_AT + (ONLY_RSQRT ? 0 : 1);          // e = target - p * z / 2
localparam D_AT      = E_AT + fma_stages(P_FRAC + 1, Z_W);        // d = y * e
localparam H_AT      = D_AT + fma_stages(Z_W, CORRECTION_W - 1);  // h = p + w * d / 4
localparam R_AT      = H_AT + fma_stages(W_FRAC + 1, D_W - 1);    // r = e - d * h
localparam FLOOR_AT  = HAS_TAIL ? R_AT + fma_stages(H_W, FACTOR_W - 1) : D_AT;

localparam CORE_DONE = FLOOR_AT + 1;
