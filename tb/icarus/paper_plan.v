// Prints the widths and constants of rsqrt_paper, as tb/icarus/plan.v does those of the core.
module paper_plan #(
  parameter MAN_W = 23, LEVEL = 2, TUNED = 0
);
  `include "common/rsqrt_magic.vh"

  /* verilator lint_off PINMISSING */
  rsqrt_paper #(.EXP_W(11), .MAN_W(MAN_W), .LEVEL(LEVEL), .TUNED(TUNED), .SUBNORMALS(0)) paper ();

  initial
    $display("man_w=%0d level=%0d tuned=%0d magic=%0d y0_w=%0d y0_frac=%0d", MAN_W, LEVEL, TUNED,
             own_magic(LEVEL, TUNED), paper.Y0_W, paper.Y0_FRAC);

`define SHOW(k, line) initial $display( \
    "man_w=%0d level=%0d tuned=%0d step=%0d", MAN_W, LEVEL, TUNED, k, \
    " y_w=%0d y_frac=%0d m_frac=%0d product_frac=%0d", line.Y_W, line.Y_FRAC, line.M_FRAC, line.PRODUCT_FRAC, \
    " residual_w=%0d residual_frac=%0d offset=%0d", line.RESIDUAL_W, line.RESIDUAL_FRAC, line.OFFSET, \
    " offset_frac=%0d gain=%0d rounds=%0d next_frac=%0d", line.OFFSET_FRAC, line.GAIN, line.ROUNDS, line.NEXT_FRAC);
  generate
    if (LEVEL >= 1) begin : g_line_6
      `SHOW(0, paper.g_steps.line_6)
    end
    if (LEVEL == 2) begin : g_line_7
      `SHOW(1, paper.g_steps.g_two.line_7)
    end
  endgenerate
`undef SHOW
endmodule
