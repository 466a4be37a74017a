// An rsqrt_pipe_stage that can take VALUE in every bit in place of d. It is written as a
// flip-flop's own synchronous set or reset, which on an FPGA saves a LUT for each bit. Yosys does
// not find that saving in a multiplexer before a plain stage.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_pipe_fill #(
  parameter         W     = 1,
  parameter [0:0]   VALUE = 1'b0,
  parameter         AT    = 0,
  parameter         USED  = 1,
  parameter [130:0] PIPE  = 131'd1
) (
  /* verilator lint_off UNUSED */  // as in rsqrt_pipe_stage
  input  wire         clk,
  input  wire [127:0] en,
  input  wire         fill,
  input  wire [W-1:0] d,
  output wire [W-1:0] q
);
  generate
    if (AT > 127) begin : g_too_deep
      rsqrt_error_schedule_has_more_stages_than_PIPE_holds error ();
    end else if (USED != 0 && PIPE[AT]) begin : g_register
      reg [W-1:0] held;
      always @(posedge clk)
        if (en[AT] && fill) held <= {W{VALUE}};
        else if (en[AT]) held <= d;
      assign q = held;
    end else begin : g_wires
      assign q = VALUE ? d | {W{fill}} : d & ~{W{fill}};
    end
  endgenerate
endmodule
