// A zero that Yosys takes for a signal until it has mapped the hard blocks, and then removes. A
// wire that is XORed with it is hidden from a pass that would map it wrongly. It is a function,
// since across a module's port it would stay a gate.
/* verilator lint_off VARHIDDEN */
function hidden_zero(input any);
  hidden_zero = ^{any, any};
endfunction
