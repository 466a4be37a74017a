// Calls the RTL's elaboration-time functions at run time, for every configuration and latency, and
// holds them against each other. No other bench executes their lines.
module plan_functions;
  localparam MAGIC = 32'h5F3759DF;
  `include "rsqrt_magic.vh"
  /* verilator lint_off UNUSEDPARAM */
  `include "rsqrt_plan.vh"
  /* verilator lint_on UNUSEDPARAM */
  `include "rsqrt_depth.vh"
  `include "rsqrt_balance.vh"
  `include "rsqrt_fma_stages.vh"

  // Only to reach the functions that stand inside modules. The datapath is binary32's level 2.
  wire [37:0] unused;
  rsqrt_stage #(.CUTS({32{2'b01}})) stage (.clk(1'b0), .en(1'b0), .d(1'b0), .q(unused[37]));
  rsqrt_datapath datapath (
    .clk(1'b0), .en(1'b0), .x(32'd0), .rm(3'd0), .result(unused[31:0]), .flags(unused[36:32]));

  integer     checks, mismatches, man_w, level, tuned, key, step, depth, clocks;
  reg [223:0] plan;
  reg [63:0]  cuts;

  task check(input holds);
    begin
      checks = checks + 1;
      if (holds !== 1'b1) begin
        mismatches = mismatches + 1;
        $display("MISMATCH in check %0d: key %0d, latency %0d", checks, key, clocks);
      end
    end
  endtask

  task check_configuration;
    begin
      depth = 2;  // the seed, and packing
      for (step = 0; step < plan[31:0]; step = step + 1)
        depth = depth + rsqrt_step_plan(key, step, PLAN_STAGES);
      check(rsqrt_step_plan(key, step, PLAN_STAGES) == 0);
      if (level == 4)
        depth = depth + rsqrt_fma_stages(man_w + 2, man_w + 2, 1'b0) +
                rsqrt_fma_stages(man_w + 1, 2 * man_w + 4, 1'b1) + 1;
      check(depth == rsqrt_full_depth(man_w, level, 0));
      if (tuned == 0)
        check(plan[223:160] == rsqrt_own_magic(man_w == 52 ? 11 : man_w == 10 ? 5 : 8, man_w,
                                               level == 1 || level == 2));
      // Exactly as many registers as were asked for, one of them on the output.
      for (clocks = 1; clocks <= depth; clocks = clocks + 1) begin
        cuts = rsqrt_balance(depth, plan[159:96] << 1, clocks);
        check(rsqrt_count(cuts & ~(~64'd0 << depth)) == clocks && cuts[depth-1]);
      end
    end
  endtask

  initial begin
    {checks, mismatches} = 64'd0;
    for (key = 0; key < 5300; key = key + 1) begin
      man_w = key / 100;
      level = key / 10 % 10;
      tuned = key % 10;
      plan = rsqrt_plan(key);
      if (plan != 224'd0) check_configuration;
      else if (tuned == 0) check(rsqrt_full_depth(man_w, level, 0) == 0);
    end
    for (step = 0; step <= 32; step = step + 1)
      check(rsqrt_user_magic(step) == ({32'd0, MAGIC} & ~(~64'd0 << step)));
    for (step = 0; step <= 2; step = step + 1)
      check(datapath.step_at(step) == (step == 0 ? 3 : step == 1 ? 8 : 14));
    for (step = 0; step <= 64; step = step + 1) check(stage.count_cuts(step) == (step + 1) / 2);
    $display("0 cycles, %0d results, %0d mismatches", checks, mismatches);
`ifdef COVERAGE
    $c("Verilated::threadContextp()->coveragep()->write(\"", `COVERAGE, "\");");
`endif
    $finish;
  end
endmodule
