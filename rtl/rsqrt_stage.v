// Carries a value across STAGES pipeline stages. Bit i of CUTS puts a register at the end of
// stage i; the other stages are wires. Data is never reset, so that synthesis can move these
// registers into multipliers and shift-register LUTs.
module rsqrt_stage #(
  parameter        W      = 1,
  parameter        STAGES = 1,
  parameter [63:0] CUTS   = ~64'd0
) (
  input  wire         clk,
  input  wire         en,
  input  wire [W-1:0] d,
  output wire [W-1:0] q
);
  /* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh
  function integer count_cuts(input integer stages);
    integer i;
  /* verilator lint_restore */
    begin
      count_cuts = 0;
      for (i = 0; i < stages; i = i + 1) if (CUTS[i]) count_cuts = count_cuts + 1;
    end
  endfunction

  localparam DEPTH = count_cuts(STAGES);

  generate
    if (DEPTH == 0) begin : g_wire
      wire unused = &{1'b0, clk, en};
      assign q = d;
    end else begin : g_registers
      reg  [W*DEPTH-1:0]   line;  // oldest at the top
      wire [W*DEPTH+W-1:0] taps = {line, d};
      always @(posedge clk) if (en) line <= taps[W*DEPTH-1:0];
      assign q = taps[W*DEPTH+:W];
    end
  endgenerate
endmodule
