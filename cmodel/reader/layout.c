#include "layout.h"

#include <stdarg.h>
#include <string.h>

bool damaged(line_fields *fields, const char *why, ...) {
    va_list values;
    va_start(values, why);
    vsnprintf(fields->complaint, sizeof fields->complaint, why, values);
    va_end(values);
    fields->is_damaged = true;
    return false;
}

int bits_of(const case_widths *widths, int role) {
    const int bits[FIELD_COUNT] = {widths->operand_bits, widths->has_b ? widths->operand_bits : 0,
                                   MODE_BITS, widths->result_bits, FLAG_BITS};
    return bits[role];
}

bool is_value(const case_widths *widths, const char *word) {
    return is_as_wide_as(word, widths->operand_bits) || is_as_wide_as(word, widths->result_bits);
}

/* Of the three layouts that have a result, `extras` has the flags at 1, and the mode too at 2. */
static int digits_in(const case_widths *widths, int role, int extras, int digit_bits) {
    const bool is_left_out =
        (role == ROLE_FLAGS && extras < 1) || (role == ROLE_MODE && extras < 2);
    return is_left_out ? 0 : (bits_of(widths, role) + digit_bits - 1) / digit_bits;
}

bool cut_case(const case_widths *widths, const char *word, line_fields *fields) {
    const int digits = count_digits(word);
    for (int layout = 0; layout < 6; layout++) {
        const int extras = layout % 3;
        const int digit_bits = layout < 3 ? 4 : 1;
        int wanted = 0;
        for (int role = 0; role < FIELD_COUNT; role++) {
            wanted += digits_in(widths, role, extras, digit_bits);
        }
        if (digits != wanted ||
            parse_field(word, layout < 3 ? HEX : BINARY, 64, &(uint64_t){0}) > FIELD_TOO_WIDE) {
            continue;
        }
        const char *end = word + strlen(word); /* from the right, which leaves out a prefix */
        for (int role = FIELD_COUNT - 1; role >= 0; role--) {
            int left = digits_in(widths, role, extras, digit_bits);
            fields->at[role] = left ? fields->cut[role] : NULL;
            for (fields->cut[role][left] = '\0'; left > 0; left -= *end != '_') {
                fields->cut[role][left - 1] = *--end;
            }
        }
        return true;
    }
    return false;
}

/* ---- A line is a case if it ends in one. Whatever stands before that is the simulator's ---- */

typedef struct {
    const token *is;
    field_role role; /* by its label */
    bool has_label;
} candidate;

/* Room for the fields, and for an index, a time and the like among them. */
enum { MOST_CANDIDATES = 32 };

typedef struct {
    candidate at[MOST_CANDIDATES];
    int first;  /* they fill `at` from its end */
    int values; /* those that are as wide as a value, and not labelled as something else */
    int prefix; /* the tokens before them */
} line_tail;

static void find_tail(const case_widths *widths, const token_line *line, line_tail *tail) {
    tail->first = MOST_CANDIDATES;
    tail->values = 0;
    for (tail->prefix = line->count; tail->prefix > 0 && tail->first > 0; tail->prefix--) {
        const token *each = &line->at[tail->prefix - 1];
        /* A known word labels the number after it, as in `got 3F3504F3`. */
        const bool follows_a_word =
            tail->prefix > 1 && !each->label && each->kind == TOKEN_NUMBER && !each[-1].label &&
            (each[-1].kind == TOKEN_WORD || strcmp(each[-1].text, "x") == 0);
        const char *label = follows_a_word ? each[-1].text : each->label;
        const field_role role = label && !is_filler(label) ? role_of(label) : ROLE_UNKNOWN;
        if (each->kind == TOKEN_NUMBER || role != ROLE_UNKNOWN || mode_named(each->text) >= 0) {
            tail->at[--tail->first] = (candidate){each, role, each->label || role != ROLE_UNKNOWN};
            tail->values +=
                (role <= ROLE_FLAGS || role == ROLE_UNKNOWN) && is_value(widths, each->text);
            tail->prefix -= follows_a_word && role != ROLE_UNKNOWN;
        } else if (each->kind == TOKEN_TIME ? tail->values > 0 && !tail->at[tail->first].has_label
                                            : !is_filler(each->text)) {
            return;
        }
    }
}

