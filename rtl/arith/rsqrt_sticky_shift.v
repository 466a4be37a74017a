// shifted = bits >> places, and whether a one was shifted out. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_sticky_shift #(
  parameter W = 26, PLACES_W = 5
) (
  input  wire [W-1:0]        bits,
  input  wire [PLACES_W-1:0] places,
  input  wire                was_lost,  // a one below `bits`
  output wire [W-1:0]        shifted,
  output wire                is_lost
);
  /* verilator lint_off VARHIDDEN */
  function [W:0] moved(input [W-1:0] start, input sticky, input [PLACES_W-1:0] count);
    reg [W-1:0] value;
    reg         lost;
    integer     i;
    begin
      {value, lost} = {start, sticky};
      for (i = PLACES_W - 1; i >= 0; i = i - 1)
        if (count[i]) {value, lost} = {value >> (1 << i), lost | |(value & ~({W{1'b1}} << (1 << i)))};
      moved = {value, lost};
    end
  endfunction

  assign {shifted, is_lost} = moved(bits, was_lost, places);
endmodule
