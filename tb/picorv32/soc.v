// PicoRV32, docs/examples/pcpi_example.v, and 4 KiB of memory. A store goes to the pins.
module soc #(
  parameter PROGRAM = "program.hex"
) (
  input  wire        clk,
  input  wire        resetn,
  output wire        trap,
  output reg         stored,
  output reg  [31:0] word
);
  wire        mem_valid, pcpi_valid, pcpi_wr, pcpi_wait, pcpi_ready;
  wire [31:0] mem_addr, mem_wdata, pcpi_insn, pcpi_rs1, pcpi_rs2, pcpi_rd;
  wire [3:0]  mem_wstrb;
  reg         mem_ready;
  reg  [31:0] mem_rdata;
  wire        unused = &{1'b0, mem_addr};

  /* verilator lint_off PINMISSING */  // the processor's other outputs
  picorv32 #(.ENABLE_PCPI(1), .ENABLE_COUNTERS(0)) cpu (
    .clk(clk), .resetn(resetn), .trap(trap), .irq(32'd0), .mem_valid(mem_valid),
    .mem_ready(mem_ready), .mem_addr(mem_addr), .mem_wdata(mem_wdata), .mem_wstrb(mem_wstrb),
    .mem_rdata(mem_rdata), .pcpi_valid(pcpi_valid), .pcpi_insn(pcpi_insn), .pcpi_rs1(pcpi_rs1),
    .pcpi_rs2(pcpi_rs2), .pcpi_wr(pcpi_wr), .pcpi_rd(pcpi_rd), .pcpi_wait(pcpi_wait),
    .pcpi_ready(pcpi_ready));

  pcpi_example divider (
    .clk(clk), .resetn(resetn), .pcpi_valid(pcpi_valid), .pcpi_insn(pcpi_insn), .pcpi_rs1(pcpi_rs1),
    .pcpi_rs2(pcpi_rs2), .pcpi_wr(pcpi_wr), .pcpi_rd(pcpi_rd), .pcpi_wait(pcpi_wait),
    .pcpi_ready(pcpi_ready));

  reg [31:0] memory[0:1023];
  initial $readmemh(PROGRAM, memory);

  always @(posedge clk) begin
    mem_ready <= resetn && mem_valid && !mem_ready;
    mem_rdata <= memory[mem_addr[11:2]];
    stored <= resetn && mem_valid && !mem_ready && mem_wstrb != 4'd0;
    word <= mem_wdata;
  end
endmodule
