// Ends work that takes stage AT, with a register if the pipeline has one there. q is ready at the
// start of stage DONE: a later one waits, and if that is AT itself, this is only wires.
//
// Every part of the datapath is told its stages, and passes on these two unchanged:
//   PIPE   where the registers are: see rsqrt_stage_sets.vh
//   en     bit s is high when stage s moves
/* verilator lint_off TIMESCALEMOD */
module rsqrt_pipe_stage #(
  parameter         W = 1, AT = 0, DONE = AT + 1,
  parameter [128:0] PIPE = 129'd1
) (
  /* verilator lint_off UNUSED */  // a sink would slow event-driven simulators
  input  wire         clk,
  input  wire [127:0] en,
  input  wire [W-1:0] d,
  output wire [W-1:0] q
);
  generate
    if (AT > 127) begin : g_too_deep
      rsqrt_error_schedule_has_more_stages_than_PIPE_holds error ();
    end else if (DONE > AT && PIPE[AT]) begin : g_register
      wire [W-1:0] held;
      rsqrt_pipe_register #(.W(W)) register (.clk(clk), .loads(en[AT]), .d(d), .q(held));
      rsqrt_pipe_delay #(.W(W), .FROM(AT + 1), .TO(DONE), .PIPE(PIPE)) to_done (
        .clk(clk), .en(en), .d(held), .q(q));
    end else begin : g_no_register
      rsqrt_pipe_delay #(.W(W), .FROM(AT), .TO(DONE), .PIPE(PIPE)) to_done (
        .clk(clk), .en(en), .d(d), .q(q));
    end
  endgenerate
endmodule
