#include "column_list.h"

#include <string.h>

const char *columns_from_list(table_columns *columns, const char *list, bool has_b) {
    int *uses = columns->uses;
    *columns = (table_columns){.is_given = true, .skips_start = strncmp(list, "...,", 4) == 0};
    for (const char *at = list + (columns->skips_start ? 4 : 0); at; at = strchr(at, ',')) {
        char name[LINE_LIMIT];
        at += columns->count > 0;
        snprintf(name, sizeof name, "%.*s", (int)strcspn(at, ","), at);
        const word_role role = strcmp(name, "-") == 0 ? ROLE_SKIPPED : role_of(name);
        if (role == ROLE_UNKNOWN) {
            return "takes known names, such as operand, b, mode, result, flags and op, between "
                   "commas. - skips a word, and ... at the start skips any number";
        }
        if (uses[role]++ && (int)role < ROLE_COUNT) {
            return "names a field twice";
        }
        if (columns->count == MOST_COLUMNS) {
            return "has more names than a line can have words";
        }
        columns->roles[columns->count++] = role;
    }
    if (uses[ROLE_PACKED]) {
        return NULL;
    }
    if (!uses[ROLE_A] || uses[ROLE_FLAGS] > uses[ROLE_RESULT] + uses[ROLE_REFERENCE]) {
        return "must name the operand, and the result if it names the flags";
    }
    return uses[ROLE_B] == has_b ? NULL : "must name b with --op div, and only then";
}

/* ---- Advice ---- */

typedef struct {
    word_role of[MOST_WORDS];
} word_roles;

/* By its label or heading, or else by what it looks like. */
static word_role likely_role(const word *each, const case_widths *widths, bool keeps_its_role) {
    const char *name = each->label ? each->label : each->name ? each->name : "";
    const word_role role = keeps_its_role ? each->role : role_of(name);
    const bool is_wide = is_value(widths, each->text);
    if (role != ROLE_UNKNOWN) {
        const bool is_misnamed = is_wide && (role == ROLE_OP || role == ROLE_COUNTER);
        return is_misnamed || (role == ROLE_B && !widths->has_b) ? ROLE_UNKNOWN : role;
    }
    const bool is_short = is_number(each->text) && !is_wide;
    if (number_named(ROLE_MODE, each->text) >= 0 ||
        (is_short && (strstr(name, "mode") || strstr(name, "rnd") || strstr(name, "_rm")))) {
        return ROLE_MODE;
    }
    return number_named(ROLE_OP, each->text) >= 0 ? ROLE_OP
           : is_short && strstr(name, "flag")     ? ROLE_FLAGS
                                                  : ROLE_UNKNOWN;
}

/* Only a role's first word keeps it. A prefix of several words may have more of them on the next
 * line, so it gets `...`. */
static void write_list(const word_line *line, const word_roles *roles, bool by_cells, char *list) {
    bool is_taken[ROLE_UNKNOWN + 1] = {0};
    int i = 0;
    while (!by_cells && i < line->count && (int)roles->of[i] >= ROLE_COUNT) {
        i++;
    }
    i = i > 1 ? i : 0;
    list += sprintf(list, "%s", i > 0 ? "...," : "");
    for (int column = i; i < line->count || (by_cells && column <= line->last_cell); column++) {
        word_role role = ROLE_SKIPPED;
        for (; i < line->count && (by_cells ? line->at[i].cell : i) == column; i++) {
            role = roles->of[i] < role && !is_taken[roles->of[i]] ? roles->of[i] : role;
        }
        is_taken[role] = true;
        list += sprintf(list, "%s,", name_of(role));
    }
    list[-1] = '\0';
}

static bool reads_line(vector_reader *reader, const char *list) {
    const case_widths *widths = &reader->widths;
    table_columns columns;
    line_fields fields;
    vector_case found = {.operation.op = reader->format.op};
    if (columns_from_list(&columns, list, widths->has_b)) {
        return false;
    }
    find_fields(&columns, &reader->radixes, widths, &reader->words, &fields);
    if (fields.fault || is_capture(&fields)) { /* whose data may be x while it does not move */
        return !fields.fault;
    }
    fields.in_binary = is_binary(&fields, false);
    reader->streams.left = reader->streams.taken;
    take_clock(&reader->streams, &fields, &found);
    return !fields.fault && (found.has_result || reader->format.is_stimulus);
}

