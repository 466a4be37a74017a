// Holds a result against the forecast that `foresee` made of its operation.
module as_foreseen #(
  parameter EXP_W = 8, MAN_W = 23, OPS = 1, FORMATS = 0
) (
  input wire                 valid,
  input wire [6:0]           forecast,
  input wire [EXP_W+MAN_W:0] result,
  input wire [4:0]           flags
);
  `include "outcomes.vh"

  wire [1:0] fmt;
  wire [3:0] outcome;
  wire       is_negative;
  assign {fmt, outcome, is_negative} = forecast;

  wire [63:0] size = outcome == ZERO ? 64'd0 :
                     outcome == QUIET_NAN || outcome == INVALID ? nan_of(fmt) : infinity_of(fmt);
  wire [63:0] box = ~((sign_of(fmt) << 1) - 64'd1);
  wire [63:0] expected = box | (is_negative ? sign_of(fmt) : 64'd0) | size;
  wire [63:0] known = outcome == FINITE ? box | sign_of(fmt) : ~64'd0;
  wire        unused = &{1'b0, expected, known};

  always @*
    if (valid) begin
      assert (((result ^ expected[EXP_W+MAN_W:0]) & known[EXP_W+MAN_W:0]) == 0);
      assert (flags[4:3] == {outcome == INVALID, outcome == POLE});
      assert (outcome == FINITE ? OPS != 1 || flags[2:1] == 2'b00 : flags[2:0] == 3'b000);
      cover (outcome == FINITE);
      cover (outcome == ZERO);
      cover (outcome == POLE && is_negative || OPS == 2);
      cover (outcome == INFINITE || !OPS[1]);
      cover (outcome == INVALID);
    end
endmodule
