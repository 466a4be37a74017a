// Paths are relative to this file, as in `verilator -F rtl/rsqrt.f`.
+incdir+.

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

// Levels 0 to 2
rsqrt_paper.v
rsqrt_paper_step.v

// LEAN=1, and level 4 on cells
rsqrt_lean.v
rsqrt_lean_newton.v
rsqrt_lean_series.v
rsqrt_lean_residual.v
rsqrt_lean_round.v

// What joins the layers of levels 3 and 4
rsqrt_top_engine.v
rsqrt_top_guard.v

// Float handling
rsqrt_fp_widen.v
rsqrt_fp_classify.v
rsqrt_fp_normalize.v
rsqrt_fp_unpack.v
rsqrt_fp_align.v
rsqrt_fp_range.v
rsqrt_fp_round.v
rsqrt_fp_pack.v

// The significand core
rsqrt_step_core.v
rsqrt_step_start.v
rsqrt_step_series.v
rsqrt_step_residual.v
rsqrt_step_curve.v
rsqrt_step_update.v
rsqrt_step_square.v
rsqrt_step_head.v
rsqrt_step_early.v
rsqrt_step_tail.v
rsqrt_step_floor.v

// Fixed-point arithmetic
rsqrt_lib_fma.v
rsqrt_lib_rows.v
rsqrt_lib_tile.v
rsqrt_lib_product.v
rsqrt_lib_veil.v
rsqrt_lib_sliver.v
rsqrt_lib_booth.v
rsqrt_lib_tree.v
rsqrt_lib_adder.v
rsqrt_lib_cut_product.v
rsqrt_lib_cut_square.v
rsqrt_lib_zeros.v

// Pipeline registers
rsqrt_pipe_stage.v
rsqrt_pipe_fill.v
rsqrt_pipe_delay.v
rsqrt_pipe_shift.v
rsqrt_pipe_line.v

// The handshake
rsqrt_flow_control.v
rsqrt_flow_state.v

// The inside of rsqrt_iterative
rsqrt_iterative_steps.v
rsqrt_iterative_datapath.v
rsqrt_iterative_mac.v
rsqrt_iterative_normalize.v
rsqrt_iterative_float.v
rsqrt_serial.v

// The inside of rsqrt_fma_seq
rsqrt_seq_control.v
rsqrt_seq_datapath.v

// The inside of rsqrt_fixed
rsqrt_fixed_engine.v
rsqrt_fixed_serial.v
rsqrt_fixed_front.v
rsqrt_fixed_back.v
