/* Holds the model against MPFR on a sample of a format: constructed hard cases in every mode, then
 * random operands. With --print-hard it only writes the hard cases, as a vector file. */
#include "hard_cases.h"
#include "mixed.h"
#include "operands.h"
#include "options.h"
#include "promise_of.h"
#include "vectors.h"

#include <inttypes.h>
#include <stdio.h>

enum { BATCH = 4096, HARD_TRIES = 256 };

typedef struct {
    rsqrt_config config;
    oracle_promise promise;
    unsigned op;
    bool only_prints;
    uint64_t operands[BATCH], divisors[BATCH];
    uint64_t judged, failures;
} soak;

static void judge_batch(soak *run, unsigned mode) {
    static uint64_t results[BATCH];
    static uint8_t flags[BATCH];
    require(evaluate_array(&run->config, run->op, run->operands, run->divisors, BATCH, mode,
                           results, flags));
    for (int i = 0; i < BATCH; i++) {
        const rsqrt_operation x = {run->op, 0, mode, run->operands[i], run->divisors[i]};
        const rsqrt_result y = {results[i], flags[i]};
        const oracle_case given = {x.op, x.mode, x.a, x.b};
        if (run->only_prints) {
            print_vector(format_bits(&run->config), &x, y);
        } else if (!oracle_judge(&run->promise, &given, y.bits, y.flags).keeps_promise &&
                   run->failures++ < 10) {
            printf("MPFR rejects ");
            print_vector(format_bits(&run->config), &x, y);
        }
    }
    run->judged += BATCH;
}

static void judge_in_every_mode(soak *run) {
    for (unsigned mode = 0; mode <= (run->config.level == 4 ? RSQRT_RMM : 0U); mode++) {
        judge_batch(run, mode);
    }
}

/* Half of a root's and a quotient's are hard cases too. */
static void fill_at_random(soak *run, uint64_t *state) {
    const rsqrt_divsqrt_config divsqrt = divsqrt_config_of(&run->config);
    for (int i = 0; i < BATCH; i++) {
        const rsqrt_operation operation = hard_or_random(&divsqrt, run->op, 0, state);
        run->operands[i] = operation.a;
        run->divisors[i] = operation.b;
    }
}

/* Beside a power of four, the series of 1/sqrt ends in long runs of equal bits. */
static void judge_hard_cases(soak *run, uint64_t batches) {
    for (uint64_t binade = 0; binade < 3; binade++) {
        for (uint64_t i = 0; i < BATCH; i++) {
            const uint64_t near =
                format_one(&run->config) + (binade << run->config.man_w) + i - BATCH / 2;
            run->operands[i] = near & UINT64_MAX >> (64 - format_bits(&run->config));
            run->divisors[i] = run->operands[i / 64];
        }
        judge_in_every_mode(run);
    }
    for (uint64_t batch = 0; batch < batches; batch++) {
        uint64_t state = ~batch;
        if (run->op == RSQRT_OP_RSQRT) {
            make_hard_cases(run->config.exp_w, run->config.man_w, batch, HARD_TRIES, run->operands,
                            BATCH);
        } else {
            fill_at_random(run, &state);
        }
        judge_in_every_mode(run);
    }
}

int main(int argc, char **argv) {
    cli_option own[] = {{"--count", true, NULL}, {"--print-hard", false, NULL}, {0}};
    const cli_arguments arguments =
        parse_arguments(argc, argv, own, "Usage: soak [--count N] [--print-hard] [OPTION...]\n");
    const uint64_t count = (uint64_t)option_number(&own[0], 0, INT64_MAX, 1000000);
    static soak run;
    run.config = arguments.config;
    run.op = arguments.op;
    run.promise = promise_of(&run.config);
    run.only_prints = own[1].value != NULL;

    judge_hard_cases(&run, 1 + count / 4000000);
    if (run.only_prints) {
        return 0;
    }
    const uint64_t hard = run.judged;
    uint64_t state = 1;
    for (uint64_t batch = 0; batch * BATCH < count; batch++) {
        fill_at_random(&run, &state);
        judge_batch(&run, (unsigned)(batch % (RSQRT_RMM + 1)));
    }
    printf("%" PRIu64 " hard cases, %" PRIu64 " random operands, %" PRIu64 " mismatches\n", hard,
           run.judged - hard, run.failures);
    return run.failures ? EXIT_MISMATCH : 0;
}
