// One row of rsqrt_fma: sum = a * b + addend, modulo 2^SUM_W, for a b that fits one multiplier.
// a is cut into tiles that fit too. The products take one stage, and are added after it.
module rsqrt_row #(
  parameter        A_W      = 24,
  parameter        B_W      = 17,
  parameter        B_SIGNED = 0,
  parameter        SUM_W    = 41,
  parameter        MUL_W    = 25,  // 5 or less: use no hard multiplier
  parameter [63:0] CUTS     = 64'd0
) (
  input  wire             clk,
  input  wire             en,
  input  wire [A_W-1:0]   a,
  input  wire [B_W-1:0]   b,
  input  wire [SUM_W-1:0] addend,
  output wire [SUM_W-1:0] sum
);
  // A signed port holds one unsigned bit less, but 18 by 18 multipliers have an unsigned mode.
  localparam TILE_W = MUL_W == 18 && B_SIGNED == 0 ? 18 : MUL_W - 1;
  localparam USED_W = A_W < SUM_W ? A_W : SUM_W;
  localparam TILES = (USED_W + TILE_W - 1) / TILE_W;
  localparam LOGIC_W = 4;  // a tile this narrow is three adders at most: not worth a multiplier

  wire unused = &{1'b0, a};

  // Taken from the top, so that a narrow last tile can enter a multiplier's addend port.
  genvar t;
  generate
    for (t = 0; t < TILES; t = t + 1) begin : g_tile
      localparam LSB = (TILES - 1 - t) * TILE_W;
      localparam W = USED_W - LSB < TILE_W ? USED_W - LSB : TILE_W;
      localparam PRODUCT_W = W + B_W;

      wire [PRODUCT_W-1:0] product, held;
      wire [SUM_W-1:0]     partial;

      rsqrt_multiply #(.A_W(W), .B_W(B_W), .B_SIGNED(B_SIGNED), .IN_LOGIC(W <= LOGIC_W)) multiply (
        .a(a[LSB+:W]), .b(b), .product(product));
      rsqrt_stage #(.W(PRODUCT_W), .CUTS(CUTS)) product_stage (
        .clk(clk), .en(en), .d(product), .q(held));

      wire [SUM_W+PRODUCT_W-1:0] term = {{SUM_W{B_SIGNED != 0 && held[PRODUCT_W-1]}}, held} << LSB;
      wire unused_top = &{1'b0, term[SUM_W+:PRODUCT_W]};

      if (t == 0) begin : g_first
        assign partial = $signed(term[SUM_W-1:0]) + $signed(addend);
      end else begin : g_next
        assign partial = $signed(term[SUM_W-1:0]) + $signed(g_tile[t-1].partial);
      end
    end
  endgenerate

  assign sum = g_tile[TILES-1].partial;
endmodule
