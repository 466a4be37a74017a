/* The golden model of the rsqrt cores: the same bits, and the same cycles, as the Verilog.
 * Integer arithmetic only, no global state. Operands and results are bit patterns in the low
 * 1 + exp_w + man_w bits of a word. A call that fails leaves its outputs untouched. */
#ifndef RSQRT_H
#define RSQRT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The shared library is built with this, and exports only what is declared here. */
#ifdef RSQRT_EXPORTS
#pragma GCC visibility push(default)
#endif

#define RSQRT_VERSION "3.0.0"

typedef enum {
    RSQRT_OK = 0,
    RSQRT_ERROR_NULL,
    RSQRT_ERROR_FORMAT,
    RSQRT_ERROR_LEVEL,
    RSQRT_ERROR_MAGIC_UNUSED,
    RSQRT_ERROR_MAGIC_RANGE,
    RSQRT_ERROR_LATENCY,
    RSQRT_ERROR_OPERAND,
    RSQRT_ERROR_MODE,
    RSQRT_ERROR_STEPS,
    RSQRT_ERROR_ARRAY_FORMAT,
    RSQRT_ERROR_MEMORY,
    RSQRT_ERROR_OVERLAP,
    RSQRT_ERROR_OPERATION,
    RSQRT_ERROR_OPS,
    RSQRT_ERROR_FORMATS,
    RSQRT_ERROR_FOLDED,
    RSQRT_ERROR_MUL_W,
    RSQRT_ERROR_SHAPE,
    RSQRT_ERROR_TIMING,
    RSQRT_ERROR_LEAN
} rsqrt_status;

/* Names the cause and the legal values. Never NULL. */
const char *rsqrt_message(rsqrt_status status);

/* in_rm. Modes 5 to 7 act as RSQRT_RNE. */
enum { RSQRT_RNE, RSQRT_RTZ, RSQRT_RDN, RSQRT_RUP, RSQRT_RMM, RSQRT_MODE_MAX = 7 };

/* out_flags, in RISC-V's order. 1/sqrt(x) never overflows or underflows. */
enum { RSQRT_NX = 0x01, RSQRT_UF = 0x02, RSQRT_OF = 0x04, RSQRT_DZ = 0x08, RSQRT_NV = 0x10 };

enum { RSQRT_MAX_LATENCY = 64, RSQRT_MAX_STEPS = 3 };

/* ---- Configuration: the parameters of rsqrt_unit that decide a result ---- */

typedef struct {
    int exp_w;
    int man_w;
    int level;
    bool tuned;
    bool subnormals;
    uint64_t magic; /* 0: the level's own */
    bool lean;      /* needs level 3 */
} rsqrt_config;

/* The RTL's defaults: binary32, level 4, subnormals on. */
rsqrt_config rsqrt_default_config(void);
/* name: "binary16" or "fp16", "bfloat16" or "bf16", "tf32", "binary32" or "fp32", "binary64" or
 * "fp64", or the widths as in "e8m15": 4 to 11, and 4 to 52 but at most 2^(exp_w - 1). */
rsqrt_status rsqrt_set_format(rsqrt_config *config, const char *name);
rsqrt_status rsqrt_check_config(const rsqrt_config *config);
/* The constant R that the seed subtracts from. */
rsqrt_status rsqrt_magic(const rsqrt_config *config, uint64_t *magic);
/* The promised relative error, in units of 10^-12. It is 0 where the promise is another: at
 * levels 3 and 4, and with a constant that is not the level's own. */
rsqrt_status rsqrt_error_bound(const rsqrt_config *config, uint64_t *parts_per_trillion);

/* ---- Value layer ---- */

typedef struct {
    uint64_t bits;
    uint8_t flags;
} rsqrt_result;

rsqrt_status rsqrt_eval(const rsqrt_config *config, uint64_t operand, unsigned mode,
                        rsqrt_result *result);

/* flags may be NULL. An output may start where an input does, or below it. Any other overlap is
 * refused. Constant memory. */
rsqrt_status rsqrt_eval_array(const rsqrt_config *config, const uint64_t *operands, size_t count,
                              unsigned mode, uint64_t *results, uint8_t *flags);
/* The same on 32-bit words, for a format that fits them. */
rsqrt_status rsqrt_eval_array32(const rsqrt_config *config, const uint32_t *operands, size_t count,
                                unsigned mode, uint32_t *results, uint8_t *flags);

/* The value is raw / 2^frac. */
typedef struct {
    int64_t raw;
    int frac;
} rsqrt_fixed;

/* Members are named as the signals of rsqrt_paper_step, rsqrt_core_series and rsqrt_lean_*.
 * Level 3's Newton step has y^3 / 2 as its product, and no residual: that and its correction have
 * a frac of 0. Without `lean`, level 3's products include the factor 2^doubled. For level 4's head
 * and tail, see rsqrt_divsqrt_eval_trace. */
