/* The listing and the C library's 1/sqrtf, as loops to time. It is compiled once for each FLAVOUR,
 * scalar and vector. The listing is written out here because the reference's guards against the
 * compiler would slow it, and the race would be unfair. */
#include "paper.h"

#include <math.h>
#include <string.h>

#define JOIN(a, b) a##_##b
#define FLAVOURED(name, flavour) JOIN(name, flavour)
#ifndef FLAVOUR
#define FLAVOUR scalar
#endif

void FLAVOURED(listing, FLAVOUR)(const float *x, size_t count, float *y) {
    for (size_t i = 0; i < count; i++) {
        const float half = 0.5F * x[i];
        float estimate;
        uint32_t bits;
        memcpy(&bits, &x[i], sizeof bits);
        bits = 0x5F375A86 - (bits >> 1);
        memcpy(&estimate, &bits, sizeof estimate);
        estimate *= 1.5F - half * estimate * estimate;
        y[i] = estimate * (1.5F - half * estimate * estimate);
    }
}

void FLAVOURED(library, FLAVOUR)(const float *x, size_t count, float *y) {
    for (size_t i = 0; i < count; i++) {
        y[i] = 1.0F / sqrtf(x[i]);
    }
}
