// a * b + addend, modulo 2^SUM_W, for standard cells. Both factors are signed. Combinational.
// Taking b two bits at a time halves the rows to add. Its digits are recoded to -1, 0, 1 and 2, as
// those need neither 3 * a nor the exclusive-or of Booth's own five.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lib_booth #(
  parameter A_W   = 25,
  parameter B_W   = 18,
  parameter SUM_W = 41
) (
  input  wire [A_W-1:0]   a,
  input  wire [B_W-1:0]   b,
  input  wire [SUM_W-1:0] addend,
  output reg  [SUM_W-1:0] sum
);
  localparam ROWS = (B_W + 1) / 2;
  localparam WHOLE_W = SUM_W + A_W + 2 * ROWS;
  localparam [2*ROWS-1:0] ONES = {ROWS{2'b01}};

  // A row's sign bit is inverted, not extended. That adds the bit's weight, which this takes back.
  localparam [WHOLE_W-1:0] SIGNS = -{{SUM_W{1'b0}}, ONES, {A_W{1'b0}}};

  // Each pair of bits of `raised` is a digit plus 1. The top digit has the sign too: -2 to 2.
  wire [2*ROWS:0]    raised = {{(2 * ROWS + 1 - B_W) {b[B_W-1]}}, b} + {1'b0, ONES};
  wire [A_W:0]       once = {a[A_W-1], a}, twice = {a, 1'b0};
  reg  [2:0]         digit;  // plus 1
  reg  [A_W:0]       row;
  reg  [WHOLE_W-1:0] term, carries;
  wire               unused = &{1'b0, term, carries};

  integer r;
  always @* begin
    sum = addend + SIGNS[SUM_W-1:0];
    carries = {WHOLE_W{1'b0}};
    for (r = 0; r < ROWS; r = r + 1) begin
      digit = {r == ROWS - 1 && raised[2*ROWS], raised[2*r+:2]};
      row = ~twice & {(A_W + 1) {digit[2]}} | ~once & {(A_W + 1) {digit == 3'd0}} |
            once & {(A_W + 1) {digit == 3'd2}} | twice & {(A_W + 1) {digit == 3'd3}};
      term = {{(WHOLE_W - A_W - 1) {1'b0}}, ~row[A_W], row[A_W-1:0]} << 2 * r;
      sum = sum + term[SUM_W-1:0];
      carries[2*r] = digit[2] || digit == 3'd0;  // the 1 of each negation
    end
    sum = sum + carries[SUM_W-1:0];
  end
endmodule
