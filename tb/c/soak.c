/* Holds the model against MPFR on a sample of a format: constructed hard cases in every mode, then
 * random operands. With --print-hard it only writes the hard cases, as a vector file. */
#include "hard_cases.h"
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
    bool only_prints;
    uint64_t operands[BATCH];
    uint64_t judged, failures;
} soak;

static void judge_batch(soak *run, unsigned mode) {
    static uint64_t results[BATCH];
    static uint8_t flags[BATCH];
    require(rsqrt_eval_array(&run->config, run->operands, BATCH, mode, results, flags));
    for (int i = 0; i < BATCH; i++) {
        const uint64_t operand = run->operands[i];
        if (run->only_prints) {
            print_vector(format_bits(&run->config), operand, mode,
                         (rsqrt_result){results[i], flags[i]});
        } else if (!oracle_judge(&run->promise, operand, mode, results[i], flags[i])
                        .keeps_promise &&
                   run->failures++ < 10) {
            printf("operand %" PRIX64 ", mode %u: MPFR rejects %" PRIX64 " %02X\n", operand, mode,
                   results[i], flags[i]);
        }
    }
    run->judged += BATCH;
}

static void judge_in_every_mode(soak *run) {
    for (unsigned mode = 0; mode <= (run->config.level == 4 ? RSQRT_RMM : 0U); mode++) {
        judge_batch(run, mode);
    }
}

/* Beside a power of four, the series of 1/sqrt ends in long runs of equal bits. */
static void judge_hard_cases(soak *run, uint64_t batches) {
    for (uint64_t binade = 0; binade < 3; binade++) {
        for (uint64_t i = 0; i < BATCH; i++) {
            run->operands[i] =
                format_one(&run->config) + (binade << run->config.man_w) + i - BATCH / 2;
        }
        judge_in_every_mode(run);
    }
    for (uint64_t batch = 0; batch < batches; batch++) {
        make_hard_cases(run->config.exp_w, run->config.man_w, batch, HARD_TRIES, run->operands,
                        BATCH);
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
    run.promise = promise_of(&run.config);
    run.only_prints = own[1].value != NULL;

    judge_hard_cases(&run, 1 + count / 4000000);
    if (run.only_prints) {
        return 0;
    }
    const uint64_t hard = run.judged;
    uint64_t state = 1;
    for (uint64_t batch = 0; batch * BATCH < count; batch++) {
        for (int i = 0; i < BATCH; i++) {
            run.operands[i] = random_operand(&run.config, &state);
        }
        judge_batch(&run, (unsigned)(batch % (RSQRT_RMM + 1)));
    }
    printf("%" PRIu64 " hard cases, %" PRIu64 " random operands, %" PRIu64 " mismatches\n", hard,
           run.judged - hard, run.failures);
    return run.failures ? EXIT_MISMATCH : 0;
}
