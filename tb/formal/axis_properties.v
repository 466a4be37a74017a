// The promises of rsqrt_axis with two lanes: a conveyor, and behind it one place to wait.
module axis_properties #(
  parameter        EXP_W = 8, MAN_W = 23, LEVEL = 2, SUBNORMALS = 1, LATENCY = -1, ASYNC_RESET = 0,
  parameter        GATED = 0,
  parameter [31:0] CLOCKS = 32'h0F0F0F0F  // as in unit_properties
) (
  input wire                       clk,
  input wire                       no_reset,
  input wire                       s_valid,
  input wire [2*(EXP_W+MAN_W)+1:0] s_data,
  input wire [1:0]                 s_side,  // TLAST and TUSER
  input wire [2:0]                 s_rm,
  input wire                       m_ready
);
  localparam W = 1 + EXP_W + MAN_W;

  reg started = 1'b0;  // the first edge is a reset
  always @(posedge clk) started <= 1'b1;
  wire rst_n = no_reset && started;

  wire           s_ready, m_valid, moves, arrives, unused_busy;
  wire [2*W-1:0] m_data;
  wire [9:0]     m_flags;
  wire [1:0]     m_side;
  wire [13:0]    forecasts;
  wire [15:0]    arriving;

  rsqrt_axis #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY),
    .ASYNC_RESET(ASYNC_RESET), .LANES(2), .GATED(GATED)
  ) dut (
    .aclk(clk), .aresetn(rst_n), .s_axis_tvalid(s_valid), .s_axis_tready(s_ready),
    .s_axis_tdata(s_data), .s_axis_tlast(s_side[1]), .s_axis_tuser(s_side[0]), .s_axis_rm(s_rm),
    .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tdata(m_data),
    .m_axis_tlast(m_side[1]), .m_axis_tuser(m_side[0]), .m_axis_flags(m_flags));

  reg        is_waiting;
  reg [15:0] waiting;
  conveyor #(.W(16), .CLOCKS(CLOCKS % 256)) reference (
    .clk(clk), .is_cleared(1'b0), .empties(!rst_n), .busy(unused_busy), .in_valid(s_valid),
    .in_ready(moves), .in_word({s_side, forecasts}), .out_valid(arrives), .out_ready(!is_waiting),
    .out_word(arriving));
  wire [15:0] due = is_waiting ? waiting : arriving;
  always @(posedge clk) {is_waiting, waiting} <= {m_valid && !m_ready, due};

  genvar lane;
  generate
    for (lane = 0; lane < 2; lane = lane + 1) begin : g_lane
      wire [W+63:0] padded = {64'd0, s_data[lane*W+:W]};
      wire          unused = &{1'b0, padded};
      foresee #(EXP_W, MAN_W, SUBNORMALS) foresee (
        .op(2'd0), .fmt(2'd0), .a(padded[63:0]), .b(64'd0), .forecast(forecasts[7*lane+:7]));
      as_foreseen #(EXP_W, MAN_W) results (
        .valid(m_valid), .forecast(due[7*lane+:7]), .result(m_data[lane*W+:W]),
        .flags(m_flags[lane*5+:5]));
    end
  endgenerate

  holds_still #(.W(2 * W + 12)) stalls (
    .clk(clk), .applies(rst_n), .empties(!rst_n), .valid(m_valid), .ready(m_ready),
    .word({m_data, m_flags, m_side}));

  always @* begin
    assert (s_ready == (rst_n && moves) && m_valid == (rst_n && (is_waiting || arrives)));
    if (m_valid) assert (m_side == due[15:14]);
    cover (rst_n && !s_ready);
  end
endmodule
