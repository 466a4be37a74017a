/* docs/examples/plain_model.c against the library: every significand under the ends of MAGIC's
 * range and the paper's constant, and then each sign and exponent. It also measures how far level 2
 * is from the paper's listing. */
#include "options.h"
#include "rsqrt_listing.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

uint32_t rsqrt_plain(uint32_t in_data, uint32_t R);

enum { BLOCK = 4096, ONE = 0x3F800000, FOUR = 0x40800000, PAPERS_MAGIC = 0x5F375A86 };

static uint64_t results, mismatches;
static int64_t farthest; /* from the listing, in ulps */

static void compare(uint32_t magic, uint32_t first, uint32_t stride) {
    const rsqrt_config config = {8, 23, 2, false, false, magic, false};
    uint32_t x[BLOCK];
    uint32_t y[BLOCK];
    for (uint32_t i = 0; i < BLOCK; i++) {
        x[i] = first + i * stride;
    }
    require(rsqrt_eval_array32(&config, x, BLOCK, RSQRT_RNE, y, NULL));
    for (int i = 0; i < BLOCK; i++, results++) {
        if (rsqrt_plain(x[i], magic) != y[i] && mismatches++ < 5) {
            printf("MISMATCH: operand %08" PRIX32 ", R %08" PRIX32 "\n", x[i], magic);
        }
        float value = 0;
        memcpy(&value, &x[i], sizeof value);
        if (magic == PAPERS_MAGIC && stride == 1 && rsqrt_listing(value, magic, 2, &value)) {
            uint32_t listed = 0;
            memcpy(&listed, &value, sizeof listed);
            const int64_t distance = llabs((int64_t)listed - y[i]);
            farthest = distance > farthest ? distance : farthest;
        }
    }
}

int main(void) {
    static const uint32_t MAGICS[] = {PAPERS_MAGIC, 0x5F300000, 0x5F3FFFFF};
    for (size_t i = 0; i < sizeof MAGICS / sizeof MAGICS[0]; i++) {
        for (uint32_t first = ONE; first < FOUR; first += BLOCK) {
            compare(MAGICS[i], first, 1);
        }
        compare(MAGICS[i], 0, 1 << 20);
    }
    printf("up to %" PRId64 " ulp from the listing\n", farthest);
    printf("%" PRIu64 " results, %" PRIu64 " mismatches\n", results, mismatches);
    return mismatches ? EXIT_MISMATCH : 0;
}
