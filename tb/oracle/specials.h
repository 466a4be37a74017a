/* IEEE 754's tables of special operands, for the oracle and the exact check. */
#ifndef ORACLE_SPECIALS_H
#define ORACLE_SPECIALS_H

#include "oracle.h"

typedef enum {
    CLASS_ZERO,
    CLASS_FINITE,
    CLASS_INFINITE,
    CLASS_QUIET,
    CLASS_SIGNALLING
} oracle_class;

static inline oracle_class oracle_class_of(const oracle_promise *promise, uint64_t operand) {
    const uint64_t top_field = (UINT64_C(1) << promise->exp_w) - 1;
    const uint64_t field = operand >> promise->man_w & top_field;
    const uint64_t fraction = operand & ((UINT64_C(1) << promise->man_w) - 1);
    if (field == top_field) {
        return fraction == 0                           ? CLASS_INFINITE
               : fraction >> (promise->man_w - 1) != 0 ? CLASS_QUIET
                                                       : CLASS_SIGNALLING;
    }
    return field == 0 && (fraction == 0 || !promise->subnormals) ? CLASS_ZERO : CLASS_FINITE;
}

/* A letter for each result: 0 zero, I infinity, D infinity with DZ, V NaN with NV, Q a NaN alone,
 * and . one that needs arithmetic. Columns are the classes of a, and rows those of b. */
static inline char oracle_outcome(const oracle_promise *promise, const oracle_case *given) {
    static const char POSITIVE[3][6] = {"D.0QV", "0.IQV", "D.0QV"};
    static const char NEGATIVE[3][6] = {"DVVQV", "0VVQV", "D.0QV"};
    static const char QUOTIENT[5][6] = {"VDIQV", "0.IQV", "00VQV", "QQQQV", "VVVVV"};
    const oracle_class a = oracle_class_of(promise, given->a);
    if (given->op == ORACLE_DIV) {
        return QUOTIENT[oracle_class_of(promise, given->b)][a];
    }
    const bool is_negative = given->a >> (promise->exp_w + promise->man_w) != 0;
    return (is_negative ? NEGATIVE : POSITIVE)[given->op][a];
}

/* False if the operation needs arithmetic. This is not left to MPFR, whose 1/sqrt(-0) is +inf. */
static inline bool oracle_special(const oracle_promise *promise, const oracle_case *given,
                                  uint64_t *result, unsigned *flags) {
    const char outcome = oracle_outcome(promise, given);
    const uint64_t sign_bit = UINT64_C(1) << (promise->exp_w + promise->man_w);
    const uint64_t sign = (given->a ^ (given->op == ORACLE_DIV ? given->b : 0)) & sign_bit;
    const uint64_t infinity = sign_bit - (UINT64_C(1) << promise->man_w);
    const uint64_t nan = infinity | UINT64_C(1) << (promise->man_w - 1);
    *result = outcome == 'V' || outcome == 'Q' ? nan : outcome == '0' ? sign : sign | infinity;
    *flags = outcome == 'V' ? ORACLE_INVALID : outcome == 'D' ? ORACLE_DIVIDE_BY_ZERO : 0;
    return outcome != '.';
}

#endif
