// rsqrt_unit, or the module that PLAIN, DIVSQRT, ITERATIVE or FIXED picks, behind ports of fixed
// width, so that one compiled bench serves every configuration. ITERATIVE goes with DIVSQRT=1. Define
// DUT or DIVSQRT_DUT to put another design in its place.
module unit_harness #(
  parameter        EXP_W = 8, MAN_W = 23, LEVEL = 4, TUNED = 0, LEAN = 0,
  parameter [63:0] MAGIC = 64'd0,
  parameter        SUBNORMALS = 1, LATENCY = -1, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25, GATED = 0,
  parameter        PLAIN = 0, DIVSQRT = 0, ITERATIVE = 0, OPS = 15, FORMATS = 0, FOLDED = 0,
  parameter        FIXED = 0, IN_W = 32, IN_FRAC = 16, OUT_W = 32, OUT_FRAC = 16, RECIP = 0, NORMALIZE = 0
) (
  input  wire        clk,
  input  wire        rst_n,
  input  wire        flush,
  output wire        busy,
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [1:0]  in_op,
  input  wire [1:0]  in_fmt,
  input  wire [63:0] in_data,
  input  wire [63:0] in_b,
  input  wire [2:0]  in_rm,
  input  wire [63:0] in_tag,
  output wire        out_valid,
  input  wire        out_ready,
  output wire [63:0] out_data,
  output wire [4:0]  out_flags,
  output wire [63:0] out_tag
);
  localparam W = FIXED != 0 ? 56 : 1 + EXP_W + MAN_W;

  wire [TAG_W-1:0] tag_in, tag_out;
  wire [W-1:0]     data_out;
  wire [W+63:0]    padded = {64'd0, data_out};
  wire             unused = &{1'b0, in_op, in_fmt, in_data, in_b, in_rm, padded};
  assign out_data = padded[63:0];

  tag_adapter #(.TAG_W(TAG_W)) tags (
    .from_bench(in_tag), .to_dut(tag_in), .from_dut(tag_out), .to_bench(out_tag));

  generate
    if (FIXED != 0) begin : g_fixed
      // Above the widest result goes out_shift less OUT_FRAC. The flags are out_overflow.
      wire [OUT_W-1:0]  data;
      wire [7:0]        shift;
      wire [OUT_W+47:0] widened = {48'd0, data};
      wire              unused_here = &{1'b0, widened};
      assign data_out = {out_flags[0] ? 8'd0 : shift - OUT_FRAC[7:0], widened[47:0]};
      assign out_flags[4:1] = 4'd0;
      rsqrt_fixed #(
        .IN_W(IN_W), .IN_FRAC(IN_FRAC), .OUT_W(OUT_W), .OUT_FRAC(OUT_FRAC), .RECIP(RECIP),
        .NORMALIZE(NORMALIZE), .LATENCY(LATENCY), .TAG_W(TAG_W), .ASYNC_RESET(ASYNC_RESET),
        .MUL_W(MUL_W), .GATED(GATED), .FOLDED(FOLDED)
      ) dut (
        .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid),
        .in_ready(in_ready), .in_data(in_data[IN_W-1:0]), .in_tag(tag_in), .out_valid(out_valid),
        .out_ready(out_ready), .out_data(data), .out_shift(shift), .out_overflow(out_flags[0]),
        .out_tag(tag_out));
    end else if (PLAIN != 0) begin : g_plain
      plain_as_unit #(.MAGIC(MAGIC)) dut (
        .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid),
        .in_ready(in_ready), .in_data(in_data[W-1:0]), .in_rm(in_rm), .in_tag(tag_in),
        .out_valid(out_valid), .out_ready(out_ready), .out_data(data_out), .out_flags(out_flags),
        .out_tag(tag_out));
    end else if (DIVSQRT == 0) begin : g_unit
`ifdef DUT
      `DUT dut (
`else
      rsqrt_unit #(
        .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .TUNED(TUNED), .LEAN(LEAN), .MAGIC(MAGIC),
        .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY), .TAG_W(TAG_W), .ASYNC_RESET(ASYNC_RESET),
        .MUL_W(MUL_W), .GATED(GATED)
      ) dut (
`endif
        .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid),
        .in_ready(in_ready), .in_data(in_data[W-1:0]), .in_rm(in_rm), .in_tag(tag_in),
        .out_valid(out_valid), .out_ready(out_ready), .out_data(data_out), .out_flags(out_flags),
        .out_tag(tag_out));
`ifndef DIVSQRT_DUT
    end else if (ITERATIVE != 0) begin : g_iterative
      rsqrt_iterative #(
        .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .TAG_W(TAG_W), .ASYNC_RESET(ASYNC_RESET),
        .MUL_W(MUL_W), .OPS(OPS), .FORMATS(FORMATS)
      ) dut (
        .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid),
        .in_ready(in_ready), .in_op(in_op), .in_fmt(in_fmt), .in_a(in_data[W-1:0]),
        .in_b(in_b[W-1:0]), .in_rm(in_rm), .in_tag(tag_in), .out_valid(out_valid),
        .out_ready(out_ready), .out_data(data_out), .out_flags(out_flags), .out_tag(tag_out));
`endif
    end else begin : g_divsqrt
`ifdef DIVSQRT_DUT
      `DIVSQRT_DUT dut (
`else
      rsqrt_divsqrt #(
        .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY), .TAG_W(TAG_W),
        .ASYNC_RESET(ASYNC_RESET), .MUL_W(MUL_W), .GATED(GATED), .OPS(OPS), .FORMATS(FORMATS)
      ) dut (
`endif
        .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid),
        .in_ready(in_ready), .in_op(in_op), .in_fmt(in_fmt), .in_a(in_data[W-1:0]),
        .in_b(in_b[W-1:0]), .in_rm(in_rm), .in_tag(tag_in), .out_valid(out_valid),
        .out_ready(out_ready), .out_data(data_out), .out_flags(out_flags), .out_tag(tag_out));
    end
  endgenerate
endmodule
