// y_next = y + y * correction, with one rounding, from stage AT to stage DONE.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_step_update #(
  parameter         Y_W = 16, Y_FRAC = 16,
  parameter         CORRECTION_W = 15, CORRECTION_FRAC = 17,  // signed
  parameter         ROUNDS = 1,                               // 1: to nearest, 0: cut
  parameter         NEXT_FRAC = 17,
  parameter         AT = 0, DONE = 2,
  parameter         MUL_W = 25, BUS_W = 1,
  parameter [129:0] PIPE = 130'd3
) (
  input  wire                        clk,
  input  wire [127:0]                en,
  input  wire [Y_W-1:0]              y,
  input  wire [CORRECTION_W-1:0]     correction,
  output wire [NEXT_FRAC+ROUNDS-1:0] y_next,
  output wire [4*BUS_W-1:0]          request,
  input  wire [BUS_W-1:0]            reply
);
  localparam LSB = Y_FRAC + CORRECTION_FRAC - NEXT_FRAC, NEXT_W = NEXT_FRAC + ROUNDS;

  // y_next has no fewer fraction bits than y, so half of its unit falls among the zeros below y.
  localparam [CORRECTION_FRAC-1:0] HALF = {{(CORRECTION_FRAC - 1) {1'b0}}, ROUNDS != 0} << (LSB - 1);
  wire [Y_W+CORRECTION_FRAC:0] addend = {1'b0, y, HALF};
  wire                         unused = &{1'b0, addend};

  rsqrt_lib_fma #(
    .A_W(Y_W), .B_W(CORRECTION_W), .B_SIGNED(1), .P_LSB(LSB), .P_W(NEXT_W), .AT(AT), .DONE(DONE),
    .MUL_W(MUL_W), .BUS_W(BUS_W), .PIPE(PIPE)
  ) fma (
    .clk(clk), .en(en), .a(y), .b(correction), .c(addend[LSB+NEXT_W-1:0]), .p(y_next),
    .request(request), .reply(reply));
endmodule
