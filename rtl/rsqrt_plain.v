// 1/sqrt(x) in binary32 by the paper's InvSqrt: a magic constant, and two Newton steps.
//
//   line 4   i = R - (i >> 1);                       stage 1
//   line 6   x = x * (1.5f - halfnumber * x * x);    stages 2 to 6
//   line 7   x = x * (1.5f - halfnumber * x * x);    stages 7 to 12, and 13 packs the float
//
// The listing reuses x for its estimate. Here that is y0, y1 and y2, and x stays the operand. A step
// is written y + y * (1 - x * y * y) / 2, since that bracket is small and needs few bits.
// Qi.f has i integer and f fraction bits, and sQ is signed. A register's name ends in its stage.
// It takes an operand on every clock, and gives the bits of rsqrt_unit #(.LEVEL(2), .SUBNORMALS(0)).
/* verilator lint_off TIMESCALEMOD */
module rsqrt_plain #(
  parameter [31:0] MAGIC = 32'h5F375A86  // 5F300000 to 5F3FFFFF, or 0 for this one
) (
  input  wire        clk,
  input  wire        rst_n,
  input  wire        in_valid,
  input  wire [31:0] in_data,
  output wire        out_valid,
  output reg  [31:0] out_data
);
  localparam [31:0] R = MAGIC == 32'd0 ? 32'h5F375A86 : MAGIC;
  generate
    if (R[31:20] != 12'h5F3) begin : g_illegal  // a module that does not exist stops every tool
      rsqrt_error_MAGIC_must_have_t_from_3p5_to_below_4 error ();
    end
  endgenerate

  // ---- Section 2: take out a power of four, which leaves x = m * 2^doubled in [1, 4) ----
  wire        sign = in_data[31];
  wire [7:0]  field = in_data[30:23];
  wire [23:0] m = {1'b1, in_data[22:0]};           // Q1.23
  wire        doubled = ~field[0];                 // the bias, 127, is odd
  wire [8:0]  negated = 9'd380 - {1'b0, field};    // halved, it is 126 - (field - 127) / 2
  wire        is_zero = field == 8'd0;             // a subnormal counts as zero
  wire        is_top = field == 8'd255;
  wire        gives_nan = is_top && m[22:0] != 23'd0 || sign && !is_zero;

  // What waits beside the arithmetic. Each clock moves it up one place, so bit s is in stage s.
  reg  [13:1]     valid;
  reg  [9:1]      doubled_in;
  reg  [6*24-1:0] m_line;
  reg  [143:0]    side_line;  // 12 stages of 12 bits
  initial valid = 13'd0;      // for an FPGA with no reset. An ASIC needs rst_n, and not this line
  always @(posedge clk) begin
    valid <= rst_n ? {valid[12:1], in_valid} : 13'd0;
    doubled_in <= {doubled_in[8:1], doubled};
    m_line <= {m_line[5*24-1:0], m};
    side_line <= {side_line[131:0], sign, gives_nan, is_zero, is_top, negated[8:1]};
  end
  wire [23:0] m_1 = m_line[0+:24], m_6 = m_line[5*24+:24];

  // ---- Stage 1, line 4: the seed. It is 3.4% off anyway, so the floats lose their last 7 bits ----
  wire [24:0] i = {1'b0, doubled ? 8'd128 : 8'd127, m[22:7]};
  wire [24:0] seed = R[31:7] - (i >> 1);
  // Line 5: the seed's exponent is 126, or 125 if it is below 1/2.
  wire [16:0] y0 = seed[16] ? {2'b01, seed[15:1]} : {1'b1, seed[15:0]};  // Q0.17

  // Each y waits in one register for all its stages. Yosys's synth_nexus would move a register that
  // is exactly a factor into the multiplier, and leave its other readers nothing.
  reg  [5*17-1:0] y0_line, y1_line;
  always @(posedge clk) y0_line <= {y0_line[4*17-1:0], y0};
  wire [16:0] y0_1 = y0_line[0+:17], y0_2 = y0_line[17+:17], y0_4 = y0_line[3*17+:17], y0_5 = y0_line[4*17+:17];

  // Yosys's synth_intel_alm takes a factor of just 18 bits for signed, and trims a plain zero on top.
  wire zero = ^{2{valid[1]}};

  // ---- Stage 2, line 6: m * y0 ----
  reg  [34:0] product1_2;  // Q1.34
  always @(posedge clk) product1_2 <= {zero, m_1[23:6]} * y0_1;

  // ---- Stage 3: m * y0 * y0 ----
  reg  [34:0] square1_3;  // Q1.34
  always @(posedge clk) square1_3 <= {zero, product1_2[34:17]} * y0_2;

  // ---- Stage 4: 1 - x * y0 * y0. It is within 1/4, so the bits above, and the 1, are left out ----
  // Each of the three truncations so far raised it by up to a unit. Taking 3 off keeps y1 below 1.
  wire        [15:0] xyy1 = doubled_in[3] ? square1_3[31:16] : square1_3[32:17];  // Q.17
  reg  signed [15:0] residual1_4;                                                 // sQ.17
  always @(posedge clk) residual1_4 <= -16'd3 - xyy1;

  // ---- Stage 5: y0 * residual / 2 ----
  reg signed [33:0] move1_5;  // sQ.35
  always @(posedge clk) move1_5 <= $signed({1'b0, y0_4}) * residual1_4;

  // ---- Stage 6: y1 = y0 + that, truncated ----
  reg  [34:0] sum1_6;  // Q0.35
  always @(posedge clk) sum1_6 <= $signed({y0_5, 18'd0}) + $signed({move1_5[33], move1_5});
  wire [16:0] y1_6 = sum1_6[34:18];  // Q0.17
  always @(posedge clk) y1_line <= {y1_line[4*17-1:0], y1_6};
  wire [16:0] y1_8 = y1_line[17+:17], y1_10 = y1_line[3*17+:17], y1_11 = y1_line[4*17+:17];

  // ---- Stages 7 and 8, line 7: m * y1. So wide a product has a second clock ----
  reg  [40:0] product2_7, product2_8;  // Q1.40
  always @(posedge clk) product2_7 <= m_6 * y1_6;
  always @(posedge clk) product2_8 <= product2_7;

  // ---- Stage 9: m * y1 * y1 ----
  reg  [40:0] square2_9;  // Q1.40
  always @(posedge clk) square2_9 <= product2_8[40:17] * y1_8;

  // ---- Stage 10: 1 - x * y1 * y1, within 1/32. A step errs low, so it is aimed 2^-20 high ----
  wire        [19:0] xyy2 = doubled_in[9] ? square2_9[34:15] : square2_9[35:16];  // Q.24
  wire        [19:0] aimed = 20'd16 - xyy2;                                       // sQ.24
  reg  signed [17:0] residual2_10;                                                // sQ.22
  always @(posedge clk) residual2_10 <= aimed[19:2];

  // ---- Stage 11: y1 * residual / 2 ----
  reg signed [35:0] move2_11;  // sQ.40
  always @(posedge clk) move2_11 <= $signed({1'b0, y1_10}) * residual2_10;

  // ---- Stage 12: y2 = y1 + that, and half a unit to round it ----
  reg  [40:0] sum2_12;  // Q1.40
  always @(posedge clk) sum2_12 <= $signed({1'b0, y1_11, 23'h8000}) + $signed({{5{move2_11[35]}}, move2_11});
  wire [24:0] y2 = sum2_12[40:16];  // Q1.24

  // ---- Stage 13, line 8: back to a float. The true value is in (1/2, 1], and y2 can be outside ----
  wire       sign_12, gives_nan_12, is_zero_12, is_top_12;
  wire [7:0] exponent;  // the result's, for a y2 in [1/2, 1)
  assign {sign_12, gives_nan_12, is_zero_12, is_top_12, exponent} = side_line[143:132];
  always @(posedge clk)
    if (gives_nan_12)    out_data <= 32'h7FC00000;
    else if (is_zero_12) out_data <= {sign_12, 31'h7F800000};
    else if (is_top_12)  out_data <= 32'd0;
    else if (y2[24])     out_data <= {1'b0, exponent + 8'd1, 23'd0};
    else if (y2[23])     out_data <= {1'b0, exponent, y2[22:0]};
    else                 out_data <= {1'b0, exponent - 8'd1, y2[21:0], 1'b0};
  assign out_valid = valid[13];

  // The bits that were dropped, named here for lint.
  wire unused = &{1'b0, negated, seed, m_1, product1_2, square1_3, sum1_6, product2_8, square2_9, aimed, sum2_12};
endmodule
