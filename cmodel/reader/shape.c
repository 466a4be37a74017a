#include "shape.h"

#include <ctype.h>
#include <string.h>

field_role role_at(const token_line *line, int place) {
    const token *each = &line->at[place];
    if (each->label) {
        return role_of(each->label);
    }
    const bool follows_a_word = place > 0 && !each[-1].label &&
                                (each[-1].kind == TOKEN_WORD || strcmp(each[-1].text, "x") == 0);
    return follows_a_word ? role_of(each[-1].text) : ROLE_UNKNOWN;
}

/* No simulator writes hex as Dec or Face. */
static bool is_bare_number(const token *each) {
    const bool is_capitalised = isupper((unsigned char)each->text[0]) &&
                                each->text[1 + strspn(each->text + 1, "abcdef")] == '\0' &&
                                each->text[1] != '\0';
    return each->kind == TOKEN_NUMBER && !strchr(each->text, '.') && !is_capitalised;
}

static line_tail tail_of(const token_line *line, int bits) {
    line_tail tail = {.first = line->count, .has_prefix = true};
    for (int i = line->count - 1; i >= 0; i--) {
        const token *each = &line->at[i];
        const bool is_aside = each->kind == TOKEN_TIME || role_at(line, i) == ROLE_NONE;
        if (is_aside && tail.count > 1) {
            return tail;
        }
        if (is_bare_number(each) && !is_aside) {
            tail.first = i;
            tail.count++;
            tail.values += likeness_of(each->text, bits) == LIKE_A_VALUE;
            if (each->label && role_of(each->label) == ROLE_UNKNOWN) {
                return tail;
            }
        } else if (!is_aside && !is_filler(each->text) && role_of(each->text) == ROLE_UNKNOWN &&
                   mode_named(each->text) < 0) {
            const size_t length = strlen(each->text);
            tail.has_prefix = length > 0 && strchr("]:>", each->text[length - 1]);
            return tail;
        }
    }
    return tail;
}

/* ---- What is left: labels, and values in a sentence ---- */

typedef struct {
    int words;      /* that are not labels or times */
    int values;     /* tokens like a value */
    int lookalikes; /* those, and tokens nearly so */
    int first;      /* the place of the first lookalike */
    bool has_hex;   /* a lookalike that is not also a plain count */
    bool is_plain;  /* bare numbers and nothing else */
} census;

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
            found.has_hex |= each->text[strspn(each->text, "0123456789")] != '\0';
        }
    }
    return found;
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
        const char *word = line->at[i].text + strspn(line->at[i].text, "[$*");
        has_prose_before |= line->at[i].label ||
                            (isalpha((unsigned char)word[0]) && isalpha((unsigned char)word[1]));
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
        const field_role role = each->label ? role_of(each->label) : ROLE_NONE;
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

line_shape shape_of_line(token_line *line, int bits, bool has_b) {
    /* `case` names an index, unless the line then lacks a value. It is then only a prefix. */
    for (int i = line->count - 1, values = 0; i >= 0 && values < 2 + has_b; i--) {
        token *each = &line->at[i];
        const char **word = each->label || i == 0 ? &each->label : &each[-1].text;
        if (likeness_of(each->text, bits) == LIKE_A_VALUE && ++values && *word &&
            is_listed("case ", *word)) {
            *word = each->label ? NULL : ":";
        }
    }
    const census seen = take_census(line, bits);
    const line_tail tail = tail_of(line, bits);
    bool is_a_notice = false; /* whose years are as long as 16-bit values */
    for (int i = 0; i < tail.first; i++) {
        is_a_notice |= is_listed("copyright ", line->at[i].text);
    }
    const bool ends_in_a_case = tail.values >= 2 || (tail.has_prefix && tail.count >= 2 + has_b);
    return (line_shape){seen.is_plain,
                        !is_a_notice && (ends_in_a_case || looks_like_a_case(line, &seen, bits)),
                        tail};
}

/* The hash is FNV-1a, without blanks. Any number or mode is one letter, and any verdict another. */
line_format *format_of(line_format *table, const char *text) {
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    char word[80];
    for (int used = 0; sscanf(text, " %79[0-9A-Za-z_]%n", word, &used) > 0 ||
                       sscanf(text, " %1s%n", word, &used) > 0;
         text += used) {
        const bool varies = isdigit((unsigned char)*word) || mode_named(word) >= 0 ||
                            parse_field(word, HEX, 64, &(uint64_t){0}) != FIELD_NO_NUMBER;
        for (const char *at = varies ? "0" : word[1] && is_filler(word) ? "1" : word; *at; at++) {
            hash = (hash ^ (unsigned char)*at) * UINT64_C(0x100000001B3);
        }
    }
    for (uint64_t step = 0; step < MOST_FORMATS; step++) {
        line_format *format = &table[(hash + step) % MOST_FORMATS];
        if (format->hash == hash || format->hash == 0) {
            format->hash = hash;
            return format;
        }
    }
    return NULL;
}
