// Takes a float of format `fmt` from the low bits of a word, and spreads it over the full width.
// Its exponent keeps its own bias. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_float_widen #(
  parameter EXP_W = 8, MAN_W = 23, FORMATS = 0
) (
  input  wire [EXP_W+MAN_W:0] word,
  input  wire [1:0]           fmt,
  output wire [EXP_W+MAN_W:0] wide
);
  `include "float/rsqrt_float_formats.vh"

  localparam W = 1 + EXP_W + MAN_W;

  function [W-1:0] widened(input [W-1:0] narrow, input [1:0] taken);
    reg [EXP_W:0]   upper;  // the sign and the exponent
    reg [MAN_W-1:0] unused_top;
    integer         f;
    begin
      {widened, unused_top, upper} = {(2 * W) {1'b0}};
      for (f = 0; f < 4; f = f + 1)
        if (is_format(taken, f[1:0])) begin
          {unused_top, upper} = narrow >> man_w_of(f[1:0]);
          widened = {upper[exp_w_of(f[1:0])], upper[EXP_W-1:0] & top_field(f[1:0]),
                     narrow[MAN_W-1:0] << (MAN_W - man_w_of(f[1:0]))};
        end
    end
  endfunction

  assign wide = widened(word, fmt);
endmodule
