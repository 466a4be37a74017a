// Finds the operations whose results need no arithmetic, from stage AT to stage DONE. Each is a
// quotient n / m here: 1/sqrt has an n of 1, and sqrt an m of 1.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_float_classify #(
  parameter         EXP_W = 8, MAN_W = 23, SUBNORMALS = 1, OPS = 1, FORMATS = 0,
  parameter         AT = 0, DONE = 0,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                 clk,
  input  wire [127:0]         en,
  input  wire [EXP_W+MAN_W:0] n,  // widened
  input  wire [EXP_W+MAN_W:0] m,
  input  wire [1:0]           op,
  input  wire [1:0]           fmt,
  input  wire                 is_refused,  // the operation or the format is not built
  output wire [3:0]           kind         // see rsqrt_float_kind.vh
);
  `include "common/rsqrt_ops.vh"
  `include "float/rsqrt_float_formats.vh"

  // A register between the wide tests and their decoding takes fewer LUTs than decoding first.
  localparam DECODE_AT = AT < DONE ? AT + 1 : AT;

  wire [1:0] op_due, sign, is_zero, is_infinite, is_nan, is_signalling;  // bit 1 is n's
  wire       refused_due;
  rsqrt_pipe_delay #(.W(3), .FROM(AT), .TO(DECODE_AT), .PIPE(PIPE)) op_delay (
    .clk(clk), .en(en), .d({is_refused, op}), .q({refused_due, op_due}));

  genvar i;
  generate
    for (i = 0; i < 2; i = i + 1) begin : g_operand
      wire [EXP_W+MAN_W:0] x = i == 1 ? n : m;
      wire [EXP_W-1:0]     field = x[MAN_W+:EXP_W];
      wire                 counts = !is_in(op_due, i == 1 ? RSQRT : SQRT);
      wire                 negative, field_ones, field_zero, has_fraction, quiet;
      rsqrt_pipe_delay #(.W(5), .FROM(AT), .TO(DECODE_AT), .PIPE(PIPE)) tests (
        .clk(clk), .en(en),
        .d({x[EXP_W+MAN_W], &(field | ~top_field(fmt)), ~|field, |x[MAN_W-1:0], x[MAN_W-1]}),
        .q({negative, field_ones, field_zero, has_fraction, quiet}));

      assign sign[i] = counts & negative;
      assign is_zero[i] = counts & field_zero & ~(SUBNORMALS != 0 && has_fraction);
      assign is_infinite[i] = counts & field_ones & ~has_fraction;
      assign is_nan[i] = counts & field_ones & has_fraction;
      assign is_signalling[i] = is_nan[i] & ~quiet;
    end
  endgenerate

  wire is_negative_root = is_in(op_due, ROOTS) & |sign & ~|is_zero & ~|is_nan;
  wire is_invalid = refused_due | is_negative_root | &is_zero | &is_infinite | |is_signalling;
  wire gives_nan = is_invalid | |is_nan;
  wire gives_infinity = ~gives_nan & (is_infinite[1] | is_zero[0]);
  wire gives_zero = is_zero[1] | is_infinite[0];

  rsqrt_pipe_delay #(.W(4), .FROM(DECODE_AT), .TO(DONE), .PIPE(PIPE)) kind_delay (
    .clk(clk), .en(en),
    .d({gives_nan | gives_infinity | gives_zero, gives_infinity,
        gives_nan | is_zero[0] & ~is_infinite[1], gives_nan ? is_invalid : ^sign}),
    .q(kind));
endmodule
