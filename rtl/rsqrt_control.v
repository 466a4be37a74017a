// The handshake of a pipeline of LATENCY registers that all move, or all stall, together.
// in_ready is also their enable.
module rsqrt_control #(
  parameter LATENCY     = 1,
  parameter ASYNC_RESET = 0
) (
  input  wire clk,
  input  wire rst_n,
  input  wire flush,
  output wire busy,
  input  wire in_valid,
  output wire in_ready,
  output wire out_valid,
  input  wire out_ready
);
  generate
    if (LATENCY == 0) begin : g_wires
      wire unused = &{1'b0, clk, rst_n, flush};
      assign {busy, in_ready, out_valid} = {1'b0, out_ready, in_valid};
    end else begin : g_pipeline
      wire [LATENCY-1:0] valid;  // oldest at the top
      wire [LATENCY:0]   taps = {valid, in_valid};
      rsqrt_state #(.W(LATENCY), .ASYNC_RESET(ASYNC_RESET)) state (
        .clk(clk), .rst_n(rst_n), .clear(flush), .en(in_ready), .d(taps[LATENCY-1:0]), .q(valid));
      assign busy = |valid;
      assign out_valid = taps[LATENCY];
      assign in_ready = out_ready | ~out_valid;
    end
  endgenerate
endmodule
