/* The cycle layer: rsqrt_unit as a line of slots that all move, or all stall, together. */
#include "eval.h"

#include <stdlib.h>

typedef struct {
    bool valid;
    rsqrt_result result;
    uint64_t tag;
} slot;

struct rsqrt_unit {
    rsqrt_plan plan;
    int latency;
    bool async_reset;
    int occupied;
    int oldest; /* the slots are a ring; this one is at the output */
    slot slots[RSQRT_MAX_LATENCY];
};

rsqrt_status rsqrt_unit_create(const rsqrt_config *config, int latency, bool async_reset,
                               rsqrt_unit **unit) {
    rsqrt_plan plan;
    rsqrt_status status = unit ? rsqrt_make_plan(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK && latency == RSQRT_FULL_DEPTH) {
        status = rsqrt_full_depth(config, &latency);
    }
    if (status != RSQRT_OK) {
        return status;
    }
    if (latency < 0 || latency > RSQRT_MAX_LATENCY) {
        return RSQRT_ERROR_LATENCY;
    }
    rsqrt_unit *created = malloc(sizeof *created);
    if (!created) {
        return RSQRT_ERROR_MEMORY;
    }
    *created = (rsqrt_unit){.plan = plan, .latency = latency, .async_reset = async_reset};
    *unit = created;
    return RSQRT_OK;
}

void rsqrt_unit_destroy(rsqrt_unit *unit) {
    free(unit);
}

static void empty(rsqrt_unit *unit) {
    for (int i = 0; i < unit->latency; i++) {
        unit->slots[i].valid = false;
    }
    unit->occupied = 0;
}

rsqrt_status rsqrt_unit_clock(rsqrt_unit *unit, const rsqrt_inputs *inputs,
                              rsqrt_outputs *outputs) {
    if (!unit || !inputs || !outputs) {
        return RSQRT_ERROR_NULL;
    }
    slot entering = {.valid = inputs->in_valid, .tag = inputs->in_tag};
    if (entering.valid) {
        const rsqrt_status status =
            rsqrt_check_operand(&unit->plan.config, inputs->in_data, inputs->in_rm);
        if (status != RSQRT_OK) {
            return status;
        }
        rsqrt_trace trace;
        entering.result = rsqrt_run_plan(&unit->plan, inputs->in_data, inputs->in_rm, &trace);
    }
    if (unit->async_reset && !inputs->rst_n) {
        empty(unit);
    }

    const slot leaving = unit->latency ? unit->slots[unit->oldest] : entering;
    *outputs = (rsqrt_outputs){.busy = unit->occupied > 0,
                               .in_ready = inputs->out_ready || (unit->latency && !leaving.valid),
                               .out_valid = leaving.valid};
    if (leaving.valid) {
        outputs->out_data = leaving.result.bits;
        outputs->out_flags = leaving.result.flags;
        outputs->out_tag = leaving.tag;
    }

    if (inputs->flush || !inputs->rst_n) {
        empty(unit);
    } else if (unit->latency && outputs->in_ready) {
        unit->occupied += entering.valid - leaving.valid;
        unit->slots[unit->oldest] = entering;
        unit->oldest = (unit->oldest + 1) % unit->latency;
    }
    return RSQRT_OK;
}
