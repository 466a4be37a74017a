// The divide slot of a RISC-V float unit with F and Zfh. The tag is the destination register.
module divsqrt_example (
  input  wire        clk, rst_n, kill, issue, accept, is_sqrt,
  input  wire [1:0]  fmt,
  input  wire [31:0] rs1, rs2,
  input  wire [2:0]  rm,
  input  wire [4:0]  rd,
  output wire        ready, done, busy,
  output wire [31:0] y,
  output wire [4:0]  fflags, rd_done
);
  // A half that is not NaN-boxed counts as the canonical NaN.
  wire        is_half = fmt == 2'd2;
  wire [31:0] a = is_half && !(&rs1[31:16]) ? 32'hFFFF7E00 : rs1;
  wire [31:0] b = is_half && !(&rs2[31:16]) ? 32'hFFFF7E00 : rs2;

  rsqrt_divsqrt #(.OPS(4'b1010), .FORMATS(4'b0101), .TAG_W(5)) slot (
    .clk(clk), .rst_n(rst_n), .flush(kill), .busy(busy), .in_valid(issue), .in_ready(ready),
    .in_op({!is_sqrt, 1'b1}), .in_fmt(fmt), .in_a(a), .in_b(b), .in_rm(rm), .in_tag(rd),
    .out_valid(done), .out_ready(accept), .out_data(y), .out_flags(fflags), .out_tag(rd_done));
endmodule
