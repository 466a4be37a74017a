// 1/sqrt(x) to 13 bits by linear interpolation, in three stages. 64 entries make each bit of the
// table one LUT6; with 32, a line's own error would use up all that the Newton step allows.
module table_seed #(
  parameter BASE_FRAC = 14, SLOPE_FRAC = 13, OFFSET_W = 8, Y_FRAC = 14, MUL_W = 25,
  parameter [128:0] PIPE = 129'd7
) (
  input  wire                clk,
  input  wire [127:0]        en,
  input  wire                doubled,
  input  wire [OFFSET_W+4:0] fraction,  // the top of m's: 5 bits of index, then the offset
  output wire [Y_FRAC:0]     y
);
  localparam SLOPE_W = SLOPE_FRAC - 6;
  localparam SUM_FRAC = SLOPE_FRAC + OFFSET_W;
  localparam FRAC = 24;  // in which the entries are worked out

  // 2^FRAC / sqrt(sixty_fourths / 64), bit by bit.
  function [63:0] inverse_root(input [63:0] sixty_fourths);
    reg [63:0] trial, next_bit;
    begin
      inverse_root = 64'd0;
      for (next_bit = 64'd1 << FRAC; next_bit != 64'd0; next_bit = next_bit >> 1) begin
        trial = inverse_root | next_bit;
        if (trial * trial * sixty_fourths <= 64'd64 << (2 * FRAC)) inverse_root = trial;
      end
    end
  endfunction

  // {base, slope}. The base is set so that the line's errors at the ends and in the middle
  // balance. It also holds the halves that round the offset and the sum.
  function [SLOPE_W+BASE_FRAC-1:0] line_of(input integer index);
    reg [63:0] start, left, middle, right, slope, base;
    begin
      start = 64'd64 + {32'd0, 32'd2 * (index % 32'd32)};
      left = inverse_root(start << (index / 32));
      middle = inverse_root((start + 64'd1) << (index / 32));
      right = inverse_root((start + 64'd2) << (index / 32));
      slope = (((left - right) >> (FRAC - SLOPE_FRAC - 1)) + 64'd1) >> 1;
      base = ((left + right + 64'd2 * middle) >> 2) - (slope << (FRAC - SLOPE_FRAC - 1)) +
             (slope << (FRAC - SUM_FRAC - 1)) + (64'd1 << (FRAC - Y_FRAC - 1));
      base = ((base >> (FRAC - BASE_FRAC - 1)) + 64'd1) >> 1;
      line_of = {base[BASE_FRAC-1:0], slope[SLOPE_W-1:0]};
    end
  endfunction

  wire [SLOPE_W+BASE_FRAC-1:0] lines[0:63];
  wire [SLOPE_W+BASE_FRAC-1:0] entry = lines[{doubled, fraction[OFFSET_W+:5]}];
  genvar i;
  generate
    for (i = 0; i < 64; i = i + 1) begin : g_line
      localparam [SLOPE_W+BASE_FRAC-1:0] LINE = line_of(i);
      assign lines[i] = LINE;
    end
  endgenerate

  wire [BASE_FRAC-1:0] held_base;
  wire [SLOPE_W-1:0]   held_slope;
  wire [OFFSET_W-1:0]  remaining;
  rsqrt_pipe_stage #(.W(BASE_FRAC + SLOPE_W + OFFSET_W), .PIPE(PIPE)) entry_stage (
    .clk(clk), .en(en), .d({entry, ~fraction[OFFSET_W-1:0]}), .q({held_base, held_slope, remaining}));
  rsqrt_multiply_add #(
    .A_W(SLOPE_W), .A_FRAC(SUM_FRAC), .B_W(OFFSET_W), .C_W(BASE_FRAC), .C_FRAC(BASE_FRAC),
    .P_W(Y_FRAC + 1), .P_FRAC(Y_FRAC), .AT(1), .DONE(3), .MUL_W(MUL_W), .PIPE(PIPE)
  ) line (
    .clk(clk), .en(en), .a(held_slope), .b(remaining), .c(held_base),
    .p(y));
endmodule
