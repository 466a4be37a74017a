// The baseline for the paper's claim that a constant can replace the table. It is rsqrt_unit at
// binary32, level 3, without subnormals, at full depth, and differs only in how it gets its first
// 13 bits: from a table of 64 straight lines. The last Newton step and all around it are the same
// modules. Each width below is the least at which every result is still faithful.
module table_unit #(
  parameter BASE_FRAC = 14,  // of a line's value at its right end
  parameter SLOPE_FRAC = 13, // of its fall over the interval, which is below 2^-6
  parameter OFFSET_W = 8,    // bits of m that place it within the interval
  parameter Y_FRAC = 14,
  parameter MUL_W = 25
) (
  input  wire        clk,
  input  wire        rst_n,
  input  wire        flush,
  output wire        busy,
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [31:0] in_data,
  input  wire [2:0]  in_rm,
  input  wire        in_tag,
  output wire        out_valid,
  input  wire        out_ready,
  output wire [31:0] out_data,
  output wire [4:0]  out_flags,
  output wire        out_tag
);
  localparam SEED_STAGES = 3, STEP_STAGES = 6, DEPTH = SEED_STAGES + STEP_STAGES + 1;
  localparam [63:0] CUTS = ~64'd0;

  wire [3:0]      kind, kind_due;
  wire [7:0]      exponent, exponent_due;
  wire [22:0]     fraction, fraction_due, y_fraction;
  wire            doubled, doubled_due, is_high, is_low;
  wire [Y_FRAC:0] seed;
  wire [24:0]     y;
  wire [36:0]     outcome;
  wire            en = in_ready;
  wire            unused = &{1'b0, in_rm};

  rsqrt_control #(.LATENCY(DEPTH)) control (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .out_valid(out_valid), .out_ready(out_ready));
  rsqrt_classify #(.SUBNORMALS(0), .CUTS(CUTS)) classify (.clk(clk), .en(en), .x(in_data), .kind(kind));
  rsqrt_unpack #(.SUBNORMALS(0)) unpack (
    .clk(clk), .en(en), .magnitude(in_data[30:0]), .fraction(fraction), .doubled(doubled),
    .exponent(exponent));

  table_seed #(
    .BASE_FRAC(BASE_FRAC), .SLOPE_FRAC(SLOPE_FRAC), .OFFSET_W(OFFSET_W), .Y_FRAC(Y_FRAC), .MUL_W(MUL_W)
  ) lookup (.clk(clk), .en(en), .doubled(doubled), .fraction(fraction[22-:5+OFFSET_W]), .y(seed));

  rsqrt_stage #(.W(24), .STAGES(SEED_STAGES)) operand_delay (
    .clk(clk), .en(en), .d({doubled, fraction}), .q({doubled_due, fraction_due}));

  // The last step of level 3 in rsqrt_plan.vh, on this seed.
  rsqrt_newton #(
    .SQUARE_FIRST(1), .M_FRAC(23), .Y_W(Y_FRAC + 1), .Y_FRAC(Y_FRAC), .PRODUCT_W(2 * Y_FRAC + 1),
    .PRODUCT_FRAC(2 * Y_FRAC), .RESIDUAL_W(16), .RESIDUAL_FRAC(26), .OFFSET(32'd10), .OFFSET_FRAC(28),
    .NEXT_W(25), .NEXT_FRAC(24), .MUL_W(MUL_W), .CUTS(CUTS)
  ) newton (.clk(clk), .en(en), .m({1'b1, fraction_due}), .doubled(doubled_due), .y(seed), .y_next(y));

  rsqrt_stage #(.W(4), .STAGES(DEPTH - 2)) kind_delay (.clk(clk), .en(en), .d(kind), .q(kind_due));
  rsqrt_stage #(.W(8), .STAGES(DEPTH - 1)) exponent_delay (
    .clk(clk), .en(en), .d(exponent), .q(exponent_due));
  rsqrt_stage #(.STAGES(DEPTH)) tag_delay (.clk(clk), .en(en), .d(in_tag), .q(out_tag));

  rsqrt_align #(.BELOW_HALF(0)) align (.y(y), .is_high(is_high), .is_low(is_low), .fraction(y_fraction));
  rsqrt_pack pack (
    .kind(kind_due), .exponent(exponent_due), .is_high(is_high), .is_low(is_low),
    .fraction(y_fraction), .exact(is_high), .result(outcome[31:0]), .flags(outcome[36:32]));
  rsqrt_stage #(.W(37)) output_stage (.clk(clk), .en(en), .d(outcome), .q({out_flags, out_data}));
endmodule
