// sum = u * v + c, modulo 2^SUM_W, with a hard multiplier for each tile. The tiles are spread over
// rows, one a stage from AT on, and each row's products are added in the stage after it. That is
// how hard multipliers chain, so their own registers and adders get used. `sum` comes in stage
// LAST_AT, before its register. On cells a tile is a tree of gates, and there is one for each clock.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_tiled_product #(
  parameter         U_W = 24, U_SIGNED = 0,
  parameter         V_W = 17, V_SIGNED = 0,
  parameter         SUM_W = 41,
  parameter         C_W = SUM_W,  // c's other bits repeat its sign. 0: c is zero
  parameter         SLACK_W = 0,  // on cells the sum may be low by up to 2^SLACK_W, if that is above 1
  parameter         U_IS_SLOW = 0, V_IS_SLOW = 0,
  parameter         AT = 0, LAST_AT = 1,
  parameter         MUL_W = 25,
  parameter [128:0] PIPE = 129'd3
) (
  input  wire             clk,
  input  wire [127:0]     en,
  input  wire [U_W-1:0]   u,
  input  wire [V_W-1:0]   v,
  input  wire [SUM_W-1:0] c,
  output wire [SUM_W-1:0] sum
);
  `include "arith/rsqrt_tiles.vh"
  `include "common/rsqrt_stage_sets.vh"

  localparam IS_ASIC = MUL_W == ASIC_MUL_W;
  localparam ROWS = IS_ASIC ? 1 + registers_in(PIPE[127:0], AT, LAST_AT) : max(LAST_AT - AT, 1);
  // In gates, one tree that multiplies and adds is smaller than two with a register between.
  localparam LAG = IS_ASIC || LAST_AT == AT ? 0 : 1;

  // Multipliers of 16 by 16 and 18 by 18 bits have an unsigned mode, which holds one bit more.
  localparam EXTRA = MUL_W <= 18 && U_SIGNED == 0 && V_SIGNED == 0 ? 1 : 0;
  localparam U_DIGIT = IS_ASIC ? digits(U_W - U_SIGNED, ROWS) : wide_digit(MUL_W) + EXTRA;
  localparam V_DIGIT = IS_ASIC ? V_W : narrow_digit(MUL_W) + EXTRA;
  localparam U_DIGITS = digits(U_W - U_SIGNED, U_DIGIT), V_DIGITS = digits(V_W - V_SIGNED, V_DIGIT);
  localparam TILES = U_DIGITS * V_DIGITS;
  // On cells the columns below CUT are not built. Each of Booth's rows then loses less than 2^CUT, and has
  // two bits of the factor that is recoded: the one that is not slow, or else the narrower.
  localparam RECODED_W = U_IS_SLOW ? V_W : V_IS_SLOW ? U_DIGIT + 1 : min(U_DIGIT + 1, V_W);
  localparam CUT = SLACK_W - $clog2(TILES * (RECODED_W / 2 + 1));

  /* verilator lint_off VARHIDDEN */
  // The stage in which a tile multiplies. On cells that is the first stage of its clock.
  function integer row_at(input integer tile);
    integer stage;
    begin
      row_at = IS_ASIC ? AT : AT + tile * ROWS / TILES;
      for (stage = AT; stage < LAST_AT; stage = stage + 1)
        if (IS_ASIC && registers_in(PIPE[127:0], AT, stage) < tile) row_at = stage + 1;
    end
  endfunction

  // Tiles go along the diagonals i + j of a's digits i and b's digits j, so the sum grows from
  // its low end. This is i * b_digits + j of the one at place `rank`.
  function integer tile_at(input integer rank, input integer a_digits, input integer b_digits);
    integer diagonal, j, passed;
    begin
      tile_at = 0;
      passed = 0;
      for (diagonal = 0; passed <= rank && passed < a_digits * b_digits; diagonal = diagonal + 1)
        for (j = b_digits - 1; j >= 0; j = j - 1)
          if (diagonal >= j && diagonal - j < a_digits) begin
            if (passed == rank) tile_at = (diagonal - j) * b_digits + j;
            passed = passed + 1;
          end
    end
  endfunction

  // The sum's width, with its sign, once that tile is in: a bit more than the wider of its terms.
  // Leave no slack here. Yosys (0.69 at least) would trim it by repeating the sign bit, and
  // synth_xilinx, moving the register into a DSP, would leave those copies X.
  function integer bits_after(input integer last);
    integer rank, place, i, j, bits;
    begin
      bits_after = C_W;
      for (rank = 0; rank <= last; rank = rank + 1) begin
        place = tile_at(rank, U_DIGITS, V_DIGITS);
        i = place / V_DIGITS;
        j = place % V_DIGITS;
        // To the top of the product. Only a top digit has a sign, and without one it needs a zero.
        bits = (i == U_DIGITS - 1 ? U_W : (i + 1) * U_DIGIT) +
               (j == V_DIGITS - 1 ? V_W : (j + 1) * V_DIGIT) +
               (U_SIGNED != 0 && i == U_DIGITS - 1 || V_SIGNED != 0 && j == V_DIGITS - 1 ? 0 : 1);
        bits_after = min(SUM_W, bits_after == 0 ? bits : max(bits_after, bits) + 1);
      end
    end
  endfunction

  genvar t;
  generate
    for (t = 0; t < TILES; t = t + 1) begin : g_tile
      localparam TILE = tile_at(t, U_DIGITS, V_DIGITS), I = TILE / V_DIGITS, J = TILE % V_DIGITS;
      localparam A_W = I == U_DIGITS - 1 ? U_W - I * U_DIGIT : U_DIGIT;
      localparam B_W = J == V_DIGITS - 1 ? V_W - J * V_DIGIT : V_DIGIT;
      localparam ROW_AT = row_at(t), BEFORE_AT = row_at(max(t - 1, 0));

      localparam LSB = I * U_DIGIT + J * V_DIGIT;  // the bits below are final
      localparam W = bits_after(t) - LSB;

      wire [U_W-1:0]   u_before, u_due;
      wire [V_W-1:0]   v_before, v_due;
      wire [SUM_W-1:0] sum_before, addend, total;
      wire             unused = &{1'b0, u_due, v_due, addend};

      if (t == 0) begin : g_first
        assign {u_before, v_before, sum_before} = {u, v, c};
      end else begin : g_next
        assign {u_before, v_before} = {g_tile[t-1].u_due, g_tile[t-1].v_due};
        assign sum_before = g_tile[t-1].total;
      end
      rsqrt_pipe_delay #(.W(U_W + V_W), .FROM(BEFORE_AT), .TO(ROW_AT), .PIPE(PIPE)) to_row (
        .clk(clk), .en(en), .d({u_before, v_before}), .q({u_due, v_due}));
      rsqrt_pipe_delay #(
        .W(SUM_W), .FROM(t == 0 ? AT : BEFORE_AT + LAG), .TO(ROW_AT + LAG), .PIPE(PIPE)
      ) to_adder (.clk(clk), .en(en), .d(sum_before), .q(addend));

      if (W <= 0) begin : g_above_the_sum
        assign total = addend;
      end else begin : g_multiplied
        wire [W-1:0] window;
        rsqrt_tile #(
          .A_W(A_W), .A_SIGNED(I == U_DIGITS - 1 ? U_SIGNED : 0),
          .B_W(B_W), .B_SIGNED(J == V_DIGITS - 1 ? V_SIGNED : 0),
          .SUM_W(W), .MUL_W(MUL_W), .IN_GATES(IS_ASIC ? 1 : 0), .CUT(max(CUT - LSB, 0)),
          .RECODES_A(V_IS_SLOW || !U_IS_SLOW && A_W < B_W), .AT(ROW_AT), .ADD_AT(ROW_AT + LAG), .PIPE(PIPE)
        ) tile (
          .clk(clk), .en(en), .a(u_due[I*U_DIGIT+:A_W]), .b(v_due[J*V_DIGIT+:B_W]),
          .addend(addend[LSB+:W]), .sum(window));

        wire [SUM_W+W-1:0] extended = {{SUM_W{window[W-1]}}, window};
        wire               unused_sign = &{1'b0, extended};
        assign total[SUM_W-1:LSB] = extended[SUM_W-LSB-1:0];
        if (LSB > 0) begin : g_final_bits
          assign total[LSB-1:0] = addend[LSB-1:0];
        end
      end
    end
  endgenerate

  rsqrt_pipe_delay #(
    .W(SUM_W), .FROM(row_at(TILES - 1) + LAG), .TO(LAST_AT), .PIPE(PIPE)
  ) to_last (.clk(clk), .en(en), .d(g_tile[TILES-1].total), .q(sum));
endmodule
