// rsqrt_plain behind rsqrt_unit's ports, so that the unit's benches and model judge it. It gives
// out_valid and out_data. The outputs that it lacks come from level 2, beside it.
module plain_as_unit #(
  parameter [63:0] MAGIC = 64'd0
) (
  input  wire        clk, rst_n, flush, in_valid, in_tag, out_ready,
  input  wire [31:0] in_data,
  input  wire [2:0]  in_rm,
  output wire        busy, in_ready, out_valid, out_tag,
  output wire [31:0] out_data,
  output wire [4:0]  out_flags
);
  rsqrt_plain #(.MAGIC(MAGIC[31:0])) plain (
    .clk(clk), .rst_n(rst_n), .in_valid(in_valid), .in_data(in_data), .out_valid(out_valid),
    .out_data(out_data));

  wire [32:0] unused;
  rsqrt_unit #(.LEVEL(2), .SUBNORMALS(0), .MAGIC(MAGIC), .LATENCY(13)) unit (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_data(in_data), .in_rm(in_rm), .in_tag(in_tag), .out_valid(unused[32]), .out_ready(out_ready),
    .out_data(unused[31:0]), .out_flags(out_flags), .out_tag(out_tag));
endmodule
