// Step K of levels 1 and 2: the paper's Newton-Raphson step, y * (3/2 - x/2 * y * y).
//
//   product  = m * y
//   residual = 1 + offset - 2^doubled * product * y
//   y_next   = y + y * residual / 2^gain
//
// m's fraction and `doubled` are due at START_AT, and y at step_at(K).
/* verilator lint_off TIMESCALEMOD */
module rsqrt_step_newton #(
  parameter         MAN_W = 23, LEVEL = 2, TUNED = 0, K = 0,
  parameter         START_AT = 0, MUL_W = 25,
  parameter [129:0] PIPE = 130'd0
) (clk, en, m, doubled, y, y_next);
  localparam OPS = 1, FOLDED = 0;
  `include "rsqrt_step_schedule.vh"

  localparam M_W = m_frac(K) + 1, Y_W = y_w(K), NEXT_W = y_w(K + 1);
  localparam PRODUCT_W = product_w(K), PRODUCT_LSB = m_frac(K) + y_frac(K) - product_frac(K);
  localparam RESIDUAL_W = residual_w(K);
  localparam AT = step_at(K), RESIDUAL_AT = AT + residual_at(K), UPDATE_AT = AT + update_at(K);

  input  wire              clk;
  input  wire [127:0]      en;
  input  wire [M_W-2:0]    m;
  input  wire              doubled;
  input  wire [Y_W-1:0]    y;
  output wire [NEXT_W-1:0] y_next;

  wire [PRODUCT_W-1:0]  product;
  wire [RESIDUAL_W-1:0] residual;
  wire [M_W-2:0]        m_due;
  wire [Y_W-1:0]        y_at_residual, y_at_update;
  wire                  doubled_at_residual;
  wire [11:0]           unused_requests;

  rsqrt_pipe_delay #(.W(M_W - 1), .FROM(START_AT), .TO(AT), .PIPE(PIPE)) m_delay (
    .clk(clk), .en(en), .d(m), .q(m_due));
  rsqrt_lib_fma #(
    .A_W(M_W), .B_W(Y_W), .C_W(0), .P_LSB(PRODUCT_LSB), .P_W(PRODUCT_W), .AT(AT),
    .DONE(RESIDUAL_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) multiply (
    .clk(clk), .en(en), .a({1'b1, m_due}), .b(y), .c({(PRODUCT_LSB + PRODUCT_W) {1'b0}}), .p(product),
    .request(unused_requests[3:0]), .reply(1'b0));
  rsqrt_pipe_delay #(.W(Y_W), .FROM(AT), .TO(RESIDUAL_AT), .PIPE(PIPE)) to_residual (
    .clk(clk), .en(en), .d(y), .q(y_at_residual));

  rsqrt_pipe_delay #(.FROM(START_AT), .TO(RESIDUAL_AT), .PIPE(PIPE)) doubled_delay (
    .clk(clk), .en(en), .d(doubled), .q(doubled_at_residual));
  rsqrt_step_residual #(
    .A_W(PRODUCT_W), .B_W(Y_W), .EXACT_FRAC(exact_frac(K)), .W(RESIDUAL_W), .FRAC(residual_frac(K)),
    .OFFSET(offset(K)), .OFFSET_FRAC(offset_frac(K)), .AT(RESIDUAL_AT), .DONE(UPDATE_AT),
    .MUL_W(MUL_W), .PIPE(PIPE)
  ) measure (
    .clk(clk), .en(en), .a(product), .b(y_at_residual), .doubled(doubled_at_residual),
    .residual(residual), .request(unused_requests[7:4]), .reply(1'b0));
  rsqrt_pipe_delay #(.W(Y_W), .FROM(AT), .TO(UPDATE_AT), .PIPE(PIPE)) to_update (
    .clk(clk), .en(en), .d(y), .q(y_at_update));

  rsqrt_step_update #(
    .Y_W(Y_W), .Y_FRAC(y_frac(K)), .CORRECTION_W(RESIDUAL_W),
    .CORRECTION_FRAC(residual_frac(K) + gain(K)), .ROUNDS(rounds(K)), .NEXT_FRAC(next_frac(K)),
    .AT(UPDATE_AT), .DONE(step_at(K + 1)), .MUL_W(MUL_W), .PIPE(PIPE)
  ) update (
    .clk(clk), .en(en), .y(y_at_update), .correction(residual), .y_next(y_next),
    .request(unused_requests[11:8]), .reply(1'b0));
endmodule
