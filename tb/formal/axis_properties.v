// The promises of rsqrt_axis with two lanes. Both operands and the time of entry ride in TUSER.
module axis_properties #(
  parameter EXP_W = 8, MAN_W = 23, LEVEL = 2, SUBNORMALS = 1, ASYNC_RESET = 0,
  parameter LATENCY = 1, INSIDE = 1, TESTED = 0
) (
  input wire                       clk,
  input wire                       rst_n,
  input wire                       s_valid,
  input wire [2*(EXP_W+MAN_W)+1:0] s_data,
  input wire [2:0]                 s_rm,
  input wire                       m_ready
);
  localparam W = 1 + EXP_W + MAN_W, USER_W = 2 * W + 14;

  wire           s_ready, m_valid, m_last, started, applies;
  wire [2*W-1:0] m_data, operands;
  wire [9:0]     m_flags;
  wire [6:0]     next_in, next_out, serial, entered, holding;
  reg  [6:0]     now;  // counts the clocks in which the lanes move
  reg            was_stalled;

  // TLAST is the serial number's low bit, which shows that it keeps to its beat.
  rsqrt_axis #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY),
    .ASYNC_RESET(ASYNC_RESET), .LANES(2), .USER_W(USER_W)
  ) dut (
    .aclk(clk), .aresetn(rst_n), .s_axis_tvalid(s_valid), .s_axis_tready(s_ready),
    .s_axis_tdata(s_data), .s_axis_tlast(next_in[0]), .s_axis_tuser({s_data, now, next_in}),
    .s_axis_rm(s_rm), .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tdata(m_data),
    .m_axis_tlast(m_last), .m_axis_tuser({operands, entered, serial}), .m_axis_flags(m_flags));

  ledger #(.W(2 * W + 11 + USER_W), .ASYNC_RESET(ASYNC_RESET)) ledger (
    .clk(clk), .rst_n(rst_n), .flush(1'b0), .takes(s_valid && s_ready), .out_valid(m_valid),
    .out_ready(m_ready), .out_serial(serial),
    .payload({m_data, m_flags, m_last, operands, entered, serial}), .started(started),
    .applies(applies), .next_in(next_in), .next_out(next_out), .holding(holding));

  always @(posedge clk) begin
    if (s_ready) now <= now + 7'd1;
    was_stalled <= m_valid && !m_ready && rst_n;
  end

  // A stalled beat is in the skid register.
  wire [6:0] skidding = {6'd0, was_stalled && applies};

  /* verilator lint_off UNDRIVEN */
  (* keep *) wire skid_full;  // connected as in unit_invariants
  /* verilator lint_on UNDRIVEN */

  genvar lane;
  generate
    for (lane = 0; lane < 2; lane = lane + 1) begin : g_lane
      wire [6:0] oldest;
      special_results #(.EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS)) specials (
        .valid(started && m_valid), .operand(operands[lane*W+:W]), .result(m_data[lane*W+:W]),
        .flags(m_flags[lane*5+:5]));
      if (LATENCY == 0) begin : g_wires
        assign oldest = next_in;
      end else begin : g_slots
        unit_invariants #(
          .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .CLOCKS(LATENCY), .INSIDE(INSIDE),
          .TESTED(TESTED), .TAG_W(USER_W + 1), .OPERAND_LSB(14 + lane * W)
        ) invariants (
          .clk(clk), .applies(applies), .moves(s_ready), .empties(!rst_n), .now(now),
          .next_in(next_in), .next_out(oldest));
      end
      always @* if (applies) assert (oldest == next_out + skidding);
    end
  endgenerate

  // formal.py also connects these, to all that the two lanes' control and tags hold.
  /* verilator lint_off UNDRIVEN */
  localparam STATE_W = LATENCY > 0 ? LATENCY : 1;
  (* keep *) wire [STATE_W-1:0] valid_0, valid_1;
  (* keep *) wire [STATE_W*(USER_W+1)-1:0] tags_0, tags_1;
  /* verilator lint_on UNDRIVEN */

  integer slot;
  always @*
    if (started) begin
      assert (skid_full == skidding[0]);
      assert (s_ready || was_stalled);  // full throughput
      if (m_valid) assert (m_last == serial[0]);
      for (slot = 0; slot < LATENCY; slot = slot + 1) begin
        assert (valid_0[slot] == valid_1[slot]);
        if (valid_0[slot]) begin
          assert (tags_0[slot*(USER_W+1)+:USER_W+1] == tags_1[slot*(USER_W+1)+:USER_W+1]);
          assert (tags_0[slot*(USER_W+1)+USER_W] == tags_0[slot*(USER_W+1)]);
        end
      end
      cover (holding == LATENCY[6:0] + 7'd1 && !s_ready);
    end
endmodule
