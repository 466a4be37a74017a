// Stands in the harness for `make mutate`. +mutant=N switches one fault on in the netlist.
module mutant_unit (
  input  wire        clk,
  input  wire        rst_n,
  input  wire        flush,
  output wire        busy,
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [31:0] in_data,
  input  wire [2:0]  in_rm,
  input  wire        in_tag,
  output wire        out_valid,
  input  wire        out_ready,
  output wire [31:0] out_data,
  output wire [4:0]  out_flags,
  output wire        out_tag
);
  reg [15:0] mutant;
  initial if (!$value$plusargs("mutant=%d", mutant)) mutant = 16'd0;

  mutated dut (.*);
endmodule
