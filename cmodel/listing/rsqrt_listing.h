/* The C listing of Moroz et al., with each binary32 operation rounded separately. It is a
 * reference beside the golden model, and not part of the library: it uses the host's floats, and
 * needs them to round to nearest. Like the original, it is wrong for zeros, infinities, negative
 * numbers and subnormals. */
#ifndef RSQRT_LISTING_H
#define RSQRT_LISTING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Both return false, and write nothing, unless steps is 0, 1 or 2. */
bool rsqrt_listing(float x, uint32_t magic, int steps, float *y);
bool rsqrt_listing_array(const float *x, size_t count, uint32_t magic, int steps, float *y);

#ifdef __cplusplus
}
#endif

#endif
