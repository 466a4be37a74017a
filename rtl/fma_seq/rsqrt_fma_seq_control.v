// The sequence of rsqrt_fma_seq: take an operand, seed, then request and wait for each operation.
// A flush cannot take back a request, so the block stays closed until the response has come, and
// drops it.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_fma_seq_control #(
  parameter integer STEPS       = 2,
  parameter integer OPERATIONS  = 3,  // in a step
  parameter         ASYNC_RESET = 0, POWER_UP = 0
) (
  input  wire       clk,
  input  wire       rst_n,
  input  wire       flush,
  output wire       busy,
  input  wire       in_valid,
  output wire       in_ready,
  output wire       out_valid,
  input  wire       out_ready,
  output wire       req_valid,
  input  wire       req_ready,
  input  wire       rsp_valid,
  input  wire       is_special,  // read while seeding
  output wire       seeding,
  output wire       responded,
  output reg  [1:0] operation
);
  localparam integer LAST_STEP = STEPS - 1, LAST_OPERATION = OPERATIONS - 1;

  reg  [1:0] step;
  wire       waiting;

  // In simulation, `if` makes 0 of an X, so an X operand counts as finite. An X request would
  // otherwise outlive a flush, which cannot take a request back.
  /* verilator lint_off VARHIDDEN */
  function is_surely(input condition);
    if (condition) is_surely = 1'b1;
    else is_surely = 1'b0;
  endfunction

  wire skips = is_surely(is_special);

  wire step_ends = operation == LAST_OPERATION[1:0];
  wire is_last = step_ends && step == LAST_STEP[1:0];
  wire is_owed = waiting | req_valid & req_ready;  // a host may answer in the clock of the request
  wire starts = in_valid & in_ready;
  wire continues = busy & (seeding & ~skips | responded & ~is_last);
  wire finishes = busy & (seeding & skips | responded & is_last);

  assign responded = is_owed & rsp_valid;
  assign in_ready = ~busy & ~req_valid & ~waiting;

  rsqrt_control_register #(.W(3), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(POWER_UP)) operand_state (
    .clk(clk), .rst_n(rst_n), .clear(flush), .en(3'b111),
    .d({starts | busy & ~(out_valid & out_ready), starts, finishes | out_valid & ~out_ready}),
    .q({busy, seeding, out_valid}));

  rsqrt_control_register #(.W(2), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(POWER_UP)) host_state (
    .clk(clk), .rst_n(rst_n), .clear(1'b0), .en(2'b11),
    .d({continues & ~flush | req_valid & ~req_ready, is_owed & ~rsp_valid}),
    .q({req_valid, waiting}));

  always @(posedge clk)
    if (seeding) {step, operation} <= 4'd0;
    else if (responded) {step, operation} <= step_ends ? {step + 2'd1, 2'd0} : {step, operation + 2'd1};
endmodule
