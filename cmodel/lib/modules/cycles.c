/* The cycle layer. A pipeline is a line of slots that all move, or all stall, together. A unit that
 * takes one operation at a time is one slot that counts down. */
#include "clocks.h"
#include "fixed.h"
#include "iterative.h"

#include <stdlib.h>

/* A slot holds the outputs that its operation will give, and is all zero without one. */
struct rsqrt_unit {
    enum { UNIT, DIVSQRT, ITERATIVE, FIXED } module;
    engine_plan engine;
    iterative_plan iterative;
    fixed_plan fixed;
    bool async_reset, takes_one;
    int clocks;   /* rsqrt_iterative's depend on the operation instead */
    int occupied; /* slots */
    int oldest;   /* the slots are a ring; this one is at the output */
    int waiting;  /* with takes_one: edges until the result shows */
    rsqrt_outputs slots[RSQRT_MAX_LATENCY];
};

static rsqrt_status create(rsqrt_status status, rsqrt_unit *planned, const rsqrt_timing *timing,
                           rsqrt_unit **unit) {
    if (status != RSQRT_OK || !unit) {
        return status != RSQRT_OK ? status : RSQRT_ERROR_NULL;
    }
    rsqrt_unit *created = malloc(sizeof *created);
    if (!created) {
        return RSQRT_ERROR_MEMORY;
    }
    planned->async_reset = timing->async_reset;
    *created = *planned;
    *unit = created;
    return RSQRT_OK;
}

rsqrt_status rsqrt_unit_create(const rsqrt_config *config, const rsqrt_timing *timing,
                               rsqrt_unit **unit) {
    rsqrt_unit planned = {.module = UNIT};
    rsqrt_status status = rsqrt_unit_clocks(config, timing, &planned.clocks);
    if (status == RSQRT_OK) {
        status = rsqrt_plan_unit(config, &planned.engine);
    }
    return create(status, &planned, timing, unit);
}

rsqrt_status rsqrt_divsqrt_create(const rsqrt_divsqrt_config *config, const rsqrt_timing *timing,
                                  rsqrt_unit **unit) {
    rsqrt_unit planned = {.module = DIVSQRT};
    rsqrt_status status = rsqrt_divsqrt_clocks(config, timing, &planned.clocks);
    if (status == RSQRT_OK) {
        status = rsqrt_plan_divsqrt(config, &planned.engine);
    }
    return create(status, &planned, timing, unit);
}

rsqrt_status rsqrt_iterative_create(const rsqrt_divsqrt_config *config, const rsqrt_timing *timing,
                                    rsqrt_unit **unit) {
    rsqrt_unit planned = {.module = ITERATIVE, .takes_one = true};
    rsqrt_status status = rsqrt_plan_iterative(config, &planned.iterative);
    if (status == RSQRT_OK) {
        status = rsqrt_check_float_timing(timing);
    }
    if (status == RSQRT_OK && timing->latency >= 0) {
        status = RSQRT_ERROR_TIMING;
    }
    return create(status, &planned, timing, unit);
}

rsqrt_status rsqrt_fixed_create(const rsqrt_fixed_config *config, const rsqrt_timing *timing,
                                rsqrt_unit **unit) {
    rsqrt_unit planned = {.module = FIXED};
    rsqrt_status status = rsqrt_fixed_clocks(config, timing, &planned.clocks);
    if (status == RSQRT_OK) {
        status = rsqrt_plan_fixed(config, &planned.fixed);
        planned.takes_one = planned.fixed.shape.folded = config->folded || timing->folded;
    }
    return create(status, &planned, timing, unit);
}

void rsqrt_unit_destroy(rsqrt_unit *unit) {
    free(unit);
}

/* A port that the module lacks is not read. */
static rsqrt_operation operation_of(const rsqrt_unit *unit, const rsqrt_inputs *inputs) {
    if (unit->module == UNIT) {
        return (rsqrt_operation){.mode = inputs->in_rm, .a = inputs->in_data};
    }
    return (rsqrt_operation){inputs->in_op, inputs->in_fmt, inputs->in_rm, inputs->in_data,
                             inputs->in_b};
}

