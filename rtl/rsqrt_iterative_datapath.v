// The significands of rsqrt_iterative, through the steps that rsqrt_iterative_steps lists.
// Each choice is an OR of masked terms: on cells that is one gate for two or three of them.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_iterative_datapath #(
  parameter MAN_W = 23, SUBNORMALS = 1, MUL_W = 25, SHIFT_W = 5
) (clk, is_idle, at_seed, at_g, at_t, at_y, at_d, at_h, at_u, at_shift, at_round, digit, is_last, has_two,
   is_root, is_odd, raw_m, raw_n, distance, directed, away, shift, doubled, rounded, is_inexact);
  `include "rsqrt_iterative_plan.vh"
  `include "rsqrt_step_magic.vh"

  input  wire               clk, is_idle, at_seed, at_g, at_t, at_y, at_d, at_h, at_u, at_shift, at_round;
  input  wire [DIGITS-1:0]  digit;
  input  wire               is_last, has_two, is_root;
  input  wire               is_odd;          // a root's exponent, in SEED
  input  wire [MAN_W:0]     raw_m, raw_n;    // when idle: the divisor or radicand, and the dividend
  input  wire [SHIFT_W-1:0] distance;        // of SHIFT
  input  wire               directed, away;  // the rounding mode, as it acts on a magnitude
  output reg  [SHIFT_W-1:0] shift;           // m's leading zeros in SEED, n's in T, and then `distance`
  output reg                doubled;         // x is n * 2^doubled, which puts the result in [1, 2)
  output wire [MAN_W+1:0]   rounded;         // after ROUND
  output reg                is_inexact;

  localparam ZEROS_W = $clog2(MAN_W + 1);

  reg [MAN_W:0] m;  // Q1.MAN_W. In SEED it still holds the raw dividend
  reg [Q_W-1:0] q;  // the result. In SEED its low bits hold m's fraction, and then until Y n's
  reg [E_W-1:0] e;  // the remainder, times 2^DIGIT for each digit. Before Y: x or m, g / 2, -t / 2
  reg [B_W-1:0] minus_y;
  reg [B_W:0]   b_held;  // with a bit 0 that nothing reads, as in rsqrt_pipe_stage
  wire [B_W-1:0] b = b_held[B_W:1];  // the narrow factor: the seed, -y or -d

  // ---- One normaliser takes m as it comes, and n in SEED. The longest moves come first ----

  wire [MAN_W:0]     raw = is_idle ? raw_m : m;
  wire [ZEROS_W-1:0] zeros;
  reg  [MAN_W:0]     normal;
  rsqrt_lib_zeros #(.W(MAN_W + 1)) counter (.bits(raw), .count(zeros));
  wire [SHIFT_W+ZEROS_W-1:0] counted = {{SHIFT_W{1'b0}}, SUBNORMALS != 0 ? zeros : {ZEROS_W{1'b0}}};

  integer i;
  always @* begin
    normal = raw;
    for (i = ZEROS_W - 1; i >= 0; i = i - 1) if (counted[i]) normal = normal << (1 << i);
  end

  wire [MAN_W-1:0] fraction = q[MAN_W-1:0];
  always @(posedge clk) begin
    shift <= is_idle || at_seed ? counted[SHIFT_W-1:0] : distance;
    if (is_idle) m <= raw_n;
    else if (at_seed) m <= {1'b1, fraction};
    if (at_seed) doubled <= is_odd;
    else if (!is_root) doubled <= fraction < m[MAN_W-1:0];
  end

  // ---- SEED ----

  wire [MAN_W+SEED_W-1:0] padded = {fraction, {SEED_W{1'b0}}};
  wire [SEED_W:0]         seed;  // Q0.(SEED_W + 1)
  rsqrt_step_start #(.Y_W(SEED_W), .Y_FRAC(SEED_W), .MAGIC(NEWTON_MAGIC), .RAISES(1)) start (
    .fraction(padded[MAN_W+SEED_W-1-:SEED_W-1]), .doubled(is_odd), .is_quotient(!is_root), .y(seed));

  // ---- sum = a * b + c, modulo 2^E_W: the bits above are known, and are never computed ----
  // In U the sum has E_FRAC + DIGIT fraction bits, so e takes it scaled up. In the other steps it has
  // SUM_FRAC, so e takes it halved, and Y's sum is -y / 2.

  localparam SUM_FRAC = E_FRAC - 1, TOP_W = 3 + TOP_FRAC, TOP_LSB = SUM_FRAC - Y_FRAC - TOP_FRAC;
  localparam Y_LSB = SUM_FRAC - 1 - Y_FRAC, D_LSB = SUM_FRAC - D_FRAC;
  localparam [E_W-1:0] UNIT = {{(E_W - 1) {1'b0}}, 1'b1};
  localparam [E_W-1:0] TWO = {4'b0010, QUOTIENT_AIM, {(SUM_FRAC - AIM_FRAC) {1'b0}}};
  localparam [E_W-1:0] THREE_HALVES = {5'b00011, ROOT_AIM[AIM_FRAC-2:0], {(SUM_FRAC - AIM_FRAC) {1'b0}}};

  // The wide factor's choice starts the longest path, so it is decoded a clock ahead.
  reg by_e, by_m, by_q;
  always @(posedge clk) {by_e, by_m, by_q} <= {!(at_d && !is_root || at_h), at_d && !is_root, at_h};

  wire [E_W-1:0] top = {{(E_W - TOP_W) {e[E_W-1]}}, e[E_W-1-:TOP_W]} << TOP_LSB;
  wire [E_W-1:0] a = top & {E_W{by_e}} |
                     {{(E_W - 1 - MAN_W) {1'b0}}, m} << (SUM_FRAC - MAN_W) & {E_W{by_m}} |
                     {{(E_W - Q_W) {1'b0}}, q} << (SUM_FRAC - Q_FRAC - 1) & {E_W{by_q}};

  // A digit is rounded to its last place, which in the last digit is higher: see rsqrt_iterative_grid().
  wire [2:0] place = !is_last ? 3'b001 : !has_two ? 3'b010 : 3'b100;
  wire       halves = is_root && digit[0];  // a root's first e is x, and not x / 2
  wire [E_W-1:0] c = -TWO & {E_W{at_t && !is_root}} | -THREE_HALVES & {E_W{at_t && is_root}} |
                     UNIT << (Y_LSB - 1) & {E_W{at_y}} |
                     {{(E_W - 3) {1'b0}}, place} << (D_LSB - 1) & {E_W{at_d}} |
                     e << DIGIT & {E_W{at_u && !halves}} | e << (DIGIT - 1) & {E_W{at_u && halves}};

  wire [E_W-1:0] sum;
  rsqrt_iterative_mac #(.W(E_W), .B_W(B_W), .MUL_W(MUL_W)) mac (.a(a[E_W-2:0]), .b(b), .c(c), .sum(sum));

  wire           takes_sum = at_g || at_t || at_u, takes_x = at_seed || at_y;
  wire           doubles = at_seed ? is_root && is_odd : doubled;
  wire [E_W-1:0] x = {3'b001, fraction, {(E_FRAC - MAN_W) {1'b0}}} << doubles;
  wire [B_W-1:0] minus_d = sum[D_LSB+:B_W] & {{(B_W - 2) {1'b1}}, !place[2], place[0]};
  wire [B_W-1:0] b_next = sum[Y_LSB+:B_W] & {B_W{at_y}} | minus_d & {B_W{at_d}} |
      ({1'b0, seed, 1'b0} & {B_W{at_seed}} | minus_y & {B_W{at_u}} | b & {B_W{at_g || at_t || at_h}});
  always @(posedge clk) begin
    e <= sum & {E_W{takes_sum}} | (x & {E_W{takes_x}} | e & {E_W{!takes_sum && !takes_x}});
    b_held <= {b_next, ~b_held[0]};
    if (at_d && digit[0]) minus_y <= b;
  end

  // ---- SHIFT puts the bit below the result's last in place 0 ----

  reg [Q_W-1:0] shifted;
  reg           falls, lost, is_exact, is_negative;
  integer       j;
  always @* begin
    {shifted, falls} = {q, 1'b0};
    for (j = SHIFT_W - 1; j >= 0; j = j - 1)
      if (shift[j]) {shifted, falls} = {shifted >> (1 << j), falls | |(shifted & ~({Q_W{1'b1}} << (1 << j)))};
  end
  always @(posedge clk) if (at_shift) {lost, is_exact, is_negative} <= {falls, ~|e, e[E_W-1]};

  // ---- ROUND. The true value was less than one unit from q, so any lost bit puts it above ----

  wire is_above = lost || !is_exact && !is_negative, is_below = !lost && is_negative;
  wire goes_up = at_round && (directed ? away && (q[0] || is_above) : q[0] && !is_below && (is_above || away || q[1]));
  wire goes_down = at_round && directed && !away && !q[0] && is_below;

  // ---- One subtractor gathers the digits, and rounds ----
  // A root has one more fraction bit than a quotient, so what adds d to the one adds d / 2 to the other.

  wire [Q_W+B_W-1:0] leading = {{(Q_W - Q_FRAC + D_FRAC - 2) {b[B_W-1]}}, b, {(Q_FRAC - D_FRAC + 2) {1'b0}}};
  reg  [Q_W+B_W-1:0] placed;  // -d at its weight, with two bits more below q's
  integer            k;
  always @* begin
    placed = {(Q_W + B_W) {1'b0}};
    for (k = 0; k < DIGITS; k = k + 1)
      placed = placed | $unsigned($signed(leading) >>> k * DIGIT) & {(Q_W + B_W) {(at_h || at_u) && digit[k]}};
  end
  wire [Q_W-1:0] taken = placed[2+:Q_W] | {{(Q_W - 2) {goes_up}}, goes_up || goes_down, 1'b0};

  wire takes_normal = is_idle || at_seed;
  always @(posedge clk) begin
    q <= {{(Q_W - MAN_W) {1'b0}}, normal[MAN_W-1:0]} & {Q_W{takes_normal}} | shifted & {Q_W{at_shift}} |
         q - taken & {Q_W{!(takes_normal || at_shift || at_y)}};
    if (at_round) is_inexact <= q[0] || lost || !is_exact;
  end
  assign rounded = q[MAN_W+2:1];

  wire unused = &{1'b0, normal[MAN_W], counted, padded, a[E_W-1], placed};
endmodule
