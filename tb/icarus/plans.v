// Every plan, as tb/c/print_plans.c lists the model's.
module plans;
  genvar man_w, i;
  generate
    for (man_w = 4; man_w <= 52; man_w = man_w + 1) begin : g_format
      for (i = 0; i <= 4; i = i + 1) begin : g_paper
        paper_plan #(.MAN_W(man_w), .LEVEL(i <= 2 ? i : i - 2), .TUNED(i <= 2 ? 0 : 1)) paper ();
      end
      for (i = 3; i <= 4; i = i + 1) begin : g_level
        plan #(.MAN_W(man_w), .LEVEL(i)) plain ();
      end
      for (i = 0; i < 4; i = i + 1) begin : g_ops
        plan #(.MAN_W(man_w), .OPS(i < 2 ? 2 + i : 12 + i)) divsqrt ();
      end
    end
  endgenerate
endmodule
