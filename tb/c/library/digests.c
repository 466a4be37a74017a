/* Digests of a sample of all results. Builds with other compilers and flags,
 * and later releases, must print the same. */
#include "tests.h"

#include <inttypes.h>
#include <stdio.h>

/* FNV-1a, a word at a time. */
static uint64_t mixed(uint64_t digest, rsqrt_result result) {
    return (digest ^ result.bits ^ (uint64_t)result.flags << 56) * UINT64_C(0x100000001B3);
}

/* Level 3 has digests of its own. */
static rsqrt_result unless_level_3(const rsqrt_config *config, uint64_t operand, unsigned mode) {
    return config->level == 3 ? (rsqrt_result){0, 0} : evaluated(config, operand, mode);
}

static uint64_t of_named_formats(void) {
    uint64_t digest = 0;
    uint64_t state = 1;
    for (int index = 0; index < CONFIG_COUNT; index++) {
        const rsqrt_config config = nth_config(index);
        for (unsigned i = 0; i < 4096; i++) {
            const rsqrt_seq_config seq = {config.exp_w, config.man_w,      (int)(i % 4 + 1),
                                          i / 4 % 2,    config.subnormals, 0};
            const uint64_t operand = random_operand(&config, &state);
            rsqrt_result result = unless_level_3(&config, operand, i % 8);
            digest = mixed(digest, result);
            require(rsqrt_seq_eval(&seq, operand, &result));
            digest = mixed(digest, result);
        }
    }
    return digest;
}

/* A multiplication carries only upward, so this also turns the word. */
static uint64_t stirred(uint64_t digest, rsqrt_result result) {
    return mixed(digest << 29 | digest >> 35, result);
}

static uint64_t with_unit(uint64_t digest, rsqrt_config config, uint64_t *state) {
    for (unsigned i = 0; i < 7 * 2 * 16; i++) {
        config.level = i % 7 < 5 ? (int)(i % 7) : (int)(i % 7) - 4;
        config.tuned = i % 7 >= 5;
        config.subnormals = i % 2;
        const rsqrt_result result = unless_level_3(&config, random_operand(&config, state), i % 5);
        digest = stirred(digest, result);
    }
    return digest;
}

static uint64_t with_level_3(uint64_t digest, rsqrt_config config, uint64_t *state) {
    config.level = 3;
    for (int i = 0; i < 1000; i++) {
        digest = stirred(digest, evaluated(&config, random_operand(&config, state), RSQRT_RNE));
    }
    return digest;
}

static uint64_t with_one_step(uint64_t digest, rsqrt_config config, uint64_t *state) {
    return config.man_w >= 8 && config.man_w <= 11 ? with_level_3(digest, config, state) : digest;
}

static uint64_t with_lean(uint64_t digest, rsqrt_config config, uint64_t *state) {
    config.lean = true;
    return config.man_w <= 23 ? with_level_3(digest, config, state) : digest;
}

static uint64_t with_wide_lean(uint64_t digest, rsqrt_config config, uint64_t *state) {
    config.lean = true;
    return config.man_w > 23 ? with_level_3(digest, config, state) : digest;
}

static uint64_t with_divsqrt(uint64_t digest, rsqrt_config format, uint64_t *state) {
    /* Bit n is set if format n fits. */
    const unsigned fitting = (format.exp_w >= 8 && format.man_w >= 23 ? 1U : 0U) |
                             (format.exp_w == 11 && format.man_w == 52 ? 2U : 0U) |
                             (format.exp_w >= 5 && format.man_w >= 10 ? 4U : 0U) |
                             (format.exp_w >= 8 && format.man_w >= 7 ? 8U : 0U);
    for (int i = 0; i < 256; i++) {
        const unsigned choice = (unsigned)next_random(state);
        const rsqrt_divsqrt_config config = {format.exp_w, format.man_w, choice % 2,
                                             1 + choice / 2 % 15,
                                             i % 2 ? choice >> 8 & fitting : 0};
        rsqrt_operation x = random_operation(&format, choice >> 13 & 3, state);
        x.fmt = choice >> 15 & 3;
        x.mode = choice >> 17 & 7;
        rsqrt_result result;
        require(rsqrt_divsqrt_eval(&config, &x, &result));
        digest = stirred(digest, result);
    }
    return digest;
}

static uint64_t of_every_format(uint64_t (*with)(uint64_t, rsqrt_config, uint64_t *)) {
    uint64_t digest = 0;
    uint64_t state = 2;
    rsqrt_config config = rsqrt_default_config();
    for (config.exp_w = 4; config.exp_w <= 11; config.exp_w++) {
        for (config.man_w = 4; rsqrt_check_config(&config) == RSQRT_OK; config.man_w++) {
            digest = with(digest, config, &state);
        }
    }
    return digest;
}

static uint64_t of_fixed(bool recip, bool folded) {
    uint64_t digest = 0;
    uint64_t state = 3;
    for (int i = 0; i < 50000; i++) {
        const int choice = (int)(next_random(&state) >> 33);
        const rsqrt_fixed_config shape = {4 + choice % 61,
                                          choice / 61 % 65,
                                          4 + choice / 4096 % 45,
                                          choice / 262144 % 65,
                                          recip,
                                          i % 2,
                                          folded};
        rsqrt_fixed_result y;
        require(rsqrt_fixed_eval(&shape, next_random(&state) >> (64 - shape.in_w), &y));
        digest = stirred(digest + y.overflow, (rsqrt_result){y.data, (uint8_t)y.shift});
    }
    return digest;
}

void print_digests(void) {
    printf("digest %016" PRIX64 "\n", of_named_formats());
    printf("every format %016" PRIX64 "\n", of_every_format(with_unit));
    printf("divsqrt %016" PRIX64 "\n", of_every_format(with_divsqrt));
    printf("lean %016" PRIX64 "\n", of_every_format(with_lean));
    printf("wide lean %016" PRIX64 "\n", of_every_format(with_wide_lean));
    printf("level 3 %016" PRIX64 "\n", of_every_format(with_level_3));
    printf("level 3 in one step %016" PRIX64 "\n", of_every_format(with_one_step));
    printf("fixed 1/sqrt %016" PRIX64 "\n", of_fixed(false, false));
    printf("fixed 1/sqrt, folded %016" PRIX64 "\n", of_fixed(false, true));
    printf("fixed 1/x %016" PRIX64 "\n", of_fixed(true, false));
}
