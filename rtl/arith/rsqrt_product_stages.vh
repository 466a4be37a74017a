// The stages of an rsqrt_multiply_add, for a module with MUL_W. Widths leave out a sign bit.
`include "arith/rsqrt_tiles.vh"
`include "common/rsqrt_stage_sets.vh"
/* verilator lint_off VARHIDDEN */ /* verilator lint_off UNUSEDPARAM */

localparam ON_CELLS = MUL_W == ASIC_MUL_W;

// Against 2 for any other stage. On an ECP5 those take about 6 ns and 4. On cells a product adds as well.
localparam PRODUCT_DELAY = ON_CELLS ? 5 : 3;

// An FPGA multiplies two tiles in each stage, and has one more stage for the last sum. Smaller
// multipliers than 18 bits take the stages of those.
function integer stages_on_fpga(input integer a_w, input integer b_w);
  stages_on_fpga = digits(min(tiles(a_w, b_w, max(MUL_W, 18)), tiles(b_w, a_w, max(MUL_W, 18))), 2) + 1;
endfunction

// Cells multiply and add in one tree. It is deep if both factors are wide, so then it has a stage
// for each slice of the wider one. Those share a clock, and stay one tree, until a LATENCY puts
// registers between them.
function integer stages_on_cells(input integer a_w, input integer b_w);
  stages_on_cells = min(a_w, b_w) <= NARROW_BITS + 1 ? 1 : digits(max(a_w, b_w), WIDE_BITS);
endfunction

function integer fma_stages(input integer a_w, input integer b_w);
  fma_stages = ON_CELLS ? stages_on_cells(a_w, b_w) : stages_on_fpga(a_w, b_w);
endfunction

// With nothing to add, a product that fits any multiplier needs no stage for a sum.
function integer product_stages(input integer a_w, input integer b_w);
  product_stages = a_w <= NARROW_BITS + 1 && b_w <= NARROW_BITS ? 1 : fma_stages(a_w, b_w);
endfunction

// The stages in which a product multiplies.
function [127:0] rows(input integer at, input integer done);
  rows = span(at, ON_CELLS || done <= at + 1 ? done : done - 1);
endfunction
