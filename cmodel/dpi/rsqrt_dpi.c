/* The C side of rsqrt_dpi_pkg.sv. It compiles as C or as C++, since simulators do either. */
#include <rsqrt.h>

#ifdef __cplusplus
extern "C" {
#endif

int rsqrt_dpi_eval(int exp_w, int man_w, int level, int tuned, unsigned long long magic,
                   int subnormals, int lean, unsigned long long operand, int mode,
                   unsigned long long *data, uint32_t *flags) {
    const rsqrt_config config = {exp_w,           man_w, level,    tuned != 0,
                                 subnormals != 0, magic, lean != 0};
    rsqrt_result result = {0, 0};
    const rsqrt_status status = rsqrt_eval(&config, operand, (unsigned)mode, &result);
    *data = result.bits;
    *flags = result.flags;
    return (int)status;
}

int rsqrt_dpi_divsqrt(int exp_w, int man_w, int subnormals, int ops, int formats, int op, int fmt,
                      unsigned long long a, unsigned long long b, int mode,
                      unsigned long long *data, uint32_t *flags) {
    const rsqrt_divsqrt_config config = {exp_w, man_w, subnormals != 0, (unsigned)ops,
                                         (unsigned)formats};
    const rsqrt_operation operation = {(unsigned)op, (unsigned)fmt, (unsigned)mode, a, b};
    rsqrt_result result = {0, 0};
    const rsqrt_status status = rsqrt_divsqrt_eval(&config, &operation, &result);
    *data = result.bits;
    *flags = result.flags;
    return (int)status;
}

const char *rsqrt_dpi_message(int status) {
    return rsqrt_message((rsqrt_status)status);
}

#ifdef __cplusplus
}
#endif
