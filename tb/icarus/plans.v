// Every plan of one MAN_W, as tb/c/print_plans.c lists the model's.
module plans #(
  parameter MAN_W = 23
);
  genvar i;
  generate
    for (i = 0; i <= 4; i = i + 1) begin : g_paper
      paper_plan #(.MAN_W(MAN_W), .LEVEL(i <= 2 ? i : i - 2), .TUNED(i <= 2 ? 0 : 1)) paper ();
    end
    plan #(.MAN_W(MAN_W)) unit ();
    for (i = 0; i < 4; i = i + 1) begin : g_ops
      plan #(.MAN_W(MAN_W), .OPS(i < 2 ? 2 + i : 12 + i)) divsqrt ();
    end
  endgenerate
endmodule
