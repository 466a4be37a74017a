#include "capture.h"

/* A signal that the line lacks has the level at which data moves. */
static bool lets_through(line_fields *fields, word_role role) {
    const uint64_t moving = role != ROLE_FLUSH;
    uint64_t level = moving;
    const field_kind kind =
        fields->at[role] ? parse_field(fields->at[role], HEX, 1, &level) : FIELD_VALUE;
    if (kind != FIELD_VALUE) {
        complain(fields, kind == FIELD_UNKNOWN ? DAMAGED : STRAY_WORD,
                 "%s '%.40s' is neither 0 nor 1", name_of(role), fields->at[role]);
    } else if (level != moving && !is_capture(fields)) {
        complain(fields, REFUSED,
                 "%s is %d, but only a capture may stall. Name both in_valid and "
                 "out_valid, or skip it with --columns",
                 name_of(role), (int)level);
    }
    return level == moving;
}

static bool is_same_output(const vector_case *a, const vector_case *b) {
    return a->result.bits == b->result.bits && a->unknown_result == b->unknown_result &&
           a->result.flags == b->result.flags && a->unknown_flags == b->unknown_flags &&
           a->tag == b->tag && a->last == b->last;
}

bool take_clock(capture *streams, line_fields *fields, vector_case *found) {
    const bool runs = lets_through(fields, ROLE_RESET);
    const bool enters =
        runs && lets_through(fields, ROLE_IN_VALID) && lets_through(fields, ROLE_IN_READY);
    const bool is_offered = runs && lets_through(fields, ROLE_OUT_VALID);
    const bool leaves = is_offered && lets_through(fields, ROLE_OUT_READY);
    const bool keeps = runs && lets_through(fields, ROLE_FLUSH);
    vector_case input = *found;
    if (enters) {
        take_input(fields, &input);
    }
    if (is_offered) {
        take_output(fields, found);
    }
    if (fields->fault) {
        return false;
    }
    if (runs && streams->stalled.has_result &&
        !(is_offered && is_same_output(&streams->stalled, found))) {
        return complain(fields, REFUSED, "the result %s while it waits for out_ready",
                        is_offered ? "changes" : "is withdrawn");
    }
    streams->stalled = is_offered && !leaves && keeps ? *found : (vector_case){0};
    if (enters && streams->taken - streams->left == MOST_IN_FLIGHT) {
        return complain(fields, REFUSED, "%d operands wait, and no result comes", MOST_IN_FLIGHT);
    }
    if (enters) {
        streams->waiting[streams->taken++ % MOST_IN_FLIGHT] = input;
    }
    if (leaves && streams->left == streams->taken) {
        return complain(fields, REFUSED,
                        "a result leaves whose operand is not in the capture; "
                        "start it while the unit is empty");
    }
    if (leaves) {
        input = streams->waiting[streams->left++ % MOST_IN_FLIGHT];
        found->operation = input.operation;
        found->has_mode = input.has_mode;
        const bool has_tags = fields->at[ROLE_IN_TAG] && fields->at[ROLE_OUT_TAG];
        const bool has_lasts = fields->at[ROLE_IN_LAST] && fields->at[ROLE_OUT_LAST];
        if ((has_tags && input.tag != found->tag) || (has_lasts && input.last != found->last)) {
            return complain(fields, REFUSED, "the result's %s is not its operand's, of line %llu",
                            has_tags && input.tag != found->tag ? "tag" : "tlast",
                            (unsigned long long)input.line);
        }
    }
    streams->left = keeps ? streams->left : streams->taken;
    return leaves;
}
