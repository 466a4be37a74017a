/* rtl/rsqrt_plain.v in C, with its names, less their stages. The Verilog leaves out a residual's
 * top bits, which only repeat its sign. This takes >> of a negative number to round down. */
#include <stdint.h>

uint32_t rsqrt_plain(uint32_t in_data, uint32_t R) {
    /* Section 2: x = m * 2^doubled, in [1, 4) */
    const uint32_t sign = in_data >> 31;
    const uint32_t field = in_data >> 23 & 255;
    const int64_t m = 1 << 23 | (in_data & 0x7FFFFF); /* Q1.23 */
    const uint32_t doubled = ~field & 1;
    const uint32_t exponent = (380 - field) / 2;
    if ((field == 255 && m != 1 << 23) || (sign && field != 0)) {
        return 0x7FC00000;
    }
    if (field == 0 || field == 255) {
        return field == 0 ? sign << 31 | 0x7F800000 : 0;
    }

    /* Lines 4 and 5 */
    const uint32_t i = (127 + doubled) << 16 | (in_data >> 7 & 0xFFFF);
    const uint32_t seed = (R >> 7) - (i >> 1);
    const int64_t y0 = (1 << 16 | (seed & 0xFFFF)) >> (seed >> 16 & 1); /* Q0.17 */

    /* Line 6 */
    const int64_t product1 = (m >> 6) * y0 >> 17;           /* Q1.17 */
    const int64_t xyy1 = (product1 * y0 << doubled) >> 17;  /* Q1.17 */
    const int64_t residual1 = (1 << 17) - 3 - xyy1;         /* sQ.17 */
    const int64_t y1 = ((y0 << 18) + y0 * residual1) >> 18; /* Q0.17 */

    /* Line 7 */
    const int64_t product2 = m * y1 >> 17;                           /* Q1.23 */
    const int64_t xyy2 = (product2 * y1 << doubled) >> 16;           /* Q1.24 */
    const int64_t residual2 = ((1 << 24) + 16 - xyy2) >> 2;          /* sQ.22 */
    const int64_t y2 = ((y1 << 23) + 0x8000 + y1 * residual2) >> 16; /* Q1.24 */

    /* Line 8 */
    return y2 >> 24   ? (exponent + 1) << 23
           : y2 >> 23 ? exponent << 23 | (uint32_t)(y2 & 0x7FFFFF)
                      : (exponent - 1) << 23 | (uint32_t)(2 * y2 & 0x7FFFFF);
}
