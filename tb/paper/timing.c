#include "paper.h"

#include <math.h>
#include <stdio.h>
#include <time.h>

/* The operands stay in the first-level cache. */
enum { COUNT = 2048, REPEATS = 2000, ROUNDS = 15 };

typedef void contender(const float *x, size_t count, float *y);

static double nanoseconds(contender *run) {
    static float x[COUNT];
    static float y[COUNT];
    for (uint32_t i = 0; i < COUNT; i++) {
        x[i] = (float)float_of(FIRST_OPERAND + i * (OPERAND_COUNT / COUNT));
    }
    double best = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        const clock_t start = clock();
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            run(x, COUNT, y);
        }
        best = fmin(best, (double)(clock() - start) * 1e9 / CLOCKS_PER_SEC / COUNT / REPEATS);
    }
    return best;
}

static void race(const char *name, contender *listing, contender *library) {
    const double ours = nanoseconds(listing);
    const double theirs = nanoseconds(library);
    printf("%s: listing %.3f ns, 1/sqrtf %.3f ns, ratio %.2f: \"3 times faster\" %s here\n", name,
           ours, theirs, theirs / ours, theirs >= 3 * ours ? "holds" : "does not hold");
}

void time_listing(void) {
    race("scalar", listing_scalar, library_scalar);
    race("vectorised", listing_vector, library_vector);
}
