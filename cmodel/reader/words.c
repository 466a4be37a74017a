#include "words.h"

#include "field.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "[0-9]+(\\.[0-9]+)?"
#define UNIT " ?[fpnumFPNUM]?[sS]"
#define TIME DIGITS "(" UNIT ")?"
#define CLOCK "[0-9]{1,2}:[0-9]{2}:" DIGITS

regmatch_t match(pattern *wanted, const char *text) {
    regmatch_t found;
    wanted->is_compiled =
        wanted->is_compiled || !regcomp(&wanted->compiled, wanted->text, REG_EXTENDED);
    const bool may_match = wanted->is_compiled && strpbrk(text, wanted->marks);
    return may_match && !regexec(&wanted->compiled, text, 1, &found, 0) ? found : (regmatch_t){0};
}

void replace_all(pattern *wanted, char *text, const char *with) {
    for (regmatch_t found; (found = match(wanted, text)).rm_eo > 0; text += found.rm_so) {
        const char *rest = text + found.rm_eo;
        memmove(text + found.rm_so + strlen(with), rest, strlen(rest) + 1);
        memcpy(text + found.rm_so, with, strlen(with));
    }
}

/* The user chooses UVM's [ID], so one that names a mode is not the simulator's. */
const char *behind_prefix(const char *text) {
    static pattern prefix = {
        .marks = "@",
        .text = "^ *(UVM_[A-Z]+ +([^ =]+ +)?@ *" TIME ": +[^ =]+ +\\[[^] =]*\\]"
                "|[^ =]+:[0-9]+:[0-9]+:@" TIME ":\\((report|assertion) [a-z]+\\):)"};
    const char *rest = text + match(&prefix, text).rm_eo;
    char id[4] = "";
    const bool has_short_id = rest > text && sscanf(rest - strlen("[rup]"), "[%3s", id) == 1;
    return has_short_id && number_named(ROLE_MODE, id) >= 0 ? text : rest;
}

bool is_time_unit(const char *text) {
    text += *text == '[';
    text += *text && strchr("fpnum", *text);
    return strcmp(text, "s") == 0 || strcmp(text, "s]") == 0;
}

/* A cell that is too narrow for its number is a row of #. */
bool is_spreadsheet_error(const char *text) {
    static pattern error = {.marks = "!?,;/", .text = "^#(N/A|[A-Z/0]{3,}[!?]|##+[,;])"};
    return match(&error, text).rm_eo > 0;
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
    return base == 'h' || (base && strchr("bdos", base) && (has_size || !is_closed));
}

/* The quote of VHDL's x"3F", b"01" or 8x"3F". */
static bool is_in_vhdl(const char *text, const char *quote) {
    return quote > text && strchr("xboXBO", quote[-1]) && isalnum((unsigned char)quote[1]) &&
           (quote - text == 1 || !isalpha((unsigned char)quote[-2]));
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
    static pattern blanks = {.marks = ">\xE2\xC2",
                             .text = "--?>|==?>|\xE2\x86\x92|\xC2\xA0|\xE2\x80\x9C|\xE2\x80\x9D"};
    static const char SPACERS[] = "(){}|,;\"\t\v\f\x1A"; /* the last ends a DOS file */
    replace_all(&blanks, text, " ");
    bool is_quoted = false;
    for (char *at = text; *at; at++) {
        is_quoted ^= *at == '"';
        if (*at == separator && *at != ' ' && !is_quoted) {
            *at = '\t';
        } else if (*at == '"' && is_in_vhdl(text, at)) { /* becomes Verilog's 'h3F */
            *at = (char)(at[-1] == 'x' || at[-1] == 'X' ? 'h' : at[-1]);
            at[-1] = '\'';
        } else if (*at == '\'' ? !is_in_literal(text, at) : strchr(SPACERS, *at) != NULL) {
            *at = ' ';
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
    char *mark = strchr(text, '=') ? strchr(text, '=') : strrchr(text, ':');
    word found = {.text = text, .cell = line->last_cell, .has_colon = has_colon};
    /* The colon of a bit range is none. */
    if (mark && isalpha((unsigned char)*text) && (*mark == '=' || !strchr(mark, ']'))) {
        *mark = '\0';
        found = (word){.text = mark + 1, .label = text, .cell = line->last_cell};
    }
    if (!found.label && last && !*last->text) {
        last->text = text;
    } else if (*text && strcmp(text, "/") != 0) {
        line->has_gap |= line->count > 0 && found.cell > line->at[line->count - 1].cell + 1;
        line->at[line->count++] = found;
    }
    line->has_label |= found.label || (last && last->label);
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
    size_t time = (size_t)match(&leading_time, at).rm_eo;
    time -= time > 0 && strchr(" \t,;|", at[time - 1]);
    line->count = line->has_time = time > 0;
    line->last_cell = 0;
    line->has_label = line->has_gap = false;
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
}
