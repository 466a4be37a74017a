// The core finds its result as long division does, in two large digits. This part finds the first, the
// head z, and the exact remainder e = target - p * z / 2 that z leaves. With x = n * 2^doubled, and
// g = n * y:
//
//                 result      z                           p       target
//   1/sqrt(x)     2/sqrt(x)   2 * y                       g       2^-doubled
//   sqrt(x)       sqrt(x)     g * 2^doubled, truncated    z / 2   x / 4
//   x / m         x / m       g * 2^doubled, truncated    m       x / 2
//
// So one multiplier finds e for every operation.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_core_head #(
  parameter         MAN_W = 23, Y_FRAC = 16, Z_W = 17, Z_FRAC = 15, P_FRAC = 39, E_W = 46,
  parameter         E_RANGE = 10,       // e is within 2^-E_RANGE
  parameter [0:0]   ONLY_RSQRT = 1'b0,  // no other operation is built
  parameter [0:0]   IS_EARLY = 1'b0,    // rsqrt_core_early_head gives z, and g is not needed
  parameter         START_AT = 0, HEAD_AT = 8, CHOOSE_AT = 10, E_AT = 11, D_AT = 13,
  parameter         MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire             clk,
  input  wire [127:0]     en, doubled_at, is_rsqrt_at, is_root_at,
  input  wire [MAN_W-1:0] n, m,     // their fractions, at START_AT
  input  wire [Z_W-1:0]   y,        // at HEAD_AT
  input  wire [Z_W-1:0]   early_z,  // at CHOOSE_AT
  output wire [Z_W-1:0]   z,        // at CHOOSE_AT
  output wire [P_FRAC:0]  p,        // at CHOOSE_AT
  output wire [E_W-1:0]   minus_e   // at the end of D_AT - 1
);
  // g has two integer bits, as a quotient just below 2 can be overestimated.
  localparam G_W = P_FRAC + 2;
  // Of the target, only the bits from e's top down to the last of n / 4 matter. That leaves none of
  // 1/sqrt's 2^-doubled.
  localparam TARGET_W = ONLY_RSQRT ? 1 : MAN_W + 2 - E_RANGE + 1;

  wire [MAN_W-1:0] n_at_head, n_due, m_due;
  wire [Z_W-1:0]   y_due;
  rsqrt_pipe_delay #(.W(MAN_W), .FROM(START_AT), .TO(HEAD_AT), .PIPE(PIPE)) to_head (
    .clk(clk), .en(en), .d(n), .q(n_at_head));
  rsqrt_pipe_delay #(.W(MAN_W + Z_W), .FROM(HEAD_AT), .TO(CHOOSE_AT), .PIPE(PIPE)) to_choice (
    .clk(clk), .en(en), .d({n_at_head, y}), .q({n_due, y_due}));
  rsqrt_pipe_delay #(.W(MAN_W), .FROM(START_AT), .TO(CHOOSE_AT), .PIPE(PIPE)) m_delay (
    .clk(clk), .en(en), .d(m), .q(m_due));

  // ---- g = n * y, and x_times_y = g * 2^doubled, truncated ----
  wire [G_W-1:0] g;
  wire [Z_W-1:0] x_times_y;
  generate
    if (IS_EARLY) begin : g_beside_the_step
      assign {g, x_times_y} = {{G_W{1'b0}}, early_z};
    end else begin : g_after_the_step
      rsqrt_multiply_add #(
        .A_W(MAN_W + 1), .A_FRAC(MAN_W),
        .B_W(Z_W), .B_FRAC(Y_FRAC),
        .P_W(G_W), .P_FRAC(P_FRAC),
        .AT(HEAD_AT), .DONE(CHOOSE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
      ) multiply (
        .clk(clk), .en(en), .a({1'b1, n_at_head}), .b(y), .c(1'b0), .p(g));
      assign x_times_y = doubled_at[CHOOSE_AT] ? g[G_W-2-:Z_W] : g[G_W-1-:Z_W];
    end
  endgenerate

  // ---- z, p and the target, as in the table ----
  wire is_rsqrt = is_rsqrt_at[CHOOSE_AT], is_quotient = !is_root_at[CHOOSE_AT];

  wire [P_FRAC+MAN_W:0] whole_g = {g[P_FRAC:0], {MAN_W{1'b0}}};
  wire [MAN_W+Z_W-1:0]  factor = is_rsqrt    ? whole_g[P_FRAC+MAN_W-:MAN_W+Z_W] :
                                 is_quotient ? {1'b1, m_due, {Y_FRAC{1'b0}}} : {x_times_y, {MAN_W{1'b0}}};
  wire [MAN_W+2:0]      x_quarters = doubled_at[CHOOSE_AT] ? {2'b01, n_due, 1'b0} : {3'b001, n_due};
  wire [MAN_W+2:0]      target = is_rsqrt ? {(MAN_W + 3) {1'b0}} : is_quotient ? x_quarters << 1 : x_quarters;
  wire                  unused = &{1'b0, doubled_at, is_rsqrt_at, is_root_at, early_z, g, whole_g, factor, target};
  assign z = is_rsqrt ? y_due : x_times_y;
  assign p = factor[MAN_W+Z_W-1-:P_FRAC+1];

  // ---- -e = p * z / 2 - target. A multiplier's own adder cannot subtract the product ----
  rsqrt_multiply_add #(
    .A_W(P_FRAC + 1), .A_FRAC(P_FRAC), .A_AT(CHOOSE_AT),
    .B_W(Z_W), .B_FRAC(Z_FRAC + 1), .B_AT(CHOOSE_AT),
    .C_W(ONLY_RSQRT ? 0 : TARGET_W), .C_FRAC(MAN_W + 2), .C_AT(CHOOSE_AT), .C_IS_DENSE(!ONLY_RSQRT),
    .P_W(E_W), .OPEN(1),
    .AT(E_AT), .DONE(D_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) measure (
    .clk(clk), .en(en), .a(p), .b(z), .c(-target[TARGET_W-1:0]), .p(minus_e));
endmodule
