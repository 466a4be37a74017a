// The enables of a pipeline that moves as one: each bit of `en` and of `valid_moves` equals `moves`.
//
// Before Yosys 0.68, synth_xilinx joins any three registers in a row with one enable into a
// shift-register LUT, and drops that enable. So every other register takes its enable from a twin of
// out_valid, which is written another way so that the two are not merged. With no reset and no flush,
// the valid bits are such a row too.
`include "yosys/rsqrt_yosys.vh"
`ifdef RSQRT_FOR_YOSYS
/* verilator lint_off TIMESCALEMOD */
module rsqrt_yosys_enables #(
  parameter         STAGES = 1, CLOCKS = 1, ASYNC_RESET = 0, POWER_UP = 0,
  parameter [127:0] REGISTERS = 128'd1
) (
  input  wire              clk,
  input  wire              rst_n,
  input  wire              flush,
  input  wire              out_ready,
  input  wire              moves,
  input  wire              result_arrives,  // at the last register
  output wire [127:0]      en,
  output wire [CLOCKS-1:0] valid_moves
);
  `include "common/rsqrt_stage_sets.vh"

  wire twin;
  rsqrt_control_register #(.ASYNC_RESET(ASYNC_RESET), .POWER_UP(POWER_UP)) twin_state (
    .clk(clk), .rst_n(rst_n), .clear(flush), .en(1'b1), .d(result_arrives | ~moves), .q(twin));

  wire [127:0] in_turn = {64{out_ready | ~twin, moves}};
  wire         unused = &{1'b0, in_turn};
  assign valid_moves = in_turn[CLOCKS-1:0];

  genvar s;
  generate
    for (s = 0; s < 128; s = s + 1) begin : g_stage
      localparam R = s < STAGES ? registers_in(REGISTERS, 0, s) : 0;
      assign en[s] = in_turn[R];
    end
  endgenerate
endmodule
`endif
