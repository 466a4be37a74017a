// Step K of levels 1 and 2: the paper's Newton-Raphson step, y * (3/2 - x/2 * y * y).
/* verilator lint_off TIMESCALEMOD */
module rsqrt_step_newton #(
  parameter         MAN_W = 23, LEVEL = 2, TUNED = 0, K = 0,
  parameter         START_AT = 0, MUL_W = 25,
  parameter [130:0] PIPE = 131'd0
) (clk, en, m, doubled_at, y, y_next);
  localparam OPS = 1, FOLDED = 0, FASTEST = PIPE[130];
  `include "rsqrt_step_schedule.vh"

  localparam M_FRAC = m_frac(K), Y_W = y_w(K), Y_FRAC = y_frac(K), NEXT_W = y_w(K + 1);
  localparam PRODUCT_W = product_w(K), RESIDUAL_W = residual_w(K);
  localparam AT = step_at(K), RESIDUAL_AT = AT + residual_at(K), UPDATE_AT = AT + update_at(K);

  input  wire              clk;
  input  wire [127:0]      en, doubled_at;
  input  wire [M_FRAC-1:0] m;       // the top of its fraction, at START_AT
  input  wire [Y_W-1:0]    y;       // at AT
  output wire [NEXT_W-1:0] y_next;  // at step_at(K + 1)

  wire [11:0] unused_requests;  // these levels are never folded

  // product = m * y
  wire [PRODUCT_W-1:0] product;
  rsqrt_lib_fma #(
    .A_W(M_FRAC + 1), .A_FRAC(M_FRAC), .A_AT(START_AT),
    .B_W(Y_W), .B_FRAC(Y_FRAC),
    .P_W(PRODUCT_W), .P_FRAC(product_frac(K)),
    .AT(AT), .DONE(RESIDUAL_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) multiply (
    .clk(clk), .en(en), .a({1'b1, m}), .b(y), .c(1'b0), .p(product), .request(unused_requests[3:0]),
    .reply(1'b0));

  // residual = 1 + offset - 2^doubled * product * y
  wire [RESIDUAL_W-1:0] residual;
  rsqrt_step_residual #(
    .A_W(PRODUCT_W), .A_FRAC(product_frac(K)),
    .B_W(Y_W), .B_FRAC(Y_FRAC), .B_AT(AT),
    .W(RESIDUAL_W), .FRAC(residual_frac(K)), .OFFSET(offset(K)), .OFFSET_FRAC(offset_frac(K)),
    .AT(RESIDUAL_AT), .DONE(UPDATE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) measure (
    .clk(clk), .en(en), .a(product), .b(y), .doubled_at(doubled_at), .residual(residual),
    .request(unused_requests[7:4]), .reply(1'b0));

  // y_next = y + y * residual / 2^gain
  rsqrt_step_update #(
    .Y_W(Y_W), .Y_FRAC(Y_FRAC), .Y_AT(AT),
    .CORRECTION_W(RESIDUAL_W), .CORRECTION_FRAC(residual_frac(K) + gain(K)), .CORRECTION_AT(UPDATE_AT - 1),
    .NEXT_FRAC(next_frac(K)), .ROUNDS(rounds(K)),
    .AT(UPDATE_AT), .DONE(step_at(K + 1)), .MUL_W(MUL_W), .PIPE(PIPE)
  ) update (
    .clk(clk), .en(en), .y(y), .correction(residual), .y_next(y_next),
    .request(unused_requests[11:8]), .reply(1'b0));
endmodule
