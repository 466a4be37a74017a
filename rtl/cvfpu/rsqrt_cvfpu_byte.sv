// Rounds a quotient or a root to CVFPU's FP8, from its binary16 value cut toward zero. The two have the
// same exponent, so the low byte and the inexact flag hold all that rounding needs. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_cvfpu_byte (
  input  logic [15:0] cut,
  input  logic [4:0]  cut_flags,  // NV DZ OF UF NX
  input  logic [2:0]  rm,
  output logic [7:0]  result,
  output logic [4:0]  flags
);
  logic half, sticky, is_inexact, rounds_up, unused;
  assign half = cut[7];
  assign sticky = |cut[6:0] || cut_flags[0];
  assign is_inexact = half || sticky;

  always_comb
    case (rm)
      fpnew_pkg::RTZ: rounds_up = 1'b0;
      fpnew_pkg::RDN: rounds_up = is_inexact && cut[15];
      fpnew_pkg::RUP: rounds_up = is_inexact && !cut[15];
      fpnew_pkg::RMM: rounds_up = half;
      default:        rounds_up = half && (sticky || cut[8]);
    endcase

  // As in rsqrt_fp_range, rounding carries no result across an end of the range. One that overflowed
  // was cut to binary16's greatest, which rounds on to infinity where it should.
  assign result = cut[15:8] + 8'(rounds_up);
  assign flags = {cut_flags[4:2], is_inexact && cut[14:10] == '0, is_inexact};
  assign unused = cut_flags[1];
endmodule
