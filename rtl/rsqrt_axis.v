// rsqrt_unit as an AXI4-Stream operator, LANES operands a beat, lane 0 in the low bits.
// A skid register on the output keeps m_axis_tready away from s_axis_tready and from the stall net.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_axis #(
  /* verilator lint_save */ /* verilator lint_off WIDTH */  // so that any width may set them
  parameter integer EXP_W       = 8,
  parameter integer MAN_W       = 23,
  parameter integer LEVEL       = 2,
  parameter integer TUNED       = 0,
  parameter         MAGIC       = 0,
  parameter integer SUBNORMALS  = 1,
  parameter integer LATENCY     = -1,
  parameter integer ASYNC_RESET = 0,
  parameter integer MUL_W       = 25,
  parameter integer LANES       = 1,
  parameter integer USER_W      = 1,
  parameter integer GATED       = 0
  /* verilator lint_restore */
) (
  input  wire                             aclk,
  input  wire                             aresetn,
  input  wire                             s_axis_tvalid,
  output wire                             s_axis_tready,
  input  wire [LANES*(1+EXP_W+MAN_W)-1:0] s_axis_tdata,
  input  wire                             s_axis_tlast,
  input  wire [USER_W-1:0]                s_axis_tuser,
  input  wire [2:0]                       s_axis_rm,  // for all lanes of the beat
  output wire                             m_axis_tvalid,
  input  wire                             m_axis_tready,
  output wire [LANES*(1+EXP_W+MAN_W)-1:0] m_axis_tdata,
  output wire                             m_axis_tlast,
  output wire [USER_W-1:0]                m_axis_tuser,
  output wire [LANES*5-1:0]               m_axis_flags
);
  localparam W = 1 + EXP_W + MAN_W;

  genvar lane;
  generate
    if (LANES < 1) begin : g_bad_lanes
      rsqrt_error_LANES_must_be_1_or_more error ();
    end
    if (USER_W < 1) begin : g_bad_user
      rsqrt_error_USER_W_must_be_1_or_more error ();
    end

    if (LANES >= 1 && USER_W >= 1) begin : g_core
      wire               skid_ready, skid_valid;
      wire [LANES*W-1:0] data;
      wire [LANES*5-1:0] flags;

      // The lanes move in step, so lane 0 speaks for all and synthesis drops the others' tags.
      for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
        wire            busy, ready, valid;
        wire [USER_W:0] tag;
        wire            unused = &{1'b0, busy, ready, valid, tag};
        rsqrt_unit #(
          .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .TUNED(TUNED), .MAGIC(MAGIC),
          .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY), .TAG_W(USER_W + 1),
          .ASYNC_RESET(ASYNC_RESET), .MUL_W(MUL_W), .GATED(GATED)
        ) unit (
          .clk(aclk), .rst_n(aresetn), .flush(1'b0), .busy(busy), .in_valid(s_axis_tvalid),
          .in_ready(ready), .in_data(s_axis_tdata[lane*W+:W]), .in_rm(s_axis_rm),
          .in_tag({s_axis_tlast, s_axis_tuser}), .out_valid(valid), .out_ready(skid_ready),
          .out_data(data[lane*W+:W]), .out_flags(flags[lane*5+:5]), .out_tag(tag));
      end

      // AXI4-Stream allows no transfer in reset, whether or not an edge has come yet.
      assign s_axis_tready = g_lane[0].ready & aresetn;
      assign m_axis_tvalid = skid_valid & aresetn;

      rsqrt_flow_skid #(.W(LANES * (W + 5) + USER_W + 1), .ASYNC_RESET(ASYNC_RESET), .GATED(GATED)) skid (
        .clk(aclk), .rst_n(aresetn), .in_valid(g_lane[0].valid), .in_ready(skid_ready),
        .in_data({g_lane[0].tag, flags, data}), .out_valid(skid_valid),
        .out_ready(m_axis_tready), .out_data({m_axis_tlast, m_axis_tuser, m_axis_flags, m_axis_tdata}));
    end
  endgenerate
endmodule
