// The promises of rsqrt_fma_seq, with a host that may refuse, answer or stay silent at will.
module seq_properties #(
  parameter EXP_W = 8, MAN_W = 23, STEPS = 2, UNFUSED = 0, SUBNORMALS = 1, ASYNC_RESET = 0
) (
  input wire                 clk,
  input wire                 no_reset,
  input wire                 flush,
  input wire                 in_valid,
  input wire [63:0]          in_data,
  input wire [1:0]           in_tag,
  input wire                 out_ready,
  input wire                 req_ready,
  input wire                 rsp_valid,
  input wire [EXP_W+MAN_W:0] rsp_data
);
  localparam W = 1 + EXP_W + MAN_W;
  localparam integer REQUESTS = STEPS * (3 + UNFUSED);

  reg started = 1'b0;  // the first edge is a reset
  always @(posedge clk) started <= 1'b1;
  wire rst_n = no_reset && started, empties = flush || !rst_n;
  wire applies = started && (ASYNC_RESET == 0 || rst_n);

  wire           busy, in_ready, out_valid, req_valid, rsp_ready;
  wire [W-1:0]   out_data;
  wire [4:0]     out_flags;
  wire [1:0]     out_tag;
  wire [3*W-1:0] request;
  wire [6:0]     forecast;

  rsqrt_fma_seq #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .STEPS(STEPS), .UNFUSED(UNFUSED), .SUBNORMALS(SUBNORMALS),
    .TAG_W(2), .ASYNC_RESET(ASYNC_RESET)
  ) dut (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_data(in_data[W-1:0]), .in_tag(in_tag), .out_valid(out_valid), .out_ready(out_ready),
    .out_data(out_data), .out_flags(out_flags), .out_tag(out_tag),
    .fma_req_valid(req_valid), .fma_req_ready(req_ready), .fma_req_a(request[0+:W]),
    .fma_req_b(request[W+:W]), .fma_req_c(request[2*W+:W]), .fma_rsp_valid(rsp_valid),
    .fma_rsp_ready(rsp_ready), .fma_rsp_data(rsp_data));

  // The operand inside and the host's debt, kept from the ports alone.
  reg       holds, is_new, is_owed;
  reg [6:0] due_forecast;
  reg [1:0] due_tag;
  reg [4:0] responses;
  wire      takes = in_valid && in_ready, is_due = is_owed || req_valid && req_ready;
  wire      is_special = due_forecast[4];
  always @(posedge clk) begin
    holds <= !empties && (takes || holds && !(out_valid && out_ready));
    is_new <= takes;
    is_owed <= rst_n && is_due && !rsp_valid;
    responses <= in_ready ? 5'd0 : responses + {4'd0, is_due && rsp_valid};
    if (in_ready) {due_forecast, due_tag} <= {forecast, in_tag};
  end

  foresee #(EXP_W, MAN_W, SUBNORMALS) foresee (
    .op(2'd0), .fmt(2'd0), .a(in_data), .b(64'd0), .forecast(forecast));
  as_foreseen #(EXP_W, MAN_W) results (
    .valid(started && out_valid), .forecast(due_forecast), .result(out_data), .flags(out_flags));
  holds_still #(.W(W + 7)) stalls (
    .clk(clk), .applies(applies), .empties(empties), .valid(out_valid), .ready(out_ready),
    .word({out_data, out_flags, out_tag}));
  holds_still #(.W(3 * W)) refusals (
    .clk(clk), .applies(applies), .empties(!rst_n), .valid(req_valid), .ready(req_ready), .word(request));

  always @*
    if (applies) begin
      assert (busy == holds && rsp_ready);
      // One request at a time, and no operand while a flushed one's response is in flight.
      assert (!(is_owed && req_valid) && in_ready == !(holds || is_owed || req_valid));
      // An operand inside is always at one of four points, so it cannot get stuck.
      if (holds) assert (is_new || req_valid || is_owed || out_valid);
      if (holds && req_valid) assert (!is_special && responses < REQUESTS[4:0]);
      if (out_valid) assert (holds && out_tag == due_tag && responses == (is_special ? 5'd0 : REQUESTS[4:0]));
      cover (is_owed && !busy && rsp_valid);
      cover (req_valid && req_ready && rsp_valid);
    end
endmodule
