// Fits a bench's 64-bit tag to a tag of any width. A wider tag repeats the 64 bits, and comes back
// inverted if its copies disagree.
module tag_adapter #(
  parameter TAG_W = 1
) (
  input  wire [63:0]      from_bench,
  output wire [TAG_W-1:0] to_dut,
  input  wire [TAG_W-1:0] from_dut,
  output wire [63:0]      to_bench
);
  localparam COPIES = TAG_W / 64 + 1;

  wire [TAG_W+63:0]    padded = {64'd0, from_dut};
  wire [64*COPIES-1:0] sent = {COPIES{from_bench}};
  wire [64*COPIES-1:0] expected = {COPIES{padded[63:0]}};
  wire                 unused = &{1'b0, padded, sent, expected};

  assign to_dut = sent[TAG_W-1:0];
  assign to_bench = padded[63:0] ^ {64{from_dut != expected[TAG_W-1:0]}};
endmodule
