// The stall and the flush that docs/integration.md draws. It prints each port as it is just before
// each rising edge. The tags are the letters from A on, and `-` stands for no valid tag.
module handshake;
  // Bit n is for edge n.
  localparam [9:0] OFFERS = 10'b0011111111, TAKES = 10'b1111100111, FLUSHES = 10'b0001000000;

  reg        clk = 1'b0;
  reg  [3:0] now = 4'd0;
  reg  [7:0] in_tag = "A";
  wire [7:0] out_tag;
  wire       in_valid = OFFERS[now], out_ready = TAKES[now], flush = FLUSHES[now];
  wire       in_ready, out_valid, busy;

  /* verilator lint_off PINMISSING */
  rsqrt_unit #(.LATENCY(2), .TAG_W(8)) unit (
    .clk(clk), .rst_n(1'b1), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_data(32'h40800000), .in_rm(3'd0), .in_tag(in_tag), .out_valid(out_valid), .out_ready(out_ready),
    .out_tag(out_tag));

  always @(posedge clk) begin
    now <= now + 4'd1;
    if (in_valid && in_ready) in_tag <= in_tag + 8'd1;
  end

  initial begin
    $display("edge in_valid in_ready in_tag flush out_valid out_ready out_tag busy");
    repeat (10) begin
      #1 $display("%0d %b %b %c %b %b %b %c %b", now, in_valid, in_ready, in_valid ? in_tag : "-", flush,
                  out_valid, out_ready, out_valid ? out_tag : "-", busy);
      clk = 1'b1;
      #1 clk = 1'b0;
    end
  end
endmodule
