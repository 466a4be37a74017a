// CVFPU's binary32 FMA, with its registers spread through it. Its ports are named as in cvfpu_slot.
/* verilator lint_off TIMESCALEMOD */
module cvfpu_fma (
  input  logic        clk, rst_n, flush, in_valid, out_ready,
  input  logic [2:0]  in_op, in_rm,
  input  logic [31:0] in_a, in_b, in_data,
  output logic        in_ready, out_valid,
  output logic [31:0] out_data,
  output logic [4:0]  out_flags
);
  /* verilator lint_off PINMISSING */
  fpnew_fma #(.NumPipeRegs(3), .PipeConfig(fpnew_pkg::DISTRIBUTED)) fma (
    .clk_i(clk), .rst_ni(rst_n), .flush_i(flush), .in_valid_i(in_valid), .in_ready_o(in_ready),
    .operands_i({in_data, in_b, in_a}), .is_boxed_i('1),
    .rnd_mode_i(fpnew_pkg::roundmode_e'(in_rm > 3'd4 ? 3'd0 : in_rm)),
    .op_i(fpnew_pkg::operation_e'({2'b00, in_op[1:0]})), .op_mod_i(in_op[2]), .tag_i(1'b0), .aux_i(1'b0),
    .mask_i(1'b1), .reg_ena_i('0), .out_valid_o(out_valid), .out_ready_i(out_ready), .result_o(out_data),
    .status_o(out_flags));
endmodule
