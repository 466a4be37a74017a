// As `conveyor`, for rsqrt_iterative: it holds one word, for as many clocks as it was told with it.
module one_at_a_time #(
  parameter W = 1
) (
  input  wire         clk,
  input  wire         is_cleared,
  input  wire         empties,
  output wire         busy,
  input  wire         in_valid,
  output wire         in_ready,
  input  wire [W-1:0] in_word,
  input  wire [7:0]   clocks,
  output wire         out_valid,
  input  wire         out_ready,
  output reg  [W-1:0] out_word
);
  reg        holds;
  reg [63:0] left;  // one-hot, which a prover relates to a sequence more easily than a count

  assign busy = holds && !is_cleared;
  assign in_ready = !busy;
  assign out_valid = left[1] && !is_cleared;

  always @(posedge clk) begin
    if (in_ready && in_valid) {holds, left, out_word} <= {1'b1, 64'd1 << clocks, in_word};
    else if (!out_valid) left <= left >> 1;
    if (empties || out_valid && out_ready) {holds, left} <= 65'd0;
  end
endmodule