typedef struct {
    rsqrt_fixed product;    /* m * y, or y * y at levels 3 and 4 */
    rsqrt_fixed residual;   /* about 1 - x * y * y */
    rsqrt_fixed correction; /* the residual, plus its second-order term if the step has one */
    rsqrt_fixed y_next;
} rsqrt_step_trace;

/* The operand is significand * 2^doubled * 4^scale, with the significand in [1, 2). */
typedef struct {
    bool special; /* zero, infinite, NaN or negative: the other members are 0 */
    rsqrt_fixed significand;
    bool doubled;
    rsqrt_fixed seed;
    int steps;
    rsqrt_step_trace step[RSQRT_MAX_STEPS];
} rsqrt_trace;

rsqrt_status rsqrt_eval_trace(const rsqrt_config *config, uint64_t operand, unsigned mode,
                              rsqrt_result *result, rsqrt_trace *trace);

/* ---- Cycle layer: any module, port by port ---- */

/* The parameters that move results in time. */
typedef struct {
    int latency; /* -1: the module's own, which a later release may shorten */
    bool async_reset;
    bool folded; /* only rsqrt_fixed has it */
    int mul_w;   /* 0: the RTL's default */
} rsqrt_timing;

/* From the edge that takes an operand to the first that can hand over its result. */
rsqrt_status rsqrt_unit_clocks(const rsqrt_config *config, const rsqrt_timing *timing, int *clocks);

/* A port that the module lacks is not read. */
typedef struct {
    bool rst_n;
    bool flush;
    bool in_valid;
    bool out_ready;
    uint8_t in_rm;
    uint64_t in_data; /* or in_a */
    uint64_t in_tag;  /* for a wider tag, pass an index into a table of your own */
    uint8_t in_op, in_fmt;
    uint64_t in_b;
} rsqrt_inputs;

/* From out_flags on, these are 0 while out_valid is low; the RTL's are then arbitrary. */
typedef struct {
    bool busy;
    bool in_ready;
    bool out_valid;
    uint8_t out_flags;
    uint64_t out_data;
    uint64_t out_tag;
    int out_shift; /* these two are rsqrt_fixed's: see rsqrt_fixed_result */
    bool out_overflow;
} rsqrt_outputs;

typedef struct rsqrt_unit rsqrt_unit;

/* Each module has a call like this one. The new unit is empty, as after a reset. */
rsqrt_status rsqrt_unit_create(const rsqrt_config *config, const rsqrt_timing *timing,
                               rsqrt_unit **unit);
void rsqrt_unit_destroy(rsqrt_unit *unit);
/* Gives the outputs just before a rising edge with these inputs, then takes the edge. */
rsqrt_status rsqrt_unit_clock(rsqrt_unit *unit, const rsqrt_inputs *inputs, rsqrt_outputs *outputs);
/* The same outputs, with no edge. */
rsqrt_status rsqrt_unit_peek(const rsqrt_unit *unit, const rsqrt_inputs *inputs,
                             rsqrt_outputs *outputs);

/* ---- rsqrt_divsqrt ---- */

/* in_op and in_fmt. */
enum { RSQRT_OP_RSQRT, RSQRT_OP_SQRT, RSQRT_OP_RECIP, RSQRT_OP_DIV };
enum { RSQRT_FMT_BINARY32, RSQRT_FMT_BINARY64, RSQRT_FMT_BINARY16, RSQRT_FMT_BFLOAT16 };

/* The parameters that decide a result. */
typedef struct {
    int exp_w;
    int man_w;
    bool subnormals;
    unsigned ops;     /* bit n builds operation n */
    unsigned formats; /* 0: fmt is ignored. Otherwise bit n builds format n */
} rsqrt_divsqrt_config;

/* The RTL's defaults: binary32, subnormals on, all four operations. */
rsqrt_divsqrt_config rsqrt_divsqrt_default_config(void);
rsqrt_status rsqrt_divsqrt_check_config(const rsqrt_divsqrt_config *config);

typedef struct {
    unsigned op, fmt, mode;
    uint64_t a, b; /* only division reads b */
} rsqrt_operation;

rsqrt_status rsqrt_divsqrt_eval(const rsqrt_divsqrt_config *config,
                                const rsqrt_operation *operation, rsqrt_result *result);

/* As rsqrt_eval_array. b may be NULL except for a division. */
rsqrt_status rsqrt_divsqrt_eval_array(const rsqrt_divsqrt_config *config, unsigned op, unsigned fmt,
                                      const uint64_t *a, const uint64_t *b, size_t count,
                                      unsigned mode, uint64_t *results, uint8_t *flags);
