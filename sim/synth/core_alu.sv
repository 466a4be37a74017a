// CV32E40P's ALU, without its vector modes. Its ports are named as in cvfpu_slot.
/* verilator lint_off TIMESCALEMOD */
module core_alu (
  input  logic        clk, rst_n, in_valid, out_ready,
  input  logic [6:0]  in_op,
  input  logic [31:0] in_a, in_b,
  output logic        out_valid, out_flags,
  output logic [31:0] out_data
);
  cv32e40p_alu alu (
    .clk, .rst_n, .enable_i(in_valid), .operator_i(cv32e40p_pkg::alu_opcode_e'(in_op)), .operand_a_i(in_a),
    .operand_b_i(in_b), .operand_c_i('0), .vector_mode_i('0), .bmask_a_i('0), .bmask_b_i('0),
    .imm_vec_ext_i('0), .is_clpx_i(1'b0), .is_subrot_i(1'b0), .clpx_shift_i('0), .result_o(out_data),
    .comparison_result_o(out_flags), .ready_o(out_valid), .ex_ready_i(out_ready));
endmodule
