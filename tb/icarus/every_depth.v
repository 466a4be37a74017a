// The same cases at every LATENCY, from -1 to past a register for each stage. A value that is delayed by
// the wrong stages shows only at the depths that put a register between the two.
module every_depth #(
  parameter        CASES = 100,
  parameter        EXP_W = 8, MAN_W = 23, LEVEL = 4, TUNED = 0, LEAN = 0,
  parameter [63:0] MAGIC = 64'd0,
  parameter        SUBNORMALS = 1, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25, GATED = 0,
  parameter        DIVSQRT = 0, OPS = 15, FORMATS = 0,
  parameter        FIXED = 0, IN_W = 32, IN_FRAC = 16, OUT_W = 32, OUT_FRAC = 16, RECIP = 0, NORMALIZE = 0
);
  `include "rsqrt_depth.vh"

  localparam OWN = FIXED != 0   ? rsqrt_fixed_clocks(IN_W, IN_FRAC, OUT_W, OUT_FRAC, RECIP, NORMALIZE, -1, 0, MUL_W) :
                   DIVSQRT != 0 ? rsqrt_divsqrt_clocks(MAN_W, SUBNORMALS, -1, MUL_W, OPS, FORMATS) :
                                  rsqrt_unit_clocks(MAN_W, LEVEL, SUBNORMALS, -1, MUL_W, LEAN);
  // On an FPGA up to 5 stages share a clock, or 9 in a divider. On cells there are up to three for each clock, and 4 more.
  localparam DEPTHS = 2 + (MUL_W == 64 ? 3 * OWN + 4 : OWN + (DIVSQRT != 0 || RECIP != 0 ? 10 : 6));

  wire [DEPTHS-1:0] done;

  genvar i;
  generate
    for (i = 0; i < DEPTHS; i = i + 1) begin : g_latency
      replay #(
        .CASES(CASES), .ALONE(0), .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .TUNED(TUNED), .LEAN(LEAN),
        .MAGIC(MAGIC), .SUBNORMALS(SUBNORMALS), .LATENCY(i - 1), .TAG_W(TAG_W),
        .ASYNC_RESET(ASYNC_RESET), .MUL_W(MUL_W), .GATED(GATED), .DIVSQRT(DIVSQRT), .OPS(OPS),
        .FORMATS(FORMATS),
        .FIXED(FIXED), .IN_W(IN_W), .IN_FRAC(IN_FRAC), .OUT_W(OUT_W), .OUT_FRAC(OUT_FRAC), .RECIP(RECIP),
        .NORMALIZE(NORMALIZE)
      ) bench ();
      assign done[i] = bench.passed;
    end
  endgenerate

  initial begin
    wait (&done === 1'b1);
    $display("%0d depths, %0d results, 0 mismatches", DEPTHS, DEPTHS * CASES);
    $finish;
  end
endmodule
