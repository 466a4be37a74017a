// rsqrt_fma_seq in four states. Idle operands and idle responses are X, and no register starts
// known. The host answers every request with one of its own operands: only knownness matters here.
// Now and then an operand is X too. Control must stay known, and data be so again after a flush.
module seq_four_state #(
  parameter ASYNC_RESET = 0
);
  reg         clk, rst_n, flush, in_valid, out_ready, req_ready, rsp_valid, is_owed, is_poisoned;
  reg  [31:0] in_data, response;
  wire        busy, in_ready, out_valid, out_tag, req_valid, rsp_ready;
  wire [31:0] out_data, a, b, c;
  wire [4:0]  out_flags;
  integer     cycles, results, leaks;

  rsqrt_fma_seq #(.ASYNC_RESET(ASYNC_RESET), .POWER_UP(0)) dut (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_data(in_data), .in_tag(in_data[0]), .out_valid(out_valid), .out_ready(out_ready),
    .out_data(out_data), .out_flags(out_flags), .out_tag(out_tag), .fma_req_valid(req_valid),
    .fma_req_ready(req_ready), .fma_req_a(a), .fma_req_b(b), .fma_req_c(c),
    .fma_rsp_valid(rsp_valid), .fma_rsp_ready(rsp_ready),
    .fma_rsp_data(rsp_valid ? response : 32'bx));

  initial begin
    {results, leaks, is_owed, is_poisoned} = 66'd0;
    for (cycles = 0; cycles < 5000; cycles = cycles + 1) begin
      clk = 1'b0;
      rst_n = cycles != 0;
      flush = $random % 64 == 0;
      {in_valid, out_ready} = {$random % 2 == 0, $random % 2 == 0};
      req_ready = $random % 2 == 0;
      rsp_valid = is_owed && $random % 2 == 0;
      // The first operand is special, so that its result is made beside registers still unknown.
      in_data = !in_valid || cycles % 500 > 450 ? 32'bx : results == 0 ? 32'd0 : $random;
      #5 if (rst_n) begin
        if (^{busy, in_ready, out_valid, req_valid, rsp_ready} === 1'bx ||
            !is_poisoned && (out_valid && ^{out_data, out_flags, out_tag} === 1'bx ||
                             req_valid && ^{a, b, c} === 1'bx))
          leaks = leaks + 1;
        if (out_valid && out_ready) results = results + 1;
        if (in_ready) is_poisoned = in_valid && ^in_data === 1'bx;
        is_owed = is_owed && !rsp_valid || req_valid && req_ready;
      end
      clk = 1'b1;
      #5 if (req_valid) response = b;
    end
    $display("%0d cycles, %0d results, %0d mismatches", cycles, results, leaks);
    if (leaks != 0 || results == 0) $stop;
    $finish;
  end
endmodule
