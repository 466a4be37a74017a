// 1/sqrt on a host whose FMA takes a request in every clock and cannot be stalled.
module seq_example (
  input  wire        clk, rst_n, kill, start,
  input  wire [31:0] x,
  output wire        ready, done, busy,
  output wire [31:0] y,
  output wire [4:0]  flags,
  output wire        fma_start,
  output wire [31:0] fma_a, fma_b, fma_c,
  input  wire        fma_done,
  input  wire [31:0] fma_result
);
  wire unused_tag, unused_ready;
  rsqrt_fma_seq sequencer (
    .clk(clk), .rst_n(rst_n), .flush(kill), .busy(busy),
    .in_valid(start), .in_ready(ready), .in_data(x), .in_tag(1'b0),
    .out_valid(done), .out_ready(1'b1), .out_data(y), .out_flags(flags), .out_tag(unused_tag),
    .fma_req_valid(fma_start), .fma_req_ready(1'b1),
    .fma_req_a(fma_a), .fma_req_b(fma_b), .fma_req_c(fma_c),
    .fma_rsp_valid(fma_done), .fma_rsp_ready(unused_ready), .fma_rsp_data(fma_result));
endmodule
