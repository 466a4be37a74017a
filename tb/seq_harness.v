// rsqrt_fma_seq behind ports of fixed width.
module seq_harness #(
  parameter        EXP_W = 8, MAN_W = 23, STEPS = 0, UNFUSED = 0,
  parameter [63:0] MAGIC = 64'd0,
  parameter        SUBNORMALS = 1, TAG_W = 1, ASYNC_RESET = 0
) (
  input  wire        clk,
  input  wire        rst_n,
  input  wire        flush,
  output wire        busy,
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [63:0] in_data,
  input  wire [63:0] in_tag,
  output wire        out_valid,
  input  wire        out_ready,
  output wire [63:0] out_data,
  output wire [4:0]  out_flags,
  output wire [63:0] out_tag,
  output wire        req_valid,
  input  wire        req_ready,
  output wire [63:0] req_a,
  output wire [63:0] req_b,
  output wire [63:0] req_c,
  input  wire        rsp_valid,
  output wire        rsp_ready,
  input  wire [63:0] rsp_data
);
  localparam W = 1 + EXP_W + MAN_W;

  wire [TAG_W-1:0] tag_in, tag_out;
  wire             unused = &{1'b0, in_data, rsp_data};

  generate
    if (W < 64) begin : g_padding
      assign {out_data[63:W], req_a[63:W], req_b[63:W], req_c[63:W]} = {(4 * (64 - W)) {1'b0}};
    end
  endgenerate

  tag_adapter #(.TAG_W(TAG_W)) tags (
    .from_bench(in_tag), .to_dut(tag_in), .from_dut(tag_out), .to_bench(out_tag));

  rsqrt_fma_seq #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .STEPS(STEPS), .UNFUSED(UNFUSED), .MAGIC(MAGIC),
    .SUBNORMALS(SUBNORMALS), .TAG_W(TAG_W), .ASYNC_RESET(ASYNC_RESET)
  ) dut (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_data(in_data[W-1:0]), .in_tag(tag_in), .out_valid(out_valid), .out_ready(out_ready),
    .out_data(out_data[W-1:0]), .out_flags(out_flags), .out_tag(tag_out),
    .fma_req_valid(req_valid), .fma_req_ready(req_ready), .fma_req_a(req_a[W-1:0]),
    .fma_req_b(req_b[W-1:0]), .fma_req_c(req_c[W-1:0]), .fma_rsp_valid(rsp_valid),
    .fma_rsp_ready(rsp_ready), .fma_rsp_data(rsp_data[W-1:0]));
endmodule
