// Makes the result and its flags in stage AT, and holds them until DONE. A narrower format lies in
// the low bits, under ones.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_float_pack #(
  parameter         EXP_W = 8, MAN_W = 23, FORMATS = 0,
  parameter         CLAMPS = 0,        // 1: a high significand counts as the least of its binade
  parameter [0:0]   HAS_RANGE = 1'b0,  // 0: OF and UF are never raised, and need no register
  parameter         AT = 0, DONE = AT + 1,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                 clk,
  input  wire [127:0]         en,
  input  wire [3:0]           kind,      // see rsqrt_float_kind.vh
  input  wire [1:0]           fmt,
  input  wire [EXP_W-1:0]     field,
  input  wire                 is_high,   // the significand is in the binade above that of `field`
  input  wire                 is_low,    // or in the one below
  input  wire                 may_fall,  // known early: it may be low, and cannot be high
  input  wire [MAN_W-1:0]     fraction,
  input  wire [2:0]           rounding,  // OF UF NX
  output wire [EXP_W+MAN_W:0] result,
  output wire [4:0]           flags      // NV DZ OF UF NX
);
  `include "float/rsqrt_float_formats.vh"
  `include "float/rsqrt_float_kind.vh"

  localparam W = 1 + EXP_W + MAN_W;
  localparam [W-1:0] ONES = {W{1'b1}};
  // The bits below the quiet bit of every format, the narrowest of which is bfloat16.
  localparam LOW_W = FORMATS == 0 ? MAN_W - 1 : 6;

  wire is_special = kind[SPECIAL], is_infinite = kind[INFINITE], raises = kind[RAISES], is_marked = kind[MARKED];

  wire             is_nan = raises & ~is_infinite;
  wire             clears = is_special | CLAMPS != 0 & is_high;
  // is_low and is_high settle late in the clock, so they pick a sum, and enter none.
  wire [EXP_W-1:0] neighbour = field + {{(EXP_W - 1) {may_fall}}, 1'b1};
  wire [EXP_W-1:0] adjusted = is_low || is_high ? neighbour : field;
  wire [EXP_W-1:0] final_field = is_special ? {EXP_W{is_infinite | is_nan}} : adjusted;

  function [W-1:0] packed_as(input [1:0] taken, input sign, input [EXP_W-1:0] exponent,
                             input [MAN_W-1:0] stored, input is_quiet);
    reg [W-1:0] upper;  // ones, the sign and the exponent
    integer     f;
    begin
      // A format that is not built gives the NaN of the full width.
      packed_as = {1'b0, {(EXP_W + 1) {1'b1}}, {(MAN_W - 1) {1'b0}}};
      upper = ONES;
      for (f = 0; f < 4; f = f + 1)
        if (is_built(f[1:0]) && (FORMATS == 0 || taken == f[1:0])) begin
          upper = {ONES[W-1:EXP_W], exponent} | ONES << exp_w_of(f[1:0]);
          upper[exp_w_of(f[1:0])] = sign;
          packed_as = upper << man_w_of(f[1:0]) | {{(EXP_W + 1) {1'b0}}, stored} & ~(ONES << man_w_of(f[1:0]));
          packed_as[man_w_of(f[1:0])-1] = packed_as[man_w_of(f[1:0])-1] | is_quiet;
        end
    end
  endfunction

  wire [W-1:0] word = packed_as(fmt, is_marked & ~is_nan, final_field, fraction & {MAN_W{~clears}}, is_nan);
  wire [4:0]   raised;
  wire         unused = &{1'b0, word[LOW_W-1:0]};
  rsqrt_pipe_fill #(.W(LOW_W), .AT(AT), .DONE(DONE), .PIPE(PIPE)) low_stage (
    .clk(clk), .en(en), .fill(clears), .d(fraction[LOW_W-1:0]), .q(result[LOW_W-1:0]));
  rsqrt_pipe_stage #(.W(W - LOW_W + 5), .AT(AT), .DONE(DONE), .PIPE(PIPE)) high_stage (
    .clk(clk), .en(en), .d({is_nan & is_marked, is_infinite & raises, rounding, word[W-1:LOW_W]}),
    .q({raised, result[W-1:LOW_W]}));
  assign flags = raised & {2'b11, {2{HAS_RANGE}}, 1'b1};
endmodule
