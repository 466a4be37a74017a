// Prints the plan of rsqrt_iterative as name=value words, for `make prove`.
module iterative_plan #(
  parameter MAN_W = 23
);
  `include "iterative/rsqrt_iterative_plan.vh"

  task show_format(input [8*8:1] name, input integer man_w);
    $write(" %0s_digits=%0d %0s_grid=%0d", name, rsqrt_iterative_digits(man_w, DIGIT), name,
           rsqrt_iterative_grid(rsqrt_iterative_digits(man_w, DIGIT), DIGIT));
  endtask

  initial begin
    $write("man_w=%0d digit=%0d digits=%0d y_frac=%0d d_frac=%0d", MAN_W, DIGIT, DIGITS, Y_FRAC, D_FRAC);
    $write(" b_w=%0d top_frac=%0d q_frac=%0d q_w=%0d e_frac=%0d e_w=%0d", B_W, TOP_FRAC, Q_FRAC, Q_W, E_FRAC, E_W);
    $write(" step_d=%0d", D);
    show_format("binary32", 23);
    show_format("binary64", 52);
    show_format("binary16", 10);
    show_format("bfloat16", 7);
    $display;
  end
endmodule
