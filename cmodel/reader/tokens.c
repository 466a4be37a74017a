#include "tokens.h"

#include <ctype.h>
#include <string.h>

static const char SEPARATORS[] = " \t,;";

void strip_colours(char *text) {
    char *kept = text;
    while (*text) {
        if (text[0] == '\x1B' && (text[1] == '[' || text[1] == '(')) {
            text += 2 + strspn(text + 2, "0123456789;:?");
            text += *text != '\0';
        } else {
            *kept++ = *text++;
        }
    }
    *kept = '\0';
}

/* A row of # is a cell too narrow for its number if another cell stands beside it, and otherwise a
 * ruler. `before` is the character in front, or 0. */
static bool is_error_cell(const char *text, int before, int bits) {
    static const char *const ERRORS[] = {"#NUM!",  "#N/A",   "#VALUE!",  "#REF!",  "#DIV/0!",
                                         "#NAME?", "#NULL!", "#SPILL!",  "#CALC!", "#ERROR!",
                                         "#ZAHL!", "#WERT!", "#NOMBRE!", "Err:5"};
    for (size_t i = 0; i < sizeof ERRORS / sizeof ERRORS[0]; i++) {
        if (strncmp(text, ERRORS[i], strlen(ERRORS[i])) == 0) {
            return true;
        }
    }
    const char *rest = text + strspn(text, "#");
    if (rest - text < 3 || (*rest && !strchr(" \t,;\"", *rest))) {
        return false;
    }
    rest += strspn(rest, " \t,;\"");
    char next[80] = {0};
    const size_t length = strcspn(rest, " \t,;\"");
    memcpy(next, rest, length < sizeof next ? length : 0);
    return *rest ? likeness_of(next, bits) == LIKE_A_VALUE : before == ',' || before == ';';
}

const char *commented_text(const char *text, int bits) {
    const bool is_comment = text[0] == '#' && !is_error_cell(text, 0, bits);
    return is_comment ? text + 1 : NULL;
}

/* The apostrophe of 'h12 or 32'd12 is no quote. Those of 'd12' and 'b0' are. */
static bool is_in_literal(const char *text, const char *apostrophe) {
    const bool has_size = apostrophe > text && isdigit((unsigned char)apostrophe[-1]);
    const int base = tolower((unsigned char)apostrophe[1]);
    const bool is_closed = apostrophe[1 + strcspn(apostrophe + 1, " \t,;'")] == '\'';
    const bool starts = apostrophe == text || strchr(" \t,;=:(", apostrophe[-1]);
    return base == 'h' || (has_size && isalpha(base)) ||
           (starts && base && strchr("bdos", base) && !is_closed);
}

/* VHDL's x"3F", b"01" and 8x"3F" become Verilog's 'h3F, in place. */
static bool rewrite_vhdl(const char *text, char *quote) {
    const int letter = quote > text ? tolower((unsigned char)quote[-1]) : 0;
    if (!letter || !strchr("xbo", letter) || !isalnum((unsigned char)quote[1])) {
        return false;
    }
    const char *start = quote - 1;
    while (start > text && isdigit((unsigned char)start[-1])) {
        start--;
    }
    if (start > text && isalpha((unsigned char)start[-1])) {
        return false;
    }
    quote[-1] = '\'';
    quote[0] = (char)(letter == 'x' ? 'h' : letter);
    return true;
}

/* Ends the line at its comment, and turns quotes, brackets and odd blanks into spaces. Returns
 * whether it had brackets or bars. */
static bool blank_out(char *text, int bits, comment_rule rule) {
    static const char *const BLANKS[] = {"\xC2\xA0", "\xE2\x80\x9C", "\xE2\x80\x9D"};
    bool has_brackets = false;
    for (char *at = text; *at; at++) {
        if (*at == '#' && is_error_cell(at, at > text ? at[-1] : 0, bits)) {
            at += strspn(at, "#") - 1;
        } else if (*at == '#' || (at[0] == '/' && at[1] == '/')) {
            if (rule == COMMENTS_END_IT || strchr(" \t", at[strspn(at, "#/")])) {
                *at = '\0';
                break;
            }
            *at = '@'; /* which makes a time of `#1` */
        } else if (strchr("()|", *at)) {
            has_brackets = true;
            *at = ' ';
        } else if ((*at == '"' && !rewrite_vhdl(text, at)) ||
                   (*at == '\'' && !is_in_literal(text, at)) || *at == '\x1A' ||
                   (isspace((unsigned char)*at) && *at != '\t')) {
            *at = ' ';
        }
        for (size_t i = 0; *at & 0x80 && i < sizeof BLANKS / sizeof BLANKS[0]; i++) {
            if (strncmp(at, BLANKS[i], strlen(BLANKS[i])) == 0) {
                memset(at, ' ', strlen(BLANKS[i]));
            }
        }
    }
    return has_brackets;
}

