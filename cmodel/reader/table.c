#include "table.h"

#include <string.h>
#include <strings.h>

/* A word's cell, or on a line without cells its place from word `first`. */
static int place_of(const word_line *line, int i, int first) {
    return line->separator == ' ' ? i - first : line->at[i].cell;
}

bool columns_from_header(table_columns *columns, const case_widths *widths, const word_line *line,
                         bool is_comment) {
    const bool has_cells = line->separator != ' ';
    *columns = (table_columns){.is_plain = true, .separator = line->separator};
    char *heading = columns->headings;
    int words = 0;
    bool has_name = false, has_number = false;
    for (int i = line->has_time; i < line->count; i++) {
        const word *each = &line->at[i];
        if (each->label || is_value(widths, each->text)) {
            return false;
        }
        has_number |= !each->text[strspn(each->text, "0123456789.:/-")];
        has_name |= !is_number(each->text);
        if (words > 0 && (strcasecmp(each->text, "hex") == 0 || is_time_unit(each->text))) {
            continue; /* as in `a (hex)` and `time [ns]` */
        }
        for (words++; columns->count <= (has_cells ? each->cell : words - 1);) {
            heading += columns->count > 0 ? strlen(heading) + 1 : 0;
            columns->roles[columns->count++] = ROLE_UNKNOWN;
        }
        const size_t used = strlen(heading);
        sprintf(heading + used, used && *each->text != '[' ? " %s" : "%s", each->text);
        columns->roles[columns->count - 1] = role_of(heading);
    }
    int uses[ROLE_UNKNOWN + 1] = {0};
    for (int i = 0; i < columns->count; i++) {
        const word_role *role = &columns->roles[i];
        uses[*role]++;
        columns->is_plain &= *role <= ROLE_FLAGS && (i == 0 || *role > role[-1]);
    }
    const int known = columns->count - uses[ROLE_UNKNOWN];
    const bool is_whole = !uses[ROLE_UNKNOWN] && uses[ROLE_A] == 1 &&
                          uses[ROLE_B] == widths->has_b &&
                          uses[ROLE_FLAGS] <= uses[ROLE_RESULT] + uses[ROLE_REFERENCE];
    columns->is_unsure = !is_whole && (is_comment || !has_cells || (!uses[ROLE_A] && known < 2));
    /* A sentence has few known names, and in a title with a comma a cell has several words. */
    const bool is_likely =
        has_cells ? known > 0 || words == columns->count : 2 * known > columns->count;
    const bool is_certain = is_whole || (has_cells && uses[ROLE_A] && uses[ROLE_RESULT]);
    return has_name && words > 1 && columns->count > 1 &&
           (is_certain || (is_likely && !is_comment && !has_number));
}

/* Its first cell may have been moved or lost, so it is known by the names of the radixes. */
bool take_radixes(radix_row *radixes, const word_line *line) {
    static const char *const NAMES[] = {"HEX", "BINARY", "UNSIGNED", "SIGNED", "OCTAL", "ASCII"};
    static const number_base BASES[] = {HEX, BINARY, DECIMAL, NO_BASE, NO_BASE, NO_BASE};
    const bool has_title = line->count > 2 && strcasecmp(line->at[0].text, "radix") == 0;
    const int first = has_title + (has_title && strcmp(line->at[1].text, "-") == 0);
    radix_row found = {.is_given = true};
    int named = 0;
    for (int i = first; i < line->count; i++) {
        for (size_t name = 0; name < sizeof NAMES / sizeof NAMES[0]; name++) {
            if (strcasecmp(NAMES[name], line->at[i].text) == 0) {
                found.of[place_of(line, i, first)] = BASES[name];
                named++;
            }
        }
    }
    const bool is_row =
        (first == 2 && line->last_cell > 0) || (named > 1 && 2 * named > line->count - first);
    *radixes = is_row ? found : *radixes;
    return is_row;
}

/* A column is a cell, or else a word. True if each column that is read got one word, and no word
 * is left over. A leading time needs no column, but takes a first one that is not read. */
static bool name_by_columns(const table_columns *columns, word_line *line, bool by_cells) {
    const int first = line->has_time && (int)columns->roles[0] < ROLE_COUNT &&
                      line->count > columns->count && (!by_cells || line->at[1].cell == 0);
    const int surplus = (by_cells ? line->last_cell + 1 : line->count - first) - columns->count;
    const int start = columns->skips_start && surplus > 0 ? surplus : 0;
    const char *heading = columns->headings;
    int unread = 0;
    for (int column = 0, i = 0; column < columns->count || i < line->count; column++) {
        const word_role role = column < columns->count ? columns->roles[column] : ROLE_UNKNOWN;
        int held = 0;
        for (; i < line->count; i++) {
            const int place = i < first ? -1 : (by_cells ? line->at[i].cell : i - first) - start;
            if (place > column) {
                break;
            }
            const bool is_time = i < line->has_time && role == ROLE_COUNTER;
            line->at[i].role = place < 0 || is_time ? ROLE_SKIPPED : role;
            line->at[i].name = place >= 0 && column < columns->count && *heading ? heading : NULL;
            held += place == column;
        }
        unread += (int)role < ROLE_COUNT ? held != 1 : column >= columns->count && held > 0;
        heading += column < columns->count ? strlen(heading) + 1 : 0;
    }
    return unread == 0;
}

void find_fields(const table_columns *columns, const radix_row *radixes, const case_widths *widths,
                 word_line *line, line_fields *fields) {
    const bool has_commas = line->separator == ',' || line->separator == ';';
    /* Commas say that a cell is empty, while tabs may only align. */
    const bool has_gap = has_commas && (line->has_gap || line->at[0].cell > 0);
    const bool is_optional = columns->is_plain ? !has_commas : columns->is_unsure;
    const bool is_row = columns->count > 0 && (columns->is_given || !line->has_label) &&
                        (!columns->is_unsure || line->separator == columns->separator) &&
                        (!is_optional || line->count - line->has_time == columns->count);
    *fields = (line_fields){.is_row = is_row};
    fields->resembles_a_case = !is_row && name_words(widths, line);
    /* By cells, or else by words. If neither fits, the cells say what is wrong. */
    if (is_row && !(line->separator != ' ' && name_by_columns(columns, line, true)) &&
        (has_gap || !name_by_columns(columns, line, false))) {
        name_by_columns(columns, line, line->separator != ' ');
    }
    for (int i = 0; i < line->count; i++) {
        const word *each = &line->at[i];
        fields->resembles_a_case |=
            is_row && (each->role == ROLE_A || each->role == ROLE_RESULT) && is_number(each->text);
        if (radixes->is_given && (int)each->role < ROLE_COUNT &&
            !(fields->radix[each->role] = radixes->of[place_of(line, i, 0)])) {
            complain(fields, REFUSED, "the Radix of column %d is not HEX, BINARY or UNSIGNED",
                     place_of(line, i, 0) + 1);
        }
    }
    collect_fields(widths, line, fields);
    for (int column = 0; is_row && column < columns->count; column++) {
        if ((int)columns->roles[column] < ROLE_COUNT && !fields->at[columns->roles[column]]) {
            /* This says more than that the operand or the result is missing. */
            fields->fault = fields->fault == DAMAGED ? NO_FAULT : fields->fault;
            complain(fields, DAMAGED, "a field is empty, or missing: column %d", column + 1);
        }
    }
}
