// CVFPU's FP32 slot, the stock one or ours, as CV32E40P sets it up. Its ports have the names that
// constraints/rsqrt.sdc and the netlist checks know.
/* verilator lint_off TIMESCALEMOD */
module cvfpu_slot (
  input  logic        clk, rst_n, flush, in_valid, in_op, in_tag, out_ready,
  input  logic [31:0] in_a, in_b,
  input  logic [2:0]  in_rm,
  output logic        in_ready, out_valid, out_tag, busy,
  output logic [31:0] out_data,
  output logic [4:0]  out_flags
);
  /* verilator lint_off PINMISSING */
  fpnew_divsqrt_th_32 #(.NumPipeRegs(1), .PipeConfig(fpnew_pkg::AFTER)) slot (
    .clk_i(clk), .rst_ni(rst_n), .flush_i(flush), .in_valid_i(in_valid), .in_ready_o(in_ready),
    .operands_i({in_b, in_a}), .is_boxed_i('1), .rnd_mode_i(fpnew_pkg::roundmode_e'(in_rm)),
    .op_i(in_op ? fpnew_pkg::DIV : fpnew_pkg::SQRT), .tag_i(in_tag), .aux_i(1'b0), .mask_i(1'b1),
    .reg_ena_i('0), .out_valid_o(out_valid), .out_ready_i(out_ready), .result_o(out_data),
    .status_o(out_flags), .tag_o(out_tag), .busy_o(busy));
endmodule
