// A valid/ready slice whose in_ready is a register's output, at full throughput and with no added
// latency. The word that is on its way when the receiver stalls waits here.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_skid #(
  /* verilator lint_save */ /* verilator lint_off WIDTH */  // so that any width may set them
  parameter integer W           = 32,
  parameter integer ASYNC_RESET = 0,
  parameter integer GATED       = 0,  // 1: the register loads only a valid word
  parameter integer POWER_UP    = 1   // 1: it starts empty, as an FPGA can. 0 for an ASIC
  /* verilator lint_restore */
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
  generate
    if (W < 1) begin : g_bad_width
      rsqrt_error_W_must_be_1_or_more error ();
    end else if (ASYNC_RESET >> 1 != 0) begin : g_bad_reset
      rsqrt_error_ASYNC_RESET_must_be_0_or_1 error ();
    end else if (GATED >> 1 != 0) begin : g_bad_gated
      rsqrt_error_GATED_must_be_0_or_1 error ();
    end else if (POWER_UP >> 1 != 0) begin : g_bad_power_up
      rsqrt_error_POWER_UP_must_be_0_or_1 error ();
    end
  endgenerate

  wire         full;
  reg  [W-1:0] held;

  rsqrt_control_register #(.ASYNC_RESET(ASYNC_RESET), .POWER_UP(POWER_UP)) state (
    .clk(clk), .rst_n(rst_n), .clear(out_ready), .en(1'b1), .d(out_valid), .q(full));
  always @(posedge clk) if (in_ready && (GATED == 0 || in_valid)) held <= in_data;

  assign in_ready = ~full;
  assign out_valid = full | in_valid;
  assign out_data = full ? held : in_data;
endmodule
