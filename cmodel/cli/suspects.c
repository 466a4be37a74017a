#include "suspects.h"

#include <inttypes.h>

/* The constant that most code in the wild has. */
#define CLASSIC_MAGIC UINT64_C(0x5F3759DF)

static int changes_between(const setup *a, const setup *b) {
    return (a->config.exp_w != b->config.exp_w || a->config.man_w != b->config.man_w) +
           (a->op != b->op ? 1 : a->config.level != b->config.level) +
           (a->config.tuned != b->config.tuned) + (a->config.lean != b->config.lean) +
           (a->config.magic != b->config.magic) + (a->config.subnormals != b->config.subnormals) +
           (a->mode != b->mode);
}

static void add(suspects *list, const setup *given, setup other) {
    const int changes = changes_between(given, &other);
    if (changes == 0 || rsqrt_check_config(&other.config) != RSQRT_OK ||
        (other.op == RSQRT_OP_DIV) != (given->op == RSQRT_OP_DIV)) {
        return;
    }
    int place = list->count++;
    for (; place > 0 && changes_between(given, &list->at[place - 1]) > changes; place--) {
        list->at[place] = list->at[place - 1];
    }
    list->at[place] = other;
}

static void add_format(suspects *list, const setup *given, rsqrt_config config) {
    for (config.level = 0; config.level <= 3; config.level++) {
        add(list, given, (setup){config, RSQRT_OP_RSQRT, RSQRT_RNE});
        if (config.level == 1 || config.level == 2) {
            setup other = {config, RSQRT_OP_RSQRT, RSQRT_RNE};
            other.config.tuned = true;
            add(list, given, other);
            other.config.tuned = false;
            other.config.magic = CLASSIC_MAGIC;
            add(list, given, other);
        }
    }
    setup lean = {config, RSQRT_OP_RSQRT, RSQRT_RNE};
    lean.config.level = 3;
    lean.config.lean = true;
    add(list, given, lean);
    for (unsigned op = 0; op <= RSQRT_OP_DIV; op++) {
        for (unsigned mode = 0; mode <= RSQRT_RMM; mode++) {
            add(list, given, (setup){config, op, mode});
        }
    }
}

void list_suspects(suspects *list, const setup *given) {
    static const char *const OTHERS[] = {"binary16", "bfloat16", "tf32", "binary32"};
    list->count = 0;
    for (int subnormals = 0; subnormals < 2; subnormals++) {
        const rsqrt_config own = {
            .exp_w = given->config.exp_w, .man_w = given->config.man_w, .subnormals = subnormals};
        add_format(list, given, own);
        for (size_t i = 0; i < sizeof OTHERS / sizeof OTHERS[0]; i++) {
            rsqrt_config other = own;
            require(rsqrt_set_format(&other, OTHERS[i]));
            if (other.exp_w != own.exp_w || other.man_w != own.man_w) {
                add_format(list, given, other);
            }
        }
    }
}

void question_suspects(suspects *list, const vector_case *got) {
    int kept = 0;
    for (int i = 0; i < list->count; i++) {
        const setup *suspect = &list->at[i];
        rsqrt_operation operation = got->operation;
        operation.op = suspect->op;
        operation.mode = got->has_mode ? operation.mode : suspect->mode;
        rsqrt_result result;
        if (evaluate(&suspect->config, &operation, &result) == RSQRT_OK &&
            vector_agrees(got, result)) {
            list->at[kept++] = *suspect;
        }
    }
    list->count = kept;
}

void print_setup(const setup *chosen, bool with_level) {
    const rsqrt_config *config = &chosen->config;
    printf("--format %s", format_name(config));
    if (chosen->op == RSQRT_OP_RSQRT && with_level) {
        printf(" --level %d%s", config->level,
               config->tuned  ? " --tuned"
               : config->lean ? " --lean"
                              : "");
    } else {
        printf(" --op %s", OP_NAMES[chosen->op]);
    }
    if (config->magic) {
        printf(" --magic %" PRIX64, config->magic);
    }
    printf("%s", config->subnormals ? "" : " --no-subnormals");
    if (chosen->mode != RSQRT_RNE) {
        printf(" --round %s", MODE_NAMES[chosen->mode]);
    }
}
