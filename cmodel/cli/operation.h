/* The four operations behind one call: 1/sqrt at a configuration's level, and the others correctly
 * rounded in its format. */
#ifndef RSQRT_OPERATION_H
#define RSQRT_OPERATION_H

#include "rsqrt.h"

#ifdef __cplusplus
extern "C" {
#endif

/* As --op and --round take them. */
extern const char *const OP_NAMES[RSQRT_OP_DIV + 1];
extern const char *const MODE_NAMES[RSQRT_RMM + 1];

rsqrt_divsqrt_config divsqrt_config_of(const rsqrt_config *config);
rsqrt_status evaluate(const rsqrt_config *config, const rsqrt_operation *operation,
                      rsqrt_result *result);
rsqrt_status evaluate_array(const rsqrt_config *config, unsigned op, const uint64_t *a,
                            const uint64_t *b, size_t count, unsigned mode, uint64_t *results,
                            uint8_t *flags);

#ifdef __cplusplus
}
#endif

#endif
