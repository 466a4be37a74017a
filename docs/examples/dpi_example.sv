// Checks both kinds of unit against the C model. The inputs ride along in the tag.
module dpi_example;
  import rsqrt_dpi_pkg::*;
  localparam rsqrt_config_t SETUP = rsqrt_default_config();
  localparam rsqrt_divsqrt_config_t DIVSQRT_SETUP =
      '{exp_w: 8, man_w: 23, subnormals: 1, ops: 15, formats: 13};

  logic clk, rst_n, valid, unused_busy, unused_ready;
  logic [31:0] x, y, x_then;
  logic [2:0] rm, rm_then;
  logic [4:0] flags;
  int checked;

  rsqrt_unit #(.TAG_W(35)) unit (
    .clk, .rst_n, .flush(1'b0), .busy(unused_busy), .in_valid(rst_n), .in_ready(unused_ready),
    .in_data(x), .in_rm(rm), .in_tag({x, rm}), .out_valid(valid), .out_ready(1'b1),
    .out_data(y), .out_flags(flags), .out_tag({x_then, rm_then}));

  logic divsqrt_valid;
  logic [1:0] op, fmt, op_then, fmt_then, unused_handshake;
  logic [31:0] b, q, a_then, b_then;
  logic [2:0] divsqrt_rm_then;
  logic [4:0] divsqrt_flags;

  rsqrt_divsqrt #(.FORMATS(13), .TAG_W(71)) divsqrt (
    .clk, .rst_n, .flush(1'b0), .busy(unused_handshake[0]), .in_valid(rst_n),
    .in_ready(unused_handshake[1]), .in_op(op), .in_fmt(fmt), .in_a(x), .in_b(b), .in_rm(rm),
    .in_tag({op, fmt, x, b, rm}), .out_valid(divsqrt_valid), .out_ready(1'b1), .out_data(q),
    .out_flags(divsqrt_flags), .out_tag({op_then, fmt_then, a_then, b_then, divsqrt_rm_then}));

  always @(posedge clk) begin
    {op, fmt, b} <= {4'($urandom), $urandom};
    if (rst_n && divsqrt_valid && {64'(q), divsqrt_flags} !==
        rsqrt_divsqrt_expected(DIVSQRT_SETUP, op_then, fmt_then, 64'(a_then), 64'(b_then), divsqrt_rm_then))
      $fatal(1, "operation %0d of %h %h: got %h %h", op_then, a_then, b_then, q, divsqrt_flags);
  end

  initial begin
    {clk, rst_n} = '0;
    forever #5 clk = ~clk;
  end

  always @(posedge clk) begin
    {rst_n, x, rm} <= {1'b1, $urandom, 3'($urandom)};
    if (rst_n && valid) begin
      if ({64'(y), flags} !== rsqrt_expected(SETUP, 64'(x_then), rm_then))
        $fatal(1, "operand %h, mode %0d: got %h %h", x_then, rm_then, y, flags);
      checked <= checked + 1;
      if (checked == 10000) begin
        $display("%0d results, 0 mismatches", checked);
        $finish;
      end
    end
  end
endmodule
