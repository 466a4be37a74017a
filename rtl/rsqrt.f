// Paths are relative to this file, as in `verilator -F rtl/rsqrt.f`.
// Each folder uses only those listed before it. `make lists` derives the other lists from this one.
+incdir+.

// Constants, the checks of parameters, and the control register
common/rsqrt_control_register.v
common/rsqrt_refusal.v

// The remedies for Yosys's faults. Other tools read these files as empty
yosys/rsqrt_yosys_enables.v
yosys/rsqrt_yosys_hide.v
yosys/rsqrt_yosys_less.v
yosys/rsqrt_yosys_pre_adder.v
yosys/rsqrt_yosys_product.v
yosys/rsqrt_yosys_register.v
yosys/rsqrt_yosys_shift.v
yosys/rsqrt_yosys_veil.v

// Pipeline registers, and the handshake
pipe/rsqrt_pipe_delay.v
pipe/rsqrt_pipe_fill.v
pipe/rsqrt_pipe_handshake.v
pipe/rsqrt_pipe_line.v
pipe/rsqrt_pipe_register.v
pipe/rsqrt_pipe_stage.v

// Fixed-point arithmetic
arith/rsqrt_adder.v
arith/rsqrt_booth_product.v
arith/rsqrt_booth_tree.v
arith/rsqrt_cut_product.v
arith/rsqrt_cut_square.v
arith/rsqrt_hard_product.v
arith/rsqrt_leading_zeros.v
arith/rsqrt_less.v
arith/rsqrt_multiply_add.v
arith/rsqrt_narrow_product.v
arith/rsqrt_normalize.v
arith/rsqrt_small_polynomial.v
arith/rsqrt_sticky_shift.v
arith/rsqrt_tile.v
arith/rsqrt_tiled_product.v

// Floats: unpacking, special values, rounding and packing
float/rsqrt_float_align.v
float/rsqrt_float_classify.v
float/rsqrt_float_normalize.v
float/rsqrt_float_pack.v
float/rsqrt_float_range.v
float/rsqrt_float_round.v
float/rsqrt_float_unpack.v
float/rsqrt_float_widen.v

// The seed, and the two halves of a Newton step
newton/rsqrt_newton_residual.v
newton/rsqrt_newton_seed.v
newton/rsqrt_newton_update.v

// Levels 0 to 2
paper/rsqrt_paper.v
paper/rsqrt_paper_step.v

// Level 3, and level 4 on standard cells
lean/rsqrt_lean.v
lean/rsqrt_lean_whole.v
lean/rsqrt_lean_whole_seed.v
lean/rsqrt_lean_whole_series.v
lean/rsqrt_lean_whole_excess.v
lean/rsqrt_lean_whole_small_curve.v
lean/rsqrt_lean_whole_curve.v
lean/rsqrt_lean_whole_update.v
lean/rsqrt_lean_cut.v
lean/rsqrt_lean_cut_newton.v
lean/rsqrt_lean_cut_residual.v
lean/rsqrt_lean_cut_series.v
lean/rsqrt_lean_round.v

// The significand core of level 4, and of rsqrt_divsqrt
core/rsqrt_core.v
core/rsqrt_core_curve.v
core/rsqrt_core_early_head.v
core/rsqrt_core_floor.v
core/rsqrt_core_head.v
core/rsqrt_core_series.v
core/rsqrt_core_tail.v
core/rsqrt_float_engine.v

// The inside of rsqrt_iterative
iterative/rsqrt_iterative_datapath.v
iterative/rsqrt_iterative_float.v
iterative/rsqrt_iterative_mac.v
iterative/rsqrt_iterative_normalize.v
iterative/rsqrt_iterative_steps.v
iterative/rsqrt_serial.v

// The inside of rsqrt_fixed
fixed/rsqrt_fixed_back.v
fixed/rsqrt_fixed_engine.v
fixed/rsqrt_fixed_front.v
fixed/rsqrt_fixed_serial.v

// The inside of rsqrt_fma_seq
fma_seq/rsqrt_fma_seq_control.v
fma_seq/rsqrt_fma_seq_datapath.v

// The public modules
rsqrt_plain.v
rsqrt_unit.v
rsqrt_divsqrt.v
rsqrt_iterative.v
rsqrt_axis.v
rsqrt_fixed.v
rsqrt_fma_seq.v
rsqrt_skid.v
rsqrt_seed.v
