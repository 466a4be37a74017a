// CV32E40P with its float unit and a memory. It prints each word that the program stores at address
// 0, and ends at a store to 8. A timer interrupts every few dozen clocks, until a store to 4.
/* verilator lint_off TIMESCALEMOD */
module core_bench;
  localparam int WORDS = 1 << 14, MOST_CLOCKS = 200000;  // ten times what the program takes
  localparam int PERIOD = 53;  // a prime, so that it meets every clock of a divide

  logic [31:0] memory[WORDS];
  logic [31:0] instr_addr, instr, data_addr, word;
  logic        clk, instr_req, instr_valid, data_req, data_valid, writes;
  bit          interrupts;
  int          clocks;
  string       path;
  logic        unused;
  assign unused = &{1'b0, instr_addr};

  /* verilator lint_off PINMISSING */
  cv32e40p_top #(.FPU(1)) core (
    .clk_i(clk), .rst_ni(clocks > 4 || clocks == 0), .pulp_clock_en_i(1'b1), .scan_cg_en_i(1'b0), .boot_addr_i(32'h80),
    .mtvec_addr_i('0), .dm_halt_addr_i('0), .hart_id_i('0), .dm_exception_addr_i('0),
    .instr_req_o(instr_req), .instr_gnt_i(instr_req), .instr_rvalid_i(instr_valid), .instr_addr_o(instr_addr),
    .instr_rdata_i(instr), .data_req_o(data_req), .data_gnt_i(data_req), .data_rvalid_i(data_valid),
    .data_we_o(writes), .data_addr_o(data_addr), .data_wdata_o(word), .data_rdata_i('0),
    .irq_i(32'(interrupts) << 7), .debug_req_i(1'b0), .fetch_enable_i(clocks > 4));

  initial begin
    if ($value$plusargs("program=%s", path)) $readmemh(path, memory);
    clk = 1'b0;
    forever #5 clk = !clk;
  end

  always_ff @(posedge clk) begin
    clocks <= clocks + 1;
    {instr_valid, data_valid, instr} <= {instr_req, data_req, memory[instr_addr[15:2]]};
    if (clocks % PERIOD == 0) interrupts <= 1'b1;
    if (data_req && writes && data_addr == 0) $display("stored %h", word);
    if (data_req && writes && data_addr == 4) interrupts <= 1'b0;
    if (data_req && writes && data_addr == 8 || clocks == MOST_CLOCKS) $finish;
  end
endmodule
