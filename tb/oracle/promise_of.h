/* What the oracle is to hold a configuration of the model to. */
#ifndef PROMISE_OF_H
#define PROMISE_OF_H

#include "oracle.h"
#include "rsqrt.h"

static inline oracle_promise promise_of(const rsqrt_config *config) {
    rsqrt_config plain = *config;
    uint64_t own = 0;
    plain.magic = 0;
    rsqrt_magic(&plain, &own);
    const oracle_promise promise = {config->exp_w,      config->man_w,
                                    config->level,      config->tuned,
                                    config->subnormals, config->magic != 0 && config->magic != own};
    return promise;
}

#endif
