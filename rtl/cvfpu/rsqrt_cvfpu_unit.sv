// The divider of one lane, as the macros choose it, and notice of its next result.
//   RSQRT_CVFPU_ITERATIVE   rsqrt_iterative: the smallest
//   RSQRT_CVFPU_MUL_W       the multipliers of an FPGA, such as 25. Without it, standard cells
/* verilator lint_off TIMESCALEMOD */
module rsqrt_cvfpu_unit #(
  parameter int EXP_W = 8, MAN_W = 23, FORMATS = 0, TAG_W = 1
) (
  input  logic                 clk, rst_n, flush, in_valid, out_ready,
  input  logic [1:0]           in_op, in_fmt,
  input  logic [EXP_W+MAN_W:0] in_a, in_b,
  input  logic [2:0]           in_rm,
  input  logic [TAG_W-1:0]     in_tag,
  output logic                 busy, in_ready, out_valid,
  output logic                 next_valid,  // what out_valid will be in the next clock
  output logic [EXP_W+MAN_W:0] out_data,
  output logic [4:0]           out_flags,
  output logic [TAG_W-1:0]     out_tag
);
  `include "rsqrt_depth.vh"

`ifdef RSQRT_CVFPU_ITERATIVE
  localparam bit IS_ITERATIVE = 1;
`else
  localparam bit IS_ITERATIVE = 0;
`endif
`ifdef RSQRT_CVFPU_MUL_W
  localparam int MUL_W = `RSQRT_CVFPU_MUL_W;
`else
  localparam int MUL_W = 64;
`endif
  localparam int OPS = 'b1010, SQRT = 1, DIV = 3;

  if (IS_ITERATIVE) begin : g_iterative
    rsqrt_iterative #(
      .EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS), .OPS(OPS), .MUL_W(MUL_W), .ASYNC_RESET(1), .TAG_W(TAG_W)
    ) divider (.*);
  end else begin : g_pipeline
    rsqrt_divsqrt #(
      .EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(FORMATS), .OPS(OPS), .MUL_W(MUL_W), .ASYNC_RESET(1), .TAG_W(TAG_W),
      .GATED(rsqrt_on_cells(MUL_W))
    ) divider (.*);
  end

  // ---- The dividers give no notice, so this counts their clocks ----

  /* verilator lint_off VARHIDDEN */
  function automatic int clocks_of(int op, int fmt);
    return rsqrt_iterative_clocks(MAN_W, OPS, FORMATS, op, fmt);
  endfunction

  logic arrives;
  assign next_valid = !flush && (arrives || out_valid && !out_ready);

  if (IS_ITERATIVE) begin : g_one_at_a_time
    // A root takes the longest, and binary64 or else binary32 is the widest that is built.
    localparam int COUNT_W = $clog2(clocks_of(SQRT, FORMATS / 2 % 2));

    logic [3:0][1:0][COUNT_W-1:0] first;  // by format, and by whether it divides
    logic [COUNT_W-1:0]           left;
    logic [1:0]                   fmt_taken;
    assign fmt_taken = FORMATS == 0 ? 2'd0 : in_fmt;
    for (genvar fmt = 0; fmt < 4; fmt++) begin : g_format
      localparam int OF_ROOT = clocks_of(SQRT, fmt) - 1, OF_QUOTIENT = clocks_of(DIV, fmt) - 1;
      assign first[fmt] = {COUNT_W'(OF_QUOTIENT), COUNT_W'(OF_ROOT)};
    end
    always_ff @(posedge clk) left <= in_ready ? first[fmt_taken][in_op[1]] : left - 1'b1;
    assign arrives = busy && !out_valid && left == 1;
  end else begin : g_pipelined
    localparam int CLOCKS = rsqrt_divsqrt_clocks(MAN_W, 1, -1, MUL_W, OPS, FORMATS);

    logic [CLOCKS-2:0] valid;
    rsqrt_control_register #(.W(CLOCKS - 1), .ASYNC_RESET(1), .POWER_UP(!rsqrt_on_cells(MUL_W))) shadow (
      .clk, .rst_n, .clear(flush), .en({(CLOCKS - 1) {in_ready}}),
      .d({valid[CLOCKS-3:0], in_valid}), .q(valid));
    assign arrives = valid[CLOCKS-2];
  end
endmodule
