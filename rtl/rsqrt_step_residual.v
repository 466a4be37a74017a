// residual = 1 + OFFSET - 2^doubled * a * b, one unit low at most, from stage AT to stage DONE.
// It is small, so the bits above it are known and are never computed.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_step_residual #(
  parameter         A_W = 18, B_W = 17,
  parameter         EXACT_FRAC = 34,                   // of a * b
  parameter         W = 16, FRAC = 17,                 // signed
  parameter [63:0]  OFFSET = 64'd0,                    // signed
  parameter         OFFSET_FRAC = 19,
  parameter         AT = 0, DONE = 2,
  parameter         MUL_W = 25, BUS_W = 1,
  parameter [129:0] PIPE = 130'd3
) (
  input  wire               clk,
  input  wire [127:0]       en,
  input  wire [A_W-1:0]     a,
  input  wire [B_W-1:0]     b,
  input  wire               doubled,
  output wire [W-1:0]       residual,
  output wire [4*BUS_W-1:0] request,
  input  wire [BUS_W-1:0]   reply
);
  localparam SUM_W = EXACT_FRAC - FRAC + W;
  localparam [127:0] TARGET =
      (128'd1 << EXACT_FRAC) + ({{64{OFFSET[63]}}, OFFSET} << (EXACT_FRAC - OFFSET_FRAC));
  localparam [127:0] MINUS_TARGET = -TARGET;

  // The fewest bits that hold a constant, with its sign. In most steps only OFFSET is left of it.
  /* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_depth.vh
  function integer bits_of(input [SUM_W-1:0] value);
    integer i;
    begin
      bits_of = value[0] ? 1 : 0;
      for (i = 1; i < SUM_W; i = i + 1) if (value[i] != value[i-1]) bits_of = i + 1;
    end
  endfunction
  /* verilator lint_restore */

  // Doubling the short result is cheaper than doubling a: halve the target now, and shift after.
  localparam [SUM_W-1:0] WHOLE = MINUS_TARGET[SUM_W-1:0], HALVED = MINUS_TARGET[SUM_W:1];
  localparam C_W = bits_of(WHOLE) > bits_of(HALVED) ? bits_of(WHOLE) : bits_of(HALVED);

  wire [W:0] excess;
  wire       doubled_due;
  rsqrt_lib_fma #(
    .A_W(A_W), .B_W(B_W), .P_LSB(SUM_W - W - 1), .P_W(W + 1), .C_W(C_W), .AT(AT), .DONE(DONE),
    .OPEN(1), .MUL_W(MUL_W), .BUS_W(BUS_W), .PIPE(PIPE)
  ) fma (
    .clk(clk), .en(en), .a(a), .b(b), .c(doubled ? HALVED : WHOLE), .p(excess),
    .request(request), .reply(reply));
  rsqrt_pipe_delay #(.FROM(AT), .TO(DONE - 1), .PIPE(PIPE)) to_shift (
    .clk(clk), .en(en), .d(doubled), .q(doubled_due));

  // Complementing the excess negates it, less one unit.
  rsqrt_pipe_delay #(.W(W), .FROM(DONE - 1), .TO(DONE), .PIPE(PIPE)) to_done (
    .clk(clk), .en(en), .d(~(doubled_due ? excess[W-1:0] : excess[W:1])), .q(residual));
endmodule
