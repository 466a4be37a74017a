/* Which configurations and operations are legal, and what each promises. */
#include "config.h"

#include <string.h>

/* The first four are in the order of in_fmt. */
static const struct {
    char name[9], short_name[5];
    int exp_w, man_w;
} FORMATS[] = {{"binary32", "fp32", 8, 23},
               {"binary64", "fp64", 11, 52},
               {"binary16", "fp16", 5, 10},
               {"bfloat16", "bf16", 8, 7},
               {"tf32", "tf32", 8, 10}};

fp_format rsqrt_format_taken(const fp_format *full, unsigned formats, unsigned fmt) {
    if (formats == 0) {
        return *full;
    }
    for (unsigned first = 0; !is_built(formats, fmt); first++) {
        fmt = first;
    }
    return (fp_format){FORMATS[fmt].exp_w, FORMATS[fmt].man_w, full->subnormals};
}

/* With no more fraction bits than half the exponent's range, every 1/sqrt is finite and normal. */
static bool is_legal_format(int exp_w, int man_w) {
    return exp_w >= 4 && exp_w <= 11 && man_w >= 4 && man_w <= 52 && man_w <= 1 << (exp_w - 1);
}

/* Reads a letter and one or two digits, as in "e8". Returns 0 if they are not there. */
static int take_width(const char **text, char letter) {
    const char *at = *text;
    if (at[0] != letter || at[1] < '1' || at[1] > '9') {
        return 0;
    }
    const bool has_two = at[2] >= '0' && at[2] <= '9';
    *text += has_two ? 3 : 2;
    return has_two ? 10 * (at[1] - '0') + at[2] - '0' : at[1] - '0';
}

rsqrt_status rsqrt_set_format(rsqrt_config *config, const char *name) {
    if (!config || !name) {
        return RSQRT_ERROR_NULL;
    }
    for (size_t i = 0; i < sizeof FORMATS / sizeof FORMATS[0]; i++) {
        if (strcmp(name, FORMATS[i].name) == 0 || strcmp(name, FORMATS[i].short_name) == 0) {
            config->exp_w = FORMATS[i].exp_w;
            config->man_w = FORMATS[i].man_w;
            return RSQRT_OK;
        }
    }
    const int exp_w = take_width(&name, 'e');
    const int man_w = take_width(&name, 'm');
    if (*name || !is_legal_format(exp_w, man_w)) {
        return RSQRT_ERROR_FORMAT;
    }
    config->exp_w = exp_w;
    config->man_w = man_w;
    return RSQRT_OK;
}

rsqrt_config rsqrt_default_config(void) {
    return (rsqrt_config){.exp_w = 8, .man_w = 23, .level = 4, .subnormals = true};
}

rsqrt_divsqrt_config rsqrt_divsqrt_default_config(void) {
    return (rsqrt_divsqrt_config){.exp_w = 8, .man_w = 23, .subnormals = true, .ops = ALL_OPS};
}

rsqrt_status rsqrt_check_config(const rsqrt_config *config) {
    if (!config) {
        return RSQRT_ERROR_NULL;
    }
    if (!is_legal_format(config->exp_w, config->man_w)) {
        return RSQRT_ERROR_FORMAT;
    }
    if (config->level < 0 || config->level > 4) {
        return RSQRT_ERROR_LEVEL;
    }
    if (config->lean && config->level != 3) {
        return RSQRT_ERROR_LEAN;
    }
    if (config->magic == 0) {
        return RSQRT_OK;
    }
    if (config->level > 2 || config->tuned) {
        return RSQRT_ERROR_MAGIC_UNUSED;
    }
    /* t in [3.5, 4) fixes all but the low man_w - 3 bits, and the paper's constant is inside. */
    const uint64_t inside = magic_of(config->exp_w, config->man_w, SEED_MAGIC);
    return (config->magic ^ inside) >> (config->man_w - 3) ? RSQRT_ERROR_MAGIC_RANGE : RSQRT_OK;
}

rsqrt_status rsqrt_divsqrt_check_config(const rsqrt_divsqrt_config *config) {
    if (!config) {
        return RSQRT_ERROR_NULL;
    }
    if (!is_legal_format(config->exp_w, config->man_w)) {
        return RSQRT_ERROR_FORMAT;
    }
    if (config->ops < 1 || config->ops > ALL_OPS) {
        return RSQRT_ERROR_OPS;
    }
    unsigned fitting = 0;
    for (unsigned number = 0; number <= RSQRT_FMT_BFLOAT16; number++) {
        if (FORMATS[number].exp_w <= config->exp_w && FORMATS[number].man_w <= config->man_w) {
            fitting |= 1U << number;
        }
    }
    return config->formats & ~fitting ? RSQRT_ERROR_FORMATS : RSQRT_OK;
}

rsqrt_status rsqrt_plan_unit(const rsqrt_config *config, engine_plan *plan) {
    const rsqrt_status status = rsqrt_check_config(config);
    if (status == RSQRT_OK) {
        plan->format = (fp_format){config->exp_w, config->man_w, config->subnormals};
        plan->formats = 0;
        plan->core = config->lean ? plan_lean(config->man_w, true)
                                  : plan_level(config->man_w, config->level, config->tuned,
                                               ONLY_RSQRT, config->magic);
    }
    return status;
}

rsqrt_status rsqrt_plan_divsqrt(const rsqrt_divsqrt_config *config, engine_plan *plan) {
    const rsqrt_status status = rsqrt_divsqrt_check_config(config);
    if (status == RSQRT_OK) {
        plan->format = (fp_format){config->exp_w, config->man_w, config->subnormals};
        plan->formats = config->formats;
        plan->core = plan_core(config->man_w, config->ops);
    }
    return status;
}

rsqrt_status rsqrt_magic(const rsqrt_config *config, uint64_t *magic) {
    engine_plan plan;
    const rsqrt_status status = magic ? rsqrt_plan_unit(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        *magic = magic_of(config->exp_w, config->man_w, plan.core.seed.magic);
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
    const uint64_t own =
        magic_of(config->exp_w, config->man_w, config->level ? NEWTON_MAGIC : SEED_MAGIC);
    if (config->level > 2 || (config->magic && config->magic != own)) {
        *parts_per_trillion = 0;
    } else {
        const uint64_t widening = config->man_w < 23 ? UINT64_C(1000000000000) >> config->man_w : 0;
        *parts_per_trillion = BOUNDS[config->level][config->tuned] + widening;
    }
    return RSQRT_OK;
}
