// Prints 6 / 2, 1/sqrt(4), and the same in Q16.16, from inputs that keep the value of their
// declaration. In SystemVerilog that value causes no event.
module constant_inputs;
  reg        clk = 1'b0, rst_n = 1'b0;
  reg [31:0] six = 32'h40C00000, two = 32'h40000000, four = 32'h40800000, fixed_four = 32'h00040000;
  reg [1:0]  divide = 2'd3, binary32 = 2'd0;
  reg [2:0]  nearest = 3'd0;

  wire [31:0] quotient[0:3], root[0:3], fixed_root[0:1];

  /* verilator lint_off PINMISSING */
  genvar i;
  generate
    for (i = 0; i < 2; i = i + 1) begin : g_target
      localparam MUL_W = i == 0 ? 25 : 64;
      rsqrt_divsqrt #(.MUL_W(MUL_W), .OPS(10), .FORMATS(5 * i)) pipelined (
        .clk(clk), .rst_n(rst_n), .flush(1'b0), .in_valid(1'b1), .in_op(divide), .in_fmt(binary32),
        .in_a(six), .in_b(two), .in_rm(nearest), .in_tag(1'b0), .out_ready(1'b0), .out_data(quotient[i]));
      rsqrt_iterative #(.MUL_W(MUL_W), .FORMATS(5 * i)) iterative (
        .clk(clk), .rst_n(rst_n), .flush(1'b0), .in_valid(1'b1), .in_op(divide), .in_fmt(binary32),
        .in_a(six), .in_b(two), .in_rm(nearest), .in_tag(1'b0), .out_ready(1'b0), .out_data(quotient[2+i]));
      rsqrt_unit #(.MUL_W(MUL_W), .LEVEL(3), .LEAN(i)) faithful (
        .clk(clk), .rst_n(rst_n), .flush(1'b0), .in_valid(1'b1), .in_data(four), .in_rm(nearest),
        .in_tag(1'b0), .out_ready(1'b0), .out_data(root[i]));
      rsqrt_unit #(.MUL_W(MUL_W), .LATENCY(1)) rounded (
        .clk(clk), .rst_n(rst_n), .flush(1'b0), .in_valid(1'b1), .in_data(four), .in_rm(nearest),
        .in_tag(1'b0), .out_ready(1'b0), .out_data(root[2+i]));
      rsqrt_fixed #(.FOLDED(i)) fixed_point (
        .clk(clk), .rst_n(rst_n), .flush(1'b0), .in_valid(1'b1), .in_data(fixed_four), .in_tag(1'b0),
        .out_ready(1'b0), .out_data(fixed_root[i]));
    end
  endgenerate

  // Nothing takes a result, so each module holds its first.
  initial begin
    repeat (40) begin
      #1 clk = 1'b1;
      #1 {clk, rst_n} = 2'b01;
    end
    $display("%h %h %h %h", quotient[0], quotient[1], quotient[2], quotient[3]);
    $display("%h %h %h %h", root[0], root[1], root[2], root[3]);
    $display("%h %h", fixed_root[0], fixed_root[1]);
  end
endmodule
