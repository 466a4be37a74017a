// Two correctly rounded results a beat. The mode and the flags ride in TUSER, below the user's
// own byte, so that they pass through any AXI4-Stream interconnect.
module axis_example (
  input  wire        aclk, aresetn,
  input  wire        s_axis_tvalid, s_axis_tlast,
  output wire        s_axis_tready,
  input  wire [63:0] s_axis_tdata,
  input  wire [10:0] s_axis_tuser,
  output wire        m_axis_tvalid, m_axis_tlast,
  input  wire        m_axis_tready,
  output wire [63:0] m_axis_tdata,
  output wire [17:0] m_axis_tuser
);
  rsqrt_axis #(.LANES(2), .USER_W(8)) operator (
    .aclk(aclk), .aresetn(aresetn),
    .s_axis_tvalid(s_axis_tvalid), .s_axis_tready(s_axis_tready), .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast), .s_axis_tuser(s_axis_tuser[10:3]), .s_axis_rm(s_axis_tuser[2:0]),
    .m_axis_tvalid(m_axis_tvalid), .m_axis_tready(m_axis_tready), .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast), .m_axis_tuser(m_axis_tuser[17:10]),
    .m_axis_flags(m_axis_tuser[9:0]));
endmodule
