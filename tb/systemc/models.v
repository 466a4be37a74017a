// Each module that rsqrt_systemc.h has a model of, on the same inputs. Output i is module i's:
// busy, in_ready, out_valid, and while that is high the data, the flags or the shift, and the tag.
module models (
  input  wire         clk, rst_n, flush, in_valid, out_ready,
  input  wire [1:0]   in_op, in_fmt,
  input  wire [2:0]   in_rm,
  input  wire [15:0]  in_a, in_b,
  input  wire [4:0]   short_tag,
  input  wire [69:0]  long_tag,
  output wire [511:0] outputs
);
  wire [3:0]  busy, ready, valid;
  wire [63:0] data;
  wire [14:0] flags;
  wire [69:0] divsqrt_tag;
  wire [4:0]  unit_tag, iterative_tag, fixed_tag;
  wire [7:0]  shift;
  wire        overflow;

  rsqrt_unit #(.EXP_W(5), .MAN_W(10), .LEVEL(3), .LEAN(1), .LATENCY(0), .TAG_W(5), .ASYNC_RESET(1)) unit (
    clk, rst_n, flush, busy[0], in_valid, ready[0], in_a, in_rm, short_tag,
    valid[0], out_ready, data[0+:16], flags[0+:5], unit_tag);
  rsqrt_divsqrt #(.EXP_W(5), .MAN_W(10), .LATENCY(3), .TAG_W(70), .ASYNC_RESET(1)) divsqrt (
    clk, rst_n, flush, busy[1], in_valid, ready[1], in_op, in_fmt, in_a, in_b, in_rm, long_tag,
    valid[1], out_ready, data[16+:16], flags[5+:5], divsqrt_tag);
  rsqrt_iterative #(.EXP_W(5), .MAN_W(10), .TAG_W(5), .ASYNC_RESET(1)) iterative (
    clk, rst_n, flush, busy[2], in_valid, ready[2], in_op, in_fmt, in_a, in_b, in_rm, short_tag,
    valid[2], out_ready, data[32+:16], flags[10+:5], iterative_tag);
  rsqrt_fixed #(.IN_W(16), .IN_FRAC(30), .OUT_W(8), .NORMALIZE(1), .TAG_W(5), .ASYNC_RESET(1)) fixed (
    clk, rst_n, flush, busy[3], in_valid, ready[3], in_a, short_tag,
    valid[3], out_ready, data[48+:8], shift, overflow, fixed_tag);
  assign data[63:56] = 8'd0;

  wire [31:0]  status = {overflow ? 8'h7F : shift, 3'd0, flags[14:10], 3'd0, flags[9:5], 3'd0, flags[4:0]};
  wire [279:0] tags = {65'd0, fixed_tag, 65'd0, iterative_tag, divsqrt_tag, 65'd0, unit_tag};
  genvar i;
  generate
    for (i = 0; i < 4; i = i + 1) begin : g_module
      wire [93:0] result = {tags[70*i+:70], status[8*i+:8], data[16*i+:16]};
      assign outputs[128*i+:128] = {31'd0, valid[i] ? result : 94'd0, valid[i], ready[i], busy[i]};
    end
  endgenerate
endmodule
