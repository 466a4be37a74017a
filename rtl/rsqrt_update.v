// y_next = y + y * correction, with one rounding.
module rsqrt_update #(
  parameter        Y_W = 16, Y_FRAC = 16,
  parameter        CORRECTION_W = 15, CORRECTION_FRAC = 17,  // signed
  parameter        ROUNDS = 1,                               // 1: to nearest, 0: cut
  parameter        NEXT_W = 18, NEXT_FRAC = 17,
  parameter        MUL_W = 25,
  parameter [63:0] CUTS = 64'd0
) (
  input  wire                    clk,
  input  wire                    en,
  input  wire [Y_W-1:0]          y,
  input  wire [CORRECTION_W-1:0] correction,
  output wire [NEXT_W-1:0]       y_next
);
  localparam LSB = Y_FRAC + CORRECTION_FRAC - NEXT_FRAC;

  wire [Y_W-1:0] y_1;
  rsqrt_stage #(.W(Y_W), .CUTS(CUTS)) to_addend (.clk(clk), .en(en), .d(y), .q(y_1));

  // y_next has no fewer fraction bits than y, so half of its unit falls among the zeros below y.
  localparam [CORRECTION_FRAC-1:0] HALF = {{(CORRECTION_FRAC - 1) {1'b0}}, ROUNDS != 0} << (LSB - 1);
  wire [Y_W+CORRECTION_FRAC:0] addend = {1'b0, y_1, HALF};
  wire                         unused = &{1'b0, addend};

  rsqrt_fma #(
    .A_W(Y_W), .B_W(CORRECTION_W), .B_SIGNED(1), .P_LSB(LSB), .P_W(NEXT_W), .MUL_W(MUL_W),
    .CUTS(CUTS)
  ) fma (.clk(clk), .en(en), .a(y), .b(correction), .c(addend[LSB+NEXT_W-1:0]), .p(y_next));
endmodule