/* operand [b] [[mode] result [flags]]. A field that has its token already keeps its place. */
static bool by_position(const case_widths *widths, const token *const *loose, int count,
                        line_fields *fields) {
    int total = count;
    bool has_mode = fields->at[ROLE_MODE];
    for (int role = 0; role < FIELD_COUNT; role++) {
        total += fields->at[role] != NULL;
        has_mode |= role < count && mode_named(loose[role]->text) >= 0;
    }
    has_mode |= total - widths->has_b >= 4;
    int used = 0;
    for (int role = 0; role < FIELD_COUNT && used < count; role++) {
        if (!fields->at[role] && (role == ROLE_B ? widths->has_b : role != ROLE_MODE || has_mode)) {
            fields->operand_cell = role == ROLE_A ? loose[used]->cell : fields->operand_cell;
            fields->at[role] = loose[used++]->text;
        }
    }
    if (used < count) {
        return damaged(fields, "%d fields, and the most is %s mode result flags; " USE_COLUMNS,
                       total, widths->has_b ? "a b" : "operand");
    }
    if (!fields->at[ROLE_A] || (fields->at[ROLE_FLAGS] && !fields->at[ROLE_RESULT])) {
        return damaged(fields, "a case needs its operand and result on one line");
    }
    if ((fields->at[ROLE_B] != NULL) != widths->has_b) {
        return damaged(fields, widths->has_b ? "a division needs a and b"
                                             : "it has a b, which only --op div reads");
    }
    return true;
}

static bool by_labels(const case_widths *widths, const line_tail *tail, bool is_plain,
                      line_fields *fields) {
    const token *loose[MOST_CANDIDATES];
    int count = 0;
    bool has_started = false;
    const bool are_whole = tail->values >= 2 + widths->has_b;
    for (const candidate *each = &tail->at[tail->first]; each < tail->at + MOST_CANDIDATES;
         each++) {
        const bool is_wide = is_value(widths, each->is->text);
        /* In `result: 40000000 3F3504F3` and `case 40000000 3F3504F3`, the label is the line's. */
        const bool heads_the_line = !has_started && each + 1 < tail->at + MOST_CANDIDATES &&
                                    !each[1].has_label &&
                                    (each->role <= ROLE_FLAGS || (is_wide && !are_whole));
        const field_role role = heads_the_line ? ROLE_UNKNOWN : each->role;
        const bool is_an_index =
            role == ROLE_UNKNOWN && !has_started && !is_plain && !is_wide && are_whole;
        if (role <= ROLE_FLAGS && !fields->at[role]) {
            fields->at[role] = each->is->text;
            has_started = true;
        } else if (each->has_label && fields->at[ROLE_A] &&
                   (role <= ROLE_FLAGS || role == ROLE_UNKNOWN)) {
            return damaged(fields, "cannot tell what '%.40s' is; " USE_COLUMNS,
                           each->is->label ? each->is->label : each->is->text);
        } else if ((role <= ROLE_FLAGS || role == ROLE_UNKNOWN) && !is_an_index) {
            loose[count++] = each->is;
            has_started = true;
        }
    }
    return by_position(widths, loose, count, fields);
}

bool find_fields(const case_widths *widths, const token_line *line, line_fields *fields) {
    line_tail tail;
    find_tail(widths, line, &tail);
    const int count = MOST_CANDIDATES - tail.first;
    int values_before = 0;
    for (int i = 0; i < tail.prefix; i++) {
        values_before += is_value(widths, line->at[i].text);
        if (strcmp(line->at[i].text, "Copyright") ==
            0) { /* its years are as wide as 16-bit values */
            return false;
        }
    }
    /* A source line's number can be as wide as a 16-bit value too. */
    if (count == 0 || values_before > (widths->operand_bits <= 16)) {
        return false;
    }
    const token *last = tail.at[MOST_CANDIDATES - 1].is;
    if (count == 1 && cut_case(widths, last->text, fields)) {
        return true;
    }
    int labels = 0;
    bool names_the_operand = false;
    for (int i = tail.first; i < MOST_CANDIDATES; i++) {
        labels += tail.at[i].has_label;
        names_the_operand |= tail.at[i].role == ROLE_A && tail.at[i].is->kind == TOKEN_NUMBER;
    }
    /* Short numbers are a case behind a time or a bracket, and not at the end of a sentence. */
    const token *before = tail.prefix > 0 ? tail.at[tail.first].is - 1 : NULL;
    const bool is_set_off =
        !before || before->kind == TOKEN_TIME ||
        (*before->text && strchr("]:>", before->text[strlen(before->text) - 1]));
    const bool is_plain = count == line->count && labels == 0 && line->separator != '|';
    const bool is_bare = labels == tail.at[tail.first].has_label && count >= 2 + widths->has_b;
    return (is_plain || names_the_operand || tail.values >= 2 || (is_set_off && is_bare)) &&
           by_labels(widths, &tail, is_plain, fields);
}
