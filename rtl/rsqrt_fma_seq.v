// 1/sqrt(x) for a float unit that already has a fused multiply-add. It makes the seed, and sends
// each operation of the Newton steps to the host, one at a time. It holds no multiplier.
// docs/fma-seq.md describes the parameters and ports.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_fma_seq #(
  /* verilator lint_save */ /* verilator lint_off WIDTH */  // so that any width may set them
  parameter integer EXP_W       = 8,
  parameter integer MAN_W       = 23,
  parameter integer STEPS       = 0,  // 0: as many as the format needs
  parameter integer UNFUSED     = 0,  // 1: the order and the roundings of the paper's C listing
  parameter         MAGIC       = 0,  // 0: the paper's constant for Newton steps
  parameter integer SUBNORMALS  = 1,
  parameter integer TAG_W       = 1,
  parameter integer ASYNC_RESET = 0,
  parameter integer POWER_UP    = 1   // 1: it starts empty, as an FPGA can. 0 for an ASIC
  /* verilator lint_restore */
) (
  input  wire                 clk,
  input  wire                 rst_n,
  input  wire                 flush,
  output wire                 busy,
  input  wire                 in_valid,
  output wire                 in_ready,
  input  wire [EXP_W+MAN_W:0] in_data,
  input  wire [TAG_W-1:0]     in_tag,
  output wire                 out_valid,
  input  wire                 out_ready,
  output wire [EXP_W+MAN_W:0] out_data,
  output wire [4:0]           out_flags,
  output wire [TAG_W-1:0]     out_tag,
  output wire                 fma_req_valid,  // asks for a * b + c, rounded to nearest even
  input  wire                 fma_req_ready,
  output wire [EXP_W+MAN_W:0] fma_req_a,
  output wire [EXP_W+MAN_W:0] fma_req_b,
  output wire [EXP_W+MAN_W:0] fma_req_c,
  input  wire                 fma_rsp_valid,
  output wire                 fma_rsp_ready,
  input  wire [EXP_W+MAN_W:0] fma_rsp_data
);
  `include "common/rsqrt_legal.vh"

  /* verilator lint_save */ /* verilator lint_off WIDTH */  // MAGIC may have any width
  localparam [63:0] USER_MAGIC = MAGIC;
  localparam MAGIC_FITS = MAGIC == USER_MAGIC;
  /* verilator lint_restore */

  localparam FORMAT_IS_LEGAL = is_legal_format(EXP_W, MAN_W);
  localparam MAGIC_IS_LEGAL = MAGIC_FITS && is_legal_magic(EXP_W, MAN_W, USER_MAGIC);
  localparam ILLEGAL = first_illegal(SUBNORMALS, -1, TAG_W, ASYNC_RESET, 25, 0);  // it has no pipeline

  // One to three steps leave 9.1, 17.7 and 34.8 right bits, which is under an ulp up to these widths.
  localparam NEEDED_STEPS = MAN_W <= 8 ? 1 : MAN_W <= 16 ? 2 : MAN_W <= 33 ? 3 : 4;

  generate
    if (!FORMAT_IS_LEGAL || !MAGIC_IS_LEGAL || ILLEGAL != ALL_LEGAL) begin : g_illegal
      rsqrt_refusal #(FORMAT_IS_LEGAL, MAGIC_IS_LEGAL, ILLEGAL) refusal ();
    end else if (STEPS < 0 || STEPS > 4) begin : g_bad_steps
      rsqrt_error_STEPS_must_be_0_to_4 error ();
    end else if (UNFUSED >> 1 != 0) begin : g_bad_unfused
      rsqrt_error_UNFUSED_must_be_0_or_1 error ();
    end else if (POWER_UP >> 1 != 0) begin : g_bad_power_up
      rsqrt_error_POWER_UP_must_be_0_or_1 error ();
    end else begin : g_legal
      wire             seeding, responded, is_special;
      wire [1:0]       operation;
      reg  [TAG_W-1:0] tag;

      assign fma_rsp_ready = 1'b1;  // there is always room for the one response that is due

      rsqrt_fma_seq_control #(
        .STEPS(STEPS != 0 ? STEPS : NEEDED_STEPS), .OPERATIONS(3 + UNFUSED),
        .ASYNC_RESET(ASYNC_RESET), .POWER_UP(POWER_UP)
      ) control (
        .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid),
        .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready),
        .req_valid(fma_req_valid), .req_ready(fma_req_ready), .rsp_valid(fma_rsp_valid),
        .is_special(is_special), .seeding(seeding), .responded(responded), .operation(operation));

      rsqrt_fma_seq_datapath #(
        .EXP_W(EXP_W), .MAN_W(MAN_W), .UNFUSED(UNFUSED), .SUBNORMALS(SUBNORMALS),
        .MAGIC(USER_MAGIC != 64'd0 ? USER_MAGIC : magic_of(EXP_W, MAN_W, NEWTON_MAGIC))
      ) datapath (
        .clk(clk), .load(in_ready), .x(in_data), .is_special(is_special), .seeding(seeding),
        .responded(responded), .operation(operation), .a(fma_req_a), .b(fma_req_b), .c(fma_req_c),
        .response(fma_rsp_data), .result(out_data), .flags(out_flags));

      always @(posedge clk) if (in_ready) tag <= in_tag;
      assign out_tag = tag;
    end
  endgenerate
endmodule
