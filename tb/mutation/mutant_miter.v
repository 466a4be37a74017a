// `differs` rises if a mutant of rsqrt_unit can be told from the original by the port rules.
// ORIGINAL is a macro: the name of an unchanged copy.
module mutant_miter (
  input  wire        clk,
  input  wire        rst_n,
  input  wire        flush,
  input  wire        in_valid,
  input  wire [31:0] in_data,
  input  wire [2:0]  in_rm,
  input  wire        in_tag,
  input  wire        out_ready,
  output wire        differs
);
  wire [2:0]  control, mutant_control;  // {busy, in_ready, out_valid}
  wire [37:0] payload, mutant_payload;

  `ORIGINAL good (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(control[2]), .in_valid(in_valid),
    .in_ready(control[1]), .in_data(in_data), .in_rm(in_rm), .in_tag(in_tag), .out_valid(control[0]),
    .out_ready(out_ready), .out_data(payload[31:0]), .out_flags(payload[36:32]), .out_tag(payload[37]));
  rsqrt_unit mutant (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(mutant_control[2]), .in_valid(in_valid),
    .in_ready(mutant_control[1]), .in_data(in_data), .in_rm(in_rm), .in_tag(in_tag),
    .out_valid(mutant_control[0]), .out_ready(out_ready), .out_data(mutant_payload[31:0]),
    .out_flags(mutant_payload[36:32]), .out_tag(mutant_payload[37]));

  assign differs = control != mutant_control || (control[0] && payload != mutant_payload);
endmodule
