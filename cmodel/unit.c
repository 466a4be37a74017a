/* The cycle layer. A pipeline is a line of slots that all move, or all stall, together. A folded
 * or iterative unit is one slot that counts down. */
#include "clocks.h"
#include "fixed.h"
#include "iterative.h"

#include <stdlib.h>

typedef struct {
    bool valid;
    rsqrt_result result; /* rsqrt_fixed: its data, and its overflow */
    int shift;
    uint64_t tag;
} slot;

struct rsqrt_unit {
    enum { ENGINE, FIXED, ITERATIVE } module;
    engine_plan plan;
    fixed_plan fixed;
    iterative_plan iterative;
    rsqrt_timing timing;
    int latency;  /* of a pipeline */
    int occupied; /* slots */
    int oldest;   /* the slots are a ring; this one is at the output */
    int waiting;  /* folded: edges until the result shows */
    slot slots[RSQRT_MAX_LATENCY];
};

static int clocks_of(const rsqrt_unit *unit, const rsqrt_operation *operation) {
    return unit->module == FIXED ? rsqrt_clocks_of_fixed(&unit->fixed.core, &unit->timing)
           : unit->module == ITERATIVE
               ? rsqrt_clocks_of_iterative(&unit->iterative, operation->op, operation->fmt)
               : rsqrt_clocks_of(&unit->plan, &unit->timing, operation->fmt);
}

/* From a unit that has its plan. */
static rsqrt_status create(rsqrt_unit *planned, const rsqrt_timing *timing, rsqrt_unit **unit) {
    const rsqrt_status status = rsqrt_check_timing(timing);
    if (status != RSQRT_OK) {
        return status;
    }
    rsqrt_unit *created = malloc(sizeof *created);
    if (!created) {
        return RSQRT_ERROR_MEMORY;
    }
    planned->timing = *timing;
    planned->latency = timing->folded ? 1 : clocks_of(planned, &(rsqrt_operation){0});
    *created = *planned;
    *unit = created;
    return RSQRT_OK;
}

rsqrt_status rsqrt_unit_create(const rsqrt_config *config, int latency, bool async_reset,
                               rsqrt_unit **unit) {
    rsqrt_unit planned = {0};
    const rsqrt_status status = unit ? rsqrt_plan_unit(config, &planned.plan) : RSQRT_ERROR_NULL;
    const rsqrt_timing timing = {
        .latency = latency, .async_reset = async_reset, .mul_w = DEFAULT_MUL_W};
    return status == RSQRT_OK ? create(&planned, &timing, unit) : status;
}

rsqrt_status rsqrt_divsqrt_create(const rsqrt_divsqrt_config *config, const rsqrt_timing *timing,
                                  rsqrt_unit **unit) {
    rsqrt_unit planned = {0};
    const rsqrt_status status = unit ? rsqrt_plan_divsqrt(config, &planned.plan) : RSQRT_ERROR_NULL;
    return status == RSQRT_OK ? create(&planned, timing, unit) : status;
}

rsqrt_status rsqrt_fixed_create(const rsqrt_fixed_config *config, const rsqrt_timing *timing,
                                rsqrt_unit **unit) {
    rsqrt_unit planned = {.module = FIXED};
    const rsqrt_status status = unit ? rsqrt_plan_fixed(config, &planned.fixed) : RSQRT_ERROR_NULL;
    return status == RSQRT_OK ? create(&planned, timing, unit) : status;
}

rsqrt_status rsqrt_iterative_create(const rsqrt_divsqrt_config *config, bool async_reset,
                                    rsqrt_unit **unit) {
    rsqrt_unit planned = {.module = ITERATIVE};
    const rsqrt_status status =
        unit ? rsqrt_plan_iterative(config, &planned.iterative) : RSQRT_ERROR_NULL;
    const rsqrt_timing timing = {RSQRT_FULL_DEPTH, async_reset, true, DEFAULT_MUL_W};
    return status == RSQRT_OK ? create(&planned, &timing, unit) : status;
}

void rsqrt_unit_destroy(rsqrt_unit *unit) {
    free(unit);
}

static void empty(rsqrt_unit *unit) {
    for (int i = 0; i < unit->latency; i++) {
        unit->slots[i].valid = false;
    }
    unit->occupied = unit->waiting = 0;
}

/* The ports just before an edge. `leaving` is all zero while out_valid is low. */
typedef struct {
    bool busy, in_ready;
    slot leaving;
} ports;

/* Whether an operand on offer can be taken at all, and so needs its result. */
static bool may_take(const rsqrt_unit *unit, const rsqrt_inputs *inputs) {
    return inputs->in_valid && !(unit->timing.folded && unit->occupied);
}