static bool try_roles(vector_reader *reader, const word_roles *roles, char *list) {
    for (int by_cells = reader->words.separator != ' '; by_cells >= 0; by_cells--) {
        write_list(&reader->words, roles, by_cells, list);
        if (reads_line(reader, list)) {
            return true;
        }
    }
    return false;
}

/* With every name, and then without one role whose word cannot be read. */
static bool try_names(vector_reader *reader, const word_roles *named, char *list) {
    for (int dropped = ROLE_COUNTER; dropped >= ROLE_MODE; dropped--) {
        word_roles roles = *named;
        for (int i = 0; i < reader->words.count; i++) {
            roles.of[i] = (int)roles.of[i] == dropped ? ROLE_UNKNOWN : roles.of[i];
        }
        if (dropped != ROLE_RESULT && try_roles(reader, &roles, list)) {
            return true;
        }
    }
    return false;
}

/* Reads each run of `length` loose numbers as a bare line. */
static bool try_runs(vector_reader *reader, const word_roles *named, int length, bool needs_width,
                     char *list) {
    const word_line *line = &reader->words;
    int loose[MOST_WORDS];
    int count = 0;
    for (int i = line->has_time; i < line->count; i++) {
        if (named->of[i] == ROLE_UNKNOWN && is_hex(line->at[i].text)) {
            loose[count++] = i;
        }
    }
    /* A time stands in front. It can pass for a value only if that is short. */
    const bool is_from_the_end = !needs_width || reader->widths.operand_bits <= 16;
    for (int start = 0; start + length <= count; start++) {
        const int *places = loose + (is_from_the_end ? count - length - start : start);
        word run[FIELD_COUNT];
        for (int i = 0; i < length; i++) {
            run[i] = line->at[places[i]];
        }
        name_by_position(&reader->widths, run, length);
        word_roles roles = *named;
        bool fits = true;
        for (int i = 0; i < length; i++) {
            const word_role role = roles.of[places[i]] = run[i].role;
            fits &= !needs_width || is_value(&reader->widths, run[i].text) || role == ROLE_MODE ||
                    role == ROLE_FLAGS || role == ROLE_PACKED;
        }
        if (fits && try_roles(reader, &roles, list)) {
            return true;
        }
    }
    return false;
}

bool propose_columns(vector_reader *reader, char list[LIST_LIMIT]) {
    const word_line *line = &reader->words;
    word_roles named = {0};
    bool has[ROLE_UNKNOWN + 1] = {0};
    bool has_short_operand = false, has_loose_value = false;
    for (int i = 0; i < line->count; i++) {
        const bool is_wide = is_value(&reader->widths, line->at[i].text);
        named.of[i] = likely_role(&line->at[i], &reader->widths, is_capture(&reader->fields));
        has[named.of[i]] = true;
        has_short_operand |= !is_wide && named.of[i] == ROLE_A;
        has_loose_value |= is_wide && named.of[i] == ROLE_UNKNOWN;
    }
    const bool is_shifted = has_short_operand && has_loose_value && !is_capture(&reader->fields);
    if (has[ROLE_A] && has[ROLE_B] == reader->widths.has_b && has[ROLE_RESULT] && !is_shifted) {
        return try_names(reader, &named, list);
    }
    /* The names do not make a case. Forget those of the values, and then all. */
    for (int attempt = 0; attempt < 4; attempt++) {
        for (int i = 0; i < line->count; i++) {
            const bool is_kept = attempt < 2 && named.of[i] > ROLE_B && named.of[i] != ROLE_RESULT;
            named.of[i] = is_kept ? named.of[i] : ROLE_UNKNOWN;
        }
        for (int length = FIELD_COUNT - !reader->widths.has_b; length > 0; length--) {
            if (try_runs(reader, &named, length, attempt % 2 == 0, list)) {
                return true;
            }
        }
    }
    return false;
}
