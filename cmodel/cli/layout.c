#include "layout.h"

#include "operation.h"

#include <ctype.h>
#include <stdarg.h>
#include <string.h>

#define USE_COLUMNS "name each field with --columns"

/* Whether a list of names, with a space after each, has this one. Case and a bit range such as
 * [31:0] do not count, nor does a path such as tb.dut. in front. */
static bool is_listed(const char *list, const char *name) {
    const char *dot = strrchr(name, '.');
    name = dot && dot[1] ? dot + 1 : name;
    const size_t length = strcspn(name, "[");
    for (; *list; list = strchr(list, ' ') + 1) {
        size_t same = 0;
        while (same < length && tolower((unsigned char)name[same]) == list[same]) {
            same++;
        }
        if (same == length && list[same] == ' ') {
            return true;
        }
    }
    return false;
}

enum { UNKNOWN_LABEL = ROLE_NONE + 1 };

/* A role, ROLE_NONE for a label that is known not to be a field, or UNKNOWN_LABEL. */
static int role_of(const char *label) {
    static const char *const LABELS[] = {
        "a x in input operand op_a in_a in_data data_in din dividend s_axis_tdata ",
        "b op_b in_b divisor ",
        "rm mode round in_rm s_axis_rm ",
        "y res result out output got actual out_data data_out dout m_axis_tdata ",
        "flags fflags out_flags m_axis_flags ",
        ("t time cycle clk clock tag in_tag out_tag id index case valid ready out_valid out_ready "
         "exp expected ref want golden ")};
    for (int role = 0; role <= ROLE_NONE; role++) {
        if (is_listed(LABELS[role], label)) {
            return role;
        }
    }
    return UNKNOWN_LABEL;
}

int mode_named(const char *text) {
    for (int mode = 0; mode <= RSQRT_RMM; mode++) {
        char entry[8];
        snprintf(entry, sizeof entry, "%s ", MODE_NAMES[mode]);
        if (is_listed(entry, text)) {
            return mode;
        }
    }
    return -1;
}

const char *set_columns(line_layout *layout, const char *list) {
    static const char *const NAMES[] = {"operand a ", "b ", "mode ", "result ", "flags ", "- "};
    int uses[ROLE_NONE + 1] = {0};
    layout->column_count = 0;
    for (const char *at = list; at; at = strchr(at, ',') ? strchr(at, ',') + 1 : NULL) {
        char name[16] = {0};
        const size_t length = strcspn(at, ",");
        memcpy(name, at, length < sizeof name ? length : 0);
        int role = 0;
        while (role <= ROLE_NONE && !is_listed(NAMES[role], name)) {
            role++;
        }
        if (role > ROLE_NONE || layout->column_count == MAX_COLUMNS) {
            return "takes up to 64 of operand (or a), b, mode, result, flags and -, between commas";
        }
        if (uses[role]++ && role != ROLE_NONE) {
            return "names a field twice";
        }
        layout->columns[layout->column_count++] = (field_role)role;
    }
    if (!uses[ROLE_A] || (uses[ROLE_FLAGS] && !uses[ROLE_RESULT])) {
        return "must name the operand, and the result if it names the flags";
    }
    return (uses[ROLE_B] > 0) == layout->has_b ? NULL : "must name b with --op div, and only then";
}

__attribute__((format(printf, 2, 3))) static line_verdict damaged(line_fields *fields,
                                                                  const char *format, ...) {
    va_list values;
    va_start(values, format);
    vsnprintf(fields->complaint, sizeof fields->complaint, format, values);
    va_end(values);
    return LINE_IS_DAMAGED;
}

/* ---- Does it look like a case? ---- */

typedef struct {
    int words;      /* that are not labels or times */
    int values;     /* tokens like a value */
    int lookalikes; /* those, and tokens nearly so */
    int first;      /* the place of the first lookalike */
    bool has_hex;   /* a lookalike that is not also a plain count */
    bool is_plain;  /* bare numbers and nothing else */
} census;

static bool is_count(const char *text) {
    return text[strspn(text, "0123456789")] == '\0';
}

