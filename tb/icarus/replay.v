// Replays a file from `rsqrt gen` through the unit, in plain Verilog-2005, with random gaps and
// stalls, and a flush and a reset that each send it back to the first case that has not left.
// Idle data is X and no register starts known, so an X that leaks shows here.
//   +cases=FILE   operand, mode, result and flags of CASES cases
//   +log=FILE     written for `rsqrt check`
module replay #(
  parameter        CASES = 1000,
  parameter        EXP_W = 8, MAN_W = 23, LEVEL = 2, TUNED = 0,
  parameter [63:0] MAGIC = 64'd0,
  parameter        SUBNORMALS = 1, LATENCY = -1, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25
);
  localparam W = 1 + EXP_W + MAN_W;
  localparam [63:0] TAG_MASK = ~(~64'd0 << TAG_W);

  reg         clk, rst_n, flush, in_valid, out_ready;
  reg  [63:0] in_data, in_tag;
  reg  [2:0]  in_rm;
  wire        busy, in_ready, out_valid;
  wire [63:0] out_data, out_tag;
  wire [4:0]  out_flags;

  unit_harness #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .TUNED(TUNED), .MAGIC(MAGIC),
    .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY), .TAG_W(TAG_W), .ASYNC_RESET(ASYNC_RESET),
    .MUL_W(MUL_W)
  ) harness (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_data(in_data), .in_rm(in_rm), .in_tag(in_tag), .out_valid(out_valid),
    .out_ready(out_ready), .out_data(out_data), .out_flags(out_flags), .out_tag(out_tag));

  reg [63:0]     words[0:4*CASES-1];
  reg [8*1024:1] path;
  integer        log, cycles, sent, received, mismatches;

  task mismatch(input [8*40:1] what);
    begin
      mismatches = mismatches + 1;
      $display("MISMATCH at cycle %0d, case %0d: %0s", cycles, received + 1, what);
    end
  endtask

  task drive;
    begin
      rst_n = cycles != 0 && cycles != 300;
      flush = cycles == 200;
      in_valid = cycles != 0 && sent < CASES && $random % 4 != 0;
      out_ready = $random % 4 != 0;
      in_data = in_valid ? words[4*sent] : 64'bx;
      in_rm = in_valid && LEVEL == 4 ? words[4*sent+1][2:0] : 3'bx;
      in_tag = in_valid ? {2{sent}} : 64'bx;
    end
  endtask

  task sample;
    begin
      if (^{busy, in_ready, out_valid} === 1'bx) mismatch("X on a control output");
      if (out_valid === 1'b1) begin
        if (out_data !== words[4*received+2] || {59'd0, out_flags} !== words[4*received+3])
          mismatch("wrong result or flags");
        if (out_tag !== ({2{received}} & TAG_MASK)) mismatch("wrong tag");
        if (out_ready) begin
          $fdisplay(log, "%h %h %h %h", words[4*received][W-1:0], words[4*received+1][2:0],
                    out_data[W-1:0], out_flags);
          received = received + 1;
        end
      end
      if (in_valid && in_ready) sent = sent + 1;
      if (flush || !rst_n) sent = received;
    end
  endtask

  initial begin
    if ($value$plusargs("cases=%s", path)) $readmemh(path, words);
    log = 0;
    if ($value$plusargs("log=%s", path)) log = $fopen(path, "w");
    {cycles, sent, received, mismatches} = 128'd0;
    if (^words[4*CASES-1] === 1'bx) mismatch("the file has fewer than CASES cases");
    while (received < CASES && mismatches < 5 && cycles < 100 * CASES + 1000) begin
      clk = 1'b0;
      drive;
      #5 if (cycles != 0) sample;
      clk = 1'b1;
      #5 cycles = cycles + 1;
    end
    if (received < CASES && mismatches == 0) mismatch("results are missing");
    $display("%0d cycles, %0d results, %0d mismatches", cycles, received, mismatches);
    if (mismatches != 0) $stop;  // `vvp -N` then exits with 1
    $finish;
  end
endmodule
