// Prints the RTL's own plan of one core as name=value words, for the flows and the tests.
module plan #(
  parameter MAN_W = 23, OPS = 1,
  parameter WITH_SLACK = 0  // 1: also what only the proofs need
);
  localparam MUL_W = 25;
  `include "core/rsqrt_core_plan.vh"
  `include "common/rsqrt_magic.vh"

  integer step;
  initial begin
    $write("man_w=%0d ops=%0d", MAN_W, OPS);
    $write(" magic=%0d recip_magic=%0d seed_w=%0d", SEED_MAGIC, RECIP_MAGIC, SEED_W);
    $write(" grid=%0d has_tail=%0d z_w=%0d z_frac=%0d p_frac=%0d", GRID, HAS_TAIL, Z_W, Z_FRAC, P_FRAC);
    $write(" e_frac=%0d e_range=%0d correction_frac=%0d", E_FRAC, E_RANGE, CORRECTION_FRAC);
    $write(" correction_w=%0d d_w=%0d w_frac=%0d h_lsb=%0d", CORRECTION_W, D_W, W_FRAC, H_LSB);
    $write(" h_frac=%0d h_w=%0d factor_w=%0d r_frac=%0d", H_FRAC, H_W, FACTOR_W, R_FRAC);
    $write(" r_w=%0d r_tested_w=%0d d_aim=%0d", R_W, R_TESTED_W, D_AIM);
    if (WITH_SLACK != 0) begin
      $write(" d_slack_frac=%0d", D_SLACK_FRAC);
      $write(" early_x_frac=%0d early_frac=%0d early_aim=%0d", EARLY_X_FRAC, EARLY_FRAC, EARLY_AIM);
    end
    for (step = 0; step < STEPS; step = step + 1) begin
      $write(" step=%0d y_w=%0d y_frac=%0d m_frac=%0d", step, y_w(step), y_frac(step), m_frac(step));
      $write(" product_w=%0d product_frac=%0d", product_w(step), product_frac(step));
      $write(" exact_frac=%0d residual_w=%0d", exact_frac(step), residual_w(step));
      $write(" residual_frac=%0d offset=%0d", residual_frac(step), offset(step));
      $write(" offset_frac=%0d curve_w=%0d tilt=%0d", offset_frac(step), curve_w(step), tilt(step));
      $write(" next_frac=%0d", next_frac(step));
    end
    $display;
  end
endmodule
