/* What a result should be, from MPFR and the promises in the README. It shares no code with the
 * model, which it judges. */
#ifndef ORACLE_H
#define ORACLE_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    int exp_w, man_w;
    int level;
    bool tuned;
    bool subnormals;
    bool any_constant; /* MAGIC is the user's, so only the bounds of the whole legal range hold */
} oracle_promise;

enum { ORACLE_RSQRT, ORACLE_SQRT, ORACLE_RECIP, ORACLE_DIV };
enum { ORACLE_TOWARD_ZERO = 1, ORACLE_DOWN, ORACLE_UP, ORACLE_NEAREST_AWAY };
enum {
    ORACLE_INEXACT = 0x01,
    ORACLE_UNDERFLOW = 0x02,
    ORACLE_OVERFLOW = 0x04,
    ORACLE_DIVIDE_BY_ZERO = 0x08,
    ORACLE_INVALID = 0x10
};

/* Any operation but 1/sqrt needs level 4. */
typedef struct {
    unsigned op, mode;
    uint64_t a, b;
} oracle_case;

typedef struct {
    bool keeps_promise;
    double relative_error,
        ulp_error; /* sizes; 0 for a special operand, or outside the normal range */
} oracle_verdict;

/* The relative error allowed at levels 0 to 2. */
double oracle_bound(const oracle_promise *promise);

oracle_verdict oracle_judge(const oracle_promise *promise, const oracle_case *given,
                            uint64_t result, unsigned flags);

/* IEEE 754's a * b + c, to nearest even. False if any of the four is not normal or zero. A result
 * that underflows is then zero. */
bool oracle_fma(int exp_w, int man_w, uint64_t a, uint64_t b, uint64_t c, uint64_t *result);

#ifdef __cplusplus
}
#endif

#endif
