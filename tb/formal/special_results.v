// The table of special operands as assertions on a result, written apart from rsqrt_classify.
module special_results #(
  parameter EXP_W = 8, MAN_W = 23, SUBNORMALS = 1, COVERS = 1
) (
  input wire                 valid,
  input wire [EXP_W+MAN_W:0] operand,
  input wire [EXP_W+MAN_W:0] result,
  input wire [4:0]           flags
);
  localparam W = 1 + EXP_W + MAN_W;
  localparam [W-1:0] LEAST_NORMAL = {{EXP_W{1'b0}}, 1'b1, {MAN_W{1'b0}}};
  localparam [W-1:0] INFINITY = {1'b0, {EXP_W{1'b1}}, {MAN_W{1'b0}}};
  localparam [W-1:0] QUIET_NAN = INFINITY | LEAST_NORMAL >> 1;

  wire         negative = operand[W-1];
  wire [W-1:0] magnitude = {1'b0, operand[W-2:0]};
  wire         is_zero = SUBNORMALS != 0 ? magnitude == 0 : magnitude < LEAST_NORMAL;

  always @*
    if (valid)
      assert (magnitude >= QUIET_NAN ? result == QUIET_NAN && flags == 5'h00 :
              magnitude > INFINITY   ? result == QUIET_NAN && flags == 5'h10 :
              is_zero                ? result == {negative, INFINITY[W-2:0]} && flags == 5'h08 :
              negative               ? result == QUIET_NAN && flags == 5'h10 :
              magnitude == INFINITY  ? result == 0 && flags == 5'h00 :
                                       !result[W-1] && flags[4:1] == 4'h0);

  generate
    if (COVERS != 0) begin : g_covers
      always @*
        if (valid) begin
          cover (flags == 5'h10);
          cover (flags == 5'h08 && negative);
          cover (flags == 5'h00 && magnitude == INFINITY);
          cover (flags == 5'h01);
        end
    end
  endgenerate
endmodule
