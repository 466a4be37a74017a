// The clocks that LATENCY = -1 stands for. Include this inside a module, then:
//   localparam DEPTH = rsqrt_full_depth(MAN_W, LEVEL, SUBNORMALS);
// These are promises, not the schedule: each is enough for the widest format of its class, and a
// datapath with fewer stages delays its result.
//
// Every function in rtl/ has this waiver, for a false warning: Verilator takes a function's names
// to hide the ports of the user's top level, or a parent module's copy of the same function.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */

// Of rsqrt_unit. Subnormals take two stages: count the leading zeros, and shift.
function integer rsqrt_full_depth(input integer man_w, input integer level,
                                  input integer subnormals);
  begin
    case (level)
      0:       rsqrt_full_depth = 2;
      1:       rsqrt_full_depth = 7;
      2:       rsqrt_full_depth = man_w <= 17 ? 12 : 13;
      3:       rsqrt_full_depth = man_w <= 7 ? 7 : man_w <= 11 ? 9 : man_w <= 23 ? 15 : 29;
      default: rsqrt_full_depth = man_w <= 10 ? 14 : man_w <= 23 ? 23 : 43;
    endcase
    rsqrt_full_depth = rsqrt_full_depth + 2 * subnormals;
  end
endfunction

// Of rsqrt_divsqrt with FOLDED=0. A subnormal or narrower result takes one stage to shift.
function integer rsqrt_divsqrt_depth(input integer man_w, input integer subnormals,
                                     input integer ops, input integer formats);
  rsqrt_divsqrt_depth =
      ops == 1 && formats == 0 ? rsqrt_full_depth(man_w, 4, subnormals) :
      (man_w <= 10 ? 24 : man_w <= 23 ? 26 : 48) + 2 * subnormals +
      (subnormals != 0 || formats != 0 ? 1 : 0);
endfunction
/* verilator lint_restore */
