#include "mixed.h"

#include "hard_cases.h"
#include "operands.h"
#include "promise_of.h"

static bool is_built(const rsqrt_divsqrt_config *config, unsigned fmt) {
    return config->formats == 0 || config->formats >> fmt & 1;
}

static uint64_t word_mask(int exp_w, int man_w) {
    return UINT64_MAX >> (63 - exp_w - man_w);
}

rsqrt_config selected_format(const rsqrt_divsqrt_config *config, unsigned fmt) {
    static const int WIDTHS[][2] = {{8, 23}, {11, 52}, {5, 10}, {8, 7}};
    const bool is_named = config->formats >> fmt & 1;
    return (rsqrt_config){.exp_w = is_named ? WIDTHS[fmt][0] : config->exp_w,
                          .man_w = is_named ? WIDTHS[fmt][1] : config->man_w,
                          .level = 4,
                          .subnormals = config->subnormals};
}

rsqrt_operation hard_or_random(const rsqrt_divsqrt_config *config, unsigned op, unsigned fmt,
                               uint64_t *state) {
    const rsqrt_config format = selected_format(config, fmt);
    rsqrt_operation operation = random_operation(&format, op, state);
    const uint64_t choice = next_random(state);
    const bool is_hard = choice % 2;
    operation.fmt = fmt;
    if (choice / 2 % 16 == 0) {
        operation.a = corner_operand(&format, (int)(choice / 64 % CORNER_COUNT));
        operation.b =
            is_hard ? corner_operand(&format, (int)((choice >> 32) % CORNER_COUNT)) : operation.b;
    } else if (is_hard && op == RSQRT_OP_SQRT) {
        operation.a = make_hard_root(format.exp_w, format.man_w, next_random(state));
    } else if (is_hard && op == RSQRT_OP_DIV) {
        /* A short divisor has exact quotients of many bits. */
        const int zeros = choice / 32 % 4 ? 0 : (int)(choice / 128 % (uint64_t)(format.man_w + 1));
        const uint64_t divisor = (next_random(state) | UINT64_C(1) << 63) >> (63 - format.man_w);
        make_hard_quotient(format.exp_w, format.man_w, divisor >> zeros << zeros,
                           (unsigned)(choice >> 32), next_random(state), &operation.a,
                           &operation.b);
    }
    return operation;
}

/* A number whose bit is set, but now and then any. */
static unsigned mostly_from(unsigned set, uint64_t *state) {
    for (;;) {
        const uint64_t choice = next_random(state);
        if (set == 0 || set >> choice % 4 & 1 || choice / 4 % 32 == 0) {
            return choice % 4;
        }
    }
}

rsqrt_operation mixed_operation(const rsqrt_divsqrt_config *config, uint64_t *state) {
    const unsigned op = mostly_from(config->ops, state);
    const unsigned fmt = mostly_from(config->formats, state);
    const rsqrt_config format = selected_format(config, fmt);
    const uint64_t word = word_mask(config->exp_w, config->man_w);
    const uint64_t above = word & ~word_mask(format.exp_w, format.man_w);
    rsqrt_operation operation = hard_or_random(config, op, fmt, state);
    operation.a |= next_random(state) & above;
    operation.b |= next_random(state) & (op == RSQRT_OP_DIV ? above : word);
    operation.mode = (unsigned)(next_random(state) % (RSQRT_MODE_MAX + 1));
    return operation;
}

oracle_verdict judge_mixed(const rsqrt_divsqrt_config *config, const rsqrt_operation *operation,
                           rsqrt_result result) {
    const rsqrt_config format = selected_format(config, operation->fmt);
    const oracle_promise promise = promise_of(&format);
    const uint64_t mask = word_mask(format.exp_w, format.man_w);
    oracle_case given = {operation->op, operation->mode, operation->a & mask, operation->b & mask};
    if (!is_built(config, operation->fmt) || !(config->ops >> operation->op & 1)) {
        given = (oracle_case){.op = ORACLE_DIV}; /* 0/0 gives the canonical NaN and NV too */
    }
    oracle_verdict verdict = oracle_judge(&promise, &given, result.bits & mask, result.flags);
    verdict.keeps_promise &= (result.bits | mask) == word_mask(config->exp_w, config->man_w);
    return verdict;
}

bool is_corner(const rsqrt_config *format, uint64_t operand) {
    const uint64_t magnitude = operand & word_mask(format->exp_w, format->man_w) >> 1;
    bool found = false;
    for (int positive = 0; positive < CORNER_COUNT; positive += 2) {
        found |= magnitude == corner_operand(format, positive);
    }
    return found;
}

bool has_corner(const rsqrt_config *format, const rsqrt_operation *operation) {
    return is_corner(format, operation->a) ||
           (operation->op == RSQRT_OP_DIV && is_corner(format, operation->b));
}
