// The promises of rsqrt_unit, for all inputs and all time. The operand and the time of its entry
// ride in the tag, so the output knows which operand a result is for, and how long it took.
module unit_properties #(
  parameter EXP_W = 8, MAN_W = 23, LEVEL = 2, SUBNORMALS = 1, ASYNC_RESET = 0,
  parameter LATENCY = 1, INSIDE = 1, TESTED = 0
) (
  input wire                 clk,
  input wire                 rst_n,
  input wire                 flush,
  input wire                 in_valid,
  input wire [EXP_W+MAN_W:0] in_data,
  input wire [2:0]           in_rm,
  input wire                 out_ready
);
  localparam W = 1 + EXP_W + MAN_W, TAG_W = W + 14;

  wire         busy, in_ready, out_valid, started, applies;
  wire [W-1:0] out_data, operand;
  wire [4:0]   out_flags;
  wire [6:0]   next_in, next_out, serial, entered, holding, oldest;
  reg  [6:0]   now;  // counts the clocks in which the unit moves

  rsqrt_unit #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY),
    .TAG_W(TAG_W), .ASYNC_RESET(ASYNC_RESET)
  ) dut (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_data(in_data), .in_rm(in_rm), .in_tag({in_data, now, next_in}), .out_valid(out_valid),
    .out_ready(out_ready), .out_data(out_data), .out_flags(out_flags),
    .out_tag({operand, entered, serial}));

  ledger #(.W(W + 5 + TAG_W), .ASYNC_RESET(ASYNC_RESET)) ledger (
    .clk(clk), .rst_n(rst_n), .flush(flush), .takes(in_valid && in_ready), .out_valid(out_valid),
    .out_ready(out_ready), .out_serial(serial),
    .payload({out_data, out_flags, operand, entered, serial}), .started(started), .applies(applies),
    .next_in(next_in), .next_out(next_out), .holding(holding));

  special_results #(.EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS)) specials (
    .valid(started && out_valid), .operand(operand), .result(out_data), .flags(out_flags));

  always @(posedge clk) if (in_ready) now <= now + 7'd1;

  always @*
    if (started) begin
      assert (busy == (holding != 0));
      assert (in_ready || !out_ready);
      if (applies) assert (oldest == next_out);
      if (out_valid) assert (entered + LATENCY[6:0] == now);
      cover (holding == LATENCY[6:0] && !in_ready && flush);
    end

  generate
    if (LATENCY == 0) begin : g_wires
      assign oldest = next_in;
    end else begin : g_slots
      unit_invariants #(
        .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .CLOCKS(LATENCY), .INSIDE(INSIDE),
        .TESTED(TESTED), .TAG_W(TAG_W)
      ) invariants (
        .clk(clk), .applies(applies), .moves(in_ready), .empties(flush || !rst_n), .now(now),
        .next_in(next_in), .next_out(oldest));
    end
  endgenerate
endmodule
