// Moves the leading one of `bits` to the top, in two stages from AT: count the zeros above it, then
// shift. The outputs come at the end of the second, before its register. If `bits` is 0, so is
// `normal`, and `zeros` is arbitrary.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_normalize #(
  parameter         W = 24,
  parameter         AT = 0,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                 clk,
  input  wire [127:0]         en,
  input  wire [W-1:0]         bits,
  input  wire                 clears,  // `normal` becomes 0, and `zeros` is still that of `bits`
  output wire [$clog2(W)-1:0] zeros,
  output wire [W-1:0]         normal
);
  localparam ZEROS_W = $clog2(W);

  wire [ZEROS_W-1:0] count;
  wire [W-1:0]       unshifted;
  rsqrt_leading_zeros #(.W(W)) counter (.bits(bits), .count(count));
  rsqrt_pipe_stage #(.W(ZEROS_W), .AT(AT), .PIPE(PIPE)) count_stage (
    .clk(clk), .en(en), .d(count), .q(zeros));
  rsqrt_pipe_fill #(.W(W), .AT(AT), .PIPE(PIPE)) bits_stage (
    .clk(clk), .en(en), .fill(clears), .d(bits), .q(unshifted));

  // The longest moves come first. The count's top bits settle first, and the later moves need carry
  // only the bits that are read.
  /* verilator lint_off VARHIDDEN */
  function [W-1:0] shifted(input [W-1:0] value, input [ZEROS_W-1:0] places);
    integer i;
    begin
      shifted = value;
      for (i = ZEROS_W - 1; i >= 0; i = i - 1) if (places[i]) shifted = shifted << (1 << i);
    end
  endfunction

  assign normal = shifted(unshifted, zeros);
endmodule
