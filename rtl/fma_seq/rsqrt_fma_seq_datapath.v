// The registers and operands of rsqrt_fma_seq. x is reduced to [1, 4), so every value that the host
// sees is near 1, and the exponent is put back at the end. A step is:
//
//   operation   fused                    UNFUSED
//       0       term = -x/2 * y          term = -x/2 * y
//       1       term = term * y + 1/2    term = term * y
//       2       y    = term * y + y      term = term * 1 + 3/2
//       3                                y    = term * y
/* verilator lint_off TIMESCALEMOD */
module rsqrt_fma_seq_datapath #(
  parameter        EXP_W      = 8,
  parameter        MAN_W      = 23,
  parameter        UNFUSED    = 0,
  parameter        SUBNORMALS = 1,
  parameter [63:0] MAGIC      = 64'd0
) (
  input  wire                 clk,
  input  wire                 load,
  input  wire [EXP_W+MAN_W:0] x,
  output wire                 is_special,
  input  wire                 seeding,
  input  wire                 responded,
  input  wire [1:0]           operation,
  output wire [EXP_W+MAN_W:0] a,
  output wire [EXP_W+MAN_W:0] b,
  output wire [EXP_W+MAN_W:0] c,
  input  wire [EXP_W+MAN_W:0] response,
  output wire [EXP_W+MAN_W:0] result,
  output wire [4:0]           flags
);
  `include "float/rsqrt_float_kind.vh"

  localparam W = 1 + EXP_W + MAN_W;
  localparam [EXP_W-1:0] BIAS = {1'b0, {(EXP_W - 1) {1'b1}}};
  localparam [MAN_W-1:0] NO_FRACTION = {MAN_W{1'b0}};
  // The fused term of operation 1 can be as small as 2^-(2 * MAN_W + 4). It is carried 2^SCALE
  // times too large, to keep it normal as far as y / 2^SCALE stays normal too. Beyond that, a term
  // that underflows is too small to move y.
  localparam integer WANTED = 2 * MAN_W + 6 - (1 << (EXP_W - 1)), MOST = (1 << (EXP_W - 1)) - 4;
  localparam integer CHOSEN = UNFUSED != 0 || WANTED < 0 ? 0 : WANTED < MOST ? WANTED : MOST;
  localparam [EXP_W-1:0] SCALE = CHOSEN[EXP_W-1:0];

  wire [3:0]       new_kind;
  wire [MAN_W-1:0] new_fraction;
  wire [EXP_W+1:0] new_exponent;
  wire             new_doubled;
  wire [MAN_W+4:0] unused_parts;
  rsqrt_float_unpack #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .COMPARE_AT(2 * SUBNORMALS),
    .DONE(2 * SUBNORMALS)
  ) unpack (
    .clk(clk), .en(128'd0), .a(x), .b(x), .in_op(2'd0), .in_fmt(2'd0), .op(unused_parts[1:0]),
    .fmt(unused_parts[3:2]), .n(unused_parts[4+:MAN_W]), .m(new_fraction), .is_odd(new_doubled),
    .doubled(unused_parts[MAN_W+4]), .exponent(new_exponent), .kind(new_kind));

  reg [3:0]       kind;
  reg [MAN_W-1:0] fraction;
  reg [EXP_W-1:0] exponent;
  reg             doubled;
  always @(posedge clk)
    if (load) {kind, doubled, exponent, fraction} <= {new_kind, new_doubled, new_exponent[EXP_W-1:0], new_fraction};

  wire [W-1:0] i = {1'b0, doubled ? BIAS + 1'b1 : BIAS, fraction};
  wire [W-1:0] seed = MAGIC[W-1:0] - (i >> 1);

  // y lies in [1/4, 2), so two bits of its exponent tell all: 1, 2 and 3 for those three binades.
  reg  [MAN_W+1:0] y;
  reg  [W-1:0]     term;
  wire [1:0]       binade = y[MAN_W+:2];
  wire [EXP_W-1:0] y_exponent = {BIAS[EXP_W-1:2], binade};
  wire             unused = &{1'b0, seed[W-1:MAN_W+2], new_exponent[EXP_W+:2]};

  always @(posedge clk) begin
    if (seeding) y <= seed[MAN_W+1:0];
    else if (responded && operation == {1'b1, UNFUSED != 0}) y <= response[MAN_W+1:0];
    if (responded) term <= response;
  end

  wire [W-1:0] minus_half_x = {1'b1, doubled ? BIAS + SCALE : BIAS + SCALE - 1'b1, fraction};
  wire         adds_last = operation == 2'd2;
  assign a = operation == 2'd0 ? minus_half_x : term;
  generate
    if (UNFUSED != 0) begin : g_unfused
      assign b = adds_last ? {1'b0, BIAS, NO_FRACTION} : {1'b0, y_exponent, y[MAN_W-1:0]};
      assign c = {1'b0, BIAS, 1'b1, NO_FRACTION[MAN_W-2:0]} & {W{adds_last}};
    end else begin : g_fused
      assign b = {1'b0, adds_last ? y_exponent - SCALE : y_exponent, y[MAN_W-1:0]};
      assign c = {1'b0, y_exponent, y[MAN_W-1:0]} & {W{adds_last}} |
                 {1'b0, BIAS + SCALE - 1'b1, NO_FRACTION} & {W{operation == 2'd1}};
    end
  endgenerate

  assign is_special = kind[SPECIAL];
  rsqrt_float_pack #(.EXP_W(EXP_W), .MAN_W(MAN_W)) pack (
    .clk(clk), .en(128'd0), .kind(kind), .fmt(2'd0), .field(exponent), .is_high(binade == 2'd3),
    .is_low(!binade[1]), .may_fall(!binade[1]), .fraction(y[MAN_W-1:0]),
    .rounding({2'b00, ~is_special}), .result(result), .flags(flags));
endmodule
