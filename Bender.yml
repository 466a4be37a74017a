package:
  name: rsqrt

export_include_dirs:
  - rtl

sources:
  - rtl/rsqrt_plain.v
  - rtl/rsqrt_unit.v
  - rtl/rsqrt_divsqrt.v
  - rtl/rsqrt_iterative.v
  - rtl/rsqrt_axis.v
  - rtl/rsqrt_fixed.v
  - rtl/rsqrt_fma_seq.v
  - rtl/rsqrt_skid.v
  - rtl/rsqrt_seed.v
  - rtl/rsqrt_paper.v
  - rtl/rsqrt_paper_step.v
  - rtl/rsqrt_top_engine.v
  - rtl/rsqrt_top_guard.v
  - rtl/rsqrt_fp_widen.v
  - rtl/rsqrt_fp_classify.v
  - rtl/rsqrt_fp_normalize.v
  - rtl/rsqrt_fp_unpack.v
  - rtl/rsqrt_fp_align.v
  - rtl/rsqrt_fp_range.v
  - rtl/rsqrt_fp_round.v
  - rtl/rsqrt_fp_pack.v
  - rtl/rsqrt_step_core.v
  - rtl/rsqrt_step_start.v
  - rtl/rsqrt_step_series.v
  - rtl/rsqrt_step_residual.v
  - rtl/rsqrt_step_curve.v
  - rtl/rsqrt_step_update.v
  - rtl/rsqrt_step_square.v
  - rtl/rsqrt_step_head.v
  - rtl/rsqrt_step_early.v
  - rtl/rsqrt_step_tail.v
  - rtl/rsqrt_step_floor.v
  - rtl/rsqrt_lib_fma.v
  - rtl/rsqrt_lib_rows.v
  - rtl/rsqrt_lib_tile.v
  - rtl/rsqrt_lib_product.v
  - rtl/rsqrt_lib_veil.v
  - rtl/rsqrt_lib_sliver.v
  - rtl/rsqrt_lib_booth.v
  - rtl/rsqrt_lib_tree.v
  - rtl/rsqrt_lib_adder.v
  - rtl/rsqrt_lib_passes.v
  - rtl/rsqrt_lib_multiplier.v
  - rtl/rsqrt_lib_zeros.v
  - rtl/rsqrt_pipe_stage.v
  - rtl/rsqrt_pipe_fill.v
  - rtl/rsqrt_pipe_delay.v
  - rtl/rsqrt_pipe_shift.v
  - rtl/rsqrt_pipe_line.v
  - rtl/rsqrt_flow_control.v
  - rtl/rsqrt_flow_state.v
  - rtl/rsqrt_iterative_steps.v
  - rtl/rsqrt_iterative_datapath.v
  - rtl/rsqrt_iterative_mac.v
  - rtl/rsqrt_iterative_float.v
  - rtl/rsqrt_seq_control.v
  - rtl/rsqrt_seq_datapath.v
  - rtl/rsqrt_fixed_engine.v
  - rtl/rsqrt_fixed_front.v
  - rtl/rsqrt_fixed_back.v
  - target: rsqrt_vhdl
    files:
      - rtl/rsqrt_pkg.vhd
