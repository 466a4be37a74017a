// A flush or a reset leaves nothing behind in rsqrt_iterative. Two units
// start in any two states, are emptied, and take the same operation: all of their results' bits agree,
// and a special one is right. At every other edge their operands differ, and the result is never
// taken, so it must hold. A handover empties the unit as a flush does, so this bounded run stands for
// every operation.
module fresh_start #(
  parameter       EXP_W = 8, MAN_W = 23, SUBNORMALS = 1, ASYNC_RESET = 0, MUL_W = 25,
  parameter       OPS = 15, FORMATS = 0,
  parameter [1:0] FMT = 2'd0,  // constants, and so are the steps: the solver needs no arithmetic
  parameter [1:0] OP = 2'd3,
  parameter       BY_FLUSH = 1
) (
  input wire        clk,
  input wire        offers,  // at the edge that empties them
  input wire [63:0] a,
  input wire [63:0] b,
  input wire [2:0]  rm,
  input wire [63:0] other_a,
  input wire [63:0] other_b,
  input wire [2:0]  other_rm
);
  reg [1:0] past = 2'b00;  // the first edge empties them, and the second gives them the operation
  always @(posedge clk) past <= {past[0], 1'b1};

  genvar i;
  generate
    for (i = 0; i < 2; i = i + 1) begin : g_unit
      wire [EXP_W+MAN_W+5:0] outcome;
      wire [63:0]            data, unused_tag;
      wire [1:0]             unused;
      wire                   valid, unused_box = &{1'b0, data};
      wire                   differs = i != 0 && past != 2'b01;
      assign outcome[EXP_W+MAN_W+5:5] = data[EXP_W+MAN_W:0];
      unit_harness #(
        .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .ASYNC_RESET(ASYNC_RESET), .MUL_W(MUL_W),
        .OPS(OPS), .FORMATS(FORMATS), .DIVSQRT(1), .ITERATIVE(1)
      ) harness (
        .clk(clk), .rst_n(past[0] || BY_FLUSH != 0), .flush(!past[0] && BY_FLUSH != 0),
        .busy(unused[0]), .in_valid(past[0] ? !past[1] : offers), .in_ready(unused[1]), .in_op(OP),
        .in_fmt(FMT), .in_data(differs ? other_a : a), .in_b(differs ? other_b : b),
        .in_rm(differs ? other_rm : rm), .in_tag(64'd0), .out_valid(valid),
        .out_ready(1'b0), .out_data(data), .out_flags(outcome[4:0]), .out_tag(unused_tag));
    end
  endgenerate

  wire [6:0] forecast;
  reg  [6:0] due_forecast;
  foresee #(EXP_W, MAN_W, SUBNORMALS, OPS, FORMATS) foresee (
    .op(OP), .fmt(FMT), .a(a), .b(b), .forecast(forecast));
  always @(posedge clk) if (!past[1]) due_forecast <= forecast;
  as_foreseen #(EXP_W, MAN_W, 1 << OP, FORMATS) results (
    .valid(past[0] && g_unit[0].valid), .forecast(due_forecast),
    .result(g_unit[0].outcome[EXP_W+MAN_W+5:5]), .flags(g_unit[0].outcome[4:0]));

  reg                   was_valid = 1'b0;
  reg [EXP_W+MAN_W+5:0] last_outcome;
  always @(posedge clk) {was_valid, last_outcome} <= {past[0] && g_unit[0].valid, g_unit[0].outcome};

  always @*
    if (past[0]) begin
      if (was_valid) assert (g_unit[0].valid && g_unit[0].outcome == last_outcome);
      assert (g_unit[0].valid == g_unit[1].valid);
      if (g_unit[0].valid) assert (g_unit[0].outcome == g_unit[1].outcome);
    end
endmodule
