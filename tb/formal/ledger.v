// Counts what goes into a block and what comes out. Each operand carries its serial number, so
// "none lost, doubled, reordered or invented" is: the numbers leave in order, and the block holds
// the difference, which a flush or a reset makes 0. It also holds a stalled output still.
module ledger #(
  parameter W = 1,  // of all that must hold still
  parameter ASYNC_RESET = 0
) (
  input  wire         clk,
  input  wire         rst_n,
  input  wire         flush,
  input  wire         takes,
  input  wire         out_valid,
  input  wire         out_ready,
  input  wire [6:0]   out_serial,
  input  wire [W-1:0] payload,
  output wire         started,  // the first edge, which is a reset, has passed
  output wire         applies,  // and no asynchronous reset is acting
  output reg  [6:0]   next_in,
  output reg  [6:0]   next_out,
  output wire [6:0]   holding
);
  reg         has_started;
  reg         was_stalled;
  reg [W-1:0] old_payload;
  initial has_started = 1'b0;

  wire empties = flush || !rst_n;
  wire is_cleared = ASYNC_RESET != 0 && !rst_n;
  assign started = has_started;
  assign applies = started && !is_cleared;
  assign holding = is_cleared ? 7'd0 : next_in - next_out;

  always @(posedge clk) begin
    has_started <= 1'b1;
    next_in <= empties ? 7'd0 : next_in + {6'd0, takes};
    next_out <= empties ? 7'd0 : next_out + {6'd0, out_valid && out_ready};
    was_stalled <= out_valid && !out_ready && !empties && (holding != 0 || takes);
    old_payload <= payload;
  end

  always @* begin
    if (!started) assume (!rst_n);
    if (applies) begin
      if (out_valid) assert (out_serial == next_out);
      if (out_valid && out_ready) assert (holding != 0 || takes);
      if (was_stalled) assert (out_valid && payload == old_payload);
      cover (out_valid && out_ready && next_out == 7'd1);
    end
  end
endmodule
