#include "words.h"

#include "field.h"

#include <ctype.h>

#include <string.h>

#define DIGITS "[0-9]+(\\.[0-9]+)?"
#define UNIT " ?[fpnumFPNUM]?[sS]"
#define TIME DIGITS "(" UNIT ")?"
#define CLOCK "[0-9]{1,2}:[0-9]{2}:" DIGITS

size_t match(pattern *wanted, const char *text) {
    regmatch_t found;
    if (!strpbrk(text, wanted->marks)) {
        return 0;
    }
    wanted->is_compiled =
        wanted->is_compiled || !regcomp(&wanted->compiled, wanted->text, REG_EXTENDED);
    return wanted->is_compiled && !regexec(&wanted->compiled, text, 1, &found, 0)
               ? (size_t)found.rm_eo
               : 0;
}

/* The user chooses UVM's [ID], so one that names a mode is not the simulator's. */
const char *behind_prefix(const char *text) {
    static pattern prefix = {
        .marks = "@",
        .text = "^ *(UVM_[A-Z]+ +([^ =]+ +)?@ *" TIME ": +[^ =]+ +\\[[^] =]*\\]"
                "|[^ =]+:[0-9]+:[0-9]+:@" TIME ":\\((report|assertion) [a-z]+\\):)"};
    const size_t length = match(&prefix, text);
    char id[4] = "";
    if (length > 5) {
        sscanf(text + length - 5, "[%3s", id);
    }
    return number_named(ROLE_MODE, id) < 0 ? text + length : text;
}

bool is_time_unit(const char *text) {
    text += *text == '[';
    text += *text && strchr("fpnum", *text);
    return strcmp(text, "s") == 0 || strcmp(text, "s]") == 0;
}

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
    static pattern error = {.marks = "!?,;/", .text = "^#(N/A|[A-Z/0]{3,}[!?]|##+[,;])"};
    return match(&error, text) > 0;
}

size_t comment_in(const char *text) {
    for (const char *at = text; (at = strpbrk(at, "#/")); at += *at == '#' ? strspn(at, "#") : 1) {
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
    const bool ends_a_word = quote - text > 1 && isalpha((unsigned char)quote[-2]);
    if (!letter || !strchr("xbo", letter) || !isalnum((unsigned char)quote[1]) || ends_a_word) {
        return false;
    }
    quote[-1] = '\'';
    quote[0] = (char)(letter == 'x' ? 'h' : letter);
    return true;
}

/* The first of these outside quotes. A tab that indents, or follows a comma, is none. */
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

/* Leaves only spaces, and a tab at the end of each cell, between the words. */
static void blank_out(char *text, char separator) {
    /* Arrows, and UTF-8's arrow, no-break space and curly quotes. */
    static const char *const BLANKS[] = {
        "-->", "->", "==>", "=>", "\xE2\x86\x92", "\xC2\xA0", "\xE2\x80\x9C", "\xE2\x80\x9D"};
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
        for (size_t i = 0; i < sizeof BLANKS / sizeof BLANKS[0]; i++) {
            if (*at == *BLANKS[i] && strncmp(at, BLANKS[i], strlen(BLANKS[i])) == 0) {
                memset(at, ' ', strlen(BLANKS[i]));
            }
        }
    }
}

/* `x=1`, `x= 1`, `x = 1` and `x:1` are each one word. A lone =, : or / only separates. */
static void add_word(word_line *line, char *text) {
    word *last = line->count > line->has_time ? &line->at[line->count - 1] : NULL;
    last = last && last->cell == line->last_cell ? last : NULL;
    if (*text == '=' && last && !last->label && isalpha((unsigned char)*last->text) &&
        (!is_number(last->text) || !last->text[1])) {
        *last = (word){.text = "", .label = last->text, .cell = last->cell};
    }
    text += *text == '=';
    const size_t length = strlen(text);
    const bool has_colon = length > 0 && text[length - 1] == ':';
    text[length - has_colon] = '\0';
    char *mark = strpbrk(text, "=:[");
    while (mark && *mark == '[') { /* the colon of a bit range is none */
        mark = strpbrk(mark + strcspn(mark, "]="), "=:[");
    }
    if (mark && isalpha((unsigned char)*text)) {
        *mark = '\0';
        line->at[line->count++] = (word){.text = mark + 1, .label = text, .cell = line->last_cell};
    } else if (last && !*last->text) {
        last->text = text;
    } else if (*text && strcmp(text, "/") != 0) {
        line->at[line->count++] =
            (word){.text = text, .cell = line->last_cell, .has_colon = has_colon};
    }
}

void split_line(const char *text, size_t length, word_line *line) {
    static pattern leading_time = {
        .marks = "[@:=sS",
        .text = "^[ \t]*(\\[ *(" TIME "|" CLOCK ") *\\]|(@|[tT](ime|IME)? *[=:]) *" TIME "|" CLOCK
                "|" DIGITS UNIT "|(0|[1-9][0-9]*)(\\.[0-9]+)?:):?([ \t,;|]|$)"};
    char *at = line->text;
    memcpy(at, text, length);
    at[length] = '\0';
    line->separator = separator_of(at);
    size_t time = match(&leading_time, at);
    time -= time > 0 && strchr(" \t,;|", at[time - 1]);
    line->count = line->has_time = time > 0;
    line->last_cell = 0;
    if (line->has_time) { /* one word, whatever blanks it holds */
        memmove(at + time + 1, at + time, length - time + 1);
        at[time - (at[time - 1] == ':')] = '\0';
        line->at[0] = (word){.text = at + strspn(at, " \t")};
        at += time + 1;
    }
    blank_out(at, line->separator);
    while (*at) {
        const size_t letters = strcspn(at, " \t");
        const char blank = at[letters];
        at[letters] = '\0';
        add_word(line, at);
        line->last_cell += blank == '\t';
        at += letters + (blank != '\0');
    }
    line->has_label = line->has_gap = false;
    for (int i = 0; i < line->count; i++) {
        line->has_label |= line->at[i].label != NULL;
        line->has_gap |= i > 0 && line->at[i].cell > line->at[i - 1].cell + 1;
    }
}
