// The significands of a quotient or a square root, through the steps that rsqrt_iterative_steps
// lists. Each choice is an OR of masked terms: on cells that is one gate for two or three of them.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_iterative_datapath #(
  parameter MAN_W = 23, SUBNORMALS = 1, MUL_W = 25
) (clk, is_idle, at, digit, is_last, has_two, is_root, is_odd, raw_m, raw_n, distance, directed,
   away, fraction, shift, doubled, rounded, is_inexact);
  `include "iterative/rsqrt_iterative_plan.vh"
  `include "common/rsqrt_magic.vh"

  input  wire               clk, is_idle;
  input  wire [DONE:0]      at;
  input  wire [DIGITS-1:0]  digit;
  input  wire               is_last, has_two, is_root;
  input  wire               is_odd;          // a root's exponent, in SEED
  input  wire [MAN_W:0]     raw_m, raw_n;    // when idle: divisor or radicand, and dividend
  input  wire [SHIFT_W-1:0] distance;        // of SHIFT
  input  wire               directed, away;  // the rounding mode, as it acts on a magnitude
  output wire [MAN_W-1:0]   fraction;        // m's in SEED, and then n's until Y
  output reg  [SHIFT_W-1:0] shift;           // m's zeros in SEED, n's in T, and then `distance`
  output reg                doubled;         // x is n * 2^doubled: the result is in [1, 2)
  output wire [MAN_W+1:0]   rounded;         // after ROUND
  output reg                is_inexact;

  reg  [MAN_W:0] m;  // Q1.MAN_W. In SEED it still holds the raw dividend
  reg  [Q_W-1:0] q;  // the result. Before Y, its low bits are `fraction`
  reg  [E_W-1:0] e;  // the remainder, times 2^DIGIT for each digit. Before Y: x or m, g / 2, -t / 2
  reg  [B_W-1:0] minus_y;
  wire [B_W-1:0] b;  // the narrow factor: the seed, -y or -d

  // ---- Idle and SEED: normalise the operands ----
  // One normaliser serves both. It takes m as that comes, and n a clock later, which waits in m's
  // register. Each goes into q, which has no other use yet. For 1/sqrt, which takes no further
  // step here, it stays there.

  wire [SHIFT_W-1:0] zeros;
  wire [MAN_W-1:0]   normal;
  rsqrt_iterative_normalize #(
    .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .SHIFT_W(SHIFT_W)
  ) normalize (.raw(is_idle ? raw_m : m), .zeros(zeros), .fraction(normal));

  wire normalizes = is_idle || at[SEED];
  wire n_is_less;
  assign fraction = q[MAN_W-1:0];
  rsqrt_less #(.W(MAN_W)) compare (.left(fraction), .right(m[MAN_W-1:0]), .is_less(n_is_less));
  always @(posedge clk) begin
    shift <= normalizes ? zeros : distance;
    if (is_idle) m <= raw_n;
    else if (at[SEED]) m <= {1'b1, fraction};
    if (at[SEED]) doubled <= is_odd;
    else if (!is_root) doubled <= n_is_less;
  end

  // ---- SEED: the magic constant ----

  wire [MAN_W+SEED_W-1:0] padded = {fraction, {SEED_W{1'b0}}};
  wire [SEED_W:0]         seed;  // Q0.(SEED_W + 1)
  rsqrt_newton_seed #(.Y_W(SEED_W), .Y_FRAC(SEED_W), .MAGIC(NEWTON_MAGIC), .RAISES(1)) start (
    .fraction(padded[MAN_W+SEED_W-1-:SEED_W-1]), .doubled(is_odd), .is_quotient(!is_root),
    .y(seed));

  // ---- G to U: sum = a * b + c ----
  // The sum is taken modulo 2^E_W, since the bits above are known. In U it has E_FRAC + DIGIT
  // fraction bits, so e takes it scaled up. In the other steps it has SUM_FRAC, so e takes it
  // halved, and Y's sum is -y / 2.

  localparam SUM_FRAC = E_FRAC - 1;
  localparam TOP_W = 3 + TOP_FRAC, TOP_LSB = SUM_FRAC - Y_FRAC - TOP_FRAC;
  localparam Y_LSB = SUM_FRAC - 1 - Y_FRAC, D_LSB = SUM_FRAC - D_FRAC;
  localparam AIM_LSB = SUM_FRAC - AIM_FRAC;
  localparam [E_W-1:0] UNIT = {{(E_W - 1) {1'b0}}, 1'b1};
  localparam [E_W-1:0] TWO = {4'b0010, QUOTIENT_AIM, {AIM_LSB{1'b0}}};
  localparam [E_W-1:0] THREE_HALVES = {5'b00011, ROOT_AIM[AIM_FRAC-2:0], {AIM_LSB{1'b0}}};

  // The wide factor a is the top of e, except in U, where it is a quotient's m or a root's q. Its
  // choice starts the longest path, so that is decoded a clock ahead.
  wire to_m = at[D] && !is_root, to_q = at[H];
  reg  by_e, by_m, by_q;
  always @(posedge clk) {by_e, by_m, by_q} <= {!(to_m || to_q), to_m, to_q};

  wire [E_W-1:0] e_factor = {{(E_W - TOP_W) {e[E_W-1]}}, e[E_W-1-:TOP_W]} << TOP_LSB;
  wire [E_W-1:0] m_factor = {{(E_W - 1 - MAN_W) {1'b0}}, m} << (SUM_FRAC - MAN_W);
  wire [E_W-1:0] q_factor = {{(E_W - Q_W) {1'b0}}, q} << (SUM_FRAC - Q_FRAC - 1);
  wire [E_W-1:0] a = e_factor & {E_W{by_e}} | m_factor & {E_W{by_m}} | q_factor & {E_W{by_q}};

  // T adds the Newton step's constant. Y and D add half of their result's last place, which rounds
  // it. The last digit's place is higher: see rsqrt_iterative_grid(). U adds the old remainder,
  // scaled up, which a root's first digit must also halve, as its e is x and not x / 2.
  wire [2:0]     place = !is_last ? 3'b001 : !has_two ? 3'b010 : 3'b100;
  wire           halves = is_root && digit[0];
  wire [E_W-1:0] half_of_y = UNIT << (Y_LSB - 1);
  wire [E_W-1:0] half_of_d = {{(E_W - 3) {1'b0}}, place} << (D_LSB - 1);
  wire [E_W-1:0] c = -TWO             & {E_W{at[T] && !is_root}} |
                     -THREE_HALVES    & {E_W{at[T] && is_root}} |
                     half_of_y        & {E_W{at[Y]}} |
                     half_of_d        & {E_W{at[D]}} |
                     e << DIGIT       & {E_W{at[U] && !halves}} |
                     e << (DIGIT - 1) & {E_W{at[U] && halves}};

  wire [E_W-1:0] sum;
  rsqrt_iterative_mac #(.W(E_W), .B_W(B_W), .MUL_W(MUL_W)) mac (
    .a(a[E_W-2:0]), .b(b), .c(c), .sum(sum));

  // e starts as the operand twice: once for the Newton step, and once for the division.
  wire           takes_sum = at[G] || at[T] || at[U], takes_x = at[SEED] || at[Y];
  wire           keeps_e = !takes_sum && !takes_x;
  wire           doubles = at[SEED] ? is_root && is_odd : doubled;
  wire [E_W-1:0] x = {3'b001, fraction, {(E_FRAC - MAN_W) {1'b0}}} << doubles;
  always @(posedge clk) e <= sum & {E_W{takes_sum}} | (x & {E_W{takes_x}} | e & {E_W{keeps_e}});

  // b is the seed up to Y, and then -y and -d in turn. The terms that wait for the sum are apart
  // from the others, so that they pass through the fewest gates.
  wire           keeps_b = at[G] || at[T] || at[H];
  wire [B_W-1:0] minus_d = sum[D_LSB+:B_W] & {{(B_W - 2) {1'b1}}, !place[2], place[0]};
  wire [B_W-1:0] late_b = sum[Y_LSB+:B_W] & {B_W{at[Y]}} | minus_d & {B_W{at[D]}};
  wire [B_W-1:0] early_b = {1'b0, seed, 1'b0} & {B_W{at[SEED]}} | minus_y & {B_W{at[U]}} |
                           b & {B_W{keeps_b}};
  rsqrt_pipe_register #(.W(B_W)) b_register (.clk(clk), .loads(1'b1), .d(late_b | early_b), .q(b));
  always @(posedge clk) if (at[D] && digit[0]) minus_y <= b;

  // ---- SHIFT: put the bit below the result's last in place 0, and note what falls off ----

  wire [Q_W-1:0] shifted;
  wire           falls;
  reg            lost, is_exact, is_negative;
  rsqrt_sticky_shift #(.W(Q_W), .PLACES_W(SHIFT_W)) shifter (
    .bits(q), .places(shift), .was_lost(1'b0), .shifted(shifted), .is_lost(falls));
  always @(posedge clk) {lost, is_exact, is_negative} <= {falls, ~|e, e[E_W-1]};  // for ROUND

  // ---- ROUND ----
  // The true value was less than one unit from q. So any lost bit puts it above what is left of q,
  // and otherwise the remainder's sign tells the side. q[0] is half an ulp, and q[1] a whole one.

  wire is_above = lost || !is_exact && !is_negative;
  wire is_below = !lost && is_negative;
  wire nearest_is_up = q[0] && !is_below && (is_above || away || q[1]);
  wire directed_is_up = away && (q[0] || is_above);
  wire directed_is_down = !away && !q[0] && is_below;
  wire goes_up = at[ROUND] && (directed ? directed_is_up : nearest_is_up);
  wire goes_down = at[ROUND] && directed && directed_is_down;

  // ---- One subtractor gathers the digits in q, and rounds it ----
  // A root has one more fraction bit than a quotient, so what adds d to that adds d / 2 to a root.

  localparam PLACED_W = Q_W + B_W, FIRST_LSB = Q_FRAC - D_FRAC + 2;  // with two bits more below q's

  /* verilator lint_off VARHIDDEN */
  // A first digit, moved down to the weight of the one that `which` marks. With no mark it is 0.
  function [PLACED_W-1:0] at_its_weight(input [PLACED_W-1:0] value, input [DIGITS-1:0] which);
    integer k;
    begin
      at_its_weight = {PLACED_W{1'b0}};
      for (k = 0; k < DIGITS; k = k + 1)
        at_its_weight = at_its_weight | $unsigned($signed(value) >>> k * DIGIT) & {PLACED_W{which[k]}};
    end
  endfunction

  wire                gathers = at[H] || at[U];
  wire [PLACED_W-1:0] first = {{(Q_W - FIRST_LSB) {b[B_W-1]}}, b, {FIRST_LSB{1'b0}}};
  wire [PLACED_W-1:0] placed = at_its_weight(first, digit & {DIGITS{gathers}});  // -d

  // To go up an ulp it takes away -2, and to go down 2.
  wire [Q_W-1:0] taken = placed[2+:Q_W] | {{(Q_W - 2) {goes_up}}, goes_up || goes_down, 1'b0};
  wire           subtracts = !(normalizes || at[SHIFT] || at[Y]);
  always @(posedge clk) begin
    q <= {{(Q_W - MAN_W) {1'b0}}, normal} & {Q_W{normalizes}} |
         shifted & {Q_W{at[SHIFT]}} |
         q - taken & {Q_W{subtracts}};
    if (at[ROUND]) is_inexact <= q[0] || lost || !is_exact;
  end
  assign rounded = q[MAN_W+2:1];

  wire unused = &{1'b0, at, padded, a[E_W-1], placed};
endmodule
