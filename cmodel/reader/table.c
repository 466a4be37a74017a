#include "table.h"

#include "field.h"

#include <string.h>

static const char *const COLUMN_NAMES[] = {"operand a ", "b ", "mode ", "result ", "flags ", "- "};

typedef struct {
    int count;  /* MAX_COLUMNS + 1 stands for more */
    int filled; /* up to the last that is not empty */
    char separator;
    const char *at[MAX_COLUMNS + 1];
    char text[LINE_LIMIT + 1];
} cells;

/* The first of these that stands outside quotes, and otherwise a space. */
static char separator_of(const char *text) {
    for (const char *each = ";\t,|"; *each; each++) {
        bool is_quoted = false;
        for (const char *at = text; *at; at++) {
            is_quoted ^= *at == '"';
            if (*at == *each && !is_quoted && (*at != '\t' || (at > text && at[-1] != ','))) {
                return *each;
            }
        }
    }
    return ' ';
}

static char *trimmed(char *cell) {
    cell += strspn(cell, " \t");
    const bool is_quoted = *cell == '"' || (*cell == '\'' && strchr(cell + 1, '\''));
    const char *padding = is_quoted ? " \t\"'" : " \t";
    cell += strspn(cell, padding);
    for (size_t end = strlen(cell); end > 0 && strchr(padding, cell[end - 1]); end--) {
        cell[end - 1] = '\0';
    }
    return cell;
}

static void cut_cells(const char *text, cells *row) {
    memcpy(row->text, text, strlen(text) + 1);
    row->separator = separator_of(text);
    row->count = row->filled = 0;
    bool is_quoted = false;
    char *start = row->text;
    for (char *at = start; start && row->count <= MAX_COLUMNS; at++) {
        is_quoted ^= *at == '"';
        if (*at == '\0' || (*at == row->separator && !is_quoted)) {
            char *next = *at ? at + 1 : NULL;
            *at = '\0';
            const char *cell = trimmed(start);
            if (*cell || row->separator != ' ') {
                row->at[row->count++] = cell;
                row->filled = *cell ? row->count : row->filled;
            }
            start = next;
        }
    }
}

const char *columns_from_list(table_columns *columns, const char *list, bool has_b) {
    int uses[ROLE_NONE + 1] = {0};
    columns->count = 0;
    for (const char *at = list; at; at = strchr(at, ',') ? strchr(at, ',') + 1 : NULL) {
        char name[16] = {0};
        const size_t length = strcspn(at, ",");
        memcpy(name, at, length < sizeof name ? length : 0);
        int role = 0;
        while (role <= ROLE_NONE && !is_listed(COLUMN_NAMES[role], name)) {
            role++;
        }
        if (role > ROLE_NONE || columns->count == MAX_COLUMNS) {
            return "takes up to 64 of operand (or a), b, mode, result, flags and -, between commas";
        }
        if (uses[role]++ && role != ROLE_NONE) {
            return "names a field twice";
        }
        columns->roles[columns->count++] = (field_role)role;
    }
    if (!uses[ROLE_A] || (uses[ROLE_FLAGS] && !uses[ROLE_RESULT])) {
        return "must name the operand, and the result if it names the flags";
    }
    return (uses[ROLE_B] > 0) == has_b ? NULL : "must name b with --op div, and only then";
}

bool columns_from_header(table_columns *columns, const char *text, bool has_b) {
    cells row;
    cut_cells(text, &row);
    table_columns found = {.count = row.filled, .separator = row.separator};
    int uses[ROLE_UNKNOWN + 1] = {0};
    for (int i = 0; i < row.filled && i < MAX_COLUMNS; i++) {
        char name[40] = {0};
        const size_t length = strcspn(row.at[i], " ("); /* as in `a (hex)` */
        memcpy(name, row.at[i], length < sizeof name ? length : 0);
        found.roles[i] = *row.at[i] ? role_of(name) : ROLE_NONE;
        uses[found.roles[i]]++;
    }
    /* Between blanks, an unknown word makes it a sentence. */
    if (row.filled < 2 || row.filled > MAX_COLUMNS || uses[ROLE_A] != 1 || uses[ROLE_B] != has_b ||
        uses[ROLE_MODE] > 1 || uses[ROLE_RESULT] > 1 || uses[ROLE_FLAGS] > 1 ||
        (row.separator == ' ' && uses[ROLE_UNKNOWN] > 0)) {
        return false;
    }
    /* With no other result, a column such as `expected` is the one. */
    bool is_past_the_operand = false;
    for (int i = 0; i < found.count && !uses[ROLE_RESULT]; i++) {
        is_past_the_operand |= found.roles[i] == ROLE_A;
        if (is_past_the_operand && found.roles[i] == ROLE_NONE) {
            found.roles[i] = ROLE_UNKNOWN;
        }
    }
    /* Once every field has its column, any other is no field. */
    for (int i = 0; i < found.count && uses[ROLE_MODE] && uses[ROLE_RESULT] && uses[ROLE_FLAGS];
         i++) {
        found.roles[i] = found.roles[i] == ROLE_UNKNOWN ? ROLE_NONE : found.roles[i];
    }
    *columns = found;
    return true;
}

bool is_in_plain_order(const table_columns *columns) {
    field_role last = ROLE_A;
    for (int i = 0; i < columns->count; i++) {
        if (columns->roles[i] < last) {
            return false;
        }
        last = columns->roles[i] < ROLE_NONE ? columns->roles[i] : last;
    }
    return true;
}

row_kind label_row(const table_columns *columns, const char *text, int bits, char *labelled) {
    static const char *const LABELS[] = {"a=", "b=", "mode=", "result=", "flags=", "", ""};
    cells row;
    cut_cells(text, &row);
    /* Parted as its header is, it is a row, whose last cells may be missing. */
    const bool is_row = row.separator == columns->separator && row.separator != ' ';
    if ((row.count < columns->count && !is_row) || row.filled > columns->count) {
        return ROW_DOES_NOT_FIT;
    }
    bool has_value = false;
    bool has_only_numbers = true;
    size_t length = 0;
    for (int i = 0; i < columns->count; i++) {
        const field_role role = columns->roles[i];
        const char *cell = role == ROLE_NONE || i >= row.count ? "" : row.at[i];
        if (role == ROLE_A || role == ROLE_B || role == ROLE_RESULT) {
            has_value |= likeness_of(cell, bits) == LIKE_A_VALUE;
            has_only_numbers &= parse_field(cell, HEX, 64, &(uint64_t){0}) != FIELD_NO_NUMBER;
        }
        const char *label = strpbrk(cell, "=:") ? "" : LABELS[role]; /* it has its own */
        const bool is_missing = !*cell && role < ROLE_NONE;
        length += (size_t)snprintf(labelled + length, LINE_LIMIT + 1 - length, "%s%s ", label,
                                   is_missing ? EMPTY_CELL : cell);
        if (length > LINE_LIMIT) {
            return ROW_DOES_NOT_FIT;
        }
    }
    return row.separator != ' ' && (has_value || has_only_numbers) ? ROW_OF_VALUES : ROW_OF_WORDS;
}
