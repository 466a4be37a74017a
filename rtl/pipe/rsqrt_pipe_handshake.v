// The handshake of a pipeline whose registers all move, or all stall, together. It keeps a valid
// bit for each register, and makes the enable of each stage.
`include "yosys/rsqrt_yosys.vh"
/* verilator lint_off TIMESCALEMOD */
module rsqrt_pipe_handshake #(
  parameter         STAGES      = 1,
  parameter         ASYNC_RESET = 0,
  parameter         POWER_UP    = 0,
  parameter [128:0] PIPE        = 129'd1
) (
  input  wire         clk,
  input  wire         rst_n,
  input  wire         flush,
  output wire         busy,
  input  wire         in_valid,
  output wire         in_ready,
  output wire         out_valid,
  input  wire         out_ready,
  output wire [127:0] en
);
  `include "common/rsqrt_stage_sets.vh"

  localparam [127:0] REGISTERS = PIPE[127:0];
  localparam CLOCKS = registers_in(REGISTERS, 0, STAGES);

  genvar s;
  generate
    if (STAGES > 127) begin : g_too_deep
      rsqrt_error_schedule_has_more_stages_than_PIPE_holds error ();
    end else if (CLOCKS == 0) begin : g_wires
      wire unused = &{1'b0, clk, rst_n, flush};
      assign {busy, in_ready, out_valid, en} = {1'b0, out_ready, in_valid, 128'd0};
    end else begin : g_pipeline
      // Bit r of `arriving` is for register r, and bit r of `valid` is what that register holds.
      wire [CLOCKS-1:0] valid, arriving;
      assign {out_valid, arriving} = {valid, in_valid};

      wire              moves = out_ready | ~out_valid;
      wire [CLOCKS-1:0] valid_moves;
      rsqrt_control_register #(.W(CLOCKS), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(POWER_UP)) state (
        .clk(clk), .rst_n(rst_n), .clear(flush), .en(valid_moves), .d(arriving), .q(valid));
      assign busy = |valid;
      assign in_ready = moves;

      if (PIPE[GATED_BIT]) begin : g_own_enables
        for (s = 0; s < STAGES; s = s + 1) begin : g_stage
          localparam R = registers_in(REGISTERS, 0, s);
          assign en[s] = arriving[R] && moves;
        end
        assign en[127:STAGES] = {(128 - STAGES) {1'b0}};
        assign valid_moves = {CLOCKS{moves}};
      end else begin : g_one_enable
`ifdef RSQRT_FOR_YOSYS
        rsqrt_yosys_enables #(
          .STAGES(STAGES), .CLOCKS(CLOCKS), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(POWER_UP), .REGISTERS(REGISTERS)
        ) remedy (
          .clk(clk), .rst_n(rst_n), .flush(flush), .out_ready(out_ready), .moves(moves),
          .result_arrives(arriving[CLOCKS-1]), .en(en), .valid_moves(valid_moves));
`else
        assign {en, valid_moves} = {(128 + CLOCKS) {moves}};
`endif
      end
    end
  endgenerate
endmodule
