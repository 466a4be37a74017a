/* A floating-point format's width and name. */
#ifndef RSQRT_FORMATS_H
#define RSQRT_FORMATS_H

#include "rsqrt.h"

#ifdef __cplusplus
extern "C" {
#endif

static inline int format_bits(const rsqrt_config *config) {
    return 1 + config->exp_w + config->man_w;
}

static inline int hex_digits(int bits) {
    return (bits + 3) / 4;
}

/* The bit pattern of 1.0. */
static inline uint64_t format_one(const rsqrt_config *config) {
    return ((UINT64_C(1) << (config->exp_w - 1)) - 1) << config->man_w;
}

/* Its usual name, or eXmY. The text lasts until the next call. */
const char *format_name(const rsqrt_config *config);

#ifdef __cplusplus
}
#endif

#endif
