/* The table of special operands, for the oracle and the exact check. */
#ifndef ORACLE_SPECIALS_H
#define ORACLE_SPECIALS_H

#include "oracle.h"

enum { ORACLE_INEXACT = 0x01, ORACLE_DIVIDE_BY_ZERO = 0x08, ORACLE_INVALID = 0x10 };
enum { ORACLE_TOWARD_ZERO = 1, ORACLE_DOWN = 2, ORACLE_UP = 3 };

/* False for a positive finite operand. This is not left to MPFR, which gives +inf for -0. */
static inline bool oracle_special(const oracle_promise *promise, uint64_t operand, uint64_t *result,
                                  unsigned *flags) {
    const uint64_t top_field = (UINT64_C(1) << promise->exp_w) - 1;
    const uint64_t field = operand >> promise->man_w & top_field;
    const uint64_t fraction = operand & ((UINT64_C(1) << promise->man_w) - 1);
    const uint64_t negative = operand >> (promise->exp_w + promise->man_w);
    const uint64_t nan = (2 * top_field + 1) << (promise->man_w - 1);
    *result = nan;
    *flags = ORACLE_INVALID;
    if (field == 0 && (fraction == 0 || !promise->subnormals)) {
        *result = (negative << promise->exp_w | top_field) << promise->man_w;
        *flags = ORACLE_DIVIDE_BY_ZERO;
    } else if (field == top_field && fraction != 0) {
        *flags = (operand & nan) == nan ? 0 : ORACLE_INVALID;
    } else if (field == top_field && negative == 0) {
        *result = 0;
        *flags = 0;
    } else {
        return negative != 0;
    }
    return true;
}

#endif
