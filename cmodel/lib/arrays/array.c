/* The value layer for arrays: checks them, and cuts them into batches. */
#include "batch.h"
#include "lib/modules/overlap.h"

#include <string.h>

/* The caller's arrays, of 64-bit or 32-bit words. */
typedef struct {
    size_t word, count;
    const void *a, *b;
    void *results;
    uint8_t *flags;
} arrays;

/* Batches go up, and each is read whole before it is written. So an output may start at an input or
 * below it, but not inside. */
static bool has_overlap(const arrays *given) {
    const size_t size = given->word * given->count;
    return starts_inside(given->results, given->a, size) ||
           starts_inside(given->results, given->b, size) ||
           starts_inside(given->flags, given->a, size) ||
           starts_inside(given->flags, given->b, size) ||
           overlaps(given->flags, given->count, given->results, size);
}

static uint64_t all_bits(const arrays *given, const void *words) {
    uint64_t wide_bits = 0;
    uint32_t narrow_bits = 0;
    for (size_t i = 0; given->word == sizeof wide_bits && i < given->count; i++) {
        wide_bits |= ((const uint64_t *)words)[i];
    }
    for (size_t i = 0; given->word == sizeof narrow_bits && i < given->count; i++) {
        narrow_bits |= ((const uint32_t *)words)[i];
    }
    return wide_bits | narrow_bits;
}

/* What is left of the batch repeats its first word. */
static void load(const arrays *given, const void *words, size_t first, size_t used, uint64_t *to) {
    if (given->word == sizeof *to) {
        memcpy(to, (const uint64_t *)words + first, used * sizeof *to);
    }
    for (size_t i = 0; given->word != sizeof *to && i < used; i++) {
        to[i] = ((const uint32_t *)words)[first + i];
    }
    for (size_t i = used; i < BATCH; i++) {
        to[i] = to[0];
    }
}

static void store(const arrays *given, size_t first, size_t used, const batch *work) {
    if (given->word == sizeof(uint64_t)) {
        memcpy((uint64_t *)given->results + first, work->result, used * sizeof(uint64_t));
    }
    for (size_t i = 0; given->word == sizeof(uint32_t) && i < used; i++) {
        ((uint32_t *)given->results)[first + i] = (uint32_t)work->result[i];
    }
    if (given->flags) {
        memcpy(given->flags + first, work->flags, used);
    }
}

static void run_batch(const engine_plan *plan, size_t used, batch *work) {
    const bool is_fast =
        plan->format.man_w <= BATCH_MAN_W && plan->formats == 0 && plan->core.ops >> work->op & 1;
    if (is_fast) {
        (work->op == RSQRT_OP_RSQRT ? rsqrt_batch_rsqrt : rsqrt_batch_divsqrt)(plan, work);
        return;
    }
    for (size_t i = 0; i < used; i++) {
        const rsqrt_operation operation = {work->op, work->fmt, work->mode, work->a[i],
                                           work->op == RSQRT_OP_DIV ? work->b[i] : 0};
        engine_signals signals;
        const rsqrt_result result = rsqrt_float_engine(plan, &operation, &signals);
        work->result[i] = result.bits;
        work->flags[i] = result.flags;
    }
}

static rsqrt_status run_arrays(const engine_plan *plan, rsqrt_operation operation, arrays given) {
    const bool divides = operation.op == RSQRT_OP_DIV;
    given.b = divides ? given.b : NULL;
    if (given.count && !(given.a && given.results && (given.b || !divides))) {
        return RSQRT_ERROR_NULL;
    }
    if (1 + plan->format.exp_w + plan->format.man_w > 8 * (int)given.word) {
        return RSQRT_ERROR_ARRAY_FORMAT;
    }
    operation.a = all_bits(&given, given.a);
    operation.b = divides ? all_bits(&given, given.b) : 0;
    const rsqrt_status status = given.count && has_overlap(&given)
                                    ? RSQRT_ERROR_OVERLAP
                                    : rsqrt_check_operation(&plan->format, &operation);
    batch work;
    work.op = operation.op;
    work.fmt = operation.fmt;
    work.mode = operation.mode;
    for (size_t done = 0; status == RSQRT_OK && done < given.count; done += BATCH) {
        const size_t used = given.count - done < BATCH ? given.count - done : BATCH;
        load(&given, given.a, done, used, work.a);
        if (divides) {
            load(&given, given.b, done, used, work.b);
        }
        run_batch(plan, used, &work);
        store(&given, done, used, &work);
    }
    return status;
}

static rsqrt_status run_unit(const rsqrt_config *config, unsigned mode, arrays given) {
    engine_plan plan;
    const rsqrt_status status = rsqrt_plan_unit(config, &plan);
    return status == RSQRT_OK ? run_arrays(&plan, (rsqrt_operation){.mode = mode}, given) : status;
}

static rsqrt_status run_divsqrt(const rsqrt_divsqrt_config *config, rsqrt_operation operation,
                                arrays given) {
    engine_plan plan;
    const rsqrt_status status = rsqrt_plan_divsqrt(config, &plan);
    return status == RSQRT_OK ? run_arrays(&plan, operation, given) : status;
}

rsqrt_status rsqrt_eval_array(const rsqrt_config *config, const uint64_t *operands, size_t count,
                              unsigned mode, uint64_t *results, uint8_t *flags) {
    return run_unit(config, mode, (arrays){sizeof *results, count, operands, NULL, results, flags});
}

rsqrt_status rsqrt_eval_array32(const rsqrt_config *config, const uint32_t *operands, size_t count,
                                unsigned mode, uint32_t *results, uint8_t *flags) {
    return run_unit(config, mode, (arrays){sizeof *results, count, operands, NULL, results, flags});
}

rsqrt_status rsqrt_divsqrt_eval_array(const rsqrt_divsqrt_config *config, unsigned op, unsigned fmt,
                                      const uint64_t *a, const uint64_t *b, size_t count,
                                      unsigned mode, uint64_t *results, uint8_t *flags) {
    return run_divsqrt(config, (rsqrt_operation){op, fmt, mode, 0, 0},
                       (arrays){sizeof *results, count, a, b, results, flags});
}

rsqrt_status rsqrt_divsqrt_eval_array32(const rsqrt_divsqrt_config *config, unsigned op,
                                        unsigned fmt, const uint32_t *a, const uint32_t *b,
                                        size_t count, unsigned mode, uint32_t *results,
                                        uint8_t *flags) {
    return run_divsqrt(config, (rsqrt_operation){op, fmt, mode, 0, 0},
                       (arrays){sizeof *results, count, a, b, results, flags});
}
