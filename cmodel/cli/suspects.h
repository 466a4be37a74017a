/* Other configurations that could have written a log: the usual cause of many mismatches is a
 * forgotten option. */
#ifndef RSQRT_SUSPECTS_H
#define RSQRT_SUSPECTS_H

#include "options.h"
#include "vectors.h"

typedef struct {
    rsqrt_config config;
    unsigned op, mode;
} setup;

/* Five formats, with and without subnormals: nine levels and constants, and four operations in
 * five modes. */
enum { MAX_SUSPECTS = 5 * 2 * (9 + 4 * 5) };

typedef struct {
    int count;
    setup at[MAX_SUSPECTS]; /* the fewest changes first */
} suspects;

void list_suspects(suspects *list, const setup *given);
/* Drops those that disagree with this case. */
void question_suspects(suspects *list, const vector_case *got);
/* As the command's options, without a line end. */
void print_setup(const setup *chosen, bool with_level);

#endif
