/* The cycle layer. A pipeline is a line of slots that all move, or all stall, together. A folded
 * unit is one slot that counts down. */
#include "clocks.h"

#include <stdlib.h>

typedef struct {
    bool valid;
    rsqrt_result result;
    uint64_t tag;
} slot;

struct rsqrt_unit {
    engine_plan plan;
    rsqrt_timing timing;
    int latency;  /* of a pipeline */
    int occupied; /* slots */
    int oldest;   /* the slots are a ring; this one is at the output */
    int waiting;  /* folded: edges until the result shows */
    slot slots[RSQRT_MAX_LATENCY];
};

static rsqrt_status create(const engine_plan *plan, const rsqrt_timing *timing, rsqrt_unit **unit) {
    const rsqrt_status status = rsqrt_check_timing(timing);
    if (status != RSQRT_OK) {
        return status;
    }
    rsqrt_unit *created = malloc(sizeof *created);
    if (!created) {
        return RSQRT_ERROR_MEMORY;
    }
    const int latency = timing->folded ? 1 : rsqrt_clocks_of(plan, timing, 0);
    *created = (rsqrt_unit){.plan = *plan, .timing = *timing, .latency = latency};
    *unit = created;
    return RSQRT_OK;
}

rsqrt_status rsqrt_unit_create(const rsqrt_config *config, int latency, bool async_reset,
                               rsqrt_unit **unit) {
    engine_plan plan;
    const rsqrt_status status = unit ? rsqrt_plan_unit(config, &plan) : RSQRT_ERROR_NULL;
    const rsqrt_timing timing = {.latency = latency, .async_reset = async_reset};
    return status == RSQRT_OK ? create(&plan, &timing, unit) : status;
}

rsqrt_status rsqrt_divsqrt_create(const rsqrt_divsqrt_config *config, const rsqrt_timing *timing,
                                  rsqrt_unit **unit) {
    engine_plan plan;
    const rsqrt_status status = unit ? rsqrt_plan_divsqrt(config, &plan) : RSQRT_ERROR_NULL;
    return status == RSQRT_OK ? create(&plan, timing, unit) : status;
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

static rsqrt_outputs outputs_of(const rsqrt_unit *unit, const slot *entering, bool out_ready) {
    const slot *leaving = unit->latency ? &unit->slots[unit->oldest] : entering;
    rsqrt_outputs outputs = {.busy = unit->occupied > 0,
                             .out_valid = leaving->valid && unit->waiting == 0};
    outputs.in_ready =
        unit->timing.folded ? !outputs.busy : out_ready || (unit->latency && !leaving->valid);
    if (outputs.out_valid) {
        outputs.out_data = leaving->result.bits;
        outputs.out_flags = leaving->result.flags;
        outputs.out_tag = leaving->tag;
    }
    return outputs;
}

rsqrt_status rsqrt_divsqrt_clock(rsqrt_unit *unit, const rsqrt_divsqrt_inputs *inputs,
                                 rsqrt_outputs *outputs) {
    if (!unit || !inputs || !outputs) {
        return RSQRT_ERROR_NULL;
    }
    const rsqrt_status status =
        inputs->in_valid ? rsqrt_check_operation(&unit->plan, &inputs->operation) : RSQRT_OK;
    if (status != RSQRT_OK) {
        return status;
    }
    if (unit->timing.async_reset && !inputs->rst_n) {
        empty(unit);
    }
    slot entering = {.valid = inputs->in_valid, .tag = inputs->in_tag};
    if (entering.valid && !(unit->timing.folded && unit->occupied)) {
        engine_signals signals;
        entering.result = rsqrt_top_engine(&unit->plan, &inputs->operation, &signals);
    }
    *outputs = outputs_of(unit, &entering, inputs->out_ready);

    const bool hands_over = outputs->out_valid && inputs->out_ready;
    if (inputs->flush || !inputs->rst_n || (unit->timing.folded && hands_over)) {
        empty(unit);
    } else if (unit->waiting > 0) {
        unit->waiting--;
    } else if (unit->latency && outputs->in_ready) {
        unit->occupied += entering.valid - hands_over;
        unit->slots[unit->oldest] = entering;
        unit->oldest = (unit->oldest + 1) % unit->latency;
        if (unit->timing.folded && entering.valid) {
            unit->waiting = rsqrt_clocks_of(&unit->plan, &unit->timing, inputs->operation.fmt) - 1;
        }
    }
    return RSQRT_OK;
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
