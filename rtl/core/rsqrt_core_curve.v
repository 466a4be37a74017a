// correction = residual + the second term of the series, in two stages from AT:
//
//   a root       residual + 3/4 * residual^2 - TILT
//   a quotient   residual + 1/2 * residual^2 - TILT
//
// The second term is small, so only the top CURVE_W bits of the residual's magnitude are squared. The
// residual comes with TILT added, and this takes it off again: see tilt() in rsqrt_core_plan.vh.
`include "yosys/rsqrt_yosys.vh"
/* verilator lint_off TIMESCALEMOD */
module rsqrt_core_curve #(
  parameter         W       = 13,  // signed
  parameter         FRAC    = 15,
  parameter         CURVE_W = 6,
  parameter         TILT    = 0,   // in units of the residual
  parameter         AT      = 1,
  parameter [128:0] PIPE    = 129'd3
) (
  input  wire         clk,
  input  wire [127:0] en,
  input  wire [W-1:0] residual,  // at the end of stage AT - 1
  input  wire         is_quotient,
  output wire [W-1:0] correction  // at the end of stage AT + 1, before its register
);
  localparam LSB = W - 1 - CURVE_W;
  localparam SHIFT = FRAC + 2 - 2 * LSB;  // from 3 * u * u to 3/4 * residual^2 in its units
  localparam TERM_W = 2 * CURVE_W + 3 - SHIFT;  // two bits for the 3, one for the sign of -TILT

  // The top bits u of the residual's magnitude are found before the register, as the square has no time
  // for that. u + 1/2 stands for the magnitude, and is squared as u * (u + 1).
  wire [CURVE_W-1:0] u;
  wire [W-1:0]       residual_due;
  rsqrt_pipe_delay #(.W(CURVE_W + W), .FROM(AT - 1), .TO(AT), .PIPE(PIPE)) to_square (
    .clk(clk), .en(en), .d({residual[LSB+:CURVE_W] ^ {CURVE_W{residual[W-1]}}, residual}),
    .q({u, residual_due}));

  wire [SHIFT+TERM_W-1:0] thrice, twice;
  wire                    unused = &{1'b0, thrice[SHIFT-1:0], twice[SHIFT-1:0]};
  rsqrt_small_polynomial #(
    .W(CURVE_W), .OUT_W(SHIFT + TERM_W), .SCALE(3), .SLOPE(3), .OFFSET(-(TILT << SHIFT))
  ) for_root (.u(u), .square(thrice));
  rsqrt_small_polynomial #(
    .W(CURVE_W), .OUT_W(SHIFT + TERM_W), .SCALE(2), .SLOPE(2), .OFFSET(-(TILT << SHIFT))
  ) for_quotient (.u(u), .square(twice));

  wire [TERM_W-1:0] term;
  wire [W-1:0]      linear;
  rsqrt_pipe_stage #(.W(TERM_W + W), .AT(AT), .PIPE(PIPE)) square_stage (
    .clk(clk), .en(en), .d({is_quotient ? twice[SHIFT+:TERM_W] : thrice[SHIFT+:TERM_W], residual_due}),
    .q({term, linear}));

  wire [W-1:0] wide_term = {{(W - TERM_W) {term[TERM_W-1]}}, term};
`ifdef RSQRT_FOR_YOSYS
  rsqrt_yosys_pre_adder #(.W(W)) remedy (.left(linear), .right(wide_term), .sum(correction));
`else
  assign correction = $signed(linear) + $signed(wide_term);
`endif
endmodule
