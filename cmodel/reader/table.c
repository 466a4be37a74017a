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
    int *uses = columns->uses;
    int end = 0, words = 0;
    bool has_name = false, has_number = false;
    for (const word *each = line->at + line->has_time; each < line->at + line->count; each++) {
        if (each->label || is_value(widths, each->text)) {
            return false;
        }
        has_number |= !each->text[strspn(each->text, "0123456789.:/-")];
        has_name |= !is_number(each->text);
        if (words > 0 && (strcasecmp(each->text, "hex") == 0 || is_time_unit(each->text))) {
            continue; /* as in `a (hex)` and `time [ns]` */
        }
        const int column = has_cells ? each->cell : words;
        const bool is_new = column >= columns->count;
        if (is_new) {
            columns->heading_at[column] = ++end;
        }
        end += sprintf(columns->headings + end, is_new || *each->text == '[' ? "%s" : " %s",
                       each->text);
        columns->count = column + 1;
        words++;
    }
    for (int i = 0; i < columns->count; i++) {
        const word_role role = columns->roles[i] =
            role_of(columns->headings + columns->heading_at[i]);
        uses[role]++;
        columns->is_plain &= role <= ROLE_FLAGS && (i == 0 || role > columns->roles[i - 1]);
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

/* Any cell may have been moved, lost or overwritten. So two cells that name a radix make the row,
 * or one in a table. So does a line that is mostly such names. */
bool take_radixes(radix_row *radixes, const word_line *line, bool is_in_table) {
    static const char *const NAMES[] = {"HEX", "BINARY", "UNSIGNED", "SIGNED", "OCTAL", "ASCII"};
    static const number_base BASES[] = {HEX, BINARY, DECIMAL, NO_BASE, NO_BASE, NO_BASE};
    const bool has_title = line->count > 1 && strcasecmp(line->at[0].text, "radix") == 0;
    const int first = has_title + (has_title && strcmp(line->at[1].text, "-") == 0);
    radix_row found = {.is_given = true};
    int names = 0, cells = 0;
    for (int i = first; i < line->count; i++) {
        const int place = place_of(line, i, first);
        const bool is_alone = (i == first || place_of(line, i - 1, first) < place) &&
                              (i + 1 == line->count || place_of(line, i + 1, first) > place);
        for (size_t name = 0; name < sizeof NAMES / sizeof NAMES[0]; name++) {
            if (strcasecmp(NAMES[name], line->at[i].text) == 0) {
                found.of[place] = is_alone ? BASES[name] : NO_BASE;
                cells += is_alone;
                names++;
            }
        }
    }
    const bool is_row = (line->separator != ' ' && first + cells + is_in_table > 1) ||
                        (names > 1 && 2 * names > line->count - first);
    *radixes = is_row ? found : *radixes;
    return is_row;
}

/* A column is a cell, or else a word. A leading time needs no column, but takes a first one that is
 * not read. True if each column that is read got one word, and no word is left over. */
static bool name_by_columns(const table_columns *columns, word_line *line, bool by_cells) {
    const int first = line->has_time && (int)columns->roles[0] < ROLE_COUNT &&
                      line->count > columns->count && (!by_cells || line->at[1].cell == 0);
    const int surplus = (by_cells ? line->last_cell + 1 : line->count - first) - columns->count;
    const int start = columns->skips_start && surplus > 0 ? surplus : 0;
    int held[ROLE_UNKNOWN + 1] = {0};
    bool fits = true;
    for (int i = 0; i < line->count; i++) {
        const int place = i < first ? -1 : (by_cells ? line->at[i].cell : i - first) - start;
        const bool has_column = place >= 0 && place < columns->count;
        const word_role role = has_column  ? columns->roles[place]
                               : place < 0 ? ROLE_SKIPPED
                                           : ROLE_UNKNOWN;
        line->at[i].role = i < line->has_time && role == ROLE_COUNTER ? ROLE_SKIPPED : role;
        line->at[i].name = has_column ? columns->headings + columns->heading_at[place] : NULL;
        fits &= place < columns->count;
        held[role]++;
    }
    return fits && memcmp(held, columns->uses, ROLE_COUNT * sizeof *held) == 0;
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
    *fields = (line_fields){.widths = widths, .is_row = is_row};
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
    collect_fields(line, is_row ? columns->uses : NULL, fields);
}
