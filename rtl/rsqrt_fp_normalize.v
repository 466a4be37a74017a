// Moves a subnormal's leading one up to the hidden bit, and lowers its exponent field to match.
// A normal number passes unchanged. Two stages from AT: count the leading zeros, then shift.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_fp_normalize #(
  parameter         EXP_W = 8, MAN_W = 23,
  parameter         AT = 0,
  parameter [129:0] PIPE = 130'd0
) (
  input  wire                   clk,
  input  wire [127:0]           en,
  input  wire [EXP_W+MAN_W-1:0] magnitude,
  output wire [EXP_W:0]         field,  // two's complement
  output wire [MAN_W-1:0]       fraction
);
  localparam SHIFT_W = $clog2(MAN_W + 1);
  localparam LEAVES = 1 << SHIFT_W;

  wire           is_normal = |magnitude[MAN_W+:EXP_W];
  wire [MAN_W:0] bits = {is_normal, magnitude[MAN_W-1:0]};

  // A tree: node i joins the runs of bits of nodes 2i (the upper) and 2i + 1, and finds one more
  // bit of the count. With no one at all the operand is zero, and the count does not matter.
  genvar i;
  generate
    for (i = 2 * LEAVES - 1; i > 0; i = i - 1) begin : g_node
      wire               any;
      wire [SHIFT_W-1:0] zeros;
      wire               unused = any;
      if (i >= LEAVES + MAN_W + 1) begin : g_padding
        assign {any, zeros} = {(1 + SHIFT_W) {1'b0}};
      end else if (i >= LEAVES) begin : g_bit
        assign {any, zeros} = {bits[MAN_W+LEAVES-i], {SHIFT_W{1'b0}}};
      end else begin : g_join
        localparam integer HALF = LEAVES >> $clog2(i + 1);  // of the node's run
        assign any = g_node[2*i].any | g_node[2*i+1].any;
        assign zeros = g_node[2*i].any ? g_node[2*i].zeros : g_node[2*i+1].zeros | HALF[SHIFT_W-1:0];
      end
    end
  endgenerate

  // A subnormal's field counts as 1.
  wire [SHIFT_W-1:0] shift;
  wire [EXP_W-1:0]   stored;
  wire [MAN_W-1:0]   unshifted;
  rsqrt_pipe_stage #(.W(SHIFT_W + EXP_W + MAN_W), .AT(AT), .PIPE(PIPE)) count_stage (
    .clk(clk), .en(en),
    .d({g_node[1].zeros, magnitude | {{(EXP_W - 1) {1'b0}}, ~is_normal, {MAN_W{1'b0}}}}),
    .q({shift, stored, unshifted}));

  rsqrt_pipe_stage #(.W(EXP_W + 1 + MAN_W), .AT(AT + 1), .PIPE(PIPE)) shift_stage (
    .clk(clk), .en(en),
    .d({{1'b0, stored} - {{(EXP_W + 1 - SHIFT_W) {1'b0}}, shift}, unshifted << shift}),
    .q({field, fraction}));
endmodule
