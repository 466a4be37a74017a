// a * b + addend, modulo 2^SUM_W, for standard cells. Both factors are signed. Combinational.
// Booth's recoding takes b two bits at a time, as digits from -2 to 2, which halves the rows to
// add. The product's columns below CUT are not built, so each row is low by up to 2^CUT.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_booth_product #(
  parameter A_W = 25, B_W = 18, SUM_W = 41,
  parameter CUT = 0
) (
  input  wire [A_W-1:0]   a,
  input  wire [B_W-1:0]   b,
  input  wire [SUM_W-1:0] addend,
  output wire [SUM_W-1:0] sum
);
  localparam ROWS = (B_W + 1) / 2;
  localparam WHOLE_W = SUM_W + A_W + 2 * ROWS;
  localparam [SUM_W-1:0] BUILT = {SUM_W{1'b1}} << CUT;

  // A row's sign bit is inverted, not extended. That adds the bit's weight, which this takes back.
  localparam [WHOLE_W-1:0] SIGNS = -{{SUM_W{1'b0}}, {ROWS{2'b01}}, {A_W{1'b0}}};

  /* verilator lint_off VARHIDDEN */
  function [SUM_W-1:0] with_rows(input [SUM_W-1:0] start, input [A_W:0] once, input [B_W+1:0] bits);
    reg [2:0]         digit;  // its bits weigh -2, 1 and 1
    reg [A_W:0]       row;
    reg [WHOLE_W-1:0] term, carries;
    reg               unused;
    integer           r;
    begin
      with_rows = start + SIGNS[SUM_W-1:0];
      carries = {WHOLE_W{1'b0}};
      for (r = 0; r < ROWS; r = r + 1) begin
        digit = bits[2*r+:3];
        row = once & {(A_W + 1) {digit[1] ^ digit[0]}} |
              {once[A_W-1:0], 1'b0} & {(A_W + 1) {digit == 3'b011 || digit == 3'b100}};
        row = row ^ {(A_W + 1) {digit[2]}};
        term = {{(WHOLE_W - A_W - 1) {1'b0}}, ~row[A_W], row[A_W-1:0]} << 2 * r;
        with_rows = with_rows + (term[SUM_W-1:0] & BUILT);
        carries[2*r] = digit[2];  // the 1 of each negation
      end
      with_rows = with_rows + (carries[SUM_W-1:0] & BUILT);
      unused = &{1'b0, term, carries};
    end
  endfunction

  assign sum = with_rows(addend, {a[A_W-1], a}, {b[B_W-1], b, 1'b0});
endmodule
