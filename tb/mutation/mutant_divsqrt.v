// As mutant_unit, for a 16-bit rsqrt_divsqrt.
module mutant_divsqrt (
  input  wire        clk, rst_n, flush, in_valid, in_tag, out_ready,
  input  wire [1:0]  in_op, in_fmt,
  input  wire [15:0] in_a, in_b,
  input  wire [2:0]  in_rm,
  output wire        busy, in_ready, out_valid, out_tag,
  output wire [15:0] out_data,
  output wire [4:0]  out_flags
);
  reg [15:0] mutant;
  initial if (!$value$plusargs("mutant=%d", mutant)) mutant = 16'd0;

  mutated dut (.*);
endmodule