static bool is_time_unit(const char *text) {
    text += *text && strchr("fpnum", *text);
    return text[0] == 's' && text[1 + strspn(text + 1, ":]")] == '\0';
}

static token_kind kind_of(const char *text) {
    if (text[0] == '#' || strncmp(text, "Err:5", strlen("Err:5")) == 0) {
        return TOKEN_ERROR;
    }
    if (parse_field(text, HEX, 64, &(uint64_t){0}) != FIELD_NO_NUMBER) {
        return TOKEN_NUMBER;
    }
    const char *number = text + strspn(text, "@[");
    const char *rest = number + strspn(number, "0123456789.");
    const bool is_marked =
        number > text ? rest[strspn(rest, ":]")] == '\0' : strcmp(rest, ":") == 0;
    return isdigit((unsigned char)*number) && (is_marked || is_time_unit(rest)) ? TOKEN_TIME
                                                                                : TOKEN_WORD;
}

/* Splits `label=text` or `label:text`. The text may be empty, and then is the next token's. */
static char *cut_label(char *text) {
    char *mark = strrchr(text, '=');
    mark = mark ? mark : strrchr(text, ':');
    const bool is_name = isalpha((unsigned char)text[0]) || text[0] == '_' || text[0] == '=';
    if (!mark || !is_name || kind_of(text) == TOKEN_ERROR || mark[1] == '>' ||
        (*mark == ':' && strchr(mark, ']'))) {
        return NULL;
    }
    *mark = '\0';
    return mark + 1;
}

/* `label` carries one that still waits for its text. */
static void add_token(token_line *line, token next, char *text, const char **label) {
    token *last = line->count ? &line->at[line->count - 1] : NULL;
    char *value = cut_label(text);
    if (value) {
        line->has_punctuation = true;
        if (*label) {
            line->at[line->count++] = (token){.kind = TOKEN_WORD, .text = *label};
        } else if (!*text && last && !last->label && isalpha((unsigned char)last->text[0]) &&
                   strlen(last->text) < 3 + (last->kind == TOKEN_WORD ? LINE_LIMIT : 0U)) {
            *label = line->at[--line->count].text; /* as in `x = 1` */
        }
        *label = *text ? text : *label;
        if (!*value) {
            return;
        }
    }
    next.text = value ? value : text;
    next.label = *label;
    next.kind = kind_of(next.text);
    *label = NULL;
    const bool follows_a_count = last && !next.label && last->kind == TOKEN_NUMBER &&
                                 last->text[strspn(last->text, "0123456789.")] == '\0';
    if (follows_a_count && is_time_unit(next.text)) {
        last->kind = TOKEN_TIME;
        return;
    }
    if (last && strcmp(last->text, "@") == 0 && isdigit((unsigned char)*next.text)) {
        next.kind = TOKEN_TIME;
    }
    line->at[line->count++] = next;
}

void split_line(const char *text, int bits, comment_rule rule, token_line *line) {
    memcpy(line->text, text, strlen(text) + 1);
    line->count = line->last_cell = 0;
    line->has_punctuation = blank_out(line->text, bits, rule);
    const char *label = NULL;
    /* The start of the line counts as the end of a cell. */
    int commas = 1;
    int tabs = 1;
    for (char *at = line->text; *at;) {
        const size_t length = strcspn(at, SEPARATORS);
        const char separator = at[length];
        at[length] = '\0';
        if (length > 0) {
            const bool by_tabs = commas <= (at == line->text || line->count == 0);
            const int ends = by_tabs ? tabs : commas;
            add_token(line,
                      (token){.empty_before = ends > 1 ? ends - 1 : 0,
                              .cell = line->last_cell,
                              .by_tabs = by_tabs},
                      at, &label);
            commas = tabs = 0;
        }
        const bool ends_a_cell = separator == ',' || separator == ';';
        commas += ends_a_cell;
        line->last_cell += ends_a_cell;
        tabs += separator == '\t';
        at += length + (separator != '\0');
    }
    if (label) {
        line->at[line->count++] = (token){.kind = TOKEN_WORD, .text = "", .label = label};
    }
}
