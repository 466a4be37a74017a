// The widths and coefficients of each configuration, chosen at elaboration.
// Written by `make headers` from cmodel/plan_rules.h, which derives each number.
// A key is 100 * MAN_W + 10 * LEVEL + TUNED.

// {magic constant, Newton and rounding stages that multiply, seed bits, seed fraction
// bits, steps}
/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh
function [223:0] rsqrt_plan(input integer key);
/* verilator lint_restore */
  case (key)
     700: rsqrt_plan = {64'h0000000000005F37, 64'h00000000000, 32'd8, 32'd8, 32'd0};  // bfloat16 level 0
     710: rsqrt_plan = {64'h0000000000005F37, 64'h0000000000B, 32'd8, 32'd8, 32'd1};  // bfloat16 level 1
     711: rsqrt_plan = {64'h0000000000005F5F, 64'h0000000000B, 32'd8, 32'd7, 32'd1};  // bfloat16 level 1 tuned
     720: rsqrt_plan = {64'h0000000000005F37, 64'h0000000016B, 32'd8, 32'd8, 32'd2};  // bfloat16 level 2
     721: rsqrt_plan = {64'h0000000000005F5F, 64'h0000000016B, 32'd8, 32'd7, 32'd2};  // bfloat16 level 2 tuned
     730: rsqrt_plan = {64'h0000000000005F37, 64'h0000000000A, 32'd7, 32'd7, 32'd1};  // bfloat16 level 3
     740: rsqrt_plan = {64'h0000000000005F37, 64'h000000001A2, 32'd7, 32'd7, 32'd1};  // bfloat16 level 4
    1000: rsqrt_plan = {64'h00000000000059BB, 64'h00000000000, 32'd11, 32'd11, 32'd0};  // binary16 level 0
    1010: rsqrt_plan = {64'h00000000000059BA, 64'h0000000000B, 32'd11, 32'd11, 32'd1};  // binary16 level 1
    1011: rsqrt_plan = {64'h0000000000005AFD, 64'h0000000000B, 32'd11, 32'd10, 32'd1};  // binary16 level 1 tuned
    1020: rsqrt_plan = {64'h00000000000059BA, 64'h0000000016B, 32'd11, 32'd11, 32'd2};  // binary16 level 2
    1021: rsqrt_plan = {64'h0000000000005AFD, 64'h0000000016B, 32'd11, 32'd10, 32'd2};  // binary16 level 2 tuned
    1030: rsqrt_plan = {64'h00000000000059BB, 64'h00000000022, 32'd7, 32'd7, 32'd1};  // binary16 level 3
    1040: rsqrt_plan = {64'h00000000000059BB, 64'h000000001A2, 32'd7, 32'd7, 32'd1};  // binary16 level 4
    2300: rsqrt_plan = {64'h000000005F37642F, 64'h00000000000, 32'd24, 32'd24, 32'd0};  // binary32 level 0
    2310: rsqrt_plan = {64'h000000005F375A86, 64'h0000000000B, 32'd16, 32'd16, 32'd1};  // binary32 level 1
    2311: rsqrt_plan = {64'h000000005F5FB700, 64'h0000000000B, 32'd16, 32'd15, 32'd1};  // binary32 level 1 tuned
    2320: rsqrt_plan = {64'h000000005F375A86, 64'h000000002AB, 32'd17, 32'd17, 32'd2};  // binary32 level 2
    2321: rsqrt_plan = {64'h000000005F5FB700, 64'h000000002AB, 32'd17, 32'd16, 32'd2};  // binary32 level 2 tuned
    2330: rsqrt_plan = {64'h000000005F37642F, 64'h000000009A2, 32'd7, 32'd7, 32'd2};  // binary32 level 3
    2340: rsqrt_plan = {64'h000000005F37642F, 64'h000000129A2, 32'd7, 32'd7, 32'd2};  // binary32 level 4
    5200: rsqrt_plan = {64'h5FE6EC85E7DE30DA, 64'h00000000000, 32'd53, 32'd53, 32'd0};  // binary64 level 0
    5210: rsqrt_plan = {64'h5FE6EB50C7B537A9, 64'h0000000000B, 32'd16, 32'd16, 32'd1};  // binary64 level 1
    5211: rsqrt_plan = {64'h5FEBF6E000000000, 64'h0000000000B, 32'd16, 32'd15, 32'd1};  // binary64 level 1 tuned
    5220: rsqrt_plan = {64'h5FE6EB50C7B537A9, 64'h000000002AB, 32'd17, 32'd17, 32'd2};  // binary64 level 2
    5221: rsqrt_plan = {64'h5FEBF6E000000000, 64'h000000002AB, 32'd17, 32'd16, 32'd2};  // binary64 level 2 tuned
    5230: rsqrt_plan = {64'h5FE6EC85E7DE30DA, 64'h000010921A2, 32'd7, 32'd7, 32'd3};  // binary64 level 3
    5240: rsqrt_plan = {64'h5FE6EC85E7DE30DA, 64'h001090921A2, 32'd7, 32'd7, 32'd3};  // binary64 level 4
    default: rsqrt_plan = 224'd0;
  endcase
endfunction

// The columns of a step's row: the parameters of rsqrt_newton.
localparam PLAN_SQUARE_FIRST = 0;
localparam PLAN_M_FRAC = 1;
localparam PLAN_Y_W = 2;
localparam PLAN_Y_FRAC = 3;
localparam PLAN_PRODUCT_W = 4;
localparam PLAN_PRODUCT_FRAC = 5;
localparam PLAN_RESIDUAL_W = 6;
localparam PLAN_RESIDUAL_FRAC = 7;
localparam PLAN_OFFSET = 8;
localparam PLAN_OFFSET_FRAC = 9;
localparam PLAN_CURVE_W = 10;
localparam PLAN_TILT = 11;
localparam PLAN_GAIN = 12;
localparam PLAN_ROUNDS = 13;
localparam PLAN_NEXT_W = 14;
localparam PLAN_NEXT_FRAC = 15;
localparam PLAN_IN_LOGIC = 16;
localparam PLAN_STAGES = 17;

/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh
function integer rsqrt_step_plan(input integer key, input integer step, input integer column);
  reg [575:0] row;
/* verilator lint_restore */
  begin
    case (10 * key + step)
      7100: row = {  // bfloat16 level 1
        32'd0, 32'd7, 32'd8, 32'd8, 32'd9, 32'd8, 32'd7, 32'd8, 32'd0,
        32'd10, 32'd0, 32'd0, 32'd1, 32'd1, 32'd9, 32'd8, 32'd0, 32'd5};
      7110: row = {  // bfloat16 level 1 tuned
        32'd0, 32'd7, 32'd8, 32'd7, 32'd9, 32'd8, 32'd8, 32'd7, -32'd119,
        32'd9, 32'd0, 32'd0, 32'd2, 32'd1, 32'd9, 32'd8, 32'd0, 32'd5};
      7200: row = {  // bfloat16 level 2
        32'd0, 32'd7, 32'd8, 32'd8, 32'd9, 32'd8, 32'd7, 32'd8, -32'd8,
        32'd10, 32'd0, 32'd0, 32'd1, 32'd0, 32'd8, 32'd8, 32'd0, 32'd5};
      7201: row = {  // bfloat16 level 2
        32'd0, 32'd7, 32'd8, 32'd8, 32'd9, 32'd8, 32'd6, 32'd9, -32'd1,
        32'd11, 32'd0, 32'd0, 32'd1, 32'd1, 32'd9, 32'd8, 32'd0, 32'd5};
      7210: row = {  // bfloat16 level 2 tuned
        32'd0, 32'd7, 32'd8, 32'd7, 32'd9, 32'd8, 32'd8, 32'd7, -32'd119,
        32'd9, 32'd0, 32'd0, 32'd2, 32'd1, 32'd9, 32'd8, 32'd0, 32'd5};
      7211: row = {  // bfloat16 level 2 tuned
        32'd0, 32'd7, 32'd9, 32'd8, 32'd9, 32'd8, 32'd6, 32'd9, -32'd1,
        32'd11, 32'd0, 32'd0, 32'd1, 32'd1, 32'd9, 32'd8, 32'd0, 32'd5};
      7300: row = {  // bfloat16 level 3
        32'd1, 32'd7, 32'd7, 32'd7, 32'd14, 32'd14, 32'd9, 32'd11, 32'd22,
        32'd13, 32'd0, 32'd0, 32'd1, 32'd1, 32'd9, 32'd8, 32'd0, 32'd5};
      7400: row = {  // bfloat16 level 4
        32'd1, 32'd7, 32'd7, 32'd7, 32'd14, 32'd14, 32'd10, 32'd12, 32'd36,
        32'd14, 32'd3, 32'd8, 32'd1, 32'd1, 32'd10, 32'd9, 32'd0, 32'd7};
      10100: row = {  // binary16 level 1
        32'd0, 32'd10, 32'd11, 32'd11, 32'd12, 32'd11, 32'd10, 32'd11, 32'd0,
        32'd13, 32'd0, 32'd0, 32'd1, 32'd1, 32'd12, 32'd11, 32'd0, 32'd5};
      10110: row = {  // binary16 level 1 tuned
        32'd0, 32'd10, 32'd11, 32'd10, 32'd12, 32'd11, 32'd11, 32'd10, -32'd964,
        32'd12, 32'd0, 32'd0, 32'd2, 32'd1, 32'd12, 32'd11, 32'd0, 32'd5};
      10200: row = {  // binary16 level 2
        32'd0, 32'd10, 32'd11, 32'd11, 32'd12, 32'd11, 32'd10, 32'd11, -32'd8,
        32'd13, 32'd0, 32'd0, 32'd1, 32'd0, 32'd11, 32'd11, 32'd0, 32'd5};
      10201: row = {  // binary16 level 2
        32'd0, 32'd10, 32'd11, 32'd11, 32'd12, 32'd11, 32'd8, 32'd12, -32'd1,
        32'd14, 32'd0, 32'd0, 32'd1, 32'd1, 32'd12, 32'd11, 32'd0, 32'd5};
      10210: row = {  // binary16 level 2 tuned
        32'd0, 32'd10, 32'd11, 32'd10, 32'd12, 32'd11, 32'd11, 32'd10, -32'd964,
        32'd12, 32'd0, 32'd0, 32'd2, 32'd1, 32'd12, 32'd11, 32'd0, 32'd5};
      10211: row = {  // binary16 level 2 tuned
        32'd0, 32'd10, 32'd12, 32'd11, 32'd12, 32'd11, 32'd6, 32'd12, -32'd1,
        32'd14, 32'd0, 32'd0, 32'd1, 32'd1, 32'd12, 32'd11, 32'd0, 32'd5};
      10300: row = {  // binary16 level 3
        32'd1, 32'd10, 32'd7, 32'd7, 32'd14, 32'd14, 32'd12, 32'd14, 32'd132,
        32'd16, 32'd5, 32'd32, 32'd1, 32'd1, 32'd12, 32'd11, 32'd0, 32'd7};
      10400: row = {  // binary16 level 4
        32'd1, 32'd10, 32'd7, 32'd7, 32'd14, 32'd14, 32'd13, 32'd15, 32'd260,
        32'd17, 32'd6, 32'd64, 32'd1, 32'd1, 32'd13, 32'd12, 32'd0, 32'd7};
      23100: row = {  // binary32 level 1
        32'd0, 32'd16, 32'd16, 32'd16, 32'd17, 32'd16, 32'd15, 32'd16, 32'd14,
        32'd18, 32'd0, 32'd0, 32'd1, 32'd1, 32'd18, 32'd17, 32'd0, 32'd5};
      23110: row = {  // binary32 level 1 tuned
        32'd0, 32'd16, 32'd16, 32'd15, 32'd17, 32'd16, 32'd16, 32'd15, -32'd30897,
        32'd17, 32'd0, 32'd0, 32'd2, 32'd1, 32'd18, 32'd17, 32'd0, 32'd5};
      23200: row = {  // binary32 level 2
        32'd0, 32'd17, 32'd17, 32'd17, 32'd18, 32'd17, 32'd16, 32'd17, -32'd8,
        32'd19, 32'd0, 32'd0, 32'd1, 32'd0, 32'd17, 32'd17, 32'd0, 32'd5};
      23201: row = {  // binary32 level 2
        32'd0, 32'd23, 32'd17, 32'd17, 32'd24, 32'd23, 32'd18, 32'd22, 32'd17,
        32'd24, 32'd0, 32'd0, 32'd1, 32'd1, 32'd25, 32'd24, 32'd0, 32'd6};
      23210: row = {  // binary32 level 2 tuned
        32'd0, 32'd17, 32'd17, 32'd16, 32'd18, 32'd17, 32'd17, 32'd16, -32'd61795,
        32'd18, 32'd0, 32'd0, 32'd2, 32'd1, 32'd17, 32'd16, 32'd0, 32'd5};
      23211: row = {  // binary32 level 2 tuned
        32'd0, 32'd23, 32'd17, 32'd16, 32'd24, 32'd23, 32'd17, 32'd25, 32'd83,
        32'd27, 32'd0, 32'd0, 32'd1, 32'd1, 32'd25, 32'd24, 32'd0, 32'd6};
      23300: row = {  // binary32 level 3
        32'd1, 32'd15, 32'd7, 32'd7, 32'd14, 32'd14, 32'd13, 32'd15, 32'd258,
        32'd17, 32'd6, 32'd64, 32'd1, 32'd1, 32'd16, 32'd15, 32'd0, 32'd7};
      23301: row = {  // binary32 level 3
        32'd1, 32'd23, 32'd16, 32'd15, 32'd31, 32'd30, 32'd16, 32'd26, 32'd10,
        32'd28, 32'd0, 32'd0, 32'd1, 32'd1, 32'd25, 32'd24, 32'd0, 32'd6};
      23400: row = {  // binary32 level 4
        32'd1, 32'd16, 32'd7, 32'd7, 32'd14, 32'd14, 32'd14, 32'd16, 32'd514,
        32'd18, 32'd6, 32'd128, 32'd1, 32'd1, 32'd17, 32'd16, 32'd1, 32'd7};
      23401: row = {  // binary32 level 4
        32'd1, 32'd23, 32'd17, 32'd16, 32'd33, 32'd32, 32'd17, 32'd27, 32'd10,
        32'd29, 32'd0, 32'd0, 32'd1, 32'd1, 32'd26, 32'd25, 32'd0, 32'd6};
      52100: row = {  // binary64 level 1
        32'd0, 32'd16, 32'd16, 32'd16, 32'd17, 32'd16, 32'd15, 32'd16, 32'd14,
        32'd18, 32'd0, 32'd0, 32'd1, 32'd1, 32'd18, 32'd17, 32'd0, 32'd5};
      52110: row = {  // binary64 level 1 tuned
        32'd0, 32'd16, 32'd16, 32'd15, 32'd17, 32'd16, 32'd16, 32'd15, -32'd30897,
        32'd17, 32'd0, 32'd0, 32'd2, 32'd1, 32'd18, 32'd17, 32'd0, 32'd5};
      52200: row = {  // binary64 level 2
        32'd0, 32'd17, 32'd17, 32'd17, 32'd18, 32'd17, 32'd16, 32'd17, -32'd8,
        32'd19, 32'd0, 32'd0, 32'd1, 32'd0, 32'd17, 32'd17, 32'd0, 32'd5};
      52201: row = {  // binary64 level 2
        32'd0, 32'd23, 32'd17, 32'd17, 32'd24, 32'd23, 32'd18, 32'd22, 32'd16,
        32'd24, 32'd0, 32'd0, 32'd1, 32'd1, 32'd27, 32'd26, 32'd0, 32'd6};
      52210: row = {  // binary64 level 2 tuned
        32'd0, 32'd17, 32'd17, 32'd16, 32'd18, 32'd17, 32'd17, 32'd16, -32'd61795,
        32'd18, 32'd0, 32'd0, 32'd2, 32'd1, 32'd17, 32'd16, 32'd0, 32'd5};
      52211: row = {  // binary64 level 2 tuned
        32'd0, 32'd23, 32'd17, 32'd16, 32'd24, 32'd23, 32'd17, 32'd25, 32'd75,
        32'd27, 32'd0, 32'd0, 32'd1, 32'd1, 32'd27, 32'd26, 32'd0, 32'd6};
      52300: row = {  // binary64 level 3
        32'd1, 32'd15, 32'd7, 32'd7, 32'd14, 32'd14, 32'd13, 32'd15, 32'd258,
        32'd17, 32'd6, 32'd64, 32'd1, 32'd1, 32'd16, 32'd15, 32'd0, 32'd7};
      52301: row = {  // binary64 level 3
        32'd1, 32'd31, 32'd16, 32'd15, 32'd31, 32'd30, 32'd21, 32'd31, 32'd2,
        32'd33, 32'd6, 32'd0, 32'd1, 32'd1, 32'd31, 32'd30, 32'd0, 32'd9};
      52302: row = {  // binary64 level 3
        32'd1, 32'd52, 32'd31, 32'd30, 32'd61, 32'd60, 32'd30, 32'd55, 32'd10,
        32'd57, 32'd0, 32'd0, 32'd1, 32'd1, 32'd54, 32'd53, 32'd0, 32'd11};
      52400: row = {  // binary64 level 4
        32'd1, 32'd15, 32'd7, 32'd7, 32'd14, 32'd14, 32'd13, 32'd15, 32'd258,
        32'd17, 32'd6, 32'd64, 32'd1, 32'd1, 32'd16, 32'd15, 32'd0, 32'd7};
      52401: row = {  // binary64 level 4
        32'd1, 32'd31, 32'd16, 32'd15, 32'd31, 32'd30, 32'd21, 32'd31, 32'd2,
        32'd33, 32'd6, 32'd0, 32'd1, 32'd1, 32'd31, 32'd30, 32'd0, 32'd9};
      52402: row = {  // binary64 level 4
        32'd1, 32'd52, 32'd31, 32'd30, 32'd61, 32'd60, 32'd31, 32'd56, 32'd10,
        32'd58, 32'd0, 32'd0, 32'd1, 32'd1, 32'd55, 32'd54, 32'd0, 32'd11};
      default: row = 576'd0;
    endcase
    rsqrt_step_plan = row[32*(17-column)+:32];
  end
endfunction
