// sum = u * v + c, modulo 2^SUM_W, on the one multiplier of a folded unit: a tile a stage from AT
// on, each added in the stage after it, or with LATENCY=-2 in its own. The operands hold still, and
// so does `sum` once it is done.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lib_passes #(
  parameter         U_W = 24, U_SIGNED = 0,
  parameter         V_W = 17, V_SIGNED = 0,
  parameter         SUM_W = 41,
  parameter         AT = 0, DONE = 2,
  parameter         MUL_W = 25,  // of that multiplier
  parameter         BUS_W = 48,
  parameter [130:0] PIPE = 131'd3
) (
  input  wire               clk,
  input  wire [127:0]       en,
  input  wire [U_W-1:0]     u,
  input  wire [V_W-1:0]     v,
  input  wire [SUM_W-1:0]   c,
  output wire [SUM_W-1:0]   sum,
  output wire [4*BUS_W-1:0] request,  // zero outside these stages: see rsqrt_lib_multiplier
  input  wire [BUS_W-1:0]   reply
);
  `include "rsqrt_lib_tiles.vh"
  `include "rsqrt_pipe_fields.vh"

  localparam LAG = IS_FASTEST ? 0 : 1;
  localparam U_DIGIT = wide_digit(MUL_W), V_DIGIT = narrow_digit(MUL_W);
  localparam U_DIGITS = digits(U_W - U_SIGNED, U_DIGIT), V_DIGITS = digits(V_W - V_SIGNED, V_DIGIT);
  localparam TILES = U_DIGITS * V_DIGITS;
  localparam [127:0] OWN_CLOCKS = ~(~128'd0 << (TILES + LAG)) << AT;  // the stages that must end in a register
  localparam [BUS_W-1:0] ZERO = {BUS_W{1'b0}}, ONES = ~ZERO;

  /* verilator lint_off VARHIDDEN */
  // The weight of the last bit of tile i * V_DIGITS + j, which has u's digit i and v's digit j.
  function integer weight_of(input integer tile);
    weight_of = tile / V_DIGITS * U_DIGIT + tile % V_DIGITS * V_DIGIT;
  endfunction

  // A byte for each pass: its tile. The sum only ever moves down, so they go from the least weight up.
  function [8*TILES-1:0] sorted(input integer count);
    integer tile, other, rank;
    begin
      sorted = {(8 * TILES) {1'b0}};
      for (tile = 0; tile < count; tile = tile + 1) begin
        rank = 0;
        for (other = 0; other < count; other = other + 1)
          if (weight_of(other) * count + other < weight_of(tile) * count + tile) rank = rank + 1;
        sorted[8*rank+:8] = tile[7:0];
      end
    end
  endfunction
  localparam [8*TILES+7:0] ORDER = {8'd0, sorted(TILES)};

  function integer lsb_of(input integer rank);
    lsb_of = rank == TILES ? SUM_W : min(SUM_W, weight_of({24'd0, ORDER[8*rank+:8]}));
  endfunction

  wire [U_W+BUS_W-1:0]   u_extended = {{BUS_W{U_SIGNED != 0 && u[U_W-1]}}, u};
  wire [V_W+BUS_W-1:0]   v_extended = {{BUS_W{V_SIGNED != 0 && v[V_W-1]}}, v};
  wire [SUM_W+BUS_W-1:0] c_extended = {ZERO, c};
  wire                   unused = &{1'b0, u_extended, v_extended, c_extended, reply};

  genvar t;
  generate
    if (AT + TILES + LAG > DONE || (OWN_CLOCKS & ~CUTS) != 128'd0) begin : g_late
      rsqrt_error_schedule_has_fewer_stages_than_passes error ();
    end else if ((CUTS & ~(~128'd0 << AT)) == 128'd0) begin : g_fleeting
      rsqrt_error_schedule_has_a_pass_before_its_operands_are_held error ();
    end else if (SUM_W > BUS_W) begin : g_too_wide
      rsqrt_error_plan_has_a_sum_wider_than_BUS_W error ();
    end

    for (t = 0; t < TILES; t = t + 1) begin : g_pass
      localparam TILE = {24'd0, ORDER[8*t+:8]}, I = TILE / V_DIGITS, J = TILE % V_DIGITS;
      localparam LSB = lsb_of(t), FINAL_W = lsb_of(t + 1) - LSB;

      // Only an operand's top digit has a sign.
      wire [BUS_W-1:0] a = u_extended[I*U_DIGIT+:BUS_W] & (I == U_DIGITS - 1 ? ONES : ~(ONES << U_DIGIT));
      wire [BUS_W-1:0] b = v_extended[J*V_DIGIT+:BUS_W] & (J == V_DIGITS - 1 ? ONES : ~(ONES << V_DIGIT));
      wire [2*BUS_W-1:0] adding;
      wire [4*BUS_W-1:0] earlier;
      wire [4*BUS_W-1:0] requests =
          earlier | {adding & {(2 * BUS_W) {en[AT+t+LAG]}}, {b, a} & {(2 * BUS_W) {en[AT+t]}}};

      if (t == 0) begin : g_first
        assign {earlier, adding} = {{5{ZERO}}, c_extended[BUS_W-1:0]};
      end else begin : g_next
        localparam [BUS_W-1:0] SHIFT = {ZERO[BUS_W-1:1], 1'b1} << (LSB - lsb_of(t - 1));
        assign {earlier, adding} = {g_pass[t-1].requests, SHIFT, ZERO};
      end

      // The bits below the next tile are final.
      if (FINAL_W > 0) begin : g_final_bits
        rsqrt_pipe_stage #(.W(FINAL_W), .AT(AT + t + LAG), .PIPE(PIPE)) stage (
          .clk(clk), .en(en), .d(reply[FINAL_W-1:0]), .q(sum[LSB+:FINAL_W]));
      end
    end
  endgenerate

  assign request = g_pass[TILES-1].requests;
endmodule
