# Runs each case of cases.s on CV32E40P while a timer interrupts it, and then times a divide.

.macro store register
    fmv.x.w a0, \register
    sw a0, 0(zero)
.endm

.macro store_flags
    fsflags a0, zero
    sw a0, 0(zero)
.endm

# a / b and its flags. Then back to back, in the dynamic mode: the root of that quotient, which must
# wait for it, and the root of c, which need not. A taken branch skips a divide by zero.
.macro case a, b, c, mode
    li a0, \a
    li a1, \b
    li a2, \c
    fmv.w.x fa0, a0
    fmv.w.x fa1, a1
    fmv.w.x fa2, a2
    .insn r OP_FP, \mode, 0x0C, fa3, fa0, fa1
    store_flags
    store fa3
    csrwi frm, \mode
    fdiv.s fa3, fa0, fa1
    fsqrt.s fa4, fa3
    fsqrt.s fa5, fa2
    beq a1, a1, 1f
    fdiv.s fa5, fs1, fs0
1:  store fa4
    store fa5
    store_flags
.endm

# With mtvec at 0 and not vectored, every trap comes here.
    addi s0, s0, 1
    sw zero, 4(zero)
    mret

.org 0x80
    csrw mtvec, zero
    li s0, 0
    li a0, 0x2000       # mstatus.FS: the float unit is on
    csrs mstatus, a0
    li a0, 0x3F800000
    fmv.w.x fs0, zero
    fmv.w.x fs1, a0
    li a0, 0x80         # the timer's interrupt
    csrw mie, a0
    csrsi mstatus, 8
    .include "cases.s"
    csrci mstatus, 8
    sw s0, 0(zero)

# The clocks of 32 divides, each of which waits for the last, less those of 16.
.macro time divides, register
    csrr t0, mcycle
    .rept \divides
    fdiv.s fa0, fa0, fa1
    .endr
    fmv.x.w a0, fa0
    csrr \register, mcycle
    sub \register, \register, t0
.endm
    csrw mcountinhibit, zero
    li a0, 0x3F9E0653
    fmv.s fa0, fs1
    fmv.w.x fa1, a0
    time 16, t1
    time 32, t2
    sub t2, t2, t1
    sw t2, 0(zero)
    sw zero, 8(zero)
1:  j 1b
