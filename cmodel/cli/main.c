#include "commands.h"
#include "options.h"

#include <stdio.h>
#include <string.h>

static const struct {
    const char *name;
    int (*run)(int argc, char **argv);
    const char *summary;
} COMMANDS[] = {{"eval", command_eval, "the result and its error, for numbers or bit patterns"},
                {"gen", command_gen, "writes test vectors"},
                {"check", command_check, "holds a simulator's log against the model"},
                {"sweep", command_sweep, "the worst errors, and where they are"},
                {"magic", command_magic, "derives the magic constant"}};

enum { COMMAND_COUNT = sizeof COMMANDS / sizeof COMMANDS[0] };

static void print_help(FILE *stream) {
    fputs("Usage: rsqrt COMMAND [OPTION...]\nThe golden model of the rsqrt cores.\n"
          "Each command has its own --help.\n\n",
          stream);
    for (int i = 0; i < COMMAND_COUNT; i++) {
        fprintf(stream, "  %-6s %s\n", COMMANDS[i].name, COMMANDS[i].summary);
    }
    fprintf(stream, "\n%s", SHARED_OPTIONS_HELP);
}

static int run(int argc, char **argv) {
    for (int i = 0; i < COMMAND_COUNT; i++) {
        if (strcmp(argv[0], COMMANDS[i].name) == 0) {
            return COMMANDS[i].run(argc, argv);
        }
    }
    if (strcmp(argv[0], "--version") == 0) {
        puts("rsqrt " RSQRT_VERSION);
    } else if (strcmp(argv[0], "--help") == 0 || strcmp(argv[0], "-h") == 0) {
        print_help(stdout);
    } else {
        refuse("unknown command '%s': the first word must be eval, gen, check, sweep or magic",
               argv[0]);
    }
    return 0;
}

int main(int argc, char **argv) {
    if (argc < 2) {
        print_help(stderr);
        return EXIT_BAD_INPUT;
    }
    return after_output(run(argc - 1, argv + 1));
}
