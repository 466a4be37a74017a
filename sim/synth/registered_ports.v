// The unit between registers, so that place-and-route times every path through it, the stall net
// included. DUT is a macro: rsqrt_unit with its parameters, or the table baseline.
module registered_ports #(
  parameter W     = 32,
  parameter TAG_W = 1
) (
  input  wire               clk,
  input  wire [W+TAG_W+6:0] inputs,
  output reg  [W+TAG_W+7:0] outputs
);
  reg              rst_n, flush, in_valid, out_ready;
  reg  [2:0]       in_rm;
  reg  [W-1:0]     in_data;
  reg  [TAG_W-1:0] in_tag;
  wire             busy, in_ready, out_valid;
  wire [4:0]       out_flags;
  wire [W-1:0]     out_data;
  wire [TAG_W-1:0] out_tag;

  always @(posedge clk) begin
    {rst_n, flush, in_valid, out_ready, in_tag, in_rm, in_data} <= inputs;
    outputs <= {busy, in_ready, out_valid, out_tag, out_flags, out_data};
  end

  `DUT dut (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_data(in_data), .in_rm(in_rm), .in_tag(in_tag), .out_valid(out_valid),
    .out_ready(out_ready), .out_data(out_data), .out_flags(out_flags), .out_tag(out_tag));
endmodule
