// Turns y into the output, in stage AT, and holds that until DONE. The true result is y * 2^-scale, where
// `scale` is x's exponent, or for 1/sqrt half of that, rounded down. y is less than one of its own units
// low, so truncating it leaves it less than one of the output's units low: it needs no rounding.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_fixed_back #(
  parameter         IN_W = 32, IN_FRAC = 16, OUT_W = 32, OUT_FRAC = 16, IS_RECIP = 0, NORMALIZE = 0,
  parameter         Y_FRAC = 24,
  parameter         ZEROS_AT = 0, AT = 1, DONE = 2,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                    clk,
  input  wire [127:0]            en,
  input  wire [$clog2(IN_W)-1:0] zeros,  // see rsqrt_fixed_front
  input  wire                    is_zero,
  input  wire [Y_FRAC:0]         y,      // in [1/2, 1]
  output wire [OUT_W-1:0]        data,
  output wire [7:0]              shift,
  output wire                    overflow
);
  localparam integer TOP_EXPONENT = IN_W - 1 - IN_FRAC;
  localparam ZEROS_W = $clog2(IN_W);

  // In [-64, 63].
  /* verilator lint_off VARHIDDEN */
  function signed [8:0] scale_of(input [ZEROS_W-1:0] count);
    scale_of = $signed(TOP_EXPONENT[8:0] - {{(9 - ZEROS_W) {1'b0}}, count}) >>> (IS_RECIP != 0 ? 0 : 1);
  endfunction

  wire [OUT_W-1:0] fitting;
  wire             saturates;
  wire             is_one = y[Y_FRAC];

  generate
    if (NORMALIZE != 0) begin : g_mantissa
      // A y of 1 gives 100...0, as 1/2 does, with a shift of one less. Y_FRAC is OUT_W or more.
      localparam integer OWN_SHIFT = OUT_W;
      wire [ZEROS_W-1:0] zeros_due;
      rsqrt_pipe_delay #(.W(1 + ZEROS_W), .FROM(ZEROS_AT), .TO(AT), .PIPE(PIPE)) side_band (
        .clk(clk), .en(en), .d({is_zero, zeros}), .q({saturates, zeros_due}));
      wire [8:0] own_shift = OWN_SHIFT[8:0] + scale_of(zeros_due) - {8'd0, is_one};
      wire       unused = &{1'b0, own_shift[8], y};
      assign fitting = {1'b1, y[Y_FRAC-2-:OUT_W-1]};

      rsqrt_pipe_stage #(.W(8), .AT(AT), .DONE(DONE), .PIPE(PIPE)) shift_stage (
        .clk(clk), .en(en), .d(own_shift[7:0]), .q(shift));
    end else begin : g_fixed
      // data = y * 2^power. The power is at most MOST where that fits, and Y_FRAC is no less.
      localparam integer OWN_SHIFT = OUT_FRAC;
      localparam integer LARGEST = OUT_FRAC + (IS_RECIP != 0 ? IN_FRAC : (IN_FRAC + 1) / 2);
      localparam integer LEAST = OUT_FRAC - (TOP_EXPONENT >>> (IS_RECIP != 0 ? 0 : 1));
      localparam integer MOST = LARGEST < OUT_W ? LARGEST : OUT_W;
      // Enough bits for the longest move, or for one that leaves nothing.
      localparam LONGEST = LEAST < 0 ? MOST + 1 : LEAST < MOST ? MOST - LEAST : 1;
      localparam MOVE_W = $clog2(LONGEST + 1);

      wire signed [8:0] power = OWN_SHIFT[8:0] - scale_of(zeros);
      wire signed [8:0] distance = MOST[8:0] - power;  // negative if the result is too large
      wire              is_gone = LEAST < 0 && power[8];  // signs, as Yosys 0.23's synth_gowin can misjudge a `<`
      wire [MOVE_W-1:0] move;
      wire              is_huge;
      rsqrt_pipe_delay #(.W(MOVE_W + 1), .FROM(ZEROS_AT), .TO(AT), .PIPE(PIPE)) side_band (
        .clk(clk), .en(en),
        .d({is_zero || LARGEST > OUT_W && distance[8], distance[MOVE_W-1:0] | {MOVE_W{is_gone}}}),
        .q({is_huge, move}));

      wire [OUT_W+MOST:0] moved = {{OUT_W{1'b0}}, y[Y_FRAC-:MOST+1]} >> move;
      wire                unused = &{1'b0, distance, moved, y};
      wire                is_full = MOST == OUT_W && move == 0;  // only a y of 1 overflows
      assign {saturates, fitting} = {is_huge || is_full && is_one, moved[OUT_W-1:0]};
      assign shift = OWN_SHIFT[7:0];
    end
  endgenerate

  rsqrt_pipe_fill #(.W(1 + OUT_W), .VALUE(1'b1), .AT(AT), .DONE(DONE), .PIPE(PIPE)) stage (
    .clk(clk), .en(en), .fill(saturates), .d({1'b0, fitting}), .q({overflow, data}));
endmodule
