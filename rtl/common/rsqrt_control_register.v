// A control register: the only kind that is reset. On an FPGA it also starts as zero, so that a
// design with no reset works. Cells have no value at power-up, so there a missing reset shows as X.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_control_register #(
  parameter W           = 1,
  parameter ASYNC_RESET = 0,
  parameter POWER_UP    = 0  // 1: an FPGA
) (
  input  wire         clk,
  input  wire         rst_n,
  input  wire         clear,  // synchronous; it overrides en
  input  wire [W-1:0] en,
  input  wire [W-1:0] d,
  output reg  [W-1:0] q
);
  integer i;
  generate
    if (POWER_UP != 0) begin : g_fpga
      initial q = {W{1'b0}};
    end

    if (ASYNC_RESET != 0) begin : g_async
      always @(posedge clk or negedge rst_n)
        if (!rst_n) q <= {W{1'b0}};
        else if (clear) q <= {W{1'b0}};
        else for (i = 0; i < W; i = i + 1) if (en[i]) q[i] <= d[i];
    end else begin : g_sync
      always @(posedge clk)
        if (!rst_n || clear) q <= {W{1'b0}};
        else for (i = 0; i < W; i = i + 1) if (en[i]) q[i] <= d[i];
    end
  endgenerate
endmodule
