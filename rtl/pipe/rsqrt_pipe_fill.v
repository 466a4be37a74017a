// An rsqrt_pipe_stage that can take VALUE in every bit in place of d. It is written as a
// flip-flop's own synchronous set or reset, which on an FPGA saves a LUT for each bit. Yosys does
// not find that saving in a multiplexer before a plain stage.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_pipe_fill #(
  parameter         W = 1, AT = 0, DONE = AT + 1,
  parameter [0:0]   VALUE = 1'b0,
  parameter [128:0] PIPE = 129'd1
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
    end else if (DONE > AT && PIPE[AT]) begin : g_register
      reg [W-1:0] held;
      always @(posedge clk)
        if (en[AT] && fill) held <= {W{VALUE}};
        else if (en[AT]) held <= d;
      rsqrt_pipe_delay #(.W(W), .FROM(AT + 1), .TO(DONE), .PIPE(PIPE)) to_done (
        .clk(clk), .en(en), .d(held), .q(q));
    end else begin : g_no_register
      rsqrt_pipe_delay #(.W(W), .FROM(AT), .TO(DONE), .PIPE(PIPE)) to_done (
        .clk(clk), .en(en), .d(VALUE ? d | {W{fill}} : d & ~{W{fill}}), .q(q));
    end
  endgenerate
endmodule
