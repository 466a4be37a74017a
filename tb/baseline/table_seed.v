// 1/sqrt(x) to 9 bits, from a table: the value in the middle of each interval of m, rounded.
// Combinational.
module table_seed #(
  parameter INDEX_W = 7  // bits of m's fraction
) (
  input  wire               doubled,
  input  wire [INDEX_W-1:0] fraction,
  output wire [7:0]         y  // Q0.9, below its top 1
);
  localparam ROWS = 2 << INDEX_W;

  // The greatest y for which (y - 1/2)^2 * x is 1 at most.
  function [8:0] entry_of(input integer row);
    integer   middle, place;  // of x, in units of 2^-(INDEX_W + 1)
    reg [8:0] trial;
    begin
      middle = (ROWS + 2 * (row % (ROWS / 2)) + 1) << (row / (ROWS / 2));
      entry_of = 9'd0;
      for (place = 8; place >= 0; place = place - 1) begin
        trial = entry_of | 9'd1 << place;
        if ((2 * trial - 1) * (2 * trial - 1) * middle <= ROWS << 20) entry_of = trial;
      end
    end
  endfunction

  function [ROWS-1:0] truth_table(input integer place);
    integer row;
    begin
      truth_table = {ROWS{1'b0}};
      for (row = 0; row < ROWS; row = row + 1) truth_table[row] = (entry_of(row) & 9'd1 << place) != 9'd0;
    end
  endfunction

  genvar b;
  generate
    for (b = 0; b < 8; b = b + 1) begin : g_bit
      localparam [ROWS-1:0] CASES = truth_table(b);
      assign y[b] = CASES[{doubled, fraction}];
    end
  endgenerate
endmodule
