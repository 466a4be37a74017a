# Runs each case of cases.s, and stores its result and then its flags.

# One case. `op` is in_op. With `dynamic`, the mode comes through frm.
.macro case op, a, b, mode, dynamic
    li a0, \a
    li a1, \b
    .if \dynamic
    csrwi frm, \mode
    .set rm, 7
    .else
    .set rm, \mode
    .endif
    .if \op == 0
    .insn r CUSTOM_0, rm, 0, a2, a0, x0
    .elseif \op == 1
    .insn r OP_FP, rm, 0x2C, a2, a0, x0
    .else
    .insn r OP_FP, rm, 0x0C, a2, a0, a1
    .endif
    jal report
.endm

    j start
report:
    sw a2, 0(zero)
    fsflags a2, zero
    sw a2, 0(zero)
    ret

start:
    .include "cases.s"

# The assembler's own encodings, back to back: sqrt(1/0) is infinite, and DZ stays. fcsr is 68 in hex.
    csrwi frm, 3
    li a0, 0x3F800000
    fdiv.s a2, a0, zero
    fsqrt.s a2, a2, rtz
    sw a2, 0(zero)
    frcsr a2
    sw a2, 0(zero)

# A reserved mode traps, so this last store never happens.
    csrsi frm, 5
    fsqrt.s a2, a0
    sw a2, 0(zero)
