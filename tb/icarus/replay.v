// Replays a file from `rsqrt gen` through the unit, in plain Verilog-2005, with random gaps and
// stalls, and a flush and a reset that each send it back to the first case that has not left.
// Idle data is X and no register starts known, so an X that leaks shows here. The operands just
// before the flush are X too, and valid. Each result must take the clocks of rsqrt_depth.vh.
//   +cases=FILE   operand, mode, result and flags of CASES cases
//                 With DIVSQRT=1: op, fmt, a, b, mode, result and flags
//   +log=FILE     written for `rsqrt check`, of rsqrt_unit
module replay #(
  parameter        CASES = 1000,
  parameter        ALONE = 1,  // 0: another module ends a run that passes
  parameter        TIMED = 1,  // 0: a result may take any number of clocks
  parameter        EXP_W = 8, MAN_W = 23, LEVEL = 4, TUNED = 0, LEAN = 0,
  parameter [63:0] MAGIC = 64'd0,
  parameter        SUBNORMALS = 1, LATENCY = -1, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25, GATED = 0,
  parameter        PLAIN = 0, DIVSQRT = 0, ITERATIVE = 0, OPS = 15, FORMATS = 0, FOLDED = 0,
  parameter        FIXED = 0, IN_W = 32, IN_FRAC = 16, OUT_W = 32, OUT_FRAC = 16, RECIP = 0, NORMALIZE = 0
);
  `include "rsqrt_depth.vh"

  localparam W = 1 + EXP_W + MAN_W;
  localparam [63:0] TAG_MASK = ~(~64'd0 << TAG_W);
  localparam WORDS = DIVSQRT != 0 ? 7 : 4;
  localparam A = DIVSQRT != 0 ? 2 : 0, MODE = WORDS - 3, RESULT = WORDS - 2, FLAGS = WORDS - 1;
  localparam FLUSH_AT = 70, RESET_AT = 130, POISON_AT = FLUSH_AT - 6;

  reg         clk, rst_n, flush, in_valid, out_ready;
  reg  [63:0] in_data, in_b, in_tag;
  reg  [2:0]  in_rm;
  reg  [1:0]  in_op, in_fmt;
  wire        busy, in_ready, out_valid;
  wire [63:0] out_data, out_tag;
  wire [4:0]  out_flags;

  unit_harness #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .LEVEL(LEVEL), .TUNED(TUNED), .LEAN(LEAN), .MAGIC(MAGIC),
    .SUBNORMALS(SUBNORMALS), .LATENCY(LATENCY), .TAG_W(TAG_W), .ASYNC_RESET(ASYNC_RESET),
    .MUL_W(MUL_W), .GATED(GATED), .DIVSQRT(DIVSQRT), .OPS(OPS), .FORMATS(FORMATS), .FOLDED(FOLDED),
    .PLAIN(PLAIN), .ITERATIVE(ITERATIVE), .FIXED(FIXED), .IN_W(IN_W), .IN_FRAC(IN_FRAC), .OUT_W(OUT_W),
    .OUT_FRAC(OUT_FRAC), .RECIP(RECIP), .NORMALIZE(NORMALIZE)
  ) harness (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .in_op(in_op), .in_fmt(in_fmt), .in_data(in_data), .in_b(in_b), .in_rm(in_rm), .in_tag(in_tag),
    .out_valid(out_valid), .out_ready(out_ready), .out_data(out_data), .out_flags(out_flags),
    .out_tag(out_tag));

  reg [63:0]     words[0:WORDS*CASES-1];
  reg [8*1024:1] path;
  reg            is_poisoned, is_known, passed;
  integer        log, cycles, sent, received, mismatches;
  integer        moves, taken_at[0:CASES-1];  // a clock moves unless a result is held

  function integer clocks(input [1:0] op, input [1:0] fmt);
    if (FIXED != 0)
      clocks = rsqrt_fixed_clocks(IN_W, IN_FRAC, OUT_W, OUT_FRAC, RECIP, NORMALIZE, LATENCY, FOLDED, MUL_W);
    else if (PLAIN != 0) clocks = 13;
    else if (ITERATIVE != 0) clocks = rsqrt_iterative_clocks(MAN_W, OPS, FORMATS, {30'd0, op}, {30'd0, fmt});
    else if (DIVSQRT == 0) clocks = rsqrt_unit_clocks(MAN_W, LEVEL, SUBNORMALS, LATENCY, MUL_W, LEAN);
    else clocks = rsqrt_divsqrt_clocks(MAN_W, SUBNORMALS, LATENCY, MUL_W, OPS, FORMATS);
  endfunction

  task mismatch(input [8*40:1] what);
    begin
      mismatches = mismatches + 1;
      $display("MISMATCH at cycle %0d, case %0d, LATENCY=%0d: %0s", cycles, received + 1, LATENCY, what);
    end
  endtask

  task drive;
    begin
      // rsqrt_plain never stalls, and a reset stands in for its flush.
      rst_n = cycles != 0 && cycles != RESET_AT && !(cycles == FLUSH_AT && PLAIN != 0);
      flush = cycles == FLUSH_AT && PLAIN == 0;
      is_poisoned = cycles >= POISON_AT && cycles <= FLUSH_AT;
      in_valid = is_poisoned || cycles != 0 && sent < CASES && $random % 4 != 0;
      out_ready = $random % 4 != 0 || PLAIN != 0;
      is_known = in_valid && !is_poisoned;
      in_op = is_known ? words[WORDS*sent][1:0] : 2'bx;
      in_fmt = is_known && FORMATS != 0 ? words[WORDS*sent+1][1:0] : 2'bx;
      in_data = is_known ? words[WORDS*sent+A] : 64'bx;
      in_b = in_op === 2'd3 ? words[WORDS*sent+3] : 64'bx;
      in_rm = is_known && (LEVEL == 4 || DIVSQRT != 0) ? words[WORDS*sent+MODE][2:0] : 3'bx;
      in_tag = is_known ? {2{sent}} : 64'bx;
    end
  endtask

  task sample;
    begin
      if (^{busy, in_ready, out_valid} === 1'bx) mismatch("X on a control output");
      if (in_valid && in_ready && sent < CASES) taken_at[sent] = moves;
      if (out_valid === 1'b1 && !is_poisoned) begin
        if (out_data !== words[WORDS*received+RESULT] || {59'd0, out_flags} !== words[WORDS*received+FLAGS])
          mismatch("wrong result or flags");
        if (out_tag !== ({2{received}} & TAG_MASK)) mismatch("wrong tag");
        if (out_ready) begin
          if (TIMED != 0 &&
              moves - taken_at[received] !== clocks(words[WORDS*received][1:0], words[WORDS*received+1][1:0]))
            mismatch("wrong number of clocks");
          if (DIVSQRT == 0 && FIXED == 0)
            $fdisplay(log, "%h %h %h %h", words[WORDS*received][W-1:0], words[WORDS*received+MODE][2:0],
                      out_data[W-1:0], out_flags);
          received = received + 1;
        end
      end
      if (in_valid && in_ready) sent = sent + 1;
      if (!out_valid || out_ready) moves = moves + 1;
      if (flush || !rst_n) sent = received;
    end
  endtask

  initial begin
    if ($value$plusargs("cases=%s", path)) $readmemh(path, words);
    log = 0;
    if ($value$plusargs("log=%s", path)) log = $fopen(path, "w");
    {cycles, moves, sent, received, mismatches} = 160'd0;
    if (^words[WORDS*CASES-1] === 1'bx) mismatch("the file has fewer than CASES cases");
    while (received < CASES && mismatches < 5 && cycles < 200 * CASES + 1000) begin
      clk = 1'b0;
      drive;
      #5 if (cycles != 0) sample;
      clk = 1'b1;
      #5 cycles = cycles + 1;
    end
    if (received < CASES && mismatches == 0) mismatch("results are missing");
    passed = mismatches == 0;
    if (ALONE != 0 || !passed) $display("%0d cycles, %0d results, %0d mismatches", cycles, received, mismatches);
    if (!passed) $stop;  // `vvp -N` then exits with 1
    if (ALONE != 0) $finish;
  end
endmodule
