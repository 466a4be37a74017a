// Stands in place of a datapath whose parameters are illegal. It stops elaboration by asking for a
// module that does not exist, which is the one way that every tool honours.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_refusal #(
  parameter FORMAT_IS_LEGAL = 1, MAGIC_IS_LEGAL = 1,
  parameter ILLEGAL = 0,  // from first_illegal()
  parameter OPS = 1, FORMATS = 0, FORMATS_FIT = 1
) ();
  `include "common/rsqrt_illegal.vh"

  generate
    if (!FORMAT_IS_LEGAL) begin : g_bad_format
      rsqrt_error_EXP_W_MAN_W_must_be_4_to_11_and_4_to_52_with_MAN_W_at_most_half_of_2_to_the_EXP_W error ();
    end else if (!MAGIC_IS_LEGAL) begin : g_bad_magic
      rsqrt_error_MAGIC_must_have_t_from_3p5_to_below_4 error ();
    end else if (ILLEGAL == BAD_SUBNORMALS) begin : g_bad_subnormals
      rsqrt_error_SUBNORMALS_must_be_0_or_1 error ();
    end else if (ILLEGAL == BAD_LATENCY) begin : g_bad_latency
      rsqrt_error_LATENCY_must_be_64_at_most error ();
    end else if (ILLEGAL == BAD_TAG_W) begin : g_bad_tag
      rsqrt_error_TAG_W_must_be_1_to_65536 error ();
    end else if (ILLEGAL == BAD_ASYNC_RESET) begin : g_bad_reset
      rsqrt_error_ASYNC_RESET_must_be_0_or_1 error ();
    end else if (ILLEGAL == BAD_MUL_W) begin : g_bad_multiplier
      rsqrt_error_MUL_W_must_be_16_to_64 error ();
    end else if (ILLEGAL == BAD_GATED) begin : g_bad_gated
      rsqrt_error_GATED_must_be_0_or_1 error ();
    end else if (OPS < 1 || OPS > 15) begin : g_bad_ops
      rsqrt_error_OPS_must_be_1_to_15 error ();
    end else if (FORMATS >> 4 != 0) begin : g_bad_formats
      rsqrt_error_FORMATS_must_be_0_to_15 error ();
    end else if (!FORMATS_FIT) begin : g_wide_formats
      rsqrt_error_FORMATS_must_each_fit_EXP_W_and_MAN_W error ();
    end
  endgenerate
endmodule
