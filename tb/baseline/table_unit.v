// The baseline for the paper's claim that a constant can replace the table. It is rsqrt_unit at
// binary32, level 3, without subnormals, and differs only in how it gets its first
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
  `include "float/rsqrt_float_kind.vh"

  // The last step of level 3 in rsqrt_core_plan.vh, on this seed.
  localparam Y_W = Y_FRAC + 1, SQUARE_W = 2 * Y_FRAC + 1, RESIDUAL_W = 16, RESIDUAL_FRAC = 26;
  localparam SQUARE_AT = 3, RESIDUAL_AT = 4, UPDATE_AT = 7, PACK_AT = 9, DEPTH = 10;
  localparam [128:0] PIPE = (129'd1 << DEPTH) - 129'd1;

  wire [127:0]          en, doubled_at;
  wire [3:0]            kind, kind_due;
  wire [9:0]            exponent;
  wire [7:0]            exponent_due;
  wire [22:0]           m, fraction;
  wire                  doubled, is_high, is_low;
  wire [Y_W-1:0]        seed;
  wire [SQUARE_W-1:0]   square;
  wire [RESIDUAL_W-1:0] residual;
  wire [24:0]           y;
  wire [27:0]           spare;
  wire                  unused = &{1'b0, in_rm, spare, exponent[9:8], y[23]};

  rsqrt_pipe_handshake #(.STAGES(DEPTH), .PIPE(PIPE)) control (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .out_valid(out_valid), .out_ready(out_ready), .en(en));
  rsqrt_float_unpack #(.SUBNORMALS(0), .COMPARE_AT(0), .DONE(0), .PIPE(PIPE)) unpack (
    .clk(clk), .en(en), .a(in_data), .b(in_data), .in_op(2'd0), .in_fmt(2'd0), .op(spare[1:0]),
    .fmt(spare[3:2]), .n(spare[26:4]), .m(m), .is_odd(spare[27]), .doubled(doubled),
    .exponent(exponent), .kind(kind));

  table_seed #(
    .BASE_FRAC(BASE_FRAC), .SLOPE_FRAC(SLOPE_FRAC), .OFFSET_W(OFFSET_W), .Y_FRAC(Y_FRAC),
    .MUL_W(MUL_W), .PIPE(PIPE)
  ) lookup (.clk(clk), .en(en), .doubled(doubled), .fraction(m[22-:5+OFFSET_W]), .y(seed));

  rsqrt_pipe_line #(.TO(UPDATE_AT), .PIPE(PIPE)) doubled_line (.clk(clk), .en(en), .d(doubled), .at(doubled_at));

  rsqrt_multiply_add #(
    .A_W(Y_W), .B_W(Y_W), .P_W(SQUARE_W), .AT(SQUARE_AT), .DONE(RESIDUAL_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) squarer (
    .clk(clk), .en(en), .a(seed), .b(seed), .c(1'b0), .p(square));
  rsqrt_newton_residual #(
    .A_W(24), .A_FRAC(23), .A_AT(0), .B_W(SQUARE_W), .B_FRAC(2 * Y_FRAC),
    .W(RESIDUAL_W), .FRAC(RESIDUAL_FRAC), .OFFSET(64'd10), .OFFSET_FRAC(28),
    .AT(RESIDUAL_AT), .DONE(UPDATE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) measure (
    .clk(clk), .en(en), .a({1'b1, m}), .b(square), .doubled_at(doubled_at), .residual(residual));
  rsqrt_newton_update #(
    .Y_W(Y_W), .Y_FRAC(Y_FRAC), .Y_AT(SQUARE_AT),
    .CORRECTION_W(RESIDUAL_W), .CORRECTION_FRAC(RESIDUAL_FRAC + 1), .CORRECTION_AT(UPDATE_AT - 1),
    .NEXT_FRAC(24), .AT(UPDATE_AT), .DONE(PACK_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) update (
    .clk(clk), .en(en), .y(seed), .correction(residual), .y_next(y));

  rsqrt_pipe_delay #(.W(12), .TO(PACK_AT), .PIPE(PIPE)) side_band (
    .clk(clk), .en(en), .d({kind, exponent[7:0]}), .q({kind_due, exponent_due}));
  rsqrt_pipe_delay #(.TO(DEPTH), .PIPE(PIPE)) tag_delay (.clk(clk), .en(en), .d(in_tag), .q(out_tag));

  assign {is_high, is_low, fraction} = {y[24], 1'b0, y[22:0]};
  rsqrt_float_pack #(.AT(PACK_AT), .PIPE(PIPE)) pack (
    .clk(clk), .en(en), .kind(kind_due), .fmt(2'd0), .field(exponent_due), .is_high(is_high),
    .is_low(is_low), .may_fall(1'b0), .fraction(fraction), .rounding({2'b00, ~kind_due[SPECIAL] & ~is_high}),
    .result(out_data), .flags(out_flags));
endmodule
