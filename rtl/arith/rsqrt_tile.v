// sum = a * b + addend, modulo 2^SUM_W, for an a and a b that fit one multiplier. It multiplies in
// stage AT and adds in stage ADD_AT.
`include "yosys/rsqrt_yosys.vh"
/* verilator lint_off TIMESCALEMOD */
module rsqrt_tile #(
  parameter         A_W = 24, A_SIGNED = 0,
  parameter         B_W = 17, B_SIGNED = 0,
  parameter         SUM_W = 41,
  parameter         MUL_W = 25,
  parameter         IN_GATES = 0,  // 1: standard cells. ADD_AT is then AT
  parameter         CUT = 0, RECODES_A = 0,  // in gates: see rsqrt_booth_product
  parameter         AT = 0, ADD_AT = 1,
  parameter [128:0] PIPE = 129'd3
) (
  input  wire             clk,
  input  wire [127:0]     en,
  input  wire [A_W-1:0]   a,
  input  wire [B_W-1:0]   b,
  input  wire [SUM_W-1:0] addend,
  output wire [SUM_W-1:0] sum
);
  localparam NARROW_W = 4;  // a factor this narrow is three adders at most: not worth a multiplier
  localparam IS_SIGNED = A_SIGNED != 0 || B_SIGNED != 0;
  localparam IS_RECODED = IN_GATES != 0 && A_W > 1 && B_W > 1;  // a factor of one bit is only a gate
  localparam W = A_W + B_W;

  wire signed [A_W:0] left = {A_SIGNED != 0 && a[A_W-1], a};
  wire signed [B_W:0] right = {B_SIGNED != 0 && b[B_W-1], b};
  wire                unused = &{1'b0, left, right};

  generate
    if (IS_RECODED && RECODES_A) begin : g_gates_by_a
      wire unused_clock = &{1'b0, clk, en};
      rsqrt_booth_product #(.A_W(B_W + 1 - B_SIGNED), .B_W(A_W + 1 - A_SIGNED), .SUM_W(SUM_W), .CUT(CUT)) booth (
        .a(right[B_W-B_SIGNED:0]), .b(left[A_W-A_SIGNED:0]), .addend(addend), .sum(sum));
    end else if (IS_RECODED) begin : g_gates_by_b
      wire unused_clock = &{1'b0, clk, en};
      rsqrt_booth_product #(.A_W(A_W + 1 - A_SIGNED), .B_W(B_W + 1 - B_SIGNED), .SUM_W(SUM_W), .CUT(CUT)) booth (
        .a(left[A_W-A_SIGNED:0]), .b(right[B_W-B_SIGNED:0]), .addend(addend), .sum(sum));
    end else begin : g_plain
      wire [W-1:0] product, held;
      if (A_W <= NARROW_W && A_W <= B_W) begin : g_narrow_a
        rsqrt_narrow_product #(.A_W(A_W), .A_SIGNED(A_SIGNED), .B_W(B_W)) narrow (
          .a(a), .b(right), .product(product));
      end else if (B_W <= NARROW_W) begin : g_narrow_b
        rsqrt_narrow_product #(.A_W(B_W), .A_SIGNED(B_SIGNED), .B_W(A_W)) narrow (
          .a(b), .b(left), .product(product));
      end else begin : g_hard
        rsqrt_hard_product #(
          .A_W(A_W), .A_SIGNED(A_SIGNED), .B_W(B_W), .B_SIGNED(B_SIGNED), .MUL_W(MUL_W)
        ) multiplier (.a(a), .b(b), .product(product));
      end
      rsqrt_pipe_delay #(.W(W), .FROM(AT), .TO(ADD_AT), .PIPE(PIPE)) to_adder (
        .clk(clk), .en(en), .d(product), .q(held));

      wire [SUM_W+W-1:0] term = {{SUM_W{IS_SIGNED && held[W-1]}}, held};
      wire               unused_sign = &{1'b0, term};
      wire [SUM_W-1:0]   total = $signed(term[SUM_W-1:0]) + $signed(addend);
`ifdef RSQRT_FOR_YOSYS
      wire unused_zero;
      rsqrt_yosys_veil #(.W(SUM_W)) remedy (.d(total), .q(sum), .zero(unused_zero));
`else
      assign sum = total;
`endif
    end
  endgenerate
endmodule
