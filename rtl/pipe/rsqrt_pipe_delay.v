// Carries a value from the start of stage FROM to the start of stage TO.
`include "yosys/rsqrt_yosys.vh"
/* verilator lint_off TIMESCALEMOD */
module rsqrt_pipe_delay #(
  parameter         W = 1, FROM = 0, TO = 1,
  parameter [128:0] PIPE = 129'd1
) (
  /* verilator lint_off UNUSED */  // as in rsqrt_pipe_stage
  input  wire         clk,
  input  wire [127:0] en,
  input  wire [W-1:0] d,
  output wire [W-1:0] q
);
  `include "common/rsqrt_stage_sets.vh"

  localparam [127:0] REGISTERS = PIPE[127:0];
  localparam DEPTH = registers_in(REGISTERS, FROM, TO);

  genvar i;
  generate
    if (TO < FROM || FROM < 0) begin : g_backwards
      rsqrt_error_schedule_has_a_delay_that_runs_backwards error ();
    end else if (TO > 128) begin : g_too_deep
      rsqrt_error_schedule_has_more_stages_than_PIPE_holds error ();
    end else if (DEPTH == 0) begin : g_wires
      assign q = d;
`ifdef RSQRT_FOR_YOSYS
    end else if (!PIPE[GATED_BIT] && DEPTH >= 3) begin : g_remedy
      rsqrt_yosys_shift #(.W(W), .DEPTH(DEPTH)) shift (.clk(clk), .moves(en[0]), .d(d), .q(q));
`endif
    end else begin : g_registers
      wire [W-1:0] taps[0:DEPTH];  // behind none, one, ... of the registers
      assign taps[0] = d;
      for (i = FROM; i < TO; i = i + 1) begin : g_stage
        localparam R = registers_in(REGISTERS, FROM, i);
        if (REGISTERS[i]) begin : g_register
          rsqrt_pipe_register #(.W(W)) register (.clk(clk), .loads(en[i]), .d(taps[R]), .q(taps[R+1]));
        end
      end
      assign q = taps[DEPTH];
    end
  endgenerate
endmodule
