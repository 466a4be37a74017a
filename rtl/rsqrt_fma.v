// A fixed-point fused multiply-add: p = (a * b + c) / 2^P_LSB, cut once, modulo 2^P_W.
// b is taken in rows of 17 bits, one row a stage, and each row's product is added in the next
// stage. That is how hard multipliers chain, so their registers and adders get used.
module rsqrt_fma #(
  parameter        A_W      = 24,
  parameter        B_W      = 17,
  parameter        B_SIGNED = 0,
  parameter        ADDS     = 1,   // 0: c is ignored
  parameter        P_LSB    = 0,
  parameter        P_W      = 41,
  parameter        MUL_W    = 25,  // a multiplier's wider signed port; see rsqrt_row
  parameter [63:0] CUTS     = 64'd0
) (
  input  wire                 clk,
  input  wire                 en,
  input  wire [A_W-1:0]       a,
  input  wire [B_W-1:0]       b,
  input  wire [P_LSB+P_W-1:0] c,  // due one stage after a and b
  output wire [P_W-1:0]       p
);
  `include "rsqrt_fma_stages.vh"

  localparam STAGES = rsqrt_fma_stages(A_W, B_W - B_SIGNED, ADDS != 0);
  localparam ROWS = STAGES > 1 ? STAGES - 1 : 1;
  localparam SUM_W = P_LSB + P_W;

  genvar r;
  generate
    for (r = 0; r < ROWS; r = r + 1) begin : g_row
      localparam LSB = r * ROW_W;
      localparam IS_LAST = r == ROWS - 1;
      localparam SLICE_W = IS_LAST ? B_W - LSB : ROW_W;

      wire [A_W-1:0]       a_due;
      wire [SLICE_W-1:0]   b_due;
      wire [SUM_W-1:LSB]   addend, upper;
      wire [SUM_W-1:0]     sum, total;

      rsqrt_stage #(.W(SLICE_W), .STAGES(r), .CUTS(CUTS)) b_delay (
        .clk(clk), .en(en), .d(b[LSB+:SLICE_W]), .q(b_due));

      if (r == 0) begin : g_first
        assign a_due = a;
        assign addend = ADDS != 0 ? c : {SUM_W{1'b0}};
        assign sum = upper;
      end else begin : g_next
        rsqrt_stage #(.W(A_W), .CUTS(CUTS >> (r - 1))) a_delay (
          .clk(clk), .en(en), .d(g_row[r-1].a_due), .q(a_due));
        assign addend = g_row[r-1].total[SUM_W-1:LSB];
        assign sum = {upper, g_row[r-1].total[LSB-1:0]};  // the bits below this row are final
      end

      rsqrt_row #(
        .A_W(A_W), .B_W(SLICE_W), .B_SIGNED(IS_LAST ? B_SIGNED : 0), .SUM_W(SUM_W - LSB),
        .MUL_W(MUL_W), .CUTS(CUTS >> r)
      ) row (.clk(clk), .en(en), .a(a_due), .b(b_due), .addend(addend), .sum(upper));

      rsqrt_stage #(.W(SUM_W), .STAGES(STAGES > 1 ? 1 : 0), .CUTS(CUTS >> (r + 1))) sum_stage (
        .clk(clk), .en(en), .d(sum), .q(total));
    end
  endgenerate

  wire unused = &{1'b0, g_row[ROWS-1].total};
  assign p = g_row[ROWS-1].total[P_LSB+:P_W];
endmodule
