// DEPTH registers in a row. Before Yosys 0.68, synth_xilinx drops the enable of a shift-register LUT
// of fixed length, and keeps that of a variable one. So the length is made to look variable.
`include "yosys/rsqrt_yosys.vh"
`ifdef RSQRT_FOR_YOSYS
/* verilator lint_off TIMESCALEMOD */
module rsqrt_yosys_shift #(
  parameter W = 1, DEPTH = 3
) (
  input  wire         clk,
  input  wire         moves,
  input  wire [W-1:0] d,
  output wire [W-1:0] q
);
  // Yosys sees that this is 0 only later, or if `moves` is a constant. Then there is no enable to lose.
  wire zero = ^{2{moves}};

  // One LUT holds 32 bits. Where a variable line takes two, 0.69 loses the first.
  localparam LINES = (DEPTH + 31) / 32;

  wire [LINES*W-1:0]     ends;
  wire [(LINES+1)*W-1:0] taps = {ends, d};
  wire                   unused = &{1'b0, taps};

  genvar i;
  generate
    for (i = 0; i < LINES * W; i = i + 1) begin : g_line
      localparam LENGTH = (DEPTH + i / W) / LINES;
      reg [LENGTH-1:0] line;
      always @(posedge clk) if (moves) line <= {line[LENGTH-2:0], taps[i] ^ zero};
      assign ends[i] = line[zero ? 0 : LENGTH-1];
    end
  endgenerate

  assign q = ends[(LINES-1)*W+:W];
endmodule
`endif
