// Makes `ready` a register's output, at full throughput and with no added latency. The word that
// is on its way when the receiver stalls waits here.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_flow_skid #(
  parameter W           = 1,
  parameter ASYNC_RESET = 0,
  parameter GATED       = 0
) (
  input  wire         clk,
  input  wire         rst_n,
  input  wire         in_valid,
  output wire         in_ready,
  input  wire [W-1:0] in_data,
  output wire         out_valid,
  input  wire         out_ready,
  output wire [W-1:0] out_data
);
  wire         full;
  reg  [W-1:0] held;

  rsqrt_flow_state #(.ASYNC_RESET(ASYNC_RESET)) state (
    .clk(clk), .rst_n(rst_n), .clear(out_ready), .en(1'b1), .d(out_valid), .q(full));
  always @(posedge clk) if (in_ready && (GATED == 0 || in_valid)) held <= in_data;

  assign in_ready = ~full;
  assign out_valid = full | in_valid;
  assign out_data = full ? held : in_data;
endmodule
