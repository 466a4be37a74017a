// rsqrt_small_polynomial against `*` and `+`, on every u. A step takes it with at most six bits, for a
// SCALE of 1, 2 or 3, and with an OFFSET of either sign.
module squares;
  localparam OUT_W = 15;

  integer results = 0, mismatches = 0;

  genvar w, scale;
  generate
    for (w = 1; w <= 6; w = w + 1) begin : g_width
      for (scale = 1; scale <= 3; scale = scale + 1) begin : g_scale
        localparam SLOPE = scale == 1 ? 2 << w : scale;
        localparam OFFSET = scale == 1 ? 1 << 2 * w : -(1 << w);

        reg  [w-1:0]     u;
        wire [OUT_W-1:0] square;
        rsqrt_small_polynomial #(
          .W(w), .OUT_W(OUT_W), .SCALE(scale), .SLOPE(SLOPE), .OFFSET(OFFSET)
        ) dut (.u(u), .square(square));

        integer v, expected;
        initial
          for (v = 0; v < 1 << w; v = v + 1) begin
            u = v[w-1:0];
            expected = scale * v * v + SLOPE * v + OFFSET;
            #1 results = results + 1;
            if ({expected[31:OUT_W], square} !== expected) mismatches = mismatches + 1;
          end
      end
    end
  endgenerate

  initial #100 $display("%0d results, %0d mismatches", results, mismatches);
endmodule
