// One lane of CVFPU's divide and square root group. Each slot in this folder is this module under one
// of CVFPU's names. docs/processors.md has the steps, and rsqrt_cvfpu_unit the macros.

// The slots have the ports of the newest CVFPU, and an older one leaves these open. CVA6 builds with
// -Werror-PINMISSING, and the waiver stands here so that the file lists stay good for every tool.
`ifdef VERILATOR
`verilator_config
lint_off -rule PINMISSING -file "*fpnew_opgroup_multifmt_slice.sv" -match "*'mask_i'*"
lint_off -rule PINMISSING -file "*fpnew_opgroup_multifmt_slice.sv" -match "*'mask_o'*"
lint_off -rule PINMISSING -file "*fpnew_opgroup_multifmt_slice.sv" -match "*'vectorial_op_i'*"
lint_off -rule PINMISSING -file "*fpnew_opgroup_multifmt_slice.sv" -match "*'simd_synch_rdy_i'*"
lint_off -rule PINMISSING -file "*fpnew_opgroup_multifmt_slice.sv" -match "*'simd_synch_done_i'*"
lint_off -rule PINMISSING -file "*fpnew_opgroup_multifmt_slice.sv" -match "*'divsqrt_ready_o'*"
lint_off -rule PINMISSING -file "*fpnew_opgroup_multifmt_slice.sv" -match "*'divsqrt_done_o'*"
lint_off -rule PINMISSING -file "*fpnew_opgroup_multifmt_slice.sv" -match "*'reg_ena_i'*"
lint_off -rule PINMISSING -file "*fpnew_opgroup_multifmt_slice.sv" -match "*'early_out_valid_o'*"
`verilog
`endif

