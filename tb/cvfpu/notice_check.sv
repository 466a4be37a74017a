// early_out_valid_o must be high in the clock before each one in which a slot has a result, and in no
// other. No CVFPU here reads that port, so this is bound to each slot.
/* verilator lint_off TIMESCALEMOD */
module notice_check (
  input logic clk_i, rst_ni, flush_i, early_out_valid_o, has_result
);
  logic was_early;
  always_ff @(posedge clk_i or negedge rst_ni)
    if (!rst_ni) was_early <= 1'b0;
    else begin
      was_early <= early_out_valid_o;
      if (!flush_i && was_early != has_result) $fatal(1, "MISMATCH: early_out_valid_o was %b", was_early);
    end
endmodule

// A lane of a vector has its result before the other lanes let it leave.
bind fpnew_divsqrt_th_32 notice_check notice (.has_result(out_valid_o), .*);
bind fpnew_divsqrt_multi notice_check notice (.has_result(out_valid_o || divsqrt_done_o), .*);
bind fpnew_divsqrt_th_64_multi notice_check notice (.has_result(out_valid_o || divsqrt_done_o), .*);
