// Scales a vector of three signed 16-bit integers to length 1, one vector a clock. Each part of the
// result is Q2.14, within 3/4 of a unit. The zero vector stays zero, as its scale is finite.
// Every multiplier stands between two registers. A name that ends in _n is behind the nth of those.
module normalize_example #(
  parameter MUL_W = 25
) (
  input  wire        clk, rst_n, in_valid, out_ready,
  input  wire [47:0] in_vector,
  output wire        in_ready, out_valid,
  output reg  [47:0] out_vector
);
  // ---- The length squared, which is below 2^32. These stages move when the root can take one ----

  reg [2:0]  front_valid;
  reg [47:0] vector_1, vector_2, vector_3;
  reg [95:0] squares_2;
  reg [31:0] sum_3;
  integer    i;
  always @(posedge clk) begin
    if (in_ready) begin
      front_valid <= {front_valid[1:0], in_valid};
      {vector_3, vector_1} <= {vector_2, in_vector};
      // Before 0.68, Yosys's synth_xilinx drops the enable that three registers in a row share.
      if (front_valid[0]) vector_2 <= vector_1;
      for (i = 0; i < 3; i = i + 1)
        squares_2[32*i+:32] <= $signed(vector_1[16*i+:16]) * $signed(vector_1[16*i+:16]);
      sum_3 <= squares_2[31:0] + squares_2[63:32] + squares_2[95:64];
    end
    if (!rst_n) front_valid <= 3'd0;
  end

  // ---- 1/length is scale * 2^-shift, with a shift of 16 to 32. The vector waits in the tag ----

  wire [16:0] scale;
  wire [7:0]  shift;
  wire [47:0] waited;
  wire        has_scale, unused_busy, unused_is_zero;
  wire        moves = out_ready || !out_valid;
  rsqrt_fixed #(.IN_W(32), .IN_FRAC(0), .OUT_W(17), .NORMALIZE(1), .TAG_W(48), .MUL_W(MUL_W)) root (
    .clk(clk), .rst_n(rst_n), .flush(1'b0), .busy(unused_busy),
    .in_valid(front_valid[2]), .in_ready(in_ready), .in_data(sum_3), .in_tag(vector_3),
    .out_valid(has_scale), .out_ready(moves), .out_data(scale), .out_shift(shift),
    .out_overflow(unused_is_zero), .out_tag(waited));

  // ---- Multiply, shift to halves of a unit, and round ----
  // The scale's error is 2^-16 of a part, which is at most 1/4 of a unit. Rounding adds 1/2.

  reg [2:0] back_valid;
  reg [4:0] distance_1;
  wire      unused = &{1'b0, shift[7:5]};
  always @(posedge clk) begin
    if (moves) {back_valid, distance_1} <= {back_valid[1:0], has_scale, shift[4:0] - 5'd15};
    if (!rst_n) back_valid <= 3'd0;
  end
  assign out_valid = back_valid[2];

  genvar part;
  generate
    for (part = 0; part < 3; part = part + 1) begin : g_part
      reg signed [33:0] product_1, halves_2;
      wire              unused_top = &{1'b0, halves_2[33:17]};
      always @(posedge clk)
        if (moves) begin
          product_1 <= $signed(waited[16*part+:16]) * $signed({1'b0, scale});
          halves_2 <= product_1 >>> distance_1;
          out_vector[16*part+:16] <= halves_2[16:1] + {15'd0, halves_2[0]};
        end
    end
  endgenerate
endmodule