static census take_census(const token_line *line, int bits) {
    census found = {.first = line->count, .is_plain = !line->has_punctuation};
    for (int i = 0; i < line->count; i++) {
        const token *each = &line->at[i];
        const likeness like =
            each->kind == TOKEN_TIME ? UNLIKE_A_VALUE : likeness_of(each->text, bits);
        found.is_plain &= each->kind == TOKEN_NUMBER;
        found.words += each->kind == TOKEN_WORD && like == UNLIKE_A_VALUE;
        found.values += like == LIKE_A_VALUE;
        if (like != UNLIKE_A_VALUE) {
            found.first = found.lookalikes++ ? found.first : i;
            found.has_hex |= !is_count(each->text);
        }
    }
    return found;
}

static bool is_prose(const char *text) {
    const char *letter = text + strspn(text, "[$*");
    return isalpha((unsigned char)letter[0]) && isalpha((unsigned char)letter[1]);
}

/* One value among other things is a message's, such as a seed or a build number, unless it stands
 * where a case's would. */
static bool is_lone_value_of_a_case(const token_line *line, const census *seen, int bits) {
    const token *value = &line->at[seen->first];
    const bool is_telling = seen->has_hex || (seen->values > 0 && bits > 16);
    if (value->label) {
        return role_of(value->label) < ROLE_NONE;
    }
    bool has_prose_before = false;
    for (int i = 0; i < seen->first; i++) {
        has_prose_before |= line->at[i].label || is_prose(line->at[i].text);
    }
    const token *last = &line->at[line->count - 1];
    const bool ends_in_numbers = line->count > 1 && seen->first >= line->count - 2 &&
                                 last->kind == TOKEN_NUMBER && !last->label &&
                                 last[-1].kind == TOKEN_NUMBER;
    return is_telling && (ends_in_numbers || (!has_prose_before && seen->values > 0));
}

static bool looks_like_a_case(const token_line *line, const census *seen, int bits) {
    bool has_operand = false;
    bool has_result = false;
    for (int i = 0; i < line->count; i++) {
        const token *each = &line->at[i];
        const int role = each->label ? role_of(each->label) : ROLE_NONE;
        has_operand |= role == ROLE_A && (each->kind == TOKEN_NUMBER || !*each->text);
        has_result |= role == ROLE_RESULT && each->kind == TOKEN_NUMBER;
        if (each->kind == TOKEN_ERROR) {
            return true;
        }
    }
    if (seen->is_plain || (has_operand && (has_result || seen->words == 0))) {
        return true;
    }
    if (seen->lookalikes != 1) {
        /* Counts in a sentence are years, seeds and times, unless two stand side by side. */
        const token *first = &line->at[seen->first < line->count ? seen->first : 0];
        const bool are_paired =
            seen->values > 1 && bits > 16 && likeness_of(first[1].text, bits) == LIKE_A_VALUE;
        return seen->lookalikes > 1 &&
               (are_paired || (seen->has_hex && seen->values > 0) || seen->words < 3);
    }
    return is_lone_value_of_a_case(line, seen, bits);
}

/* ---- Which token is which field? ---- */

