// sqrt(x) and n / x of unsigned 16-bit integers, in Q8.8 and Q16.0, from rsqrt_fixed and a multiplier.
// Each is less than 3/4 of a unit off, so one that the output can hold is exact. x is not 0.
module fixed_sqrt_div_example (
  input  wire        clk, rst_n, issue,
  input  wire [15:0] n, x,
  output wire        has_root, has_quotient,
  output wire [15:0] root, quotient
);
  // The results have 16 bits, so the mantissas have 19. The other factor waits in the tag.
  wire [18:0] root_scale, inverse;
  wire [7:0]  root_shift, inverse_shift;
  wire [15:0] x_waited, n_waited;
  wire [5:0]  unused_ports;
  rsqrt_fixed #(.IN_W(16), .IN_FRAC(0), .OUT_W(19), .NORMALIZE(1), .TAG_W(16)) inverse_root (
    .clk(clk), .rst_n(rst_n), .flush(1'b0), .busy(unused_ports[0]), .in_valid(issue),
    .in_ready(unused_ports[1]), .in_data(x), .in_tag(x), .out_valid(has_root), .out_ready(1'b1),
    .out_data(root_scale), .out_shift(root_shift), .out_overflow(unused_ports[2]), .out_tag(x_waited));
  rsqrt_fixed #(.IN_W(16), .IN_FRAC(0), .OUT_W(19), .NORMALIZE(1), .TAG_W(16), .RECIP(1)) reciprocal (
    .clk(clk), .rst_n(rst_n), .flush(1'b0), .busy(unused_ports[3]), .in_valid(issue),
    .in_ready(unused_ports[4]), .in_data(x), .in_tag(n), .out_valid(has_quotient), .out_ready(1'b1),
    .out_data(inverse), .out_shift(inverse_shift), .out_overflow(unused_ports[5]), .out_tag(n_waited));

  // Shift to halves of a unit, add one, and drop it.
  wire [34:0] root_halves = ({19'd0, x_waited} * root_scale >> root_shift - 8'd9) + 35'd1;
  wire [34:0] quotient_halves = ({19'd0, n_waited} * inverse >> inverse_shift - 8'd1) + 35'd1;
  assign root = root_halves[16:1] | {16{root_halves[17]}};  // the greatest can round up to 256
  assign quotient = quotient_halves[16:1];

  wire unused = &{1'b0, root_halves, quotient_halves};
endmodule
