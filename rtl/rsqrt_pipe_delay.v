// Carries a value from the start of stage FROM to the start of stage TO.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_pipe_delay #(
  parameter         W    = 1,
  parameter         FROM = 0,
  parameter         TO   = 1,
  parameter [129:0] PIPE = 130'd1
) (
  /* verilator lint_save */ /* verilator lint_off UNUSED */  // as in rsqrt_pipe_stage
  input  wire         clk,
  input  wire [127:0] en,
  /* verilator lint_restore */
  input  wire [W-1:0] d,
  output wire [W-1:0] q
);
  `include "rsqrt_pipe_cuts.vh"

  localparam [127:0] CUTS = PIPE[127:0];
  localparam IS_GATED = PIPE[128], IS_FOLDED = PIPE[129];

  // A folded unit holds one operation, so a value stays still once it is behind any register.
  localparam [127:0] FIRST_CUT = CUTS & -CUTS;
  localparam [127:0] KEPT = IS_FOLDED ? FIRST_CUT : CUTS;
  localparam DEPTH = registers_in(KEPT, FROM, TO);

`ifdef YOSYS
  localparam IS_YOSYS = 1;
`else
  localparam IS_YOSYS = 0;
`endif

  genvar i;
  generate
    if (DEPTH == 0) begin : g_wires
      assign q = d;
    end else if (IS_YOSYS && !IS_GATED && DEPTH >= 3) begin : g_yosys
      // Before 0.68, synth_xilinx drops the enable of a shift-register LUT of fixed length, and
      // keeps that of a variable one. Yosys finds out only late that `zero` is a constant.
      wire zero = ^{clk, clk};
      // Where such a line takes two LUTs, 0.69 loses the first. One LUT holds 32 bits.
      localparam LINES = (DEPTH + 31) / 32;
      wire [(LINES+1)*W-1:0] taps;
      assign taps[W-1:0] = d;
      for (i = 0; i < LINES * W; i = i + 1) begin : g_line
        localparam LENGTH = (DEPTH + i / W) / LINES;
        reg [LENGTH-1:0] line;
        always @(posedge clk) if (en[0]) line <= {line[LENGTH-2:0], taps[i] ^ zero};
        assign taps[W+i] = line[zero ? 0 : LENGTH-1];
      end
      assign q = taps[LINES*W+:W];
    end else begin : g_registers
      for (i = FROM; i < TO; i = i + 1) begin : g_stage
        wire [W-1:0] earlier, later;
        if (i == FROM) begin : g_first
          assign earlier = d;
        end else begin : g_next
          assign earlier = g_stage[i-1].later;
        end
        rsqrt_pipe_stage #(.W(W), .AT(i), .USED(KEPT[i] ? 1 : 0), .PIPE(PIPE)) stage (
          .clk(clk), .en(en), .d(earlier), .q(later));
      end
      assign q = g_stage[TO-1].later;
    end
  endgenerate
endmodule
