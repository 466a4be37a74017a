// A mapper's fault, for the test of the netlist check: on one operand in 256, a multiplier loses its
// lowest partial product.
(* techmap_celltype = "$mul" *)
module lossy_multiplier #(
  parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 16, B_WIDTH = 16, Y_WIDTH = 32
) (
  input  wire [A_WIDTH-1:0] A,
  input  wire [B_WIDTH-1:0] B,
  output wire [Y_WIDTH-1:0] Y
);
  // Yosys leaves a cell alone if this is set, so it does not replace the product below again.
  wire _TECHMAP_FAIL_ = A_SIGNED != 0 || B_SIGNED != 0 || A_WIDTH < 8;
  wire unused = _TECHMAP_FAIL_;
  assign Y = $signed({1'b0, A}) * $signed({1'b0, B[B_WIDTH-1:1], B[0] && !(&A[6:0])});
endmodule
