#include "options.h"
#include "paper.h"
#include "rsqrt_listing.h"

#include <math.h>
#include <string.h>

enum { BATCH = 256 };

double float_of(uint32_t bits) {
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* Doubles stand for real arithmetic: they are off by 2^-52, and the figures have seven digits. */
double newton_step(double x, double y) {
    return y * (3 - x * y * y) / 2;
}

/* count is BATCH at most. */
static void results_by(way how, claim what, uint32_t first, size_t count, double *y) {
    uint32_t bits[BATCH];
    float listed[BATCH];
    for (size_t i = 0; i < count; i++) {
        bits[i] = first + (uint32_t)i;
        listed[i] = (float)float_of(bits[i]);
    }
    if (how == HARDWARE) {
        rsqrt_config config = rsqrt_default_config();
        config.level = what.steps;
        config.magic = what.magic;
        require(rsqrt_eval_array32(&config, bits, count, RSQRT_RNE, bits, NULL));
    } else {
        rsqrt_listing_array(listed, count, what.magic, how == LISTING ? what.steps : 0, listed);
    }
    for (size_t i = 0; i < count; i++) {
        y[i] = how == HARDWARE ? float_of(bits[i]) : listed[i];
        for (int step = 0; how == REAL && step < what.steps; step++) {
            y[i] = newton_step(float_of(first + (uint32_t)i), y[i]);
        }
    }
}

void errors_by(way how, claim what, uint32_t first, size_t count, double *found) {
    results_by(how, what, first, count, found);
    for (size_t i = 0; i < count; i++) {
        const double root = sqrt(float_of(first + (uint32_t)i));
        found[i] = what.measure == RELATIVE ? found[i] * root - 1 : found[i] - 1 / root;
    }
}

double worst_error(way how, claim what, uint32_t stride) {
    double worst = 0;
    for (uint32_t done = 0; done < OPERAND_COUNT; done += BATCH * stride) {
        double found[BATCH];
        errors_by(how, what, FIRST_OPERAND + done, BATCH, found);
        for (int i = 0; i < BATCH; i++) {
            worst = fabs(found[i]) > worst ? fabs(found[i]) : worst;
        }
    }
    return worst;
}