static line_verdict by_columns(const line_layout *layout, const token_line *line,
                               line_fields *fields) {
    int column = 0;
    bool has_tabs = false;
    for (int i = 0; i < line->count; i++) {
        has_tabs |= i > 0 && line->at[i].by_tabs && line->at[i].empty_before;
    }
    /* If the tokens fill the columns, any further tabs are alignment. */
    const bool counts_tabs = line->count != layout->column_count;
    for (int i = 0; i < line->count; i++, column++) {
        const token *each = &line->at[i];
        column += !each->by_tabs || (counts_tabs && (has_tabs || i == 0)) ? each->empty_before : 0;
        if (column >= layout->column_count) {
            return damaged(fields, "more fields than the %d of --columns", layout->column_count);
        }
        if (layout->columns[column] != ROLE_NONE) {
            fields->at[layout->columns[column]] = each;
        }
    }
    for (int i = 0; i < layout->column_count; i++) {
        if (layout->columns[i] != ROLE_NONE && !fields->at[layout->columns[i]]) {
            return damaged(fields,
                           "damaged line: a field is empty, or it has fewer than the %d of "
                           "--columns",
                           layout->column_count);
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
    const bool has_mode =
        total >= 4 || fields->at[ROLE_MODE] ||
        (count > 1 + layout->has_b && mode_named(loose[1 + layout->has_b]->text) >= 0);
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

/* What people put between fields or after them. Arrows have no letter or digit. */
static bool is_filler(const char *text) {
    if (is_listed("ok pass passed fail failed error mismatch match gives is ", text)) {
        return true;
    }
    return text[strspn(text, "-=>:/")] == '\0' && strlen(text) <= 3;
}

/* A label, as `label=text` or as a known word in front. */
static int role_at(const token_line *line, int place) {
    const token *each = &line->at[place];
    if (each->label) {
        return role_of(each->label);
    }
    const bool follows_a_word = place > 0 && !each[-1].label &&
                                !isdigit((unsigned char)each[-1].text[0]) &&
                                (each[-1].kind == TOKEN_WORD || strcmp(each[-1].text, "x") == 0);
    return follows_a_word ? role_of(each[-1].text) : UNKNOWN_LABEL;
}

/* Whatever stands before the first field is the simulator's. From there on, every token counts. */
static line_verdict by_labels(const line_layout *layout, const token_line *line, const census *seen,
                              line_fields *fields) {
    const token *loose[MAX_TOKENS];
    int count = 0;
    bool has_started = seen->is_plain;
    bool has_known_label = false;
    for (int i = 0; i < line->count; i++) {
        const token *each = &line->at[i];
        const int role = seen->is_plain ? UNKNOWN_LABEL : role_at(line, i);
        const bool is_label = !seen->is_plain && i + 1 < line->count && !each[1].label &&
                              !each->label && role_at(line, i + 1) != UNKNOWN_LABEL &&
                              each[1].kind == TOKEN_NUMBER;
        const bool is_value = likeness_of(each->text, layout->bits) != UNLIKE_A_VALUE;
        const bool is_field = role < ROLE_NONE && (each->kind == TOKEN_NUMBER || each->label) &&
                              (has_started || is_value || role == ROLE_A || each->label);
        if (each->kind == TOKEN_TIME || role == ROLE_NONE || is_label) {
            continue;
        }
        /* In `result: 40000000 3F3504F3` the label is the whole line's. */
        const bool heads_the_line = !has_started && role != ROLE_A && i + 1 < line->count &&
                                    !each[1].label && each[1].kind == TOKEN_NUMBER;
        if (is_field && !heads_the_line && !fields->at[role]) {
            fields->at[role] = each;
            has_started = has_known_label = true;
        } else if ((has_started || is_value || each->kind == TOKEN_ERROR) &&
                   !is_filler(each->text)) {
            loose[count++] = each;
            has_started = true;
        }
    }
    if (count > 0 && has_known_label && fields->at[ROLE_RESULT] && fields->at[ROLE_A] &&
        (loose[0]->label || loose[0] < fields->at[ROLE_RESULT])) {
        return damaged(fields, "cannot tell what '%.40s' is; " USE_COLUMNS,
                       loose[0]->label ? loose[0]->label : loose[0]->text);
    }
    return by_position(layout, loose, count, fields);
}

line_verdict find_fields(const line_layout *layout, const token_line *line, line_fields *fields) {
    *fields = (line_fields){0};
    if (line->count == 0) {
        return LINE_IS_BLANK;
    }
    const census seen = take_census(line, layout->bits);
    const bool is_case = looks_like_a_case(line, &seen, layout->bits);
    if (layout->column_count == 0) {
        return is_case ? by_labels(layout, line, &seen, fields) : LINE_IS_MESSAGE;
    }
    /* A row whose operand and result are numbers is a case, whatever its other columns hold. */
    const line_verdict verdict = by_columns(layout, line, fields);
    const token *result = fields->at[ROLE_RESULT];
    const bool has_numbers = verdict == LINE_IS_CASE && fields->at[ROLE_A]->kind == TOKEN_NUMBER &&
                             (!result || result->kind == TOKEN_NUMBER) &&
                             strpbrk(fields->at[ROLE_A]->text, "0123456789");
    return is_case || has_numbers ? verdict : LINE_IS_MESSAGE;
}
