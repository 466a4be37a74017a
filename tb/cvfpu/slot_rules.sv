// What CVFPU and its users may rely on at the outputs of a divide slot. It is bound to the stock slot
// as well as to ours, which shows that these are the stock one's rules. fpu_bench.cpp judges the values.
/* verilator lint_off TIMESCALEMOD */ /* verilator lint_off DECLFILENAME */
module slot_rules #(
  parameter int W = 1
) (
  input logic         clk_i, rst_ni, flush_i, in_valid_i, in_ready_o, out_valid_o, out_ready_i, busy_o,
  input logic         extension_bit_o,
  input logic         is_ready,  // for a scalar
  input logic [W-1:0] data
);
  int           held;  // operations that it has taken, and still owes
  logic         was_stalled;
  logic [W-1:0] data_before;

  always_ff @(posedge clk_i or negedge rst_ni)
    if (!rst_ni) {held, was_stalled} <= '0;
    else begin
      held <= flush_i ? 0 : held + int'(in_valid_i && in_ready_o) - int'(out_valid_o && out_ready_i);
      was_stalled <= out_valid_o && !out_ready_i && !flush_i;
      data_before <= data;
      if (!extension_bit_o) $fatal(1, "MISMATCH: extension_bit_o is low");
      if (in_valid_i && !busy_o) $fatal(1, "MISMATCH: busy_o is low with in_valid_i");
      if (!flush_i && busy_o != (in_valid_i || held != 0)) $fatal(1, "MISMATCH: busy_o is %b", busy_o);
      if (out_valid_o && held == 0) $fatal(1, "MISMATCH: out_valid_o with no operation");
      if (held == 0 && !is_ready) $fatal(1, "MISMATCH: an empty slot is not ready");
      if (was_stalled && !flush_i && (!out_valid_o || data != data_before))
        $fatal(1, "MISMATCH: a result did not wait for out_ready_i");
    end
endmodule

// No CVFPU here has early_out_valid_o, so these hold for our slots alone. That port must be high in the
// clock before each one in which a slot has a result, and in no other. Without a result the data is zero.
module our_rules (
  input logic clk_i, rst_ni, flush_i, early_out_valid_o, has_result, has_data
);
  logic was_early;
  always_ff @(posedge clk_i or negedge rst_ni)
    if (!rst_ni) was_early <= 1'b0;
    else begin
      was_early <= early_out_valid_o;
      if (!flush_i && was_early != has_result) $fatal(1, "MISMATCH: early_out_valid_o was %b", was_early);
      if (!flush_i && has_data && !has_result) $fatal(1, "MISMATCH: data with no result");
    end
endmodule

`define DATA {result_o, status_o, tag_o, aux_o, mask_o}
`ifdef OURS
bind fpnew_divsqrt_th_32 slot_rules #($bits(`DATA)) rules (.is_ready(in_ready_o), .data(`DATA), .*);
bind fpnew_divsqrt_multi slot_rules #($bits(`DATA)) rules (.is_ready(divsqrt_ready_o), .data(`DATA), .*);
bind fpnew_divsqrt_th_64_multi slot_rules #($bits(`DATA)) rules (.is_ready(divsqrt_ready_o), .data(`DATA), .*);
// A lane of a vector has its result before the other lanes let it leave.
bind fpnew_divsqrt_th_32 our_rules ours (.has_result(out_valid_o), .has_data(|`DATA), .*);
bind fpnew_divsqrt_multi our_rules ours (.has_result(out_valid_o || divsqrt_done_o), .has_data(|`DATA), .*);
bind fpnew_divsqrt_th_64_multi our_rules ours (.has_result(out_valid_o || divsqrt_done_o), .has_data(|`DATA), .*);
`else
// The stock slot is not always ready when it is empty: its inner unit takes some clocks more.
bind fpnew_divsqrt_th_32 slot_rules #($bits(`DATA)) rules (.is_ready(1'b1), .data(`DATA), .*);
`endif
