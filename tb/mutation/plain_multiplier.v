// A techmap rule for the equivalence proofs. Yosys's own rule orders its adders differently in each
// instance, and no prover can then tell that two multipliers are equal.
(* techmap_celltype = "$mul" *)
module plain_multiplier #(
  parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 4, B_WIDTH = 4, Y_WIDTH = 8
) (
  input  wire [A_WIDTH-1:0] A,
  input  wire [B_WIDTH-1:0] B,
  output wire [Y_WIDTH-1:0] Y
);
  wire [Y_WIDTH+A_WIDTH-1:0] a = {{Y_WIDTH{A_SIGNED != 0 && A[A_WIDTH-1]}}, A};
  wire [Y_WIDTH+B_WIDTH-1:0] b = {{Y_WIDTH{B_SIGNED != 0 && B[B_WIDTH-1]}}, B};
  wire                       unused = &{1'b0, a, b};

  // In carry-save form, with one addition at the end.
  genvar i;
  generate
    for (i = 0; i <= Y_WIDTH; i = i + 1) begin : g_row
      wire [Y_WIDTH-1:0] sum, carry;
      if (i == 0) begin : g_first
        assign {sum, carry} = 0;
      end else begin : g_next
        wire [Y_WIDTH-1:0] term = (a[Y_WIDTH-1:0] & {Y_WIDTH{b[i-1]}}) << (i - 1);
        wire [Y_WIDTH-1:0] either = g_row[i-1].sum ^ g_row[i-1].carry;
        assign sum = either ^ term;
        assign carry = (g_row[i-1].sum & g_row[i-1].carry | either & term) << 1;
      end
    end
  endgenerate
  assign Y = g_row[Y_WIDTH].sum + g_row[Y_WIDTH].carry;
endmodule
