// The baseline for the paper's claim that a constant can replace the table. It is rsqrt_unit at
// binary32, level 3, without subnormals, and differs only in how it gets its first 9 bits: from a table
// of 256 entries, in place of the seed and the Newton step. The series step has the same widths, and
// all around it is the same. With 128 entries the residual would outgrow its range.
`include "yosys/rsqrt_yosys.vh"
module table_unit #(
  parameter MUL_W = 25
) (
  input  wire        clk,
  input  wire        rst_n,
  input  wire        flush,
  output wire        busy,
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [31:0] in_data,
  input  wire [2:0]  in_rm,
  input  wire        in_tag,
  output wire        out_valid,
  input  wire        out_ready,
  output wire [31:0] out_data,
  output wire [4:0]  out_flags,
  output wire        out_tag
);
  `include "float/rsqrt_float_kind.vh"

  // The widths of rsqrt_lean_whole_series in binary32. Packing shares the last sum's clock.
  localparam W = 21, FRAC = 27;
  localparam SQUARE_AT = 1, EXCESS_AT = 2, CURVE_AT = 4, UPDATE_AT = 7, PACK_AT = 9, DONE = 10;
  localparam [128:0] PIPE = (129'd1 << DONE) - 129'd1 - (129'd1 << (PACK_AT - 1));

  wire [127:0] en;
  wire [3:0]   kind, kind_due;
  wire [9:0]   exponent;
  wire [7:0]   exponent_due;
  wire [22:0]  m;
  wire         doubled;
  wire [8:0]   y;
  wire [17:0]  product;
  wire [W-1:0] excess, minus_correction;
  wire [24:0]  y_next;
  wire [27:0]  spare;
  wire         unused = &{1'b0, in_rm, spare, exponent[9:8], y_next[23]};

  rsqrt_pipe_handshake #(.STAGES(DONE), .PIPE(PIPE)) control (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .out_valid(out_valid), .out_ready(out_ready), .en(en));
  rsqrt_float_unpack #(.SUBNORMALS(0), .COMPARE_AT(0), .DONE(0), .PIPE(PIPE)) unpack (
    .clk(clk), .en(en), .a(in_data), .b(in_data), .in_op(2'd0), .in_fmt(2'd0), .op(spare[1:0]),
    .fmt(spare[3:2]), .n(spare[26:4]), .m(m), .is_odd(spare[27]), .doubled(doubled),
    .exponent(exponent), .kind(kind));

  assign y[8] = 1'b1;
  table_seed lookup (.doubled(doubled), .fraction(m[22-:7]), .y(y[7:0]));

  rsqrt_multiply_add #(
    .A_W(10), .A_AT(0), .B_W(9), .B_AT(0), .P_W(18), .AT(SQUARE_AT), .DONE(EXCESS_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) square (.clk(clk), .en(en), .a(doubled ? {y, 1'b0} : {1'b0, y}), .b(y), .c(1'b0), .p(product));
  rsqrt_lean_whole_excess #(
    .M_FRAC(23), .M_AT(0), .PRODUCT_W(18), .PRODUCT_FRAC(18), .PRODUCT_AT(EXCESS_AT), .W(W), .FRAC(FRAC),
    .AT(EXCESS_AT), .DONE(CURVE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) measure (.clk(clk), .en(en), .m(m), .product(product), .excess(excess));

  // As rsqrt_lean_whole_curve. The table's y is a little further off, so its line needs a larger lift.
  localparam [15:0] LIFT = 16'd96;
  wire [13:0] minus_thrice = {{2{excess[W-1]}}, excess[W-1-:12]} - {excess[W-1-:12], 2'b10};
  wire [15:0] slope;
`ifdef RSQRT_FOR_YOSYS
  rsqrt_yosys_pre_adder #(.W(16)) remedy (.left(excess[W-1-:16]), .right(-LIFT), .sum(slope));
`else
  assign slope = excess[W-1-:16] - LIFT;
`endif
  rsqrt_multiply_add #(
    .A_W(14), .A_FRAC(18), .A_SIGNED(1), .A_AT(CURVE_AT),
    .B_W(16), .B_FRAC(24), .B_SIGNED(1), .B_AT(CURVE_AT), .B_IS_PRE_ADDED(1),
    .C_W(W), .C_FRAC(FRAC), .C_SIGNED(1), .C_AT(CURVE_AT),
    .P_W(W), .P_FRAC(FRAC), .OPEN(1), .AT(CURVE_AT + 1), .DONE(UPDATE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) curve (.clk(clk), .en(en), .a(minus_thrice), .b(slope), .c(excess), .p(minus_correction));

  rsqrt_lean_whole_update #(
    .Y_FRAC(9), .Y_AT(0), .W(W), .FRAC(FRAC), .CORRECTION_AT(UPDATE_AT - 1), .NEXT_FRAC(24),
    .AT(UPDATE_AT), .DONE(PACK_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) update (.clk(clk), .en(en), .y(y), .minus_correction(minus_correction), .y_next(y_next));

  rsqrt_pipe_delay #(.W(12), .TO(PACK_AT), .PIPE(PIPE)) side_band (
    .clk(clk), .en(en), .d({kind, exponent[7:0]}), .q({kind_due, exponent_due}));
  rsqrt_pipe_delay #(.TO(DONE), .PIPE(PIPE)) tag_delay (.clk(clk), .en(en), .d(in_tag), .q(out_tag));

  rsqrt_float_pack #(.AT(PACK_AT), .PIPE(PIPE)) pack (
    .clk(clk), .en(en), .kind(kind_due), .fmt(2'd0), .field(exponent_due), .is_high(y_next[24]),
    .is_low(1'b0), .may_fall(1'b0), .fraction(y_next[22:0]), .rounding({2'b00, ~kind_due[SPECIAL] & ~y_next[24]}),
    .result(out_data), .flags(out_flags));
endmodule
