// Fits a bench's 64-bit tag to a tag of any width. Each bit above the 64th is the parity of a set
// of those that no other bit has, so that any two bits can differ. The tag comes back inverted if
// one of them is wrong.
module tag_adapter #(
  parameter TAG_W = 1
) (
  input  wire [63:0]      from_bench,
  output wire [TAG_W-1:0] to_dut,
  input  wire [TAG_W-1:0] from_dut,
  output wire [63:0]      to_bench
);
  wire [TAG_W+63:0] padded = {64'd0, from_dut};
  wire [TAG_W-1:0]  expected;
  wire              unused = &{1'b0, from_bench, padded};

  genvar i;
  generate
    for (i = 0; i < TAG_W; i = i + 1) begin : g_bit
      // Multiplying by an odd number gives each i a different set.
      localparam [63:0] SET = i < 64 ? 64'd1 << i : 64'h9E3779B97F4A7C15 * i;
      assign to_dut[i] = ^(from_bench & SET);
      assign expected[i] = ^(padded[63:0] & SET);
    end
  endgenerate

  assign to_bench = padded[63:0] ^ {64{from_dut != expected}};
endmodule
