// binary32 a / b on AXI4-Stream, with the ports of AMD's Floating-Point Operator in blocking mode. It takes
// a beat of each input together. TUSER is {DIVIDE_BY_ZERO, INVALID_OP, OVERFLOW, UNDERFLOW}.
module axis_divider_example (
  input  wire        aclk, aresetn,
  input  wire        s_axis_a_tvalid, s_axis_a_tlast,
  output wire        s_axis_a_tready,
  input  wire [31:0] s_axis_a_tdata,
  input  wire        s_axis_b_tvalid,
  output wire        s_axis_b_tready,
  input  wire [31:0] s_axis_b_tdata,
  output wire        m_axis_result_tvalid, m_axis_result_tlast,
  input  wire        m_axis_result_tready,
  output wire [31:0] m_axis_result_tdata,
  output wire [3:0]  m_axis_result_tuser
);
  wire [31:0] quotient;
  wire        ready, done, accept, last, is_held;
  wire        invalid, by_zero, overflow, underflow, unused_inexact, unused_busy;

  // AXI4-Stream lets TREADY wait for TVALID, and allows no transfer in reset.
  assign s_axis_a_tready = ready && aresetn && s_axis_b_tvalid;
  assign s_axis_b_tready = ready && aresetn && s_axis_a_tvalid;
  assign m_axis_result_tvalid = is_held && aresetn;

  rsqrt_divsqrt #(.OPS(8)) divider (
    .clk(aclk), .rst_n(aresetn), .flush(1'b0), .busy(unused_busy),
    .in_valid(s_axis_a_tvalid && s_axis_b_tvalid), .in_ready(ready), .in_op(2'd3), .in_fmt(2'd0),
    .in_a(s_axis_a_tdata), .in_b(s_axis_b_tdata), .in_rm(3'd0), .in_tag(s_axis_a_tlast),
    .out_valid(done), .out_ready(accept), .out_data(quotient),
    .out_flags({invalid, by_zero, overflow, underflow, unused_inexact}), .out_tag(last));

  rsqrt_skid #(.W(37)) skid (
    .clk(aclk), .rst_n(aresetn), .in_valid(done), .in_ready(accept),
    .in_data({last, by_zero, invalid, overflow, underflow, quotient}),
    .out_valid(is_held), .out_ready(m_axis_result_tready),
    .out_data({m_axis_result_tlast, m_axis_result_tuser, m_axis_result_tdata}));
endmodule
