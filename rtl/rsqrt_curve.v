// Adds the second-order term of 1/sqrt(1 - e) to a residual: e + 3/4 * e * e - TILT. Two stages.
// The term is small, so only the top CURVE_W bits of e's magnitude are squared.
module rsqrt_curve #(
  parameter        W       = 13,  // signed
  parameter        FRAC    = 15,
  parameter        CURVE_W = 6,
  parameter        TILT    = 0,   // in units of e
  parameter [63:0] CUTS    = 64'd0
) (
  input  wire         clk,
  input  wire         en,
  input  wire [W-1:0] residual,
  output wire [W-1:0] correction
);
  localparam LSB = W - 1 - CURVE_W;
  localparam SHIFT = FRAC + 2 - 2 * LSB;  // from 3 * u * u to 3/4 * e * e in units of e
  localparam TERM_W = 2 * CURVE_W + 3 - SHIFT;  // two bits for the 3, one for the sign of -TILT

  // u + 1/2 stands for the magnitude, and its square is taken as u * (u + 1).
  wire [CURVE_W-1:0]      u = residual[LSB+:CURVE_W] ^ {CURVE_W{residual[W-1]}};
  wire [SHIFT+TERM_W-1:0] square;
  wire                    unused = &{1'b0, square[SHIFT-1:0]};
  rsqrt_square #(
    .W(CURVE_W), .OUT_W(SHIFT + TERM_W), .SCALE(3), .SLOPE(3), .OFFSET(-(TILT << SHIFT))
  ) squarer (.u(u), .square(square));

  wire [TERM_W-1:0] term;
  wire [W-1:0]      residual_1;
  rsqrt_stage #(.W(TERM_W + W), .CUTS(CUTS)) square_stage (
    .clk(clk), .en(en), .d({square[SHIFT+:TERM_W], residual}), .q({term, residual_1}));

  // Signed, so that the sum is still right when Yosys widens it into a DSP's pre-adder.
  wire [W-1:0] sum = $signed(residual_1) + $signed({{(W - TERM_W) {term[TERM_W-1]}}, term});
  rsqrt_stage #(.W(W), .CUTS(CUTS >> 1)) sum_stage (.clk(clk), .en(en), .d(sum), .q(correction));
endmodule
