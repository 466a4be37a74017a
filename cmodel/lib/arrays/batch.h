/* The fast path of the array calls. It stands apart from the reference in steps.h, and the tests
 * hold it against that. Not a public header. */
#ifndef RSQRT_BATCH_H
#define RSQRT_BATCH_H

#include "lib/modules/engine.h"

/* A batch and its working arrays stay in the first-level cache. */
enum { BATCH = 256 };

/* Every entry of a, and of b for a division, is a word of the format. */
typedef struct {
    unsigned op, fmt, mode;
    uint64_t a[BATCH], b[BATCH], result[BATCH];
    uint8_t flags[BATCH];
} batch;

/* With no more than this many fraction bits, every product fits 64 bits. */
enum { BATCH_MAN_W = 23 };

/* 1/sqrt at any level, in loops that a compiler can vectorise. */
void rsqrt_batch_rsqrt(const engine_plan *plan, batch *work);
/* The other three. Their results are unique, so the processor's own divider can find them. */
void rsqrt_batch_divsqrt(const engine_plan *plan, batch *work);

#endif
