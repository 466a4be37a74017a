// In place of CVFPU's slot of this name, for any formats, and vectors. See rsqrt_cvfpu_adapter.
/* verilator lint_off TIMESCALEMOD */
module fpnew_divsqrt_th_64_multi #(
  parameter  fpnew_pkg::fmt_logic_t   FpFmtConfig    = '1,
  /* verilator lint_save */ /* verilator lint_off UNUSEDPARAM */  // the unit places its own registers
  parameter  int unsigned             NumPipeRegs    = 0,
  parameter  fpnew_pkg::pipe_config_t PipeConfig     = fpnew_pkg::AFTER,
  /* verilator lint_restore */
  parameter  type                     TagType        = logic,
  parameter  type                     AuxType        = logic,
  localparam int unsigned             WIDTH          = fpnew_pkg::max_fp_width(FpFmtConfig),
  localparam int unsigned             NUM_FORMATS    = fpnew_pkg::NUM_FP_FORMATS,
  localparam int unsigned             ExtRegEnaWidth = NumPipeRegs > 0 ? NumPipeRegs : 1
) (
  input  logic                        clk_i, rst_ni, flush_i,
  input  logic                        in_valid_i,
  output logic                        in_ready_o,
  input  logic [1:0][WIDTH-1:0]       operands_i,
  input  logic [NUM_FORMATS-1:0][1:0] is_boxed_i,
  input  fpnew_pkg::roundmode_e       rnd_mode_i,
  input  fpnew_pkg::operation_e       op_i,
  input  fpnew_pkg::fp_format_e       dst_fmt_i,
  input  TagType                      tag_i,
  input  AuxType                      aux_i,
  input  logic                        mask_i,
  input  logic                        vectorial_op_i, simd_synch_rdy_i, simd_synch_done_i,
  output logic                        divsqrt_ready_o, divsqrt_done_o,
  output logic                        out_valid_o,
  input  logic                        out_ready_i,
  output logic [WIDTH-1:0]            result_o,
  output fpnew_pkg::status_t          status_o,
  output TagType                      tag_o,
  output AuxType                      aux_o,
  output logic                        mask_o, extension_bit_o, busy_o,
  input  logic [ExtRegEnaWidth-1:0]   reg_ena_i,
  output logic                        early_out_valid_o
);
  logic unused;
  assign unused = &{1'b0, reg_ena_i};

  rsqrt_cvfpu_adapter #(.FpFmtConfig(FpFmtConfig), .TagType(TagType), .AuxType(AuxType)) adapter (.*);
endmodule
