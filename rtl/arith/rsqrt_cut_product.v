// sum is near a * b / 2^CUT + c, modulo 2^W, for a signed a. The columns below CUT are not built,
// so each row that starts there is low by up to one unit. Combinational.
//
// b comes recoded: binary 00_01_.._01 has been added to it, which costs nothing in the sum that
// made it. Each pair of its bits, less that 1, is then a digit from -1 to 2. Such a row takes fewer
// gates than Booth's, which also has -2. The top pair must not reach 3.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_cut_product #(
  parameter integer A_W = 8, B_W = 8,  // B_W is even
  parameter integer CUT = 0, W = 16
) (
  input  wire [A_W-1:0] a,
  input  wire [B_W-1:0] b,
  input  wire [W-1:0]   c,
  output wire [W-1:0]   sum
);
  localparam integer ROW_W = A_W + 1, WIDE = ROW_W + B_W + W;

  // A row's sign bit is inverted, and not extended. That adds its weight, which is taken off again.
  localparam [WIDE-1:0] SIGNS = {{(W + 1) {1'b0}}, {(B_W / 2) {2'b01}}, {A_W{1'b0}}} >> CUT;

  /* verilator lint_off VARHIDDEN */
  function [W-1:0] with_rows(input [W-1:0] start, input [ROW_W-1:0] once, input [B_W-1:0] digits);
    reg             is_minus_1, is_1, is_2, unused;
    reg [ROW_W-1:0] multiple;
    reg [WIDE-1:0]  row, carry;
    integer         i;
    begin
      with_rows = start + (-SIGNS[W-1:0]);
      for (i = 0; i < B_W; i = i + 2) begin
        is_minus_1 = i < B_W - 2 && digits[i+:2] == 2'd0;
        {is_2, is_1} = i < B_W - 2 ? {digits[i+:2] == 2'd3, digits[i+:2] == 2'd2} : digits[i+:2];
        multiple = ~once & {ROW_W{is_minus_1}} | once & {ROW_W{is_1}} | {once[A_W-1:0], 1'b0} & {ROW_W{is_2}};
        row = {{(B_W + W) {1'b0}}, ~multiple[A_W], multiple[A_W-1:0]} << i >> CUT;
        carry = {{(WIDE - 1) {1'b0}}, is_minus_1} << i >> CUT;  // -a is ~a + 1
        with_rows = with_rows + row[W-1:0] + carry[W-1:0];
      end
      unused = &{1'b0, row, carry};
    end
  endfunction

  assign sum = with_rows(c, {a[A_W-1], a}, b);
endmodule
