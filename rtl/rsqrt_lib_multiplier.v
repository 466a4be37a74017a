// The one multiplier of a folded unit. Its request is the OR of those of all rsqrt_lib_passes, of
// which one is awake: {shift, c, b, a}. It takes the signed a and b in one clock. In the next it
// replies with their product plus c, or plus its last reply moved down by the one-hot `shift`.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lib_multiplier #(
  parameter MUL_W = 25,
  parameter BUS_W = 48
) (
  input  wire               clk,
  input  wire [4*BUS_W-1:0] request,
  output wire [BUS_W-1:0]   reply
);
  `include "rsqrt_lib_tiles.vh"

  localparam A_W = wide_digit(MUL_W) + 1, B_W = narrow_digit(MUL_W) + 1;

  reg  [A_W-1:0]   a;
  reg  [B_W-1:0]   b;
  reg  [BUS_W-1:0] last, addend;
  wire             unused = &{1'b0, request};

  always @(posedge clk) {last, b, a} <= {reply, request[BUS_W+:B_W], request[0+:A_W]};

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
