// The same cases at every LATENCY, from none to two past the full depth. A value that is delayed by
// the wrong stages shows only at the depths that put a register between the two.
module every_depth #(
  parameter        CASES = 100,
  parameter        EXP_W = 8, MAN_W = 23, LEVEL = 2, TUNED = 0,
  parameter [63:0] MAGIC = 64'd0,
  parameter        SUBNORMALS = 1, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25, GATED = 0,
  parameter        DIVSQRT = 0, OPS = 15, FORMATS = 0
);
  `include "rsqrt_depth.vh"

  localparam LAST = 2 + (DIVSQRT != 0 ? rsqrt_divsqrt_depth(MAN_W, SUBNORMALS, OPS, FORMATS) :
                                        rsqrt_full_depth(MAN_W, LEVEL, SUBNORMALS));

  wire [LAST:0] done;

  genvar latency;
  generate
    for (latency = 0; latency <= LAST; latency = latency + 1) begin : g_latency
      replay #(
        .CASES(CASES), .ALONE(0), .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .TUNED(TUNED),
        .MAGIC(MAGIC), .SUBNORMALS(SUBNORMALS), .LATENCY(latency), .TAG_W(TAG_W),
        .ASYNC_RESET(ASYNC_RESET), .MUL_W(MUL_W), .GATED(GATED), .DIVSQRT(DIVSQRT), .OPS(OPS),
        .FORMATS(FORMATS)
      ) bench ();
      assign done[latency] = bench.passed;
    end
  endgenerate

  initial begin
    wait (&done === 1'b1);
    $display("%0d depths, %0d results, 0 mismatches", LAST + 1, (LAST + 1) * CASES);
    $finish;
  end
endmodule
