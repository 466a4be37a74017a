// Rounds correctly. y lies on the half-ulp grid, less than half an ulp from 1/sqrt(x), so the sign
// of the exact x * y * y - 1 tells which half-ulp interval holds the true value. The true value is
// on the grid only when it is 1, so there are no ties and both nearest modes agree.
module rsqrt_round #(
  parameter        MAN_W = 23,
  parameter        MUL_W = 25,
  parameter [63:0] CUTS  = 64'd0
) (
  input  wire             clk,
  input  wire             en,
  input  wire [MAN_W:0]   m,
  input  wire             doubled,
  input  wire [MAN_W+2:0] y,          // 1 integer bit
  input  wire [1:0]       increment,  // in half ulps: 0 down, 1 nearest, 2 up
  output wire [MAN_W+1:0] rounded,    // 1 integer bit
  output wire             exact
);
  `include "rsqrt_fma_stages.vh"

  localparam FRAC = MAN_W + 2;
  localparam SCALE_AT = rsqrt_fma_stages(FRAC, FRAC, 1'b0);
  localparam SUM_AT = SCALE_AT + rsqrt_fma_stages(MAN_W + 1, 2 * FRAC, 1'b1);

  // x * y * y - 1 is smaller than 2^-MAN_W, so the product's bit of that weight is its sign, and
  // neither the 1 nor y's integer bit can reach it.
  wire [2*FRAC-1:0] square;
  wire [MAN_W:0]    m_due;
  wire [1:0]        signs;  // of m * y * y - 1, and of twice that product - 1
  rsqrt_fma #(.A_W(FRAC), .B_W(FRAC), .ADDS(0), .P_W(2 * FRAC), .MUL_W(MUL_W), .CUTS(CUTS)) squarer (
    .clk(clk), .en(en), .a(y[FRAC-1:0]), .b(y[FRAC-1:0]), .c({(2 * FRAC) {1'b0}}), .p(square));
  rsqrt_stage #(.W(MAN_W + 1), .STAGES(SCALE_AT), .CUTS(CUTS)) m_delay (
    .clk(clk), .en(en), .d(m), .q(m_due));
  rsqrt_fma #(
    .A_W(MAN_W + 1), .B_W(2 * FRAC), .P_LSB(2 * FRAC - 1), .P_W(2), .MUL_W(MUL_W),
    .CUTS(CUTS >> SCALE_AT)
  ) scaler (.clk(clk), .en(en), .a(m_due), .b(square), .c({(2 * FRAC + 1) {1'b0}}), .p(signs));

  wire [FRAC:0] y_due;
  wire [1:0]    increment_due;
  wire          doubled_due;
  rsqrt_stage #(.W(FRAC + 4), .STAGES(SUM_AT), .CUTS(CUTS)) to_sum (
    .clk(clk), .en(en), .d({doubled, increment, y}), .q({doubled_due, increment_due, y_due}));

  // y - 1 + below is the true value cut to half ulps.
  wire          below = doubled_due ? signs[0] : signs[1];
  wire [2:0]    nudge = y_due[FRAC] ? 3'd0 : {1'b0, increment_due} + {2'b0, below} - 3'd1;
  wire [FRAC:0] sum = y_due + {{(FRAC - 2) {nudge[2]}}, nudge};
  wire          unused = sum[0];
  rsqrt_stage #(.W(FRAC + 1), .CUTS(CUTS >> SUM_AT)) sum_stage (
    .clk(clk), .en(en), .d({y_due[FRAC], sum[FRAC:1]}), .q({exact, rounded}));
endmodule
