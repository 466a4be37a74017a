// What induction needs to know of the inside of an rsqrt_unit. It is proved, not assumed.
// Slot 0 is the newest. A tag is {operands, time of entry, serial number}.
module unit_invariants #(
  parameter EXP_W = 8, MAN_W = 23, SUBNORMALS = 1,
  parameter CLOCKS = 1,
  parameter INSIDE = 1,  // the registers up to rsqrt_datapath's output
  parameter TESTED = 0,  // 1: the first of them is inside rsqrt_classify
  parameter TAG_W = 46, OPERAND_LSB = 14
) (
  input  wire       clk,
  input  wire       applies,  // there has been a reset, and none is acting now
  input  wire       moves,
  input  wire       empties,
  input  wire [6:0] now,
  input  wire [6:0] next_in,
  output wire [6:0] next_out  // the serial number that leaves next
);
  localparam W = 1 + EXP_W + MAN_W;

  // Verilog cannot see into another module here, so sim/flows/formal.py connects these four to the
  // unit's delay lines. Each line of kinds or outcomes starts with its input.
  /* verilator lint_off UNDRIVEN */
  (* keep *) wire [CLOCKS-1:0]                valid;
  (* keep *) wire [CLOCKS*TAG_W-1:0]          tags;
  (* keep *) wire [4*(INSIDE-TESTED)-1:0]     kinds;
  (* keep *) wire [(W+5)*(CLOCKS-INSIDE+1)-1:0] outcomes;
  /* verilator lint_on UNDRIVEN */
  wire unused = &{1'b0, kinds};

  genvar slot;
  generate
    for (slot = 0; slot < CLOCKS; slot = slot + 1) begin : g_slot
      localparam [6:0] AGE = slot + 1;
      wire             is_live = applies && valid[slot];
      wire [TAG_W-1:0] tag = tags[slot*TAG_W+:TAG_W];
      wire [W-1:0]     operand = tag[OPERAND_LSB+:W];
      wire [6:0]       younger;  // the serial number of the first operand after this slot
      reg  [6:0]       serial;   // and of the first from this slot on
      wire             unused_tag = &{1'b0, tag};

      if (slot == 0) begin : g_newest
        assign younger = next_in;
      end else begin : g_older
        assign younger = g_slot[slot-1].serial;
      end
      always @(posedge clk) serial <= empties ? 7'd0 : moves ? younger : serial;
      always @* begin
        if (applies) assert (serial + {6'd0, valid[slot]} == younger);
        if (is_live) assert (tag[6:0] == serial && tag[13:7] + AGE == now);
      end

      if (slot < INSIDE - 1) begin : g_kind
        wire [3:0] kind;
        rsqrt_classify #(.EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS)) classify (
          .clk(1'b0), .en(1'b0), .x(operand), .kind(kind));
        always @* if (is_live) assert (kinds[4*(slot+1-TESTED)+:4] == kind);
      end else begin : g_outcome
        wire [W+4:0] outcome = outcomes[(W+5)*(slot+1-INSIDE)+:W+5];
        special_results #(.EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .COVERS(0)) specials (
          .valid(is_live), .operand(operand), .result(outcome[W-1:0]), .flags(outcome[W+:5]));
      end
    end
  endgenerate

  assign next_out = g_slot[CLOCKS-1].serial;
endmodule
