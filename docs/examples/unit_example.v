// A correctly rounded binary32 operation for a RISC-V style float unit. The tag is the number of
// the destination register.
module unit_example (
  input  wire        clk, rst_n, kill, issue, accept,
  input  wire [31:0] x,
  input  wire [2:0]  rm,
  input  wire [4:0]  rd,
  output wire        ready, done, busy,
  output wire [31:0] y,
  output wire [4:0]  fflags, rd_done
);
  rsqrt_unit #(.TAG_W(5)) unit (
    .clk(clk), .rst_n(rst_n), .flush(kill), .busy(busy),
    .in_valid(issue), .in_ready(ready), .in_data(x), .in_rm(rm), .in_tag(rd),
    .out_valid(done), .out_ready(accept), .out_data(y), .out_flags(fflags), .out_tag(rd_done));
endmodule
