// The golden model for SystemVerilog benches. Compile rsqrt_dpi.c with them, and link librsqrt.
package rsqrt_dpi_pkg;
  // rsqrt_unit's parameters. Those that only move results in time are left out.
  typedef struct packed {
    int        exp_w, man_w, level;
    bit        tuned;
    bit [63:0] magic;
    bit        subnormals, lean;
  } rsqrt_config_t;

  typedef struct packed {
    int       exp_w, man_w;
    bit       subnormals;
    bit [3:0] ops, formats;
  } rsqrt_divsqrt_config_t;

  typedef struct packed {
    bit [63:0] data;
    bit [4:0]  flags;
  } rsqrt_result_t;

  // Each returns 0, or a code for rsqrt_dpi_message.
  import "DPI-C" function int rsqrt_dpi_eval(
    input int exp_w, input int man_w, input int level, input int tuned,
    input longint unsigned magic, input int subnormals, input int lean,
    input longint unsigned operand, input int mode, output longint unsigned data, output bit [4:0] flags);
  import "DPI-C" function int rsqrt_dpi_divsqrt(
    input int exp_w, input int man_w, input int subnormals, input int ops, input int formats,
    input int op, input int fmt, input longint unsigned a, input longint unsigned b,
    input int mode, output longint unsigned data, output bit [4:0] flags);
  import "DPI-C" function string rsqrt_dpi_message(input int status);

  // rsqrt_unit's defaults.
  function automatic rsqrt_config_t rsqrt_default_config();
    return '{exp_w: 8, man_w: 23, level: 4, tuned: 0, magic: 0, subnormals: 1, lean: 0};
  endfunction

  // What rsqrt_unit gives for in_data and in_rm. A bad configuration ends the simulation.
  function automatic rsqrt_result_t rsqrt_expected(rsqrt_config_t setup, bit [63:0] operand,
                                                   bit [2:0] mode);
    longint unsigned data;
    bit [4:0] flags;
    int status = rsqrt_dpi_eval(setup.exp_w, setup.man_w, setup.level, int'(setup.tuned), setup.magic,
                                int'(setup.subnormals), int'(setup.lean), operand, int'(mode), data, flags);
    if (status != 0) $fatal(1, "rsqrt: %s", rsqrt_dpi_message(status));
    return '{data: data, flags: flags};
  endfunction

  // The same of rsqrt_divsqrt.
  function automatic rsqrt_result_t rsqrt_divsqrt_expected(
      rsqrt_divsqrt_config_t setup, bit [1:0] op, bit [1:0] fmt, bit [63:0] a, bit [63:0] b, bit [2:0] mode);
    longint unsigned data;
    bit [4:0] flags;
    int status = rsqrt_dpi_divsqrt(setup.exp_w, setup.man_w, int'(setup.subnormals), int'(setup.ops),
                                   int'(setup.formats), int'(op), int'(fmt), a, b, int'(mode), data, flags);
    if (status != 0) $fatal(1, "rsqrt: %s", rsqrt_dpi_message(status));
    return '{data: data, flags: flags};
  endfunction
endpackage
