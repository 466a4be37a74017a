// Writes a fixed-point x as m * 2^exponent, with m in [1, 2), in stages 0 and 1. The exponent is
// IN_W - 1 - IN_FRAC - zeros. Bits that the core does not hold are dropped.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_fixed_front #(
  parameter         IN_W = 32, IN_FRAC = 16, MAN_W = 23,
  parameter         DONE = 2,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                    clk,
  input  wire [127:0]            en,
  input  wire [IN_W-1:0]         x,
  output wire [MAN_W-1:0]        m,  // its fraction
  output wire [$clog2(IN_W)-1:0] zeros,
  output wire                    is_zero,
  output wire                    is_odd  // the exponent
);
  localparam ZEROS_W = $clog2(IN_W);

  wire [ZEROS_W-1:0] shift;
  wire [IN_W-1:0]    normal;
  rsqrt_normalize #(.W(IN_W), .PIPE(PIPE)) normalize (
    .clk(clk), .en(en), .bits(x), .clears(1'b0), .zeros(shift), .normal(normal));

  wire [IN_W+MAN_W-1:0] shifted = {normal, {MAN_W{1'b0}}};
  wire                  has_a_one;
  wire                  unused = &{1'b0, shifted};
  rsqrt_pipe_stage #(.W(ZEROS_W + 1 + MAN_W), .AT(1), .DONE(DONE), .PIPE(PIPE)) shift_stage (
    .clk(clk), .en(en), .d({shift, shifted[IN_W+MAN_W-1-:MAN_W+1]}), .q({zeros, has_a_one, m}));

  assign is_zero = !has_a_one;
  assign is_odd = zeros[0] ^ ((IN_W + IN_FRAC) % 2 == 0);
endmodule
