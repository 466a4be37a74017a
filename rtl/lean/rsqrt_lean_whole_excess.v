// excess = m * product - 1 - LIFT units, truncated, from stage AT to stage DONE. It is small, so no
// column above it is built, and the 1 vanishes with those.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_whole_excess #(
  parameter integer M_FRAC = 23, TILED_FRAC = M_FRAC, M_AT = 0,
  parameter integer PRODUCT_W = 18, PRODUCT_FRAC = 18, PRODUCT_AT = 1,
  parameter integer W = 21, FRAC = 27,  // signed
  parameter integer LIFT = 0,           // below 128
  parameter integer AT = 1, DONE = 3, MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                 clk,
  input  wire [127:0]         en,
  input  wire [M_FRAC-1:0]    m,  // its fraction
  input  wire [PRODUCT_W-1:0] product,
  output wire [W-1:0]         excess
);
  `include "arith/rsqrt_tiles.vh"

  // m's end, below TILED_FRAC, is so light that the product's top 12 bits serve for it: the others
  // would add less than 2^-59.
  localparam integer END_W = M_FRAC - TILED_FRAC, TOP_W = 12;

  // An unsigned product of 18 bits does not fit a narrow port, but product - 1/2 does, and the
  // multiplier's adder gives m / 2 back. That needs no logic, and changes no bit. Up to MUL_W = 18
  // the ports are unsigned too, and with a shorter m the product takes the wide one.
  localparam LENDS_HALF =
      PRODUCT_W == NARROW_BITS + 1 && M_FRAC >= NARROW_BITS && MUL_W > 18 && MUL_W != ASIC_MUL_W;

  localparam integer C_W = END_W > 0 ? END_W + TOP_W : LENDS_HALF ? M_FRAC + 1 : LIFT != 0 ? 8 : 0;
  localparam integer C_FRAC = END_W > 0 ? M_FRAC + TOP_W : LENDS_HALF ? M_FRAC + 1 : FRAC;

  // One line serves every use of m. Its last register is left to the multiplier.
  wire [M_FRAC-1:0] m_due;
  rsqrt_pipe_delay #(.W(M_FRAC), .FROM(M_AT), .TO(AT - 1), .PIPE(PIPE)) m_delay (
    .clk(clk), .en(en), .d(m), .q(m_due));

  wire [max(C_W, 1)-1:0] addend;
  generate
    if (END_W > 0) begin : g_end
      rsqrt_multiply_add #(
        .A_W(TOP_W), .A_FRAC(TOP_W), .A_AT(PRODUCT_AT), .B_W(END_W), .B_FRAC(M_FRAC), .P_W(C_W),
        .AT(AT - 1), .DONE(AT), .MUL_W(MUL_W), .PIPE(PIPE)
      ) multiply_end (
        .clk(clk), .en(en), .a(product[PRODUCT_FRAC-1-:TOP_W]), .b(m_due[END_W-1:0]), .c(1'b0), .p(addend));
    end else if (LENDS_HALF) begin : g_half
      assign addend = {1'b1, m_due};
    end else begin : g_lift
      localparam integer MINUS_LIFT = -LIFT;
      assign addend = MINUS_LIFT[max(C_W, 1)-1:0];
    end
  endgenerate

  rsqrt_multiply_add #(
    .A_W(TILED_FRAC + 1), .A_FRAC(TILED_FRAC), .A_AT(AT - 1),
    .B_W(PRODUCT_W), .B_FRAC(PRODUCT_FRAC), .B_AT(PRODUCT_AT), .B_SIGNED(LENDS_HALF ? 1 : 0),
    .C_W(C_W), .C_FRAC(C_FRAC), .C_AT(LENDS_HALF ? AT - 1 : AT), .C_SIGNED(LIFT != 0 ? 1 : 0),
    .P_W(W), .P_FRAC(FRAC), .AT(AT), .DONE(DONE), .MUL_W(MUL_W), .PIPE(PIPE)
  ) multiply (
    .clk(clk), .en(en), .a({1'b1, m_due[M_FRAC-1-:TILED_FRAC]}),
    .b({product[PRODUCT_W-1] ^ LENDS_HALF, product[PRODUCT_W-2:0]}), .c(addend), .p(excess));
endmodule
