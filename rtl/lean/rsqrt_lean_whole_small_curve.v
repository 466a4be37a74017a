// minus_correction = excess - 3/4 * excess^2 + ADDS units, where the second term is so small that
// logic squares the top TOP_W bits of the magnitude. It takes three stages from AT, and is ready at
// the end of stage DONE - 1.
`include "yosys/rsqrt_yosys.vh"
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_whole_small_curve #(
  parameter integer W = 13, FRAC = 15,  // signed
  parameter integer TOP_W = 6,          // 6 at most
  parameter integer ADDS = 0,           // less than the greatest second term
  parameter integer AT = 0, DONE = 3,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire         clk,
  input  wire [127:0] en,
  input  wire [W-1:0] excess,
  output wire [W-1:0] minus_correction
);
  localparam integer LSB = W - 1 - TOP_W;
  localparam integer SHIFT = FRAC + 2 - 2 * LSB;      // from 3 * u * u to 3/4 * excess^2 in its units
  localparam integer TERM_W = 2 * TOP_W + 3 - SHIFT;  // two bits for the 3, and a sign

  // u + 1/2 stands for the magnitude, and is squared as u * (u + 1).
  wire [TOP_W-1:0] u;
  rsqrt_pipe_stage #(.W(TOP_W), .AT(AT), .PIPE(PIPE)) magnitude_stage (
    .clk(clk), .en(en), .d(excess[LSB+:TOP_W] ^ {TOP_W{excess[W-1]}}), .q(u));

  // The ones below ADDS truncate the square toward zero.
  wire [SHIFT+TERM_W-1:0] fine_term;
  wire                    unused = &{1'b0, fine_term};
  rsqrt_small_polynomial #(
    .W(TOP_W), .OUT_W(SHIFT + TERM_W), .SCALE(-3), .SLOPE(-3), .OFFSET(((ADDS + 1) << SHIFT) - 1)
  ) second_term (.u(u), .square(fine_term));

  wire [TERM_W-1:0] term;
  wire [W-1:0]      linear;
  rsqrt_pipe_stage #(.W(TERM_W), .AT(AT + 1), .PIPE(PIPE)) term_stage (
    .clk(clk), .en(en), .d(fine_term[SHIFT+:TERM_W]), .q(term));
  rsqrt_pipe_delay #(.W(W), .FROM(AT), .TO(AT + 2), .PIPE(PIPE)) linear_delay (
    .clk(clk), .en(en), .d(excess), .q(linear));

  // This sum never overflows, so a DSP's pre-adder may take it.
  wire [W-1:0] wide_term = {{(W - TERM_W) {term[TERM_W-1]}}, term};
  wire [W-1:0] sum;
`ifdef RSQRT_FOR_YOSYS
  rsqrt_yosys_pre_adder #(.W(W)) remedy (.left(linear), .right(wide_term), .sum(sum));
`else
  assign sum = $signed(linear) + $signed(wide_term);
`endif
  rsqrt_pipe_delay #(.W(W), .FROM(AT + 2), .TO(DONE - 1), .PIPE(PIPE)) to_done (
    .clk(clk), .en(en), .d(sum), .q(minus_correction));
endmodule
