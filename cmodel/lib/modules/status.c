#include "rsqrt.h"

const char *rsqrt_message(rsqrt_status status) {
    switch (status) {
    case RSQRT_OK:
        return "no error";
    case RSQRT_ERROR_NULL:
        return "a required pointer is NULL";
    case RSQRT_ERROR_FORMAT:
        return "the format must be binary16 (fp16), bfloat16 (bf16), tf32, binary32 (fp32), "
               "binary64 (fp64), or eXmY with X from 4 to 11, and Y from 4 to 52 and at most "
               "2^(X - 1)";
    case RSQRT_ERROR_LEVEL:
        return "the level must be 0, 1, 2, 3 or 4";
    case RSQRT_ERROR_MAGIC_UNUSED:
        return "a magic constant needs level 0, 1 or 2, untuned";
    case RSQRT_ERROR_MAGIC_RANGE:
        return "the magic constant must have t in [3.5, 4), which is the format's own constant in "
               "all but the low MAN_W - 3 bits: binary16 5980 to 59FF, bfloat16 5F30 to 5F3F, "
               "binary32 5F300000 to 5F3FFFFF, binary64 5FE6000000000000 to 5FE7FFFFFFFFFFFF";
    case RSQRT_ERROR_LATENCY:
        return "the latency must be 0 to 64, or -1 for the module's own";
    case RSQRT_ERROR_OPERAND:
        return "an operand is wider than the format";
    case RSQRT_ERROR_MODE:
        return "the rounding mode must be 0 to 7";
    case RSQRT_ERROR_STEPS:
        return "the number of steps must be 1 to 4, or 0 for as many as the format needs";
    case RSQRT_ERROR_ARRAY_FORMAT:
        return "the format does not fit 32-bit words: call rsqrt_eval_array";
    case RSQRT_ERROR_MEMORY:
        return "out of memory";
    case RSQRT_ERROR_OVERLAP:
        return "an output array starts inside an input array, or overlaps the other output";
    case RSQRT_ERROR_OPERATION:
        return "the operation and the format number must each be 0 to 3";
    case RSQRT_ERROR_OPS:
        return "the set of operations must be 1 to 15";
    case RSQRT_ERROR_FORMATS:
        return "the set of formats must be 0 to 15, and each must fit the exponent and fraction "
               "widths";
    case RSQRT_ERROR_FOLDED:
        return "a folded unit needs a latency of -1";
    case RSQRT_ERROR_MUL_W:
        return "the multiplier width must be 16 to 64";
    case RSQRT_ERROR_SHAPE:
        return "a fixed-point operand must have 4 to 64 bits, a result 4 to 48, and each 0 to 64 "
               "fraction bits";
    case RSQRT_ERROR_TIMING:
        return "the timing sets a parameter that this module does not have";
    case RSQRT_ERROR_LEAN:
        return "lean needs level 3";
    }
    return "unknown status code";
}
