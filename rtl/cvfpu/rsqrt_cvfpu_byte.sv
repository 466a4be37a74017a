// Rounds a quotient or a root to FP8 (e5m2) or FP8ALT (e4m3), from its binary16 value, rounded toward zero.
// That and the inexact flag hold all that rounding needs. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_cvfpu_byte (
  input  logic [15:0] wide,
  input  logic [4:0]  wide_flags,  // NV DZ OF UF NX
  input  logic [2:0]  rm,
  input  logic        to_odd, is_e4m3, is_root,
  output logic [7:0]  result,
  output logic [4:0]  flags
);
  // An e4m3 operand came in under binary16's bias, 2^8 times too small, which leaves a root 2^4 times too
  // small. A quotient is right, and so its field is 8 too large.
  logic signed [5:0] field;
  logic [19:0]       subnormal;  // a field of -8 moves it by 9 places
  assign field = 6'(wide[14:10]) - (is_root ? 6'd4 : 6'd8);
  assign subnormal = {|wide[14:10], wide[9:0], 9'd0} >> 4'(6'd1 - field);

  logic [6:0] kept;
  logic       half, lost, is_huge;
  always_comb begin
    is_huge = wide_flags[2];
    // FP8 has binary16's exponent. An overflow was rounded to the greatest value, and rounds on from there.
    if (!is_e4m3) {kept, half, lost} = {wide[14:7], |wide[6:0]};
    else if (&wide[14:10]) {kept, half, lost} = {4'hF, wide[9:7], 2'b00};
    else if (field > 14) {kept, half, lost, is_huge} = {4'hE, 3'b111, 3'b111};
    else if (field < 1) {kept, half, lost} = {3'd0, subnormal[19:15], |subnormal[14:0]};
    else {kept, half, lost} = {field[3:0], wide[9:6], |wide[5:0]};
  end

  logic sticky, is_inexact, is_tiny, rounds_up, unused;
  assign sticky = lost || wide_flags[0];
  assign is_inexact = half || sticky;
  assign is_tiny = kept[6:3] == '0 && (is_e4m3 || !kept[2]);

  always_comb
    case (rm)
      fpnew_pkg::RTZ: rounds_up = 1'b0;
      fpnew_pkg::RDN: rounds_up = is_inexact && wide[15];
      fpnew_pkg::RUP: rounds_up = is_inexact && !wide[15];
      fpnew_pkg::RMM: rounds_up = half;
      default:        rounds_up = to_odd ? is_inexact && !kept[0] : half && (sticky || kept[0]);
    endcase

  // As in rsqrt_float_range, rounding carries no other result across an end of the range.
  assign result = {wide[15], kept + 7'(rounds_up)};
  assign flags = {wide_flags[4:3], is_huge, is_tiny && is_inexact, is_inexact};
  assign unused = wide_flags[1];
endmodule
