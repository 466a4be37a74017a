// Scales a vector of three signed 16-bit integers to length 1, one vector a clock. Each part of the
// result is Q2.14, within 5/8 of a unit. The zero vector stays zero.
module normalize_example (
  input  wire        clk, rst_n, issue, accept,
  input  wire [47:0] given,
  output wire        ready, done,
  output wire [47:0] scaled
);
  wire signed [15:0] x = given[15:0], y = given[31:16], z = given[47:32];
  wire signed [31:0] length_squared = x * x + y * y + z * z;  // below 2^32, read as unsigned

  // 1/length is scale * 2^-shift, to 17 bits. The vector waits in the tag.
  wire [17:0]       scale;
  wire signed [7:0] shift;
  wire [47:0]       waited;
  wire              unused_busy, unused_is_zero;
  rsqrt_fixed #(.IN_W(32), .IN_FRAC(0), .OUT_W(18), .NORMALIZE(1), .TAG_W(48)) inverse_length (
    .clk(clk), .rst_n(rst_n), .flush(1'b0), .busy(unused_busy),
    .in_valid(issue), .in_ready(ready), .in_data(length_squared), .in_tag(given),
    .out_valid(done), .out_ready(accept), .out_data(scale), .out_shift(shift),
    .out_overflow(unused_is_zero), .out_tag(waited));

  // The scale's error is 2^-17 of a part, which is at most 1/8 of a unit. Rounding adds 1/2.
  genvar i;
  generate
    for (i = 0; i < 3; i = i + 1) begin : g_part
      wire signed [34:0] product = $signed(waited[16*i+:16]) * $signed({1'b0, scale});
      wire signed [34:0] halves = (product >>> (shift - 8'sd15)) + 35'sd1;
      wire               unused = &{1'b0, halves};
      assign scaled[16*i+:16] = halves[16:1];
    end
  endgenerate
endmodule
