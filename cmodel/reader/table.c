#include "table.h"

#include <string.h>

static int place_of(const table_columns *columns, field_role role) {
    int place = columns->count - 1;
    while (place >= 0 && columns->roles[place] != role) {
        place--;
    }
    return place;
}

static bool has(const table_columns *columns, field_role role) {
    return place_of(columns, role) >= 0;
}

/* A second column of one role is not understood. */
static void add_column(table_columns *columns, field_role role) {
    const bool is_taken = (int)role < ROLE_COUNT && has(columns, role);
    columns->roles[columns->count++] = is_taken ? ROLE_UNKNOWN : role;
    columns->is_capture = has(columns, ROLE_IN_VALID) && has(columns, ROLE_OUT_VALID);
}

const char *columns_from_list(table_columns *columns, const char *list, bool has_b) {
    for (const char *at = list; at; at = strchr(at, ',') ? strchr(at, ',') + 1 : NULL) {
        char name[32];
        snprintf(name, sizeof name, "%.*s", (int)strcspn(at, ","), at);
        if (role_of(name) == ROLE_UNKNOWN || columns->count == MAX_COLUMNS) {
            return "takes up to 64 of operand (or a), b, mode, result, flags, in_valid, in_ready, "
                   "out_valid, out_ready, rst_n, flush and -, between commas";
        }
        add_column(columns, role_of(name));
    }
    if (has(columns, ROLE_UNKNOWN)) {
        return "names a field twice";
    }
    if (!has(columns, ROLE_A) || (has(columns, ROLE_FLAGS) && !has(columns, ROLE_RESULT))) {
        return "must name the operand, and the result if it names the flags";
    }
    return has(columns, ROLE_B) == has_b ? NULL : "must name b with --op div, and only then";
}

bool columns_from_header(table_columns *columns, const case_widths *widths,
                         const token_line *line) {
    const bool has_cells = line->separator != ' ';
    table_columns found = {.is_optional = true};
    bool has_word = false;
    field_role last = ROLE_A;
    for (int i = 0; i < line->count; i++) {
        const token *each = &line->at[i];
        const int column = has_cells ? each->cell : i;
        if (column >= MAX_COLUMNS || each->label ||
            (each->kind == TOKEN_NUMBER && is_value(widths, each->text))) {
            return false;
        }
        while (found.count < column) {
            add_column(&found, ROLE_UNKNOWN);
        }
        if (found.count == column) { /* a cell's first word names it, as in `a (hex)` */
            const field_role role = role_of(each->text);
            add_column(&found, role);
            found.is_optional &= role >= last && role <= ROLE_FLAGS;
            last = role;
            has_word |= each->kind == TOKEN_WORD;
        }
    }
    /* Between blanks, an unknown word makes it a sentence. */
    if (!has_word || found.count < 2 || !has(&found, ROLE_A) ||
        has(&found, ROLE_B) != widths->has_b || (!has_cells && has(&found, ROLE_UNKNOWN))) {
        return false;
    }
    if (!has(&found, ROLE_RESULT) && has(&found, ROLE_EXPECTED)) {
        found.roles[place_of(&found, ROLE_EXPECTED)] = ROLE_RESULT;
    }
    *columns = found;
    return true;
}

/* A column of no known name may hold no value, nor a number where the mode or the flags could be.
 */
static bool may_be_a_field(const table_columns *columns, const case_widths *widths, int column,
                           const token *held) {
    const int result = place_of(columns, ROLE_RESULT);
    const bool is_free = column > result
                             ? column == result + 1 && !has(columns, ROLE_FLAGS)
                             : column > place_of(columns, ROLE_A) && !has(columns, ROLE_MODE);
    return is_value(widths, held->text) ||
           (is_free && !columns->is_capture && held->kind == TOKEN_NUMBER);
}

bool find_cells(const table_columns *columns, const case_widths *widths, const token_line *line,
                line_fields *fields) {
    /* If the tokens fill the columns, tabs and bars only align them. */
    const bool has_commas = strchr(",;", line->separator) != NULL;
    const bool by_cells = has_commas || (line->separator != ' ' && line->count != columns->count);
    if (columns->is_optional && !has_commas &&
        (line->count != columns->count || line->at[0].kind != TOKEN_NUMBER)) {
        return find_fields(widths, line, fields);
    }
    bool has_number = false;
    for (int i = 0; i < line->count; i++) {
        const token *each = &line->at[i];
        const int column = by_cells ? each->cell : i;
        const int role = column < columns->count ? (int)columns->roles[column] : ROLE_UNKNOWN;
        has_number |= (role == ROLE_A || role == ROLE_RESULT) && each->kind == TOKEN_NUMBER;
        if (column >= columns->count) {
            damaged(fields, "it has more than the table's %d columns; " USE_COLUMNS,
                    columns->count);
        } else if (role == ROLE_UNKNOWN && may_be_a_field(columns, widths, column, each)) {
            damaged(fields, "column %d holds '%.40s' under a name that is not known; " USE_COLUMNS,
                    column + 1, each->text);
        } else if (role < ROLE_COUNT && fields->at[role]) {
            damaged(fields, "column %d holds more than a number", column + 1);
        } else if (role < ROLE_COUNT) {
            fields->at[role] = each->text;
        }
    }
    for (int column = 0; column < columns->count && !fields->is_damaged; column++) {
        if ((int)columns->roles[column] < ROLE_COUNT && !fields->at[columns->roles[column]]) {
            damaged(fields, "a field is empty, or missing: column %d", column + 1);
        }
    }
    const bool is_whole = !fields->is_damaged;
    fields->is_damaged &= has_number; /* or it is a message, a ruler or a row of radixes */
    return has_number && is_whole;
}
