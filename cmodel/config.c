/* Which configurations are legal, and what each promises. */
#include "plan_rules.h"

#include <string.h>

static const struct {
    char name[9];
    int exp_w, man_w;
} FORMATS[] = {{"binary16", 5, 10}, {"bfloat16", 8, 7}, {"binary32", 8, 23}, {"binary64", 11, 52}};

enum { FORMAT_COUNT = sizeof FORMATS / sizeof FORMATS[0] };

const char *rsqrt_message(rsqrt_status status) {
    switch (status) {
    case RSQRT_OK:
        return "no error";
    case RSQRT_ERROR_NULL:
        return "a required pointer is NULL";
    case RSQRT_ERROR_FORMAT:
        return "the format must be binary16 (5/10), bfloat16 (8/7), binary32 (8/23) or binary64 "
               "(11/52)";
    case RSQRT_ERROR_LEVEL:
        return "the level must be 0, 1, 2, 3 or 4";
    case RSQRT_ERROR_MAGIC_UNUSED:
        return "a magic constant needs level 0, 1 or 2, untuned";
    case RSQRT_ERROR_MAGIC_RANGE:
        return "the magic constant must have t in [3.5, 4): binary16 5980 to 59FF, bfloat16 5F30 "
               "to 5F3F, binary32 5F300000 to 5F3FFFFF, binary64 5FE6000000000000 to "
               "5FE7FFFFFFFFFFFF";
    case RSQRT_ERROR_LATENCY:
        return "the latency must be -1 (full depth) or 0 to 64";
    case RSQRT_ERROR_OPERAND:
        return "an operand is wider than the format";
    case RSQRT_ERROR_MODE:
        return "the rounding mode must be 0 to 7";
    case RSQRT_ERROR_STEPS:
        return "the number of steps must be 1 to 4";
    case RSQRT_ERROR_ARRAY_FORMAT:
        return "binary64 does not fit 32-bit words: call rsqrt_eval_array";
    case RSQRT_ERROR_MEMORY:
        return "out of memory";
    }
    return "unknown status code";
}

rsqrt_config rsqrt_default_config(void) {
    return (rsqrt_config){.exp_w = 8, .man_w = 23, .level = 2, .subnormals = true};
}

rsqrt_status rsqrt_set_format(rsqrt_config *config, const char *name) {
    if (!config || !name) {
        return RSQRT_ERROR_NULL;
    }
    for (int i = 0; i < FORMAT_COUNT; i++) {
        if (strcmp(name, FORMATS[i].name) == 0) {
            config->exp_w = FORMATS[i].exp_w;
            config->man_w = FORMATS[i].man_w;
            return RSQRT_OK;
        }
    }
    return RSQRT_ERROR_FORMAT;
}

static bool has_known_format(const rsqrt_config *config) {
    for (int i = 0; i < FORMAT_COUNT; i++) {
        if (config->exp_w == FORMATS[i].exp_w && config->man_w == FORMATS[i].man_w) {
            return true;
        }
    }
    return false;
}

rsqrt_status rsqrt_check_config(const rsqrt_config *config) {
    if (!config) {
        return RSQRT_ERROR_NULL;
    }
    if (!has_known_format(config)) {
        return RSQRT_ERROR_FORMAT;
    }
    if (config->level < 0 || config->level > 4) {
        return RSQRT_ERROR_LEVEL;
    }
    if (config->magic == 0) {
        return RSQRT_OK;
    }
    if (config->level > 2 || config->tuned) {
        return RSQRT_ERROR_MAGIC_UNUSED;
    }
    /* t in [3.5, 4) fixes all but the low man_w - 3 bits, and the paper's constant is inside. */
    const uint64_t inside = rsqrt_magic_from_fraction(config->exp_w, config->man_w, SEED_MAGIC);
    return (config->magic ^ inside) >> (config->man_w - 3) ? RSQRT_ERROR_MAGIC_RANGE : RSQRT_OK;
}

rsqrt_status rsqrt_make_plan(const rsqrt_config *config, rsqrt_plan *plan) {
    const rsqrt_status status = rsqrt_check_config(config);
    if (status == RSQRT_OK) {
        derive_plan(config, plan);
    }
    return status;
}

rsqrt_status rsqrt_magic(const rsqrt_config *config, uint64_t *magic) {
    rsqrt_plan plan;
    const rsqrt_status status = magic ? rsqrt_make_plan(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        *magic = plan.magic;
    }
    return status;
}

rsqrt_status rsqrt_error_bound(const rsqrt_config *config, uint64_t *parts_per_trillion) {
    /* By level, plain and tuned: the paper's bounds and the minimax ones, with room to round. */
    static const uint64_t BOUNDS[3][2] = {
        {34213000000, 34213000000}, {1751400000, 680000000}, {4740000, 450000}};
    const rsqrt_status status = parts_per_trillion ? rsqrt_check_config(config) : RSQRT_ERROR_NULL;
    if (status != RSQRT_OK) {
        return status;
    }
    const uint64_t own = rsqrt_magic_from_fraction(config->exp_w, config->man_w,
                                                   config->level ? NEWTON_MAGIC : SEED_MAGIC);
    if (config->level > 2 || (config->magic && config->magic != own)) {
        *parts_per_trillion = 0;
    } else {
        const uint64_t widening = config->man_w < 23 ? UINT64_C(1000000000000) >> config->man_w : 0;
        *parts_per_trillion = BOUNDS[config->level][config->tuned] + widening;
    }
    return RSQRT_OK;
}
