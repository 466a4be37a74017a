#include "operands.h"

#include "formats.h"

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

static uint64_t signed_operand(const rsqrt_config *config, uint64_t *state) {
    const uint64_t sign = next_random(state) % 2 << (format_bits(config) - 1);
    return random_operand(config, state) ^ sign;
}

rsqrt_operation random_operation(const rsqrt_config *config, unsigned op, uint64_t *state) {
    rsqrt_operation operation = {.op = op};
    operation.a = (op >= RSQRT_OP_RECIP ? signed_operand : random_operand)(config, state);
    operation.b = op == RSQRT_OP_DIV ? signed_operand(config, state) : 0;
    return operation;
}

rsqrt_operation sample_operation(const rsqrt_config *config, unsigned op, uint64_t index,
                                 uint64_t *state) {
    const bool divides = op == RSQRT_OP_DIV;
    if (index >= (uint64_t)CORNER_COUNT * (divides ? CORNER_COUNT : 1)) {
        return random_operation(config, op, state);
    }
    return (rsqrt_operation){.op = op,
                             .a = corner_operand(config, (int)(index % CORNER_COUNT)),
                             .b =
                                 divides ? corner_operand(config, (int)(index / CORNER_COUNT)) : 0};
}

rsqrt_operation numbered_operation(const rsqrt_config *config, unsigned op, uint64_t number) {
    const int b_bits = op == RSQRT_OP_DIV ? format_bits(config) : 0;
    const uint64_t a = number >> b_bits;
    return (rsqrt_operation){.op = op, .a = a, .b = number - (a << b_bits)};
}
