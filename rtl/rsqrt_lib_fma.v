// A fixed-point fused multiply-add: p = (a * b + c) / 2^P_LSB, cut once, modulo 2^P_W.
// a and b are due at stage AT, and p at stage DONE. rsqrt_step_schedule.vh sizes that span.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lib_fma #(
  parameter         A_W      = 24,
  parameter         B_W      = 17,
  parameter         B_SIGNED = 0,
  parameter         P_LSB    = 0,
  parameter         P_W      = 41,
  parameter         C_W      = P_LSB + P_W,  // c's other bits repeat its sign. 0: c is ignored
  parameter         AT       = 0,
  parameter         C_AT     = AT,  // when c is due: with a and b, or in the last stage
  parameter         DONE     = 2,
  parameter         OPEN     = 0,   // 1: p comes in the last stage, whose register is the caller's
  parameter         MUL_W    = 25,
  parameter         BUS_W    = 1,
  parameter [129:0] PIPE     = 130'd3
) (
  input  wire                 clk,
  input  wire [127:0]         en,
  input  wire [A_W-1:0]       a,
  input  wire [B_W-1:0]       b,
  input  wire [P_LSB+P_W-1:0] c,
  output wire [P_W-1:0]       p,
  output wire [4*BUS_W-1:0]   request,  // folded: to and from rsqrt_lib_multiplier
  input  wire [BUS_W-1:0]     reply
);
  `include "rsqrt_lib_tiles.vh"

  localparam IS_FOLDED = PIPE[129];
  localparam SUM_W = P_LSB + P_W;

  // u goes on the multipliers' wide port and v on the narrow one, whichever way takes fewer.
  localparam SWAPS = tiles(B_W - B_SIGNED, A_W, MUL_W) < tiles(A_W, B_W - B_SIGNED, MUL_W);
  localparam U_W = SWAPS ? B_W : A_W, U_SIGNED = SWAPS ? B_SIGNED : 0;
  localparam V_W = SWAPS ? A_W : B_W, V_SIGNED = SWAPS ? 0 : B_SIGNED;

  wire [U_W-1:0]   u;
  wire [V_W-1:0]   v;
  wire [SUM_W-1:0] sum;
  wire             unused = &{1'b0, sum, reply};
  assign {u, v} = SWAPS ? {b, a} : {a, b};

  generate
    if (IS_FOLDED) begin : g_folded
      rsqrt_lib_passes #(
        .U_W(U_W), .U_SIGNED(U_SIGNED), .V_W(V_W), .V_SIGNED(V_SIGNED), .SUM_W(SUM_W), .AT(AT),
        .MUL_W(MUL_W), .BUS_W(BUS_W), .PIPE(PIPE)
      ) passes (
        .clk(clk), .en(en), .u(u), .v(v), .c(c & {SUM_W{C_W != 0}}), .sum(sum), .request(request),
        .reply(reply));
      assign p = sum[P_LSB+:P_W];
    end else begin : g_pipelined
      localparam IS_LATE = C_AT != AT;
      localparam ROWS_DONE = IS_LATE ? C_AT : DONE;

      wire [SUM_W-1:0] product, held;
      rsqrt_lib_rows #(
        .U_W(U_W), .U_SIGNED(U_SIGNED), .V_W(V_W), .V_SIGNED(V_SIGNED), .SUM_W(SUM_W),
        .C_W(IS_LATE ? 0 : C_W), .AT(AT), .LAST_AT(ROWS_DONE - 1), .MUL_W(MUL_W), .PIPE(PIPE)
      ) rows (.clk(clk), .en(en), .u(u), .v(v), .c(c), .sum(product));
      rsqrt_pipe_delay #(.W(SUM_W), .FROM(ROWS_DONE - 1), .TO(DONE - 1), .PIPE(PIPE)) to_last (
        .clk(clk), .en(en), .d(product), .q(held));
      // The whole sum is held, as a multiplier's own register holds it.
      rsqrt_pipe_delay #(.W(SUM_W), .FROM(DONE - 1), .TO(DONE - OPEN), .PIPE(PIPE)) to_done (
        .clk(clk), .en(en), .d(IS_LATE ? held + c : held), .q(sum));
      assign request = {(4 * BUS_W) {1'b0}};

`ifdef YOSYS
      // synth_ice40 -dsp (0.23 to 0.69 at least) takes a register between two multipliers into
      // both, and leaves the second one's input X. It cannot see through this gate, which it finds
      // out only later to be a wire.
      assign p = sum[P_LSB+:P_W] ^ {P_W{OPEN == 0 && ^{clk, clk}}};
`else
      assign p = sum[P_LSB+:P_W];
`endif
    end
  endgenerate
endmodule
