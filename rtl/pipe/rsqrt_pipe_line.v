// A control bit in every stage from FROM to TO: at[s] belongs to the operation that is in stage s.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_pipe_line #(
  parameter         FROM = 0, TO = 1,
  parameter         VARIES = 1,  // 0: d is a constant
  parameter [128:0] PIPE = 129'd1
) (
  /* verilator lint_off UNUSED */  // as in rsqrt_pipe_stage
  input  wire         clk,
  input  wire [127:0] en,
  input  wire         d,
  output wire [127:0] at
);
  `include "common/rsqrt_stage_sets.vh"

  localparam [127:0] REGISTERS = VARIES != 0 ? PIPE[127:0] : 128'd0;
  localparam DEPTH = registers_in(REGISTERS, FROM, TO);

  wire [DEPTH:0] taps;  // behind none, one, ... of the registers
  assign taps[0] = d;

  genvar s;
  generate
    if (TO > 126) begin : g_too_deep
      rsqrt_error_schedule_has_more_stages_than_PIPE_holds error ();
    end else begin : g_beyond
      assign at[127:TO+1] = {(127 - TO) {1'b0}};
    end
    for (s = 0; s <= TO && s < 128; s = s + 1) begin : g_stage
      localparam R = registers_in(REGISTERS, FROM, s);
      assign at[s] = s >= FROM && taps[R];
      if (s >= FROM && s < TO && REGISTERS[s]) begin : g_register
        reg held;
        always @(posedge clk) if (en[s]) held <= taps[R];
        assign taps[R+1] = held;
      end
    end
  endgenerate
endmodule
