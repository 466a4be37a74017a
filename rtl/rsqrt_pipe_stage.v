// The end of stage AT: a register if the pipeline has one there, and otherwise wires.
//
// Every part of the datapath is told at which stage it starts, and passes on these two unchanged:
//   PIPE   {folded, gated, cuts}. Bit s of cuts puts a register at the end of stage s.
//   en     bit s is high when stage s moves.
// Data is never reset, so that synthesis can move it into multipliers and shift-register LUTs.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_pipe_stage #(
  parameter         W    = 1,
  parameter         AT   = 0,
  parameter         USED = 1,  // 0: this configuration has no such stage
  parameter [129:0] PIPE = 130'd1
) (
  /* verilator lint_save */ /* verilator lint_off UNUSED */  // a sink would slow event-driven simulators
  input  wire         clk,
  input  wire [127:0] en,
  /* verilator lint_restore */
  input  wire [W-1:0] d,
  output wire [W-1:0] q
);
  generate
    if (USED != 0 && PIPE[AT]) begin : g_register
      reg [W-1:0] held;
      always @(posedge clk) if (en[AT]) held <= d;
      assign q = held;
    end else begin : g_wires
      assign q = d;
    end
  endgenerate
endmodule
