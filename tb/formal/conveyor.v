// The manual's timing, as plainly as it can be put: a word leaves CLOCKS moves after it came, and
// all move unless the last one waits. A design that matches this on every clock can lose, double,
// reorder or invent nothing.
module conveyor #(
  parameter W = 1, CLOCKS = 1
) (
  input  wire         clk,
  input  wire         is_cleared,  // by an asynchronous reset
  input  wire         empties,     // at this edge
  output wire         busy,
  input  wire         in_valid,
  output wire         in_ready,
  input  wire [W-1:0] in_word,
  output wire         out_valid,
  input  wire         out_ready,
  output wire [W-1:0] out_word
);
  // Place 0 is the input itself. The registers have one place too many, so that CLOCKS can be 0.
  reg  [CLOCKS:0]         held_valid;
  reg  [W*(CLOCKS+1)-1:0] held_words;
  wire [CLOCKS+1:0]       valid = {held_valid & {(CLOCKS + 1) {!is_cleared}}, in_valid};
  wire [W*(CLOCKS+2)-1:0] words = {held_words, in_word};
  wire                    unused = &{1'b0, valid, words};

  assign busy = valid[CLOCKS:0] >> 1 != 0;
  assign in_ready = out_ready || CLOCKS != 0 && !out_valid;
  assign out_valid = valid[CLOCKS];
  assign out_word = words[W*CLOCKS+:W];

  always @(posedge clk) begin
    if (in_ready) {held_valid, held_words} <= {valid[CLOCKS:0], words[W*(CLOCKS+1)-1:0]};
    if (empties) held_valid <= {(CLOCKS + 1) {1'b0}};
  end
endmodule
