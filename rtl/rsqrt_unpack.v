// Writes a positive finite x as m * 2^doubled * 4^n, with m = 1.fraction. Then
// 1/sqrt(x) = y * 2^-n with y in (1/2, 1], and `exponent` is the result's for y in [1/2, 1).
// Two stages with SUBNORMALS, none without.
module rsqrt_unpack #(
  parameter        EXP_W      = 8,
  parameter        MAN_W      = 23,
  parameter        SUBNORMALS = 1,
  parameter [63:0] CUTS       = 64'd0
) (
  input  wire                   clk,
  input  wire                   en,
  input  wire [EXP_W+MAN_W-1:0] magnitude,
  output wire [MAN_W-1:0]       fraction,
  output wire                   doubled,
  output wire [EXP_W-1:0]       exponent
);
  // The exponent is bias - 1 - n = (3 * bias - 1 - field) / 2, rounded down.
  localparam [EXP_W:0] TWICE_BASE = 3 * (1 << (EXP_W - 1)) - 4;

  wire [EXP_W:0] field;  // the biased exponent; negative for a small subnormal

  generate
    if (SUBNORMALS != 0) begin : g_subnormals
      rsqrt_normalize #(.EXP_W(EXP_W), .MAN_W(MAN_W), .CUTS(CUTS)) normalize (
        .clk(clk), .en(en), .magnitude(magnitude), .field(field), .fraction(fraction));
    end else begin : g_normal_only
      wire unused = &{1'b0, clk, en};
      assign {field, fraction} = {1'b0, magnitude};
    end
  endgenerate

  // The bias is odd, so the true exponent is odd when the field is even.
  wire unused_half;
  assign doubled = ~field[0];
  assign {exponent, unused_half} = TWICE_BASE - field;
endmodule
