// The magic-constant seed: one integer subtraction on the bits of a float. For a positive normal
// x, the float `seed` is within 3.5% of 1/sqrt(x). Combinational; use it alone in place of a table.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_seed #(
  /* verilator lint_save */ /* verilator lint_off WIDTH */  // so that any width may set them
  parameter integer EXP_W = 8,
  parameter integer MAN_W = 23,
  parameter         MAGIC = 0  // 0: the constant with the least relative error
  /* verilator lint_restore */
) (
  input  wire [EXP_W+MAN_W:0] x,
  output wire [EXP_W+MAN_W:0] seed
);
  `include "common/rsqrt_magic.vh"

  /* verilator lint_save */ /* verilator lint_off WIDTH */  // MAGIC may have any width
  localparam [63:0] USER_MAGIC = MAGIC;
  localparam MAGIC_FITS = MAGIC == USER_MAGIC;
  /* verilator lint_restore */

  localparam [63:0] R = USER_MAGIC != 64'd0 ? USER_MAGIC : magic_of(EXP_W, MAN_W, SEED_MAGIC);

  generate
    if (EXP_W < 3 || MAN_W < 1 || MAN_W > 52 || EXP_W + MAN_W > 63) begin : g_bad_format
      rsqrt_error_seed_needs_EXP_W_from_3_MAN_W_1_to_52_and_at_most_64_bits error ();
    end else if (!MAGIC_FITS || USER_MAGIC >> (EXP_W + MAN_W) != 64'd0) begin : g_bad_magic
      rsqrt_error_MAGIC_is_wider_than_the_format error ();
    end else begin : g_legal
      assign seed = R[EXP_W+MAN_W:0] - (x >> 1);
    end
  endgenerate
endmodule
