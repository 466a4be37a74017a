// Gowin's multipliers as Yosys uses them, with no register. Yosys has no model of its own.
/* verilator lint_off DECLFILENAME */
module gowin_multiplier #(
  parameter W = 18
) (
  input  wire [W-1:0]   a, b,
  input  wire           a_is_signed, b_is_signed,
  output wire [2*W-1:0] product
);
  assign product = {{W{a_is_signed & a[W-1]}}, a} * {{W{b_is_signed & b[W-1]}}, b};
endmodule

module MULT9X9 (
  input  wire [8:0]  A, B, SIA, SIB,
  input  wire        ASIGN, BSIGN, ASEL, BSEL, CLK, CE, RESET,
  output wire [17:0] DOUT
);
  wire unused = &{1'b0, CLK, CE, RESET};
  gowin_multiplier #(9) multiplier (ASEL ? SIA : A, BSEL ? SIB : B, ASIGN, BSIGN, DOUT);
endmodule

module MULT18X18 (
  input  wire [17:0] A, B, SIA, SIB,
  input  wire        ASIGN, BSIGN, ASEL, BSEL, CLK, CE, RESET,
  output wire [35:0] DOUT
);
  wire unused = &{1'b0, CLK, CE, RESET};
  gowin_multiplier #(18) multiplier (ASEL ? SIA : A, BSEL ? SIB : B, ASIGN, BSIGN, DOUT);
endmodule

module MULT36X36 (
  input  wire [35:0] A, B,
  input  wire        ASIGN, BSIGN, CLK, CE, RESET,
  output wire [71:0] DOUT
);
  wire unused = &{1'b0, CLK, CE, RESET};
  gowin_multiplier #(36) multiplier (A, B, ASIGN, BSIGN, DOUT);
endmodule
