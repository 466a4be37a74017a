// The stages of the lean steps with whole products, from rsqrt_lean_plan.vh, rsqrt_product_stages.vh
// and START_AT. A stage that is moved here is waited for, or refused.
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

// ---- The widths of a series step ----

localparam [0:0] MIDDLE = 1'b0, LAST = 1'b1;

function integer whole_y_frac(input step);
  whole_y_frac = step == LAST ? Y2_FRAC : Y1_FRAC;
endfunction

function integer whole_next_frac(input step);
  whole_next_frac = step == LAST ? P : Y2_FRAC;
endfunction

// A step reads no more of m than its residual can tell.
function integer whole_m_frac(input step);
  whole_m_frac = min(MAN_W, whole_next_frac(step) + WHOLE_GUARD);
endfunction

function integer whole_curve(input step);
  whole_curve = step == LAST ? LAST_CURVE : CURVE_BY_LOGIC;
endfunction

// Of the residual and the correction, without the sign.
function integer whole_residual_bits(input step);
  whole_residual_bits = whole_next_frac(step) + WHOLE_GUARD - range_after(whole_y_frac(step));
endfunction

// Up to 27 bits, a multiplier's own adder may be too narrow for y + y * correction / 2. y is then added apart.
function whole_adds_apart(input step);
  whole_adds_apart = MUL_W <= 27 && whole_y_frac(step) + whole_next_frac(step) + WHOLE_GUARD + 2 > SUM_BITS;
endfunction

// ---- Its parts, counted from its own first stage ----

// That stage squares the seed, in logic. Any other y it only doubles, and the next squares it.
function integer whole_squared_at(input step);
  whole_squared_at = whole_y_frac(step) == Y0_FRAC ? 1 : 2;
endfunction

// The bits of m that the tiles do not hold take a stage before them.
function integer whole_excess_at(input step);
  whole_excess_at = whole_squared_at(step) + (whole_m_frac(step) > TILED_M_FRAC ? 1 : 0);
endfunction

// A square of 18 bits takes the tiles of 17: see rsqrt_lean_whole_excess.
function integer whole_curve_at(input step);
  whole_curve_at = whole_excess_at(step) + fma_stages(
      min(whole_m_frac(step), TILED_M_FRAC) + 1, whole_y_frac(step) <= 9 ? NARROW_BITS : 2 * whole_y_frac(step));
endfunction

// By logic, a stage each finds the magnitude, squares it, and adds. A product takes a stage to make
// its factors, and one more for the cube.
function integer whole_update_at(input step);
  whole_update_at = whole_curve_at(step) + (
      whole_curve(step) == NO_CURVE ? 0 : whole_curve(step) == CURVE_BY_LOGIC ? 3 :
      (whole_curve(step) == CURVE_WITH_CUBE ? 2 : 1) + fma_stages(WIDE_BITS, NARROW_BITS));
endfunction

function integer whole_stages(input step);
  whole_stages = whole_update_at(step) + fma_stages(whole_y_frac(step), whole_residual_bits(step)) +
                 (whole_adds_apart(step) ? 1 : 0);
endfunction

// ---- The steps. The seed shares the first stage of the first ----

localparam WHOLE_MIDDLE_AT = START_AT + (HAS_NEWTON ? 1 + fma_stages(NARROW_BITS, NARROW_BITS) : 0);
localparam WHOLE_LAST_AT = WHOLE_MIDDLE_AT + (HAS_MIDDLE ? whole_stages(MIDDLE) : 0);
localparam WHOLE_DONE = WHOLE_LAST_AT + (HAS_LAST ? whole_stages(LAST) : 0);
