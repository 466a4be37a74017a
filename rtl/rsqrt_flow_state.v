// A control register: the only kind that is reset.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_flow_state #(
  parameter W           = 1,
  parameter ASYNC_RESET = 0
) (
  input  wire         clk,
  input  wire         rst_n,
  input  wire         clear,  // synchronous; it overrides en
  input  wire         en,
  input  wire [W-1:0] d,
  output reg  [W-1:0] q
);
  generate
    if (ASYNC_RESET != 0) begin : g_async
      always @(posedge clk or negedge rst_n)
        if (!rst_n) q <= {W{1'b0}};
        else if (clear) q <= {W{1'b0}};
        else if (en) q <= d;
    end else begin : g_sync
      always @(posedge clk)
        if (!rst_n || clear) q <= {W{1'b0}};
        else if (en) q <= d;
    end
  endgenerate
endmodule
