#include "layout.h"

#include <stdarg.h>
#include <string.h>

#define USE_COLUMNS "name each field with --columns"

line_verdict damaged(line_fields *fields, const char *why, ...) {
    va_list values;
    va_start(values, why);
    vsnprintf(fields->complaint, sizeof fields->complaint, why, values);
    va_end(values);
    return LINE_IS_DAMAGED;
}

static line_verdict by_columns(const line_layout *layout, const token_line *line,
                               line_fields *fields) {
    int column = 0;
    bool has_tabs = false;
    for (int i = 0; i < line->count; i++) {
        has_tabs |= i > 0 && line->at[i].by_tabs && line->at[i].empty_before;
    }
    /* If the tokens fill the columns, any further tabs are alignment. */
    const bool counts_tabs = line->count != layout->given.count;
    for (int i = 0; i < line->count; i++, column++) {
        const token *each = &line->at[i];
        column += !each->by_tabs || (counts_tabs && (has_tabs || i == 0)) ? each->empty_before : 0;
        if (column >= layout->given.count) {
            return damaged(fields, "more fields than the %d of --columns", layout->given.count);
        }
        if (layout->given.roles[column] != ROLE_NONE) {
            fields->at[layout->given.roles[column]] = each;
        }
    }
    for (int i = 0; i < layout->given.count; i++) {
        if (layout->given.roles[i] != ROLE_NONE && !fields->at[layout->given.roles[i]]) {
            return damaged(fields,
                           "damaged line: a field is empty, or it has fewer than the %d of "
                           "--columns",
                           layout->given.count);
        }
    }
    return LINE_IS_CASE;
}

/* operand [b] [[mode] result [flags]]. Fields that have their token already keep their place. */
static line_verdict by_position(const line_layout *layout, const token *const *loose, int count,
                                line_fields *fields) {
    int total = count - layout->has_b;
    for (int role = 0; role < ROLE_COUNT; role++) {
        total += fields->at[role] != NULL;
    }
    bool has_mode = total >= 4 || fields->at[ROLE_MODE];
    for (int i = 0; i < count; i++) {
        has_mode |= mode_named(loose[i]->text) >= 0;
    }
    int used = 0;
    for (int role = 0; role < ROLE_COUNT && used < count; role++) {
        const bool is_wanted = role == ROLE_B ? layout->has_b : role != ROLE_MODE || has_mode;
        if (is_wanted && !fields->at[role]) {
            fields->at[role] = loose[used++];
        }
    }
    if (used < count) {
        return damaged(
            fields, "damaged line: %d fields, and the most is %s mode result flags; " USE_COLUMNS,
            total + layout->has_b, layout->has_b ? "a b" : "operand");
    }
    if (!fields->at[ROLE_A] || (fields->at[ROLE_FLAGS] && !fields->at[ROLE_RESULT])) {
        return damaged(fields, "damaged line: a case needs its operand and result on one line");
    }
    if ((fields->at[ROLE_B] != NULL) != layout->has_b) {
        return damaged(fields, "%s",
                       layout->has_b ? "damaged line: a division needs a and b"
                                     : "it has a b, which only --op div reads");
    }
    return LINE_IS_CASE;
}

/* The place from which every number is a field. Short ones that lead a tail are an index or a time
 * if whole values follow, and otherwise values without their zeros. A tail as long as the last one
 * is read as that was. */
static int first_field(line_layout *layout, const token_line *line, const line_tail *tail) {
    int leading = 0;
    while (leading < tail->count &&
           likeness_of(line->at[tail->first + leading].text, layout->bits) == UNLIKE_A_VALUE) {
        leading++;
    }
    const bool are_whole = tail->values >= 2 + layout->has_b;
    const bool is_known = tail->count == layout->last_tail && layout->last_leading <= leading;
    layout->last_leading = is_known ? layout->last_leading : are_whole ? leading : 0;
    layout->last_tail = tail->count;
    return tail->has_prefix || is_known ? tail->first + layout->last_leading : line->count;
}

