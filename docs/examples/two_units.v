// A user's bench with two differently configured units, and one's clocks as a constant.
module two_units;
  `include "rsqrt_depth.vh"
  localparam CLOCKS = rsqrt_unit_clocks(23, 4, 1, -1, 25, 0);  // MAN_W, LEVEL, SUBNORMALS, LATENCY, MUL_W, LEAN

  reg         clk = 1'b0, rst_n = 1'b0;
  wire [31:0] single;
  wire [15:0] half;
  wire [1:0]  valid, unused_busy, unused_ready, unused_tag;
  wire [9:0]  unused_flags;

  rsqrt_unit exact (
    .clk(clk), .rst_n(rst_n), .flush(1'b0), .busy(unused_busy[0]), .in_valid(1'b1),
    .in_ready(unused_ready[0]), .in_data(32'h40000000), .in_rm(3'd0), .in_tag(1'b0),
    .out_valid(valid[0]), .out_ready(1'b1), .out_data(single), .out_flags(unused_flags[4:0]),
    .out_tag(unused_tag[0]));

  rsqrt_unit #(.EXP_W(5), .MAN_W(10), .LEVEL(0), .MAGIC(16'h59BA), .LATENCY(1)) rough (
    .clk(clk), .rst_n(rst_n), .flush(1'b0), .busy(unused_busy[1]), .in_valid(1'b1),
    .in_ready(unused_ready[1]), .in_data(16'h4400), .in_rm(3'd0), .in_tag(1'b0),
    .out_valid(valid[1]), .out_ready(1'b1), .out_data(half), .out_flags(unused_flags[9:5]),
    .out_tag(unused_tag[1]));

  initial begin
    repeat (2) #5 clk = ~clk;
    rst_n = 1'b1;
    repeat (2 * CLOCKS) #5 clk = ~clk;
    $display("%b %h %h", valid, single, half);  // 11 3f3504f3 37ba
    $finish;
  end
endmodule
