// The clocks that LATENCY = -1 stands for. Include this inside a module, then:
//   localparam DEPTH = rsqrt_full_depth(MAN_W, LEVEL, SUBNORMALS);
// Written by `make headers` from cmodel/plan_rules.h, which derives each number.
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh
function integer rsqrt_full_depth(input integer man_w, input integer level, input integer subnormals);
/* verilator lint_restore */
  begin
    case (100 * man_w + 10 * level)
       700: rsqrt_full_depth =  2;  // bfloat16 level 0
       710: rsqrt_full_depth =  7;  // bfloat16 level 1
       720: rsqrt_full_depth = 12;  // bfloat16 level 2
       730: rsqrt_full_depth =  7;  // bfloat16 level 3
       740: rsqrt_full_depth = 14;  // bfloat16 level 4
      1000: rsqrt_full_depth =  2;  // binary16 level 0
      1010: rsqrt_full_depth =  7;  // binary16 level 1
      1020: rsqrt_full_depth = 12;  // binary16 level 2
      1030: rsqrt_full_depth =  9;  // binary16 level 3
      1040: rsqrt_full_depth = 14;  // binary16 level 4
      2300: rsqrt_full_depth =  2;  // binary32 level 0
      2310: rsqrt_full_depth =  7;  // binary32 level 1
      2320: rsqrt_full_depth = 13;  // binary32 level 2
      2330: rsqrt_full_depth = 15;  // binary32 level 3
      2340: rsqrt_full_depth = 23;  // binary32 level 4
      5200: rsqrt_full_depth =  2;  // binary64 level 0
      5210: rsqrt_full_depth =  7;  // binary64 level 1
      5220: rsqrt_full_depth = 13;  // binary64 level 2
      5230: rsqrt_full_depth = 29;  // binary64 level 3
      5240: rsqrt_full_depth = 43;  // binary64 level 4
      default: rsqrt_full_depth = 0;
    endcase
    rsqrt_full_depth = rsqrt_full_depth + 2 * subnormals;
  end
endfunction
