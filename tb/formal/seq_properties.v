// The promises of rsqrt_fma_seq, with a host that may refuse, answer or stay silent at will.
module seq_properties #(
  parameter EXP_W = 8, MAN_W = 23, STEPS = 2, UNFUSED = 0, SUBNORMALS = 1, ASYNC_RESET = 0
) (
  input wire                 clk,
  input wire                 rst_n,
  input wire                 flush,
  input wire                 in_valid,
  input wire [EXP_W+MAN_W:0] in_data,
  input wire                 out_ready,
  input wire                 req_ready,
  input wire                 rsp_valid,
  input wire [EXP_W+MAN_W:0] rsp_data
);
  localparam W = 1 + EXP_W + MAN_W;
  localparam integer OPERATIONS = 3 + UNFUSED, ALL = STEPS * OPERATIONS;

  wire           busy, in_ready, out_valid, req_valid, rsp_ready, started, applies;
  wire [W-1:0]   out_data, operand;
  wire [4:0]     out_flags;
  wire [3*W-1:0] request;
  wire [6:0]     next_in, next_out, serial, holding;
  wire [3:0]     operand_kind;

  rsqrt_fma_seq #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .STEPS(STEPS), .UNFUSED(UNFUSED), .SUBNORMALS(SUBNORMALS),
    .TAG_W(W + 7), .ASYNC_RESET(ASYNC_RESET)
  ) dut (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_data(in_data), .in_tag({in_data, next_in}), .out_valid(out_valid), .out_ready(out_ready),
    .out_data(out_data), .out_flags(out_flags), .out_tag({operand, serial}),
    .fma_req_valid(req_valid), .fma_req_ready(req_ready), .fma_req_a(request[0+:W]),
    .fma_req_b(request[W+:W]), .fma_req_c(request[2*W+:W]), .fma_rsp_valid(rsp_valid),
    .fma_rsp_ready(rsp_ready), .fma_rsp_data(rsp_data));

  ledger #(.W(2 * W + 12), .ASYNC_RESET(ASYNC_RESET)) ledger (
    .clk(clk), .rst_n(rst_n), .flush(flush), .takes(in_valid && in_ready), .out_valid(out_valid),
    .out_ready(out_ready), .out_serial(serial), .payload({out_data, out_flags, operand, serial}),
    .started(started), .applies(applies), .next_in(next_in), .next_out(next_out), .holding(holding));

  special_results #(.EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS)) specials (
    .valid(started && out_valid), .operand(operand), .result(out_data), .flags(out_flags));
  rsqrt_classify #(.EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS)) classify (
    .clk(1'b0), .en(1'b0), .x(operand), .kind(operand_kind));

  // The host's side, kept from the ports alone.
  reg           is_owed, was_refused;
  reg [3*W-1:0] old_request;
  reg [4:0]     responses;  // for the operand inside
  wire          due = is_owed || req_valid && req_ready;
  always @(posedge clk) begin
    is_owed <= rst_n && due && !rsp_valid;
    was_refused <= rst_n && req_valid && !req_ready;
    old_request <= request;
    responses <= in_ready ? 5'd0 : responses + {4'd0, due && rsp_valid};
  end

  /* verilator lint_off UNDRIVEN */
  (* keep *) wire       seeding, waiting;  // connected as in unit_invariants
  (* keep *) wire [1:0] step, operation;
  (* keep *) wire [3:0] kind;
  /* verilator lint_on UNDRIVEN */

  always @*
    if (applies) begin
      assert (holding == {6'd0, busy} && rsp_ready);
      if (was_refused) assert (req_valid && request == old_request);
      // One request at a time, and no operand while a flushed one's response is in flight.
      if (is_owed) assert (!req_valid && !in_ready);
      if (!busy && !is_owed && !req_valid) assert (in_ready);
      if (out_valid) assert (responses == (operand_kind[3] ? 5'd0 : ALL[4:0]));
      cover (is_owed && !busy && rsp_valid);
      cover (req_valid && req_ready && rsp_valid);

      // An operand inside is always at one of four points, so it cannot get stuck.
      assert (waiting == is_owed);
      assert ({2'd0, seeding} + {2'd0, out_valid} + {2'd0, busy && req_valid} +
              {2'd0, busy && waiting} == {2'd0, busy});
      if (busy) assert (serial == next_out && kind == operand_kind);
      if (seeding) assert (responses == 5'd0);
      if (busy && (req_valid || waiting))
        assert (!kind[3] && responses < ALL[4:0] && {3'd0, operation} < OPERATIONS[4:0] &&
                responses == {3'd0, step} * OPERATIONS[4:0] + {3'd0, operation});
    end
endmodule
