// fpnew_top with only its divide and square root group, behind ports of fixed width.
/* verilator lint_off TIMESCALEMOD */
module fpu_harness #(
  parameter int WIDTH   = 32'd32,
  parameter int FORMATS = 'b100000,  // FP32, FP64, FP16, FP8, FP16ALT, and FP8ALT if fpnew_pkg has it
  parameter int VECTORS = 0
) (
  input  logic        clk, rst_n, flush, in_valid, out_ready, gates, divides, is_vector,
  input  logic [2:0]  format, rm,
  input  logic [63:0] a, b,
  input  logic [7:0]  mask,
  input  logic [15:0] in_tag,
  output logic        in_ready, out_valid, busy,
  output logic [63:0] result,
  output logic [4:0]  flags,
  output logic [15:0] out_tag
);
  localparam fpnew_pkg::fmt_logic_t MASK = fpnew_pkg::fmt_logic_t'(FORMATS >> 6 - fpnew_pkg::NUM_FP_FORMATS);
  localparam fpnew_pkg::fpu_features_t FEATURES = '{
    Width: WIDTH, EnableVectors: 1'(VECTORS), EnableNanBox: 1'b1, FpFmtMask: MASK, IntFmtMask: 4'b0010};
  localparam fpnew_pkg::fmt_unit_types_t NONE = '{default: fpnew_pkg::DISABLED};
  localparam fpnew_pkg::fmt_unit_types_t MERGED = '{default: fpnew_pkg::MERGED};
  localparam fpnew_pkg::fpu_implementation_t IMPLEMENTATION = '{
    PipeRegs: '{default: 1}, UnitTypes: '{NONE, MERGED, NONE, NONE}, PipeConfig: fpnew_pkg::AFTER};

  logic [WIDTH-1:0] narrow;
  logic             unused;
  assign result = 64'(narrow);
  assign unused = &{1'b0, a, b, mask};

  // CVFPU's arbiters have words that feed their own bits, and version 5.006 of the simulator passes a
  // top-level input through those a clock late. So the handshake comes in at the falling edge.
  logic flushes, offers, accepts;
  always_ff @(negedge clk or negedge rst_n)
    if (!rst_n) {flushes, offers, accepts} <= '0;
    else {flushes, offers, accepts} <= {flush, in_valid, out_ready};

  // With `gates`, our unit has a clock only while it says that it is busy. The stock one needs more
  // clocks than that after a flush.
`ifdef OURS
  localparam logic MAY_GATE = 1'b1;
`else
  localparam logic MAY_GATE = 1'b0;
`endif
  logic is_clocked;
  always_latch if (!clk) is_clocked = busy || !(gates && MAY_GATE);

  fpnew_top #(
`ifndef BEFORE_LANES_KEPT_IN_STEP
    .PulpDivsqrt(FORMATS != 'b100000), .EnableSIMDMask(1),
`endif
    .Features(FEATURES), .Implementation(IMPLEMENTATION), .TagType(logic [15:0])
  ) fpu (
`ifndef BEFORE_LANES_KEPT_IN_STEP
    .simd_mask_i(mask[fpnew_pkg::max_num_lanes(WIDTH, MASK, 1'(VECTORS))-1:0]),
`endif
    .clk_i(clk && is_clocked), .rst_ni(rst_n), .operands_i({WIDTH'(0), WIDTH'(b), WIDTH'(a)}),
    .rnd_mode_i(fpnew_pkg::roundmode_e'(rm)), .op_i(divides ? fpnew_pkg::DIV : fpnew_pkg::SQRT), .op_mod_i(1'b0),
    .src_fmt_i(fpnew_pkg::fp_format_e'(format)), .dst_fmt_i(fpnew_pkg::fp_format_e'(format)),
    .int_fmt_i(fpnew_pkg::INT32), .vectorial_op_i(is_vector), .tag_i(in_tag), .in_valid_i(offers),
    .in_ready_o(in_ready), .flush_i(flushes), .result_o(narrow), .status_o(flags), .tag_o(out_tag),
    .out_valid_o(out_valid), .out_ready_i(accepts), .busy_o(busy));
endmodule
