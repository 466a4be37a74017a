// The bits of `kind`, which tells whether a result needs arithmetic:
//
//   result        SPECIAL  INFINITE  RAISES  MARKED
//   finite           0        0        0     sign
//   zero             1        0        0     sign
//   infinity         1        1        DZ    sign
//   NaN              1        0        1     NV
/* verilator lint_off UNUSEDPARAM */
localparam SPECIAL = 3, INFINITE = 2, RAISES = 1, MARKED = 0;
