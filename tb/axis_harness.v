// rsqrt_axis behind ports of fixed width: eight lanes of 64 bits, of which LANES are used.
module axis_harness #(
  parameter        EXP_W = 8, MAN_W = 23, LEVEL = 4, TUNED = 0, LEAN = 0,
  parameter [63:0] MAGIC = 64'd0,
  parameter        SUBNORMALS = 1, LATENCY = -1, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25, GATED = 0,
  parameter        LANES = 1, PAD_BYTES = 0
) (
  input  wire         clk,
  input  wire         rst_n,
  input  wire         s_valid,
  output wire         s_ready,
  input  wire [511:0] s_data,
  input  wire         s_last,
  input  wire [63:0]  s_user,
  input  wire [2:0]   s_rm,
  output wire         m_valid,
  input  wire         m_ready,
  output reg  [511:0] m_data,
  output wire         m_last,
  output wire [63:0]  m_user,
  output wire [63:0]  m_flags
);
  localparam VALUE_W = 1 + EXP_W + MAN_W, W = PAD_BYTES != 0 ? (VALUE_W + 7) / 8 * 8 : VALUE_W;

  reg  [LANES*W-1:0] data_in;
  wire [LANES*W-1:0] data_out;
  wire [TAG_W-1:0]   user_in, user_out;
  wire               unused = &{1'b0, s_data};

  // The padding goes in as ones on some beats.
  integer i, o;
  always @* for (i = 0; i < LANES; i = i + 1) data_in[i*W+:W] = s_data[i*64+:W] | {W{s_last}} << VALUE_W;
  always @* begin
    m_data = 512'd0;
    for (o = 0; o < LANES; o = o + 1) m_data[o*64+:W] = data_out[o*W+:W];
  end
  assign m_flags[63:LANES*5] = {(64 - LANES * 5) {1'b0}};

  tag_adapter #(.TAG_W(TAG_W)) users (
    .from_bench(s_user), .to_dut(user_in), .from_dut(user_out), .to_bench(m_user));

  rsqrt_axis #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .TUNED(TUNED), .LEAN(LEAN), .MAGIC(MAGIC),
    .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY), .ASYNC_RESET(ASYNC_RESET), .MUL_W(MUL_W),
    .GATED(GATED), .LANES(LANES), .USER_W(TAG_W), .PAD_BYTES(PAD_BYTES)
  ) dut (
    .aclk(clk), .aresetn(rst_n), .s_axis_tvalid(s_valid), .s_axis_tready(s_ready),
    .s_axis_tdata(data_in), .s_axis_tlast(s_last), .s_axis_tuser(user_in), .s_axis_rm(s_rm),
    .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tdata(data_out),
    .m_axis_tlast(m_last), .m_axis_tuser(user_out), .m_axis_flags(m_flags[LANES*5-1:0]));
endmodule
