// The steps of rsqrt_iterative, one a clock. A quotient or a square root is long division with
// digits of several bits, each of which is guessed with y, an estimate of 1/m or of 1/sqrt(x).
//
//            a quotient x / m                  a root of x                  1/sqrt(x)
//   (idle)   normalise m                       normalise x                  normalise x
//   SEED     y = R - i; normalise x            y = R - (i >> 1)             rsqrt_serial's first step
//   G                                          g = x * y
//   T        t = 2 - m * y                     t = 3/2 - g * y / 2
//   Y        y = y * t; q = 0; e = x           the same
//   D     |  d = e * y, rounded                the same
//   H     |                                    q = q + d / 2
//   U     |  e = e - d * m; q = q + d          e = e - d * q; q = q + d / 2
//   SHIFT    move q to its format's last place, or a subnormal's
//   ROUND    by the bits of q that are left over, and by the sign of e
//   BIT   |                                                                 its later steps
//   DONE     the result waits to be taken
//
// D, H and U repeat for each digit, and BIT for each bit. e is exact: x - q * m, or for a root
// (x - q * q) / 2. Either root halves its exponent in G, so 1/sqrt has a G beside its first BIT.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_iterative_steps #(
  parameter EXP_W = 8, MAN_W = 23, OPS = 10, FORMATS = 0, ASYNC_RESET = 0, POWER_UP = 0
) (clk, rst_n, flush, busy, takes, out_ready, is_sqrt, is_rsqrt, fmt, bits, at, digit, is_last, has_two);
  `include "common/rsqrt_ops.vh"
  `include "float/rsqrt_float_formats.vh"
  `include "iterative/rsqrt_iterative_plan.vh"

  input  wire              clk, rst_n, flush, takes, out_ready;
  output wire              busy;
  input  wire              is_sqrt, is_rsqrt;
  input  wire [1:0]        fmt;
  input  wire [MAN_W:0]    bits;     // of 1/sqrt so far, whose leading one counts them
  output wire [DONE:0]     at;       // a bit for each step
  output reg  [DIGITS-1:0] digit;    // one-hot
  output wire              is_last;  // of this format's digits
  output wire              has_two;  // and there are only two

  /* verilator lint_off VARHIDDEN */
  // {is_last, has_two, is_last_bit} in the format that is taken.
  function [2:0] ends_of(input [1:0] taken, input [DIGITS-1:0] digit_now, input [MAN_W:0] bits_now);
    integer f;
    begin
      ends_of = 3'b000;
      for (f = 0; f < 4; f = f + 1)
        if (is_format(taken, f[1:0]))
          ends_of = {digit_now[rsqrt_iterative_digits(man_w_of(f[1:0]), DIGIT)-1],
                     rsqrt_iterative_digits(man_w_of(f[1:0]), DIGIT) == 2, bits_now[man_w_of(f[1:0])]};
    end
  endfunction

  wire is_last_bit;
  assign {is_last, has_two, is_last_bit} = ends_of(fmt, digit, bits);

  wire is_quotient = !is_sqrt && !is_rsqrt;
  wire leaves = at[DONE] && out_ready;

  // Synthesis cannot see that a loop is never entered, so those that OPS leaves out are masked.
  wire [DONE:0] next;
  assign next[SEED]  = takes;
  assign next[G]     = at[SEED] && !is_quotient;
  assign next[T]     = at[SEED] && is_quotient || at[G] && is_sqrt;
  assign next[Y]     = at[T];
  assign next[D]     = !ONLY_RSQRT && (at[Y] || at[U] && !is_last);
  assign next[H]     = at[D] && is_sqrt;
  assign next[U]     = at[D] && !is_sqrt || at[H];
  assign next[SHIFT] = at[U] && is_last;
  assign next[ROUND] = at[SHIFT];
  assign next[BIT]   = HAS_RSQRT && (at[SEED] && is_rsqrt || at[BIT] && !is_last_bit);
  assign next[DONE]  = at[ROUND] || at[BIT] && is_last_bit || at[DONE] && !out_ready;

  rsqrt_control_register #(.W(DONE + 2), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(POWER_UP)) state (
    .clk(clk), .rst_n(rst_n), .clear(flush), .en({(DONE + 2) {1'b1}}),
    .d({busy ? !leaves : takes, next}), .q({busy, at}));

  always @(posedge clk)
    if (at[Y]) digit <= {{(DIGITS - 1) {1'b0}}, 1'b1};
    else if (at[U]) digit <= digit << 1;
endmodule
