// The steps of rsqrt_iterative, one a clock. It is long division with digits of several bits, each
// of which is guessed with y, an estimate of 1/m or of 1/sqrt(x).
//
//            a quotient x / m                  a root of x
//   (idle)   normalise m                       normalise x
//   SEED     y = R - i; normalise x            y = R - (i >> 1)
//   G                                          g = x * y
//   T        t = 2 - m * y                     t = 3/2 - g * y / 2
//   Y        y = y * t; q = 0; e = x           the same
//   D     |  d = e * y, rounded                the same
//   H     |                                    q = q + d / 2
//   U     |  e = e - d * m; q = q + d          e = e - d * q; q = q + d / 2
//   SHIFT    move q to its format's last place, or a subnormal's
//   ROUND    by the bits of q that are left over, and by the sign of e
//
// D, H and U repeat for each digit. e is exact: x - q * m, or for a root (x - q * q) / 2.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_iterative_steps #(
  parameter EXP_W = 8, MAN_W = 23, FORMATS = 0, ASYNC_RESET = 0, POWER_UP = 0, DIGIT = 8, DIGITS = 3
) (
  input  wire              clk, rst_n, flush, in_valid, out_ready,
  output wire              busy, in_ready, out_valid,
  input  wire              is_root,
  input  wire [1:0]        fmt,
  output wire              at_seed, at_g, at_t, at_y, at_d, at_h, at_u, at_shift, at_round,
  output reg  [DIGITS-1:0] digit,    // one-hot
  output reg               is_last,  // of this format's digits
  output reg               has_two   // and there are only two
);
  `include "rsqrt_fp_formats.vh"
  `include "rsqrt_iterative_digits.vh"

  assign in_ready = ~busy;

  rsqrt_flow_state #(.W(11), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(POWER_UP)) state (
    .clk(clk), .rst_n(rst_n), .clear(flush), .en({11{1'b1}}),
    .q({busy, at_seed, at_g, at_t, at_y, at_d, at_h, at_u, at_shift, at_round, out_valid}),
    .d({busy ? !(out_valid && out_ready) : in_valid,
        in_valid && in_ready,                 // SEED
        at_seed && is_root,                   // G
        at_seed && !is_root || at_g,          // T
        at_t,                                 // Y
        at_y || at_u && !is_last,             // D
        at_d && is_root,                      // H
        at_d && !is_root || at_h,             // U
        at_u && is_last,                      // SHIFT
        at_shift,                             // ROUND
        at_round || out_valid && !out_ready}));

  always @(posedge clk)
    if (at_y) digit <= {{(DIGITS - 1) {1'b0}}, 1'b1};
    else if (at_u) digit <= digit << 1;

  integer f;
  always @* begin
    {is_last, has_two} = 2'b00;
    for (f = 0; f < 4; f = f + 1)
      if (is_format(fmt, f[1:0])) begin
        is_last = digit[rsqrt_iterative_digits(man_w_of(f[1:0]), DIGIT)-1];
        has_two = rsqrt_iterative_digits(man_w_of(f[1:0]), DIGIT) == 2;
      end
  end
endmodule
