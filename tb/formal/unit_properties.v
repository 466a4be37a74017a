// The promises of rsqrt_unit, or with DIVSQRT=1 of rsqrt_divsqrt or rsqrt_iterative, for all inputs
// and all time, from any state. They are stated on the ports alone.
module unit_properties #(
  parameter         EXP_W = 8, MAN_W = 23, LEVEL = 2, SUBNORMALS = 1, LATENCY = -1, ASYNC_RESET = 0,
  parameter         MUL_W = 25, GATED = 0, DIVSQRT = 0, ITERATIVE = 0, OPS = 1, FORMATS = 0,
  parameter         LEAN = 0,
  parameter [127:0] CLOCKS = {16{8'd15}}  // a byte for each {in_op, in_fmt}, from the model
) (
  input wire        clk,
  input wire        no_reset,
  input wire        flush,
  input wire        in_valid,
  input wire [1:0]  in_op,
  input wire [1:0]  in_fmt,
  input wire [63:0] in_a,
  input wire [63:0] in_b,
  input wire [2:0]  in_rm,
  input wire [1:0]  in_tag,
  input wire        out_ready
);
  localparam integer DEPTH = {24'd0, CLOCKS[7:0]};

  reg started = 1'b0;  // the first edge is a reset
  always @(posedge clk) started <= 1'b1;
  wire rst_n = no_reset && started, empties = flush || !rst_n, is_cleared = ASYNC_RESET != 0 && !rst_n;

  wire        busy, in_ready, out_valid, due_busy, due_ready, due_valid;
  wire [63:0] out_data, out_tag;
  wire [4:0]  out_flags;
  wire [1:0]  due_tag;

  unit_harness #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY),
    .TAG_W(2), .ASYNC_RESET(ASYNC_RESET), .MUL_W(MUL_W), .GATED(GATED), .DIVSQRT(DIVSQRT), .OPS(OPS),
    .FORMATS(FORMATS), .ITERATIVE(ITERATIVE), .LEAN(LEAN)
  ) harness (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_op(in_op), .in_fmt(in_fmt), .in_data(in_a), .in_b(in_b), .in_rm(in_rm),
    .in_tag({62'd0, in_tag}), .out_valid(out_valid), .out_ready(out_ready), .out_data(out_data),
    .out_flags(out_flags), .out_tag(out_tag));

  generate
    if (ITERATIVE != 0) begin : g_one_at_a_time
      // fresh_start has its results.
      one_at_a_time #(.W(2)) reference (
        .clk(clk), .is_cleared(is_cleared), .empties(empties), .busy(due_busy), .in_valid(in_valid),
        .in_ready(due_ready), .in_word(in_tag), .clocks(CLOCKS[8*{in_op, in_fmt}+:8]),
        .out_valid(due_valid), .out_ready(out_ready), .out_word(due_tag));
    end else begin : g_pipelined
      wire [6:0] forecast, due_forecast;
      foresee #(EXP_W, MAN_W, SUBNORMALS, OPS, FORMATS) foresee (
        .op(DIVSQRT != 0 ? in_op : 2'd0), .fmt(in_fmt), .a(in_a), .b(in_b), .forecast(forecast));
      conveyor #(.W(9), .CLOCKS(DEPTH)) reference (
        .clk(clk), .is_cleared(is_cleared), .empties(empties), .busy(due_busy), .in_valid(in_valid),
        .in_ready(due_ready), .in_word({forecast, in_tag}), .out_valid(due_valid),
        .out_ready(out_ready), .out_word({due_forecast, due_tag}));
      as_foreseen #(EXP_W, MAN_W, OPS, FORMATS) results (
        .valid(started && out_valid), .forecast(due_forecast), .result(out_data[EXP_W+MAN_W:0]),
        .flags(out_flags));
    end
  endgenerate

  holds_still #(.W(133)) stalls (
    .clk(clk), .applies(DEPTH != 0 && started && !is_cleared), .empties(empties), .valid(out_valid),
    .ready(out_ready), .word({out_data, out_flags, out_tag}));

  always @*
    if (started) begin
      assert ({busy, in_ready, out_valid} == {due_busy, due_ready, due_valid});
      if (out_valid) assert (out_tag == {62'd0, due_tag});
      cover (out_valid && !out_ready && flush);
    end
endmodule
