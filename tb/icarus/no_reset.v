// Each module with its reset tied high, as on an FPGA that has none. It must start empty, and give
// just the one result of the one operand that it is given.
module no_reset;
  localparam MODULES = 7;

  reg clk = 1'b0, offers = 1'b0;
  wire [MODULES-1:0] gives;
  wire               asks;
  reg                answers = 1'b0;

  /* verilator lint_off PINMISSING */
  rsqrt_axis #(.LEVEL(3), .LATENCY(32)) axis (
    .aclk(clk), .aresetn(1'b1), .s_axis_tvalid(offers), .m_axis_tvalid(gives[0]), .m_axis_tready(1'b1));
  rsqrt_plain plain (.clk(clk), .rst_n(1'b1), .in_valid(offers), .out_valid(gives[1]));
  rsqrt_unit #(.LEVEL(0), .ASYNC_RESET(1)) unit (
    .clk(clk), .rst_n(1'b1), .flush(1'b0), .in_valid(offers), .out_valid(gives[2]), .out_ready(1'b1));
  rsqrt_divsqrt #(.MAN_W(7)) divsqrt (
    .clk(clk), .rst_n(1'b1), .flush(1'b0), .in_valid(offers), .in_op(2'd3), .out_valid(gives[3]), .out_ready(1'b1));
  rsqrt_iterative iterative (
    .clk(clk), .rst_n(1'b1), .flush(1'b0), .in_valid(offers), .in_op(2'd3), .out_valid(gives[4]), .out_ready(1'b1));
  rsqrt_fixed #(.OUT_W(8)) fixed (
    .clk(clk), .rst_n(1'b1), .flush(1'b0), .in_valid(offers), .out_valid(gives[5]), .out_ready(1'b1));
  rsqrt_fma_seq seq (
    .clk(clk), .rst_n(1'b1), .flush(1'b0), .in_valid(offers), .in_data(32'h40000000),
    .out_valid(gives[6]), .out_ready(1'b1), .fma_req_valid(asks), .fma_req_ready(1'b1), .fma_rsp_valid(answers));

  always @(posedge clk) answers <= asks;

  reg [MODULES-1:0] gave = 0;
  integer           cycle, mismatches = 0;
  initial begin
    for (cycle = 0; cycle < 100; cycle = cycle + 1) begin
      offers = cycle == 40;
      #5 if (^gives === 1'bx || (gives & gave) != 0 || cycle <= 40 && gives != 0) mismatches = mismatches + 1;
      gave = gave | gives;
      clk = 1'b1;
      #5 clk = 1'b0;
    end
    $display("%b gave a result, %0d mismatches", gave, mismatches);
    $finish;
  end
endmodule