/* verilator lint_off TIMESCALEMOD */
module rsqrt_cvfpu_adapter #(
  parameter  fpnew_pkg::fmt_logic_t FpFmtConfig = 1 << (fpnew_pkg::NUM_FP_FORMATS - 1),  // bit 0, FP32, is the top one
  parameter  type                   TagType     = logic,
  parameter  type                   AuxType     = logic,
  localparam int unsigned           WIDTH       = fpnew_pkg::max_fp_width(FpFmtConfig),
  localparam int unsigned           NUM_FORMATS = fpnew_pkg::NUM_FP_FORMATS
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
  output logic                        mask_o, extension_bit_o, busy_o, early_out_valid_o
);
  localparam logic [2:0] ROD = 3'd5;  // round to odd, which older versions of fpnew_pkg do not name

  // ---- Formats. CVFPU lets users renumber them, so each is known by its widths ----

  // The first four are in_fmt. The two of 8 bits go through binary16.
  localparam int BINARY32 = 0, BINARY64 = 1, BINARY16 = 2, BFLOAT16 = 3, E5M2 = 4, E4M3 = 5, UNKNOWN = 6;

  /* verilator lint_off VARHIDDEN */
  function automatic int kind_of(int format);
    case ({fpnew_pkg::FP_ENCODINGS[format].exp_bits, fpnew_pkg::FP_ENCODINGS[format].man_bits})
      {32'd8, 32'd23}:  return BINARY32;
      {32'd11, 32'd52}: return BINARY64;
      {32'd5, 32'd10}:  return BINARY16;
      {32'd8, 32'd7}:   return BFLOAT16;
      {32'd5, 32'd2}:   return E5M2;
      {32'd4, 32'd3}:   return E4M3;
      default:          return UNKNOWN;
    endcase
  endfunction

  function automatic logic [UNKNOWN:0] kinds_in(fpnew_pkg::fmt_logic_t formats);
    kinds_in = '0;
    for (int format = 0; format < NUM_FORMATS; format++) if (formats[format]) kinds_in[kind_of(format)] = 1'b1;
  endfunction

  localparam logic [UNKNOWN:0] KINDS = kinds_in(FpFmtConfig);
  localparam logic HAS_BYTES = KINDS[E5M2] || KINDS[E4M3];
  localparam logic [3:0] BUILT = KINDS[3:0] | 4'(HAS_BYTES) << BINARY16;
  localparam int EXP_W = BUILT[BINARY64] ? 11 : BUILT[BINARY32] || BUILT[BFLOAT16] ? 8 : 5;
  localparam int MAN_W = BUILT[BINARY64] ? 52 : BUILT[BINARY32] ? 23 : BUILT[BINARY16] ? 10 : 7;
  localparam int UNIT_W = 1 + EXP_W + MAN_W;
  localparam logic [3:0] FORMATS = (BUILT & BUILT - 4'd1) == 0 ? 4'd0 : BUILT;  // one needs no choice

  if (KINDS[UNKNOWN]) begin : g_unknown_format
    rsqrt_error_FpFmtConfig_may_hold_only_FP64_FP32_FP16_FP16ALT_FP8_and_FP8ALT error ();
  end

  // ---- An operation goes in ----

  typedef struct packed {
    TagType     tag;
    AuxType     aux;
    logic       mask;
    logic       is_vector;
    logic       is_idle;  // a vector of a wider format, which has no element for this lane
    logic       is_byte, is_e4m3, is_root, to_odd;
    logic [2:0] rm;
  } side_t;

  side_t                  side_in, side_out;
  logic [1:0]             fmt;
  logic [1:0][UNIT_W-1:0] operands;

  always_comb begin
    side_in = '{tag: tag_i, aux: aux_i, mask: mask_i, is_idle: 1'b1, is_root: op_i != fpnew_pkg::DIV,
                to_odd: rnd_mode_i == ROD, rm: rnd_mode_i, default: 1'b0};
    // Older versions leave this port open, and `if` takes that for low.
    if (vectorial_op_i) side_in.is_vector = 1'b1;
    fmt = '0;
    for (int format = 0; format < NUM_FORMATS; format++)
      if (FpFmtConfig[format] && int'(dst_fmt_i) == format) begin
        side_in.is_idle = 1'b0;
        side_in.is_e4m3 = kind_of(format) == E4M3;
        side_in.is_byte = kind_of(format) == E5M2 || side_in.is_e4m3;
        fmt = 2'(side_in.is_byte ? BINARY16 : kind_of(format));
      end
    for (int i = 0; i < 2; i++) begin
      operands[i] = UNIT_W'(operands_i[i]) << 8 * side_in.is_byte;
      // Its field is not biased anew, so that a subnormal stays one. Only all ones gets a fifth one.
      if (side_in.is_e4m3) operands[i][14:7] = {&operands_i[i][6:3], operands_i[i][6:0]};
      // All ones is a quiet NaN in every format, as an operand that is not boxed must be.
      if (!is_boxed_i[dst_fmt_i][i]) operands[i] = '1;
    end
  end

  // ---- The lanes of a vector start together and leave together, whatever each one's latency ----

  logic is_done, is_busy;
  logic may_start, may_leave;
  assign may_start = !side_in.is_vector || simd_synch_rdy_i;
  assign may_leave = !side_out.is_vector || simd_synch_done_i;
  assign in_ready_o = divsqrt_ready_o && may_start;
  assign divsqrt_done_o = is_done && side_out.is_vector;
  assign out_valid_o = is_done && may_leave && !flush_i;
  // busy_o may gate the clock, so it must rise in time for the edge that takes an operation.
  assign busy_o = in_valid_i || is_busy;

  logic [UNIT_W-1:0] result;
  logic [4:0]        flags;
  rsqrt_cvfpu_unit #(.EXP_W(EXP_W), .MAN_W(MAN_W), .FORMATS(int'(FORMATS)), .TAG_W($bits(side_t))) unit (
    .clk(clk_i), .rst_n(rst_ni), .flush(flush_i), .busy(is_busy), .in_valid(in_valid_i && may_start),
    .in_ready(divsqrt_ready_o), .in_op({!side_in.is_root, 1'b1}), .in_fmt(fmt), .in_a(operands[0]),
    .in_b(operands[1]), .in_rm(side_in.is_byte || side_in.to_odd ? fpnew_pkg::RTZ : rnd_mode_i),
    .in_tag(side_in), .out_valid(is_done), .next_valid(early_out_valid_o),
    .out_ready(out_ready_i && may_leave), .out_data(result), .out_flags(flags), .out_tag(side_out));

  // ---- Its result comes out ----

  logic [7:0] byte_result;
  logic [4:0] byte_flags;
  rsqrt_cvfpu_byte narrow (
    .wide(result[15:0]), .wide_flags(flags), .rm(side_out.rm), .to_odd(side_out.to_odd),
    .is_e4m3(KINDS[E4M3] && side_out.is_e4m3), .is_root(side_out.is_root), .result(byte_result), .flags(byte_flags));

  logic             is_byte, unused;
  logic [WIDTH-1:0] value;
  assign is_byte = HAS_BYTES && side_out.is_byte;
  // Round to odd is the truncated value, with its last bit set if it is inexact.
  assign value = WIDTH'(is_byte ? {{(UNIT_W - 8) {1'b1}}, byte_result} : result | UNIT_W'(side_out.to_odd && flags[0]));

  // The stock slots reset their data, so they never show an X. The dividers do not, so it is masked.
  assign {result_o, tag_o, aux_o, mask_o} = is_done ? {value, side_out.tag, side_out.aux, side_out.mask} : '0;
  assign status_o = !is_done || side_out.is_idle ? '0 : is_byte ? byte_flags : flags;
  assign extension_bit_o = 1'b1;  // a NaN box
  assign unused = &{1'b0, result};
endmodule
