// The count of zeros above the leading one. With no one at all it is arbitrary. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_leading_zeros #(
  parameter W = 24
) (
  input  wire [W-1:0]         bits,
  output wire [$clog2(W)-1:0] count
);
  localparam COUNT_W = $clog2(W), LEAVES = 1 << COUNT_W;

  // A tree: node i joins the runs of bits of nodes 2i (the upper) and 2i + 1, and finds one more
  // bit of the count.
  genvar i;
  generate
    for (i = 2 * LEAVES - 1; i > 0; i = i - 1) begin : g_node
      wire               any;
      wire [COUNT_W-1:0] zeros;
      wire               unused = any;
      if (i >= LEAVES + W) begin : g_padding
        assign {any, zeros} = {(1 + COUNT_W) {1'b0}};
      end else if (i >= LEAVES) begin : g_bit
        assign {any, zeros} = {bits[W-1+LEAVES-i], {COUNT_W{1'b0}}};
      end else begin : g_join
        localparam integer HALF = LEAVES >> $clog2(i + 1);  // of the node's run
        assign any = g_node[2*i].any | g_node[2*i+1].any;
        assign zeros = g_node[2*i].any ? g_node[2*i].zeros : g_node[2*i+1].zeros | HALF[COUNT_W-1:0];
      end
    end
  endgenerate

  assign count = g_node[1].zeros;
endmodule
