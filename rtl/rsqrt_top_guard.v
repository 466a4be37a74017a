// Refuses illegal values of the parameters that the public modules share. A guard stops elaboration
// by asking for a module that does not exist, which is the one way that every tool honours.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_top_guard #(
  parameter FORMAT_IS_LEGAL = 1, MAGIC_IS_LEGAL = 1,
  parameter SUBNORMALS = 1, LATENCY = -1, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25, GATED = 0
) ();
  generate
    if (!FORMAT_IS_LEGAL) begin : g_bad_format
      rsqrt_error_EXP_W_MAN_W_must_be_4_to_11_and_4_to_52_with_MAN_W_at_most_half_of_2_to_the_EXP_W error ();
    end else if (!MAGIC_IS_LEGAL) begin : g_bad_magic
      rsqrt_error_MAGIC_must_have_t_from_3p5_to_below_4 error ();
    end else if (SUBNORMALS >> 1 != 0) begin : g_bad_subnormals
      rsqrt_error_SUBNORMALS_must_be_0_or_1 error ();
    end else if (LATENCY < -1 || LATENCY > 64) begin : g_bad_latency
      rsqrt_error_LATENCY_must_be_minus_1_to_64 error ();
    end else if (TAG_W < 1) begin : g_bad_tag
      rsqrt_error_TAG_W_must_be_1_or_more error ();
    end else if (ASYNC_RESET >> 1 != 0) begin : g_bad_reset
      rsqrt_error_ASYNC_RESET_must_be_0_or_1 error ();
    end else if (MUL_W < 16 || MUL_W > 64) begin : g_bad_multiplier
      rsqrt_error_MUL_W_must_be_16_to_64 error ();
    end else if (GATED >> 1 != 0) begin : g_bad_gated
      rsqrt_error_GATED_must_be_0_or_1 error ();
    end
  endgenerate
endmodule