/* Whatever stands before the first field is the simulator's. From there on, every token counts. */
static line_verdict by_labels(line_layout *layout, const token_line *line, const line_shape *seen,
                              bool is_a_row, line_fields *fields) {
    const token *loose[MAX_TOKENS];
    int count = 0;
    bool has_started = seen->is_plain;
    bool has_known_label = false;
    const int first =
        seen->is_plain || is_a_row ? line->count : first_field(layout, line, &seen->tail);
    for (int i = 0; i < line->count; i++) {
        const token *each = &line->at[i];
        const field_role role = seen->is_plain ? ROLE_UNKNOWN : role_at(line, i);
        const bool is_label = !seen->is_plain && i + 1 < line->count && !each[1].label &&
                              !each->label && role_at(line, i + 1) != ROLE_UNKNOWN &&
                              each[1].kind == TOKEN_NUMBER;
        const bool is_value = i == first || likeness_of(each->text, layout->bits) != UNLIKE_A_VALUE;
        const bool is_field = role < ROLE_NONE && (each->kind == TOKEN_NUMBER || each->label) &&
                              (has_started || is_value || role == ROLE_A || each->label);
        if (each->kind == TOKEN_TIME || role == ROLE_NONE || is_label) {
            continue;
        }
        /* In `result: 40000000 3F3504F3` the label is the whole line's. */
        const bool heads_the_line = !is_a_row && !has_started && role != ROLE_A &&
                                    i + 1 < line->count && !each[1].label &&
                                    each[1].kind == TOKEN_NUMBER;
        if (is_field && !heads_the_line && !fields->at[role]) {
            fields->at[role] = each;
            has_started = has_known_label = true;
        } else if ((has_started || is_value || each->kind == TOKEN_ERROR) &&
                   !is_filler(each->text)) {
            loose[count++] = each;
            has_started = true;
        }
    }
    if (count > 0 && has_known_label && !is_a_row && fields->at[ROLE_RESULT] &&
        fields->at[ROLE_A] && (loose[0]->label || loose[0] < fields->at[ROLE_RESULT])) {
        return damaged(fields, "cannot tell what '%.40s' is; " USE_COLUMNS,
                       loose[0]->label ? loose[0]->label : loose[0]->text);
    }
    return by_position(layout, loose, count, fields);
}

/* Under --columns, for a line whose fields only blanks part. One whose operand and result are
 * numbers is a case, whatever its other columns hold. */
static line_verdict by_given_columns(const line_layout *layout, const token_line *line,
                                     bool is_case, line_fields *fields) {
    const line_verdict verdict = by_columns(layout, line, fields);
    const token *result = fields->at[ROLE_RESULT];
    const bool has_numbers = verdict == LINE_IS_CASE && fields->at[ROLE_A]->kind == TOKEN_NUMBER &&
                             (!result || result->kind == TOKEN_NUMBER) &&
                             role_of(fields->at[ROLE_A]->text) == ROLE_UNKNOWN;
    return is_case || has_numbers ? verdict : LINE_IS_MESSAGE;
}

static line_verdict by_cells(line_layout *layout, const char *labelled, token_line *line,
                             line_fields *fields) {
    if (strstr(labelled, EMPTY_CELL)) {
        return damaged(fields, "damaged line: a field is empty");
    }
    split_line(labelled, layout->bits, COMMENTS_END_IT, line);
    return by_labels(layout, line, &(line_shape){0}, true, fields);
}

line_verdict find_fields(line_layout *layout, const char *text, token_line *line,
                         line_fields *fields) {
    *fields = (line_fields){0};
    split_line(text, layout->bits, COMMENTS_END_IT, line);
    if (line->count == 0) {
        return LINE_IS_BLANK;
    }
    line_shape seen = shape_of_line(line, layout->bits, layout->has_b);
    if (!seen.is_case && columns_from_header(&layout->header, text, layout->has_b)) {
        return LINE_IS_HEADER;
    }
    if (!seen.is_case && strpbrk(text, "#/")) { /* as in `ERROR #1:`, or a path */
        split_line(text, layout->bits, ONLY_SPACED_COMMENTS, line);
        seen = shape_of_line(line, layout->bits, layout->has_b);
    }

    const table_columns *columns = layout->given.count ? &layout->given : &layout->header;
    char labelled[LINE_LIMIT + 1];
    const row_kind row =
        columns->count ? label_row(columns, text, layout->bits, labelled) : ROW_DOES_NOT_FIT;
    if (row == ROW_OF_VALUES) {
        return by_cells(layout, labelled, line, fields);
    }
    if (layout->given.count) {
        return by_given_columns(layout, line, seen.is_case, fields);
    }
    if (!seen.is_case) {
        return LINE_IS_MESSAGE;
    }
    if (is_in_plain_order(columns) && (row == ROW_DOES_NOT_FIT || !seen.is_plain)) {
        return by_labels(layout, line, &seen, false, fields);
    }
    return row == ROW_OF_WORDS
               ? by_cells(layout, labelled, line, fields)
               : damaged(fields, "damaged line: its header has %d cells", columns->count);
}
