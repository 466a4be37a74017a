// rsqrt_unit as an AXI4-Stream operator, LANES operands a beat, lane 0 in the low bits.
// A skid register on the output keeps m_axis_tready away from s_axis_tready and from the stall net.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_axis #(
  /* verilator lint_save */ /* verilator lint_off WIDTH */  // so that any width may set them
  parameter integer EXP_W       = 8,
  parameter integer MAN_W       = 23,
  parameter integer LEVEL       = 4,
  parameter integer TUNED       = 0,
  parameter         MAGIC       = 0,
  parameter integer SUBNORMALS  = 1,
  parameter integer LATENCY     = -1,
  parameter integer ASYNC_RESET = 0,
  parameter integer MUL_W       = 25,
  parameter integer LANES       = 1,
  parameter integer USER_W      = 1,
  parameter integer GATED       = 0,
  parameter integer PAD_BYTES   = 0,  // 1: each lane of TDATA fills whole bytes
  parameter integer LEAN        = 0
  /* verilator lint_restore */
) (
  // Vivado's IP packager takes no localparam in a port's width. No legal value reaches the modulus
  // on LANES or USER_W, which keeps a huge one from stopping a tool before it has named the cause.
  input  wire                    aclk,
  input  wire                    aresetn,
  input  wire                    s_axis_tvalid,
  output wire                    s_axis_tready,
  input  wire [LANES%1025*(1+EXP_W+MAN_W+PAD_BYTES*(7-(EXP_W+MAN_W)%8))-1:0] s_axis_tdata,
  input  wire                    s_axis_tlast,
  input  wire [USER_W%65536-1:0] s_axis_tuser,
  input  wire [2:0]              s_axis_rm,  // for all lanes of the beat
  output wire                    m_axis_tvalid,
  input  wire                    m_axis_tready,
  output wire [LANES%1025*(1+EXP_W+MAN_W+PAD_BYTES*(7-(EXP_W+MAN_W)%8))-1:0] m_axis_tdata,
  output wire                    m_axis_tlast,
  output wire [USER_W%65536-1:0] m_axis_tuser,
  output wire [LANES%1025*5-1:0] m_axis_flags
);
  `include "common/rsqrt_target.vh"

  localparam W = 1 + EXP_W + MAN_W, LANE_W = PAD_BYTES != 0 ? (W + 7) / 8 * 8 : W;

  genvar lane;
  generate
    if (LANES < 1 || LANES > 1024) begin : g_bad_lanes
      rsqrt_error_LANES_must_be_1_to_1024 error ();
    end else if (USER_W < 1 || USER_W > 65535) begin : g_bad_user
      rsqrt_error_USER_W_must_be_1_to_65535 error ();
    end else if (PAD_BYTES >> 1 != 0) begin : g_bad_padding
      rsqrt_error_PAD_BYTES_must_be_0_or_1 error ();
    end else begin : g_legal
      // The lanes move in step, so lane 0 speaks for all, and its tag carries TUSER and TLAST.
      wire [LANES-1:0]   ready, valid;
      wire [LANES*W-1:0] data;
      wire [LANES*5-1:0] flags;
      wire [USER_W:0]    side_in = {s_axis_tlast, s_axis_tuser};
      wire [USER_W:0]    side_out;
      wire [LANES*W-1:0] results;
      wire               skid_ready, skid_valid;
      wire               unused = &{1'b0, s_axis_tdata, ready, valid};

      for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
        localparam TAG_W = lane == 0 ? USER_W + 1 : 1;

        wire             busy;
        wire [TAG_W-1:0] tag;
        wire             unused_here = &{1'b0, busy, tag};
        rsqrt_unit #(
          .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .TUNED(TUNED), .MAGIC(MAGIC),
          .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY), .TAG_W(TAG_W), .ASYNC_RESET(ASYNC_RESET),
          .MUL_W(MUL_W), .GATED(GATED), .LEAN(LEAN)
        ) unit (
          .clk(aclk), .rst_n(aresetn), .flush(1'b0), .busy(busy), .in_valid(s_axis_tvalid),
          .in_ready(ready[lane]), .in_data(s_axis_tdata[lane*LANE_W+:W]), .in_rm(s_axis_rm),
          .in_tag(side_in[TAG_W-1:0]), .out_valid(valid[lane]), .out_ready(skid_ready),
          .out_data(data[lane*W+:W]), .out_flags(flags[lane*5+:5]), .out_tag(tag));
        if (lane == 0) begin : g_carrier
          assign side_out = tag;
        end
      end

      // AXI4-Stream allows no transfer in reset, whether or not an edge has come yet.
      assign s_axis_tready = ready[0] & aresetn;
      assign m_axis_tvalid = skid_valid & aresetn;

      rsqrt_skid #(
        .W(LANES * (W + 5) + USER_W + 1), .ASYNC_RESET(ASYNC_RESET), .GATED(GATED), .POWER_UP(MUL_W != ASIC_MUL_W)
      ) skid (
        .clk(aclk), .rst_n(aresetn), .in_valid(valid[0]), .in_ready(skid_ready),
        .in_data({side_out, flags, data}), .out_valid(skid_valid),
        .out_ready(m_axis_tready), .out_data({m_axis_tlast, m_axis_tuser, m_axis_flags, results}));

      if (LANE_W == W) begin : g_packed
        assign m_axis_tdata = results;
      end else begin : g_padded
        for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane_out
          assign m_axis_tdata[lane*LANE_W+:LANE_W] = {{(LANE_W - W) {1'b0}}, results[lane*W+:W]};
        end
      end
    end
  endgenerate
endmodule
