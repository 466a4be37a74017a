// rsqrt_iterative on PicoRV32's co-processor port. It executes Zfinx's fdiv.s and fsqrt.s, a custom
// 1/sqrt, and accesses to fflags, frm and fcsr. It leaves all else, a reserved rounding mode too, for
// the processor to trap.
module pcpi_example (
  input  wire        clk,
  input  wire        resetn,
  input  wire        pcpi_valid,
  input  wire [31:0] pcpi_insn,
  input  wire [31:0] pcpi_rs1,
  input  wire [31:0] pcpi_rs2,
  output wire        pcpi_wr,
  output wire [31:0] pcpi_rd,
  output wire        pcpi_wait,
  output wire        pcpi_ready
);
  localparam [6:0] OP_FP = 7'b1010011, CUSTOM_0 = 7'b0001011, SYSTEM = 7'b1110011;
  localparam [6:0] FDIV_S = 7'b0001100, FSQRT_S = 7'b0101100;
  localparam [2:0] LAST_MODE = 3'd4, DYNAMIC = 3'd7;

  reg  [4:0] fflags;
  reg  [2:0] frm;
  wire [6:0] funct7, opcode;
  wire [4:0] rs2, rs1, unused_rd;
  wire [2:0] funct3;
  assign {funct7, rs2, rs1, funct3, unused_rd, opcode} = pcpi_insn;

  // ---- The arithmetic ----

  wire       is_div = opcode == OP_FP && funct7 == FDIV_S;
  wire       is_root = opcode == OP_FP && funct7 == FSQRT_S && rs2 == 5'd0;
  wire       is_rsqrt = opcode == CUSTOM_0 && funct7 == 7'd0 && rs2 == 5'd0;
  wire [2:0] rm = funct3 == DYNAMIC ? frm : funct3;

  wire [31:0] result;
  wire [4:0]  flags;
  wire        done, unused_ready, unused_tag;
  // pcpi_valid stays high until the result, which is harmless: a unit that is busy takes nothing.
  rsqrt_iterative #(.OPS(4'b1011), .MUL_W(16)) unit (
    .clk(clk), .rst_n(resetn), .flush(1'b0), .busy(pcpi_wait),
    .in_valid(pcpi_valid && (is_div || is_root || is_rsqrt) && rm <= LAST_MODE), .in_ready(unused_ready),
    .in_op({is_div, !is_rsqrt}), .in_fmt(2'd0), .in_a(pcpi_rs1), .in_b(pcpi_rs2), .in_rm(rm),
    .in_tag(1'b0), .out_valid(done), .out_ready(1'b1), .out_data(result), .out_flags(flags),
    .out_tag(unused_tag));

  // ---- The registers: 1 is fflags, 2 is frm, and 3 is both ----

  wire [11:0] csr = {funct7, rs2};  // its bits are tested, as Yosys 0.23's synth_gowin can misjudge a `<=`
  wire        is_csr = pcpi_valid && opcode == SYSTEM && funct3[1:0] != 2'd0 && csr[11:2] == 10'd0 && csr[1:0] != 2'd0;
  wire [7:0]  old = csr[1:0] == 2'd2 ? {5'd0, frm} : {frm & {3{csr[1]}}, fflags};
  wire [7:0]  given = funct3[2] ? {3'd0, rs1} : pcpi_rs1[7:0];
  wire [7:0]  written = funct3[1:0] == 2'd1 ? given : funct3[1:0] == 2'd2 ? old | given : old & ~given;

  always @(posedge clk)
    if (!resetn) {frm, fflags} <= 8'd0;
    else if (done) fflags <= fflags | flags;
    else if (is_csr) begin
      if (csr[0]) fflags <= written[4:0];
      if (csr[1]) frm <= csr[0] ? written[7:5] : written[2:0];
    end

  assign pcpi_ready = done || is_csr;
  assign pcpi_wr = pcpi_ready;
  assign pcpi_rd = done ? result : {24'd0, old};
endmodule