static rsqrt_status check_operand(const rsqrt_unit *unit, const rsqrt_inputs *inputs) {
    if (unit->module == FIXED) {
        return fixed_takes(&unit->fixed, inputs->in_data) ? RSQRT_OK : RSQRT_ERROR_OPERAND;
    }
    const rsqrt_operation operation = operation_of(unit, inputs);
    return rsqrt_check_operation(
        unit->module == ITERATIVE ? &unit->iterative.format : &unit->engine.format, &operation);
}

static rsqrt_outputs slot_for(const rsqrt_unit *unit, const rsqrt_inputs *inputs) {
    rsqrt_outputs slot = {.out_valid = true, .out_tag = inputs->in_tag};
    if (unit->module == FIXED) {
        const rsqrt_fixed_result result = rsqrt_fixed_engine(&unit->fixed, inputs->in_data);
        slot.out_data = result.data;
        slot.out_shift = result.shift;
        slot.out_overflow = result.overflow;
        return slot;
    }
    const rsqrt_operation operation = operation_of(unit, inputs);
    engine_signals signals;
    const rsqrt_result result = unit->module == ITERATIVE
                                    ? rsqrt_run_iterative(&unit->iterative, &operation)
                                    : rsqrt_float_engine(&unit->engine, &operation, &signals);
    slot.out_data = result.bits;
    slot.out_flags = result.flags;
    return slot;
}

static int slots_of(const rsqrt_unit *unit) {
    return unit->takes_one ? 1 : unit->clocks;
}

rsqrt_status rsqrt_unit_peek(const rsqrt_unit *unit, const rsqrt_inputs *inputs,
                             rsqrt_outputs *outputs) {
    if (!unit || !inputs || !outputs) {
        return RSQRT_ERROR_NULL;
    }
    const rsqrt_status status = inputs->in_valid ? check_operand(unit, inputs) : RSQRT_OK;
    if (status != RSQRT_OK) {
        return status;
    }
    const bool is_wires = slots_of(unit) == 0;
    const bool busy = unit->occupied > 0 && !(unit->async_reset && !inputs->rst_n);
    rsqrt_outputs now = {0};
    if (is_wires && inputs->in_valid) {
        now = slot_for(unit, inputs);
    } else if (busy && unit->waiting == 0) {
        now = unit->slots[unit->oldest];
    }
    now.busy = busy;
    now.in_ready = unit->takes_one ? !busy : inputs->out_ready || (!is_wires && !now.out_valid);
    *outputs = now;
    return RSQRT_OK;
}

static void empty(rsqrt_unit *unit) {
    for (int i = 0; i < slots_of(unit); i++) {
        unit->slots[i] = (rsqrt_outputs){0};
    }
    unit->occupied = unit->waiting = 0;
}

static int clocks_of(const rsqrt_unit *unit, const rsqrt_inputs *inputs) {
    return unit->module == ITERATIVE
               ? rsqrt_clocks_of_iterative(&unit->iterative, inputs->in_op, inputs->in_fmt)
               : unit->clocks;
}

rsqrt_status rsqrt_unit_clock(rsqrt_unit *unit, const rsqrt_inputs *inputs,
                              rsqrt_outputs *outputs) {
    const rsqrt_status status = rsqrt_unit_peek(unit, inputs, outputs);
    if (status != RSQRT_OK || slots_of(unit) == 0) {
        return status;
    }
    const bool hands_over = outputs->out_valid && inputs->out_ready;
    if (inputs->flush || !inputs->rst_n || (unit->takes_one && hands_over)) {
        empty(unit);
    } else if (unit->waiting > 0) {
        unit->waiting--;
    } else if (outputs->in_ready) {
        unit->occupied += inputs->in_valid - hands_over;
        unit->slots[unit->oldest] = inputs->in_valid ? slot_for(unit, inputs) : (rsqrt_outputs){0};
        unit->oldest = (unit->oldest + 1) % slots_of(unit);
        unit->waiting = unit->takes_one && inputs->in_valid ? clocks_of(unit, inputs) - 1 : 0;
    }
    return RSQRT_OK;
}
