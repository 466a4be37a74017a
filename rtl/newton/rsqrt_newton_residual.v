// residual = 1 + OFFSET - 2^doubled * a * b, one unit low at most, from stage AT. It is ready in
// stage DONE - 1. It is small, so the bits above it are known and are never computed.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_newton_residual #(
  parameter         AT = 0, DONE = 2,
  parameter         A_W = 18, A_FRAC = 17, A_AT = AT,
  parameter         B_W = 17, B_FRAC = 17, B_AT = AT, B_IS_SLOW = 0,
  parameter         W = 16, FRAC = 17,                 // signed
  parameter [63:0]  OFFSET = 64'd0,                    // signed
  parameter         OFFSET_FRAC = 19,
  parameter         MUL_W = 25,
  parameter [128:0] PIPE = 129'd3
) (
  input  wire               clk,
  input  wire [127:0]       en,
  input  wire [A_W-1:0]     a,
  input  wire [B_W-1:0]     b,
  input  wire [127:0]       doubled_at,
  output wire [W-1:0]       residual
);
  localparam EXACT_FRAC = A_FRAC + B_FRAC, SUM_W = EXACT_FRAC - FRAC + W;
  localparam [127:0] MINUS_TARGET =
      -(128'd1 << EXACT_FRAC) - ({{64{OFFSET[63]}}, OFFSET} << (EXACT_FRAC - OFFSET_FRAC));

  // The fewest bits that hold a constant, with its sign. In most steps only OFFSET is left of it.
  /* verilator lint_off VARHIDDEN */
  function integer bits_of(input [SUM_W-1:0] value);
    integer i;
    begin
      bits_of = 1;
      for (i = 1; i < SUM_W; i = i + 1) if (value[i] != value[i-1]) bits_of = i + 1;
    end
  endfunction

  // With `doubled`, the sum takes half of the target, and is doubled after: it has fewer bits than a.
  localparam [SUM_W-1:0] WHOLE = MINUS_TARGET[SUM_W-1:0], HALVED = MINUS_TARGET[SUM_W:1];
  localparam C_W = bits_of(WHOLE) > bits_of(HALVED) ? bits_of(WHOLE) : bits_of(HALVED);

  wire [W:0] excess;
  wire       unused = &{1'b0, doubled_at};
  rsqrt_multiply_add #(
    .A_W(A_W), .A_FRAC(A_FRAC), .A_AT(A_AT),
    .B_W(B_W), .B_FRAC(B_FRAC), .B_AT(B_AT), .B_IS_SLOW(B_IS_SLOW),
    .C_W((WHOLE | HALVED) == 0 ? 0 : C_W), .C_SIGNED(1),
    .P_W(W + 1), .P_FRAC(FRAC + 1), .OPEN(1),
    .AT(AT), .DONE(DONE), .MUL_W(MUL_W), .PIPE(PIPE)
  ) fma (
    .clk(clk), .en(en), .a(a), .b(b), .c(doubled_at[AT] ? HALVED[C_W-1:0] : WHOLE[C_W-1:0]),
    .p(excess));

  // Complementing the excess negates it, less one unit.
  assign residual = ~(doubled_at[DONE-1] ? excess[W-1:0] : excess[W:1]);
endmodule