static ports take_edge(rsqrt_unit *unit, const rsqrt_inputs *inputs, slot entering,
                       const rsqrt_operation *operation) {
    if (unit->timing.async_reset && !inputs->rst_n) {
        empty(unit);
    }
    const slot *last = unit->latency ? &unit->slots[unit->oldest] : &entering;
    ports before = {.busy = unit->occupied > 0};
    before.in_ready =
        unit->timing.folded ? !before.busy : inputs->out_ready || (unit->latency && !last->valid);
    if (last->valid && unit->waiting == 0) {
        before.leaving = *last;
    }

    const bool hands_over = before.leaving.valid && inputs->out_ready;
    if (inputs->flush || !inputs->rst_n || (unit->timing.folded && hands_over)) {
        empty(unit);
    } else if (unit->waiting > 0) {
        unit->waiting--;
    } else if (unit->latency && before.in_ready) {
        unit->occupied += entering.valid - hands_over;
        unit->slots[unit->oldest] = entering;
        unit->oldest = (unit->oldest + 1) % unit->latency;
        if (unit->timing.folded && entering.valid) {
            unit->waiting = clocks_of(unit, operation) - 1;
        }
    }
    return before;
}

rsqrt_status rsqrt_divsqrt_clock(rsqrt_unit *unit, const rsqrt_divsqrt_inputs *inputs,
                                 rsqrt_outputs *outputs) {
    if (!unit || !inputs || !outputs) {
        return RSQRT_ERROR_NULL;
    }
    const bool is_iterative = unit->module == ITERATIVE;
    const fp_format *format = is_iterative ? &unit->iterative.format : &unit->plan.format;
    const rsqrt_status status = unit->module == FIXED ? RSQRT_ERROR_MODULE
                                : inputs->in_valid
                                    ? rsqrt_check_operation(format, &inputs->operation)
                                    : RSQRT_OK;
    if (status != RSQRT_OK) {
        return status;
    }
    const rsqrt_inputs handshake = {.rst_n = inputs->rst_n,
                                    .flush = inputs->flush,
                                    .in_valid = inputs->in_valid,
                                    .out_ready = inputs->out_ready};
    slot entering = {.valid = inputs->in_valid, .tag = inputs->in_tag};
    if (may_take(unit, &handshake)) {
        engine_signals signals;
        entering.result = is_iterative
                              ? rsqrt_run_iterative(&unit->iterative, &inputs->operation)
                              : rsqrt_top_engine(&unit->plan, &inputs->operation, &signals);
    }
    const ports before = take_edge(unit, &handshake, entering, &inputs->operation);
    const slot *leaving = &before.leaving;
    *outputs = (rsqrt_outputs){before.busy,           before.in_ready,      leaving->valid,
                               leaving->result.flags, leaving->result.bits, leaving->tag};
    return RSQRT_OK;
}

rsqrt_status rsqrt_divsqrt_peek(const rsqrt_unit *unit, const rsqrt_divsqrt_inputs *inputs,
                                rsqrt_outputs *outputs) {
    if (!unit) {
        return RSQRT_ERROR_NULL;
    }
    rsqrt_unit copy = *unit;
    return rsqrt_divsqrt_clock(&copy, inputs, outputs);
}

rsqrt_status rsqrt_fixed_clock(rsqrt_unit *unit, const rsqrt_inputs *inputs,
                               rsqrt_fixed_outputs *outputs) {
    if (!unit || !inputs || !outputs) {
        return RSQRT_ERROR_NULL;
    }
    if (unit->module != FIXED) {
        return RSQRT_ERROR_MODULE;
    }
    if (inputs->in_valid && !fixed_takes(&unit->fixed, inputs->in_data)) {
        return RSQRT_ERROR_OPERAND;
    }
    slot entering = {.valid = inputs->in_valid, .tag = inputs->in_tag};
    if (may_take(unit, inputs)) {
        const rsqrt_fixed_result result = rsqrt_fixed_engine(&unit->fixed, inputs->in_data);
        entering.result = (rsqrt_result){result.data, result.overflow};
        entering.shift = result.shift;
    }
    const ports before = take_edge(unit, inputs, entering, &(rsqrt_operation){0});
    const slot *leaving = &before.leaving;
    *outputs =
        (rsqrt_fixed_outputs){before.busy,
                              before.in_ready,
                              leaving->valid,
                              {leaving->result.bits, leaving->shift, leaving->result.flags != 0},
                              leaving->tag};
    return RSQRT_OK;
}

rsqrt_status rsqrt_fixed_peek(const rsqrt_unit *unit, const rsqrt_inputs *inputs,
                              rsqrt_fixed_outputs *outputs) {
    if (!unit) {
        return RSQRT_ERROR_NULL;
    }
    rsqrt_unit copy = *unit;
    return rsqrt_fixed_clock(&copy, inputs, outputs);
}

rsqrt_status rsqrt_unit_clock(rsqrt_unit *unit, const rsqrt_inputs *inputs,
                              rsqrt_outputs *outputs) {
    if (!inputs) {
        return RSQRT_ERROR_NULL;
    }
    const rsqrt_divsqrt_inputs general = {inputs->rst_n,
                                          inputs->flush,
                                          inputs->in_valid,
                                          inputs->out_ready,
                                          {.mode = inputs->in_rm, .a = inputs->in_data},
                                          inputs->in_tag};
    return rsqrt_divsqrt_clock(unit, &general, outputs);
}
