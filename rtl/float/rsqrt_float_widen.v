// Takes a float of format `fmt` from the low bits of a word, and spreads it over the full width.
// Its exponent keeps its own bias. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_float_widen #(
  parameter EXP_W = 8, MAN_W = 23, FORMATS = 0
) (
  input  wire [EXP_W+MAN_W:0] word,
  input  wire [1:0]           fmt,
  output reg  [EXP_W+MAN_W:0] wide
);
  `include "float/rsqrt_float_formats.vh"

  reg [EXP_W+MAN_W:0] upper;
  wire                unused = &{1'b0, upper};

  integer f;
  always @* begin
    {wide, upper} = {(2 * (1 + EXP_W + MAN_W)) {1'b0}};
    for (f = 0; f < 4; f = f + 1)
      if (is_format(fmt, f[1:0])) begin
        upper = word >> man_w_of(f[1:0]);
        wide = {upper[exp_w_of(f[1:0])], upper[EXP_W-1:0] & top_field(f[1:0]),
                word[MAN_W-1:0] << (MAN_W - man_w_of(f[1:0]))};
      end
  end
endmodule
