/* `make bench`: the model's speed beside MPFR's mpfr_rec_sqrt, on the same operands, in one run. */
#include "operands.h"
#include "options.h"

#include <math.h>
#include <mpfr.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { COUNT = 1 << 16, ROUNDS = 25 };

typedef struct {
    rsqrt_config config;
    uint32_t operands[COUNT], results[COUNT];
    uint8_t flags[COUNT];
} workload;

static void run_mpfr(workload *work) {
    MPFR_DECL_INIT(x, 24);
    MPFR_DECL_INIT(y, 24);
    for (int i = 0; i < COUNT; i++) {
        float value;
        memcpy(&value, &work->operands[i], sizeof value);
        mpfr_set_flt(x, value, MPFR_RNDN);
        work->flags[i] = mpfr_rec_sqrt(y, x, MPFR_RNDN) != 0;
        value = mpfr_get_flt(y, MPFR_RNDN);
        memcpy(&work->results[i], &value, sizeof value);
    }
}

static void run_array(workload *work) {
    require(rsqrt_eval_array32(&work->config, work->operands, COUNT, RSQRT_RNE, work->results,
                               work->flags));
}

static void run_single(workload *work) {
    for (int i = 0; i < COUNT; i++) {
        rsqrt_result result;
        require(rsqrt_eval(&work->config, work->operands[i], RSQRT_RNE, &result));
        work->results[i] = (uint32_t)result.bits;
    }
}

/* The best of several rounds, which is the one least disturbed. */
static double nanoseconds(void (*run)(workload *), workload *work) {
    double best = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        const clock_t start = clock();
        run(work);
        best = fmin(best, (double)(clock() - start) * 1e9 / CLOCKS_PER_SEC / COUNT);
    }
    return best;
}

int main(void) {
    static workload work;
    static uint32_t reference[COUNT];
    uint64_t state = 1;
    work.config = rsqrt_default_config();
    for (int i = 0; i < COUNT; i++) {
        work.operands[i] = (uint32_t)(next_random(&state) % 0x7F7FFFFF) + 1; /* positive, finite */
    }
    const double mpfr = nanoseconds(run_mpfr, &work);
    memcpy(reference, work.results, sizeof reference);
    printf("binary32, %d random positive operands, best of %d\n", COUNT, ROUNDS);
    printf("%-28s %7.2f ns\n", "mpfr_rec_sqrt", mpfr);
    for (int level = 0; level <= 4; level++) {
        work.config.level = level;
        const double array = nanoseconds(run_array, &work);
        printf("rsqrt_eval_array32, level %d  %7.2f ns  %5.1f times as fast\n", level, array,
               mpfr / array);
    }
    if (memcmp(reference, work.results, sizeof reference) != 0) {
        puts("level 4 and MPFR disagree");
        return EXIT_MISMATCH;
    }
    const double single = nanoseconds(run_single, &work);
    printf("rsqrt_eval, level 4          %7.2f ns  %5.1f times as fast\n", single, mpfr / single);
    return 0;
}
