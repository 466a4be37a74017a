#include "capture.h"

#include <string.h>

/* A control that is not captured has its idle level. */
static bool level_of(line_fields *fields, field_role role, bool absent) {
    uint64_t level = absent;
    if (fields->at[role] && parse_field(fields->at[role], HEX, 1, &level) != FIELD_VALUE) {
        damaged(fields, "the control signal '%.40s' is neither 0 nor 1", fields->at[role]);
    }
    return level != 0;
}

/* Reads just one stream's fields: the other's mean nothing in this clock. */
static bool take_side(case_history *history, const case_widths *widths, line_fields *fields,
                      bool is_output, vector_case *found) {
    const char *all[FIELD_COUNT];
    memcpy(all, fields->at, sizeof all);
    for (int role = 0; role < FIELD_COUNT; role++) {
        fields->at[role] = (role >= ROLE_RESULT) == is_output ? all[role] : NULL;
    }
    const bool is_read = take_values(history, widths, fields, found);
    memcpy(fields->at, all, sizeof all);
    return is_read;
}

bool take_clock(capture *streams, case_history *history, const case_widths *widths,
                line_fields *fields, vector_case *found) {
    const bool runs = level_of(fields, ROLE_RESET, true);
    const bool enters =
        runs && level_of(fields, ROLE_IN_VALID, false) && level_of(fields, ROLE_IN_READY, true);
    const bool leaves =
        runs && level_of(fields, ROLE_OUT_VALID, false) && level_of(fields, ROLE_OUT_READY, true);
    const bool discards = !runs || level_of(fields, ROLE_FLUSH, false);
    if (fields->is_damaged || (enters && !take_side(history, widths, fields, false, found))) {
        return false;
    }
    if (enters && streams->taken - streams->left == MOST_IN_FLIGHT) {
        return damaged(fields, "%d operands wait, and no result comes", MOST_IN_FLIGHT);
    }
    if (enters) {
        streams->waiting[streams->taken++ % MOST_IN_FLIGHT] = *found;
    }
    if (leaves && streams->left == streams->taken) {
        return damaged(fields, "a result leaves whose operand is not in the capture; start it "
                               "while the unit is empty");
    }
    if (leaves) {
        const uint64_t line = found->line;
        *found = streams->waiting[streams->left++ % MOST_IN_FLIGHT];
        found->line = line;
    }
    streams->left = discards ? streams->taken : streams->left;
    return !leaves || take_side(history, widths, fields, true, found);
}