rsqrt_status rsqrt_divsqrt_eval_array32(const rsqrt_divsqrt_config *config, unsigned op,
                                        unsigned fmt, const uint32_t *a, const uint32_t *b,
                                        size_t count, unsigned mode, uint32_t *results,
                                        uint8_t *flags);

/* Members are named as the signals of rsqrt_core_head, rsqrt_core_tail and rsqrt_core_floor. With
 * MUL_W=64, or without 1/sqrt, the last bits of the hardware's z, correction and d can differ. */
typedef struct {
    rsqrt_trace estimate;         /* of 1/sqrt(m * 2^doubled), or of 1/m */
    rsqrt_fixed n;                /* the significand of the dividend or the radicand */
    rsqrt_fixed z, correction, d; /* with no tail, the last two have a frac of 0 */
    rsqrt_fixed floor;            /* the exact significand in [1, 2], cut */
    bool exact;
} rsqrt_divsqrt_trace;

rsqrt_status rsqrt_divsqrt_eval_trace(const rsqrt_divsqrt_config *config,
                                      const rsqrt_operation *operation, rsqrt_result *result,
                                      rsqrt_divsqrt_trace *trace);

/* As rsqrt_unit_clocks. */
rsqrt_status rsqrt_divsqrt_clocks(const rsqrt_divsqrt_config *config, const rsqrt_timing *timing,
                                  int *clocks);
rsqrt_status rsqrt_divsqrt_create(const rsqrt_divsqrt_config *config, const rsqrt_timing *timing,
                                  rsqrt_unit **unit);

/* ---- rsqrt_iterative: its results are rsqrt_divsqrt's ---- */

/* The RTL's defaults: binary32, subnormals on, square root and division. */
rsqrt_divsqrt_config rsqrt_iterative_default_config(void);
/* What rsqrt_divsqrt_eval gives, by this module's own steps. */
rsqrt_status rsqrt_iterative_eval(const rsqrt_divsqrt_config *config,
                                  const rsqrt_operation *operation, rsqrt_result *result);
rsqrt_status rsqrt_iterative_clocks(const rsqrt_divsqrt_config *config, unsigned op, unsigned fmt,
                                    int *clocks);
/* It has no LATENCY, so the timing's must be negative. */
rsqrt_status rsqrt_iterative_create(const rsqrt_divsqrt_config *config, const rsqrt_timing *timing,
                                    rsqrt_unit **unit);

/* ---- rsqrt_fixed ---- */

/* The parameters that decide a result. */
typedef struct {
    int in_w, in_frac;
    int out_w, out_frac;
    bool recip;
    bool normalize;
    bool folded; /* the last bit of 1/sqrt can differ. A timing's `folded` sets it too */
} rsqrt_fixed_config;

/* The RTL's defaults: 1/sqrt, with Q16.16 in and out. */
rsqrt_fixed_config rsqrt_fixed_default_config(void);
rsqrt_status rsqrt_fixed_check_config(const rsqrt_fixed_config *config);

/* The value is data * 2^-shift. On an overflow the shift is 0; the RTL's is then arbitrary. */
typedef struct {
    uint64_t data;
    int shift;
    bool overflow;
} rsqrt_fixed_result;

rsqrt_status rsqrt_fixed_eval(const rsqrt_fixed_config *config, uint64_t operand,
                              rsqrt_fixed_result *result);
/* shifts and overflows may be NULL. data may start where the operands do, or below. Any other
 * overlap is refused. */
rsqrt_status rsqrt_fixed_eval_array(const rsqrt_fixed_config *config, const uint64_t *operands,
                                    size_t count, uint64_t *data, int8_t *shifts,
                                    uint8_t *overflows);
rsqrt_status rsqrt_fixed_clocks(const rsqrt_fixed_config *config, const rsqrt_timing *timing,
                                int *clocks);
rsqrt_status rsqrt_fixed_create(const rsqrt_fixed_config *config, const rsqrt_timing *timing,
                                rsqrt_unit **unit);

/* ---- rsqrt_fma_seq, on a host that rounds to nearest even ---- */

enum { RSQRT_SEQ_MAX_STEPS = 4 };

typedef struct {
    int exp_w;
    int man_w;
    int steps; /* 0: as many as the format needs */
    bool unfused;
    bool subnormals;
    uint64_t magic; /* 0: the paper's constant for Newton steps */
} rsqrt_seq_config;

/* The steps that it takes, also where config->steps is 0. */
rsqrt_status rsqrt_seq_steps(const rsqrt_seq_config *config, int *steps);
rsqrt_status rsqrt_seq_eval(const rsqrt_seq_config *config, uint64_t operand, rsqrt_result *result);

#ifdef RSQRT_EXPORTS
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
