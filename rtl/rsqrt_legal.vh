// The guards on the parameters that rsqrt_unit and rsqrt_fma_seq share. A guard stops elaboration
// by asking for a module that does not exist, which is the one way that every tool honours.

localparam FORMAT_IS_LEGAL = (EXP_W == 5 && MAN_W == 10) || (EXP_W == 8 && MAN_W == 7) ||
                             (EXP_W == 8 && MAN_W == 23) || (EXP_W == 11 && MAN_W == 52);

// t in [3.5, 4) fixes all but the low MAN_W - 3 bits, and the paper's constant is inside.
localparam [63:0] USER_MAGIC = rsqrt_user_magic(64);
localparam MAGIC_IS_LEGAL = MAGIC == 0 || (MAGIC >> 64 == 0 &&
    (USER_MAGIC ^ rsqrt_own_magic(EXP_W, MAN_W, 1'b0)) >> (MAN_W - 3) == 64'd0);

// A core is built only where it can elaborate, so that a guard's name is the error that is seen.
localparam SHARED_ARE_LEGAL =
    FORMAT_IS_LEGAL && MAGIC_IS_LEGAL && SUBNORMALS >> 1 == 0 && TAG_W >= 1;

generate
  if (!FORMAT_IS_LEGAL) begin : g_bad_format
    rsqrt_error_EXP_W_MAN_W_must_be_5_10_or_8_7_or_8_23_or_11_52 error ();
  end
  if (FORMAT_IS_LEGAL && !MAGIC_IS_LEGAL) begin : g_bad_magic
    rsqrt_error_MAGIC_must_have_t_from_3p5_to_below_4 error ();
  end
  if (SUBNORMALS >> 1 != 0) begin : g_bad_subnormals
    rsqrt_error_SUBNORMALS_must_be_0_or_1 error ();
  end
  if (TAG_W < 1) begin : g_bad_tag
    rsqrt_error_TAG_W_must_be_1_or_more error ();
  end
  if (ASYNC_RESET >> 1 != 0) begin : g_bad_reset
    rsqrt_error_ASYNC_RESET_must_be_0_or_1 error ();
  end
endgenerate
