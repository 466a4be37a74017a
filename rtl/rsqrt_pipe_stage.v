// The end of stage AT: a register if the pipeline has one there, and otherwise wires.
//
// Every part of the datapath is told its stages, and passes on these two unchanged:
//   PIPE   {fastest, folded, gated, cuts}. Bit s of cuts puts a register at the end of stage s.
//   en     bit s is high when stage s moves.
// Data is never reset, so that synthesis can move it into multipliers and shift-register LUTs.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_pipe_stage #(
  parameter         W = 1, AT = 0,
  parameter         USED = 1,  // 0: this configuration has no such stage
  parameter [130:0] PIPE = 131'd1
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
    end else if (USED != 0 && PIPE[AT]) begin : g_register
      reg [W-1:0] held;
      always @(posedge clk) if (en[AT]) held <= d;
      assign q = held;
    end else begin : g_wires
      assign q = d;
    end
  endgenerate
endmodule
