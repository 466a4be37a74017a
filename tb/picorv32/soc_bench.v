// Prints each word that the program stores, until it traps.
module soc_bench;
  localparam MOST_CLOCKS = 50000;  // five times what the program takes

  reg         clk, resetn;
  wire        trap, stored;
  wire [31:0] word;
  soc soc (.clk(clk), .resetn(resetn), .trap(trap), .stored(stored), .word(word));

  integer clocks;
  initial begin
    for (clocks = 0; clocks < MOST_CLOCKS && trap !== 1'b1; clocks = clocks + 1) begin
      {clk, resetn} = {1'b0, clocks >= 4};
      #5 if (resetn && stored !== 1'b0) $display("stored %h", word);
      clk = 1'b1;
      #5;
    end
    if (trap) $display("trapped");
    $finish;
  end
endmodule
