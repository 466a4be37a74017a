// As `stages`, for level 2 in binary32.
module paper_stages;
  /* verilator lint_off PINMISSING */
  rsqrt_paper paper ();

  task part(input [8*10:1] name, input integer from, input integer to);
    $display("%0s %0d %0d", name, paper.registers_in(paper.CUTS, 0, from), paper.registers_in(paper.CUTS, 0, to - 1));
  endtask

  initial begin
    part("unpack", 0, paper.Y0_AT);
    part("seed", paper.Y0_AT, paper.PRODUCT1_AT);
    part("product", paper.PRODUCT1_AT, paper.RESIDUAL1_AT);
    part("residual", paper.RESIDUAL1_AT, paper.Y1_AT);
    part("y_next", paper.Y1_AT, paper.PRODUCT2_AT);
    part("product", paper.PRODUCT2_AT, paper.RESIDUAL2_AT);
    part("residual", paper.RESIDUAL2_AT, paper.Y2_AT);
    part("y_next", paper.Y2_AT, paper.PACK_AT);
    part("pack", paper.PACK_AT, paper.STAGES);
  end
endmodule
