#include "tokens.h"

#include <ctype.h>
#include <string.h>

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

/* A cell that is too narrow for its number is a row of #. */
bool is_spreadsheet_error(const char *text) {
    const size_t marks = strspn(text, "#");
    const char *end = text + marks + strspn(text + marks, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    return strncmp(text, "#N/A", 4) == 0 ||
           (marks == 1 && end - text > 3 && *end && strchr("!?", *end)) ||
           (marks > 2 && text[marks] && strchr(",;", text[marks]));
}

size_t comment_in(const char *text) {
    const char *at = text;
    for (; (at = strpbrk(at, "#/")); at += *at == '#' ? strspn(at, "#") : 1) {
        if (*at == '#' ? !is_spreadsheet_error(at) : at[1] == '/') {
            return (size_t)(at - text);
        }
    }
    return strlen(text);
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

/* The first of these that stands outside quotes. A tab that indents, or follows a comma, is none.
 */
static char separator_of(const char *text) {
    for (const char *each = ";\t,|"; *each && strpbrk(text, each); each++) {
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

/* Leaves only spaces, and a tab at the end of each cell, between the tokens. */
static void blank_out(char *text, char separator) {
    static const char *const BLANKS[] = {"\xC2\xA0", "\xE2\x80\x9C", "\xE2\x80\x9D"};
    bool is_quoted = false;
    for (char *at = text; *at; at++) {
        if (isalnum((unsigned char)*at) || *at == ' ') {
            continue;
        }
        is_quoted ^= *at == '"';
        if (*at == separator && !is_quoted) {
            *at = '\t';
        } else if (strchr("()|,;\x1A", *at) || isspace((unsigned char)*at) ||
                   (*at == '"' && !rewrite_vhdl(text, at)) ||
                   (*at == '\'' && !is_in_literal(text, at))) {
            *at = ' ';
        }
        for (size_t i = 0; *at & 0x80 && i < sizeof BLANKS / sizeof BLANKS[0]; i++) {
            if (strncmp(at, BLANKS[i], strlen(BLANKS[i])) == 0) {
                memset(at, ' ', strlen(BLANKS[i]));
            }
        }
    }
}

static bool is_time_unit(const char *text) {
    text += *text && strchr("fpnum", *text);
    return text[0] == 's' && text[1 + strspn(text + 1, ":]")] == '\0';
}

static token_kind kind_of(const char *text) {
    /* No simulator writes hex as Dec or Face. */
    if (isupper((unsigned char)text[0]) && text[1] && !text[1 + strspn(text + 1, "abcdef")]) {
        return TOKEN_WORD;
    }
    if (parse_field(text, HEX, 64, &(uint64_t){0}) != FIELD_NO_NUMBER) {
        return TOKEN_NUMBER;
    }
    const char *number = text + strspn(text, "@[#");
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
    if (!mark || !is_name || is_time_unit(text) || mark[1] == '>' ||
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
        if (*label) {
            line->at[line->count++] =
                (token){.kind = TOKEN_WORD, .text = *label, .cell = next.cell};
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

void split_line(const char *text, size_t length, token_line *line) {
    memcpy(line->text, text, length);
    line->text[length] = '\0';
    line->count = line->last_cell = 0;
    line->separator = separator_of(line->text);
    blank_out(line->text, line->separator);
    const char *label = NULL;
    for (char *at = line->text; *at;) {
        const size_t letters = strcspn(at, " \t");
        const char blank = at[letters];
        at[letters] = '\0';
        if (letters > 0) {
            add_token(line, (token){.cell = line->last_cell}, at, &label);
        }
        line->last_cell += blank == '\t';
        at += letters + (blank != '\0');
    }
    if (label) {
        line->at[line->count++] = (token){TOKEN_WORD, "", label, line->last_cell};
    }
}
