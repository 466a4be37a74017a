#include "operands.h"

#include "options.h"

uint64_t corner_operand(const rsqrt_config *config, int index) {
    const uint64_t binade = UINT64_C(1) << config->man_w;
    const uint64_t one = format_one(config);
    const uint64_t infinity = 2 * one + binade;
    const uint64_t magnitudes[CORNER_COUNT / 2] = {0,
                                                   1,
                                                   binade - 1,
                                                   binade,
                                                   one - 1,
                                                   one,
                                                   one + 1,
                                                   one + binade,
                                                   one + 2 * binade,
                                                   infinity - 1,
                                                   infinity,
                                                   infinity + 1,
                                                   infinity + binade / 2,
                                                   infinity + binade - 1};
    return magnitudes[index / 2] | (uint64_t)(index % 2) << (format_bits(config) - 1);
}

uint64_t next_random(uint64_t *state) {
    uint64_t mixed = *state += UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
    return mixed ^ mixed >> 31;
}

uint64_t random_operand(const rsqrt_config *config, uint64_t *state) {
    const uint64_t choice = next_random(state);
    const uint64_t bits = next_random(state) >> (64 - format_bits(config));
    const uint64_t magnitude = bits & ~(UINT64_C(1) << (format_bits(config) - 1));
    switch (choice % 16) {
    case 0:
        return bits;
    case 1:
        return magnitude >> config->exp_w >> (choice / 16 % (uint64_t)config->man_w);
    default:
        return magnitude;
    }
}
