// A word that was offered and not taken is offered again, unchanged.
module holds_still #(
  parameter W = 1
) (
  input wire         clk,
  input wire         applies,  // there has been a reset, and no asynchronous one is acting
  input wire         empties,
  input wire         valid,
  input wire         ready,
  input wire [W-1:0] word
);
  reg         was_stalled;
  reg [W-1:0] old_word;
  always @(posedge clk) {was_stalled, old_word} <= {valid && !ready && !empties, word};

  always @* if (applies && was_stalled) assert (valid && word == old_word);
endmodule
