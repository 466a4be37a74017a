// The one multiplier of a folded unit. Its request is the OR of those of all rsqrt_lib_passes, of
// which one is awake: {shift, c, b, a}. It replies with the product of the signed a and b plus c, or
// plus its last reply moved down by the one-hot `shift`.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lib_multiplier #(
  parameter MUL_W = 25, BUS_W = 48,
  parameter FORWARDS = 0  // 0: a and b come a clock ahead. 1: a sum can be the next clock's factor
) (
  input  wire               clk,
  input  wire [4*BUS_W-1:0] request,
  output wire [BUS_W-1:0]   reply
);
  `include "rsqrt_lib_tiles.vh"

  localparam PORT_W = shared_mul_w(MUL_W, FORWARDS != 0);
  localparam A_W = wide_digit(PORT_W) + 1, B_W = narrow_digit(PORT_W) + 1;

  wire [A_W-1:0]   a;
  wire [B_W-1:0]   b;
  reg  [BUS_W-1:0] last, addend;
  wire             unused = &{1'b0, request};

  rsqrt_pipe_stage #(.W(A_W + B_W), .DONE(FORWARDS != 0 ? 0 : 1)) factors (
    .clk(clk), .en(128'd1), .d({request[BUS_W+:B_W], request[0+:A_W]}), .q({b, a}));
  always @(posedge clk) last <= reply;

  integer shift;
  always @* begin
    addend = request[2*BUS_W+:BUS_W];
    for (shift = 0; shift < A_W; shift = shift + 1)
      addend = addend | last >> shift & {BUS_W{request[3*BUS_W+shift]}};
  end

  rsqrt_lib_tile #(
    .A_W(A_W), .A_SIGNED(1), .B_W(B_W), .B_SIGNED(1), .SUM_W(BUS_W),
    .IN_GATES(MUL_W == ASIC_MUL_W ? 1 : 0), .ADD_AT(0)
  ) tile (.clk(clk), .en(128'd0), .a(a), .b(b), .addend(addend), .sum(reply));
endmodule
