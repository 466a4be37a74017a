/* Hard quotients and roots come from arithmetic modulo a power of two: the result is a point q of
 * the half-ulp grid, chosen so that the low bits of q * b, or of q * q, are nearly all zero. */
#include "hard_cases.h"

__extension__ typedef unsigned __int128 double_word;

static uint64_t low(uint64_t value, int width) {
    return value & ((UINT64_C(1) << width) - 1);
}

/* Modulo 2^64. An odd number is its own inverse to 3 bits, and each step doubles that. */
static uint64_t inverse_of(uint64_t odd) {
    uint64_t inverse = odd;
    for (int step = 0; step < 5; step++) {
        inverse *= 2 - odd * inverse;
    }
    return inverse;
}

/* Takes a number below `count` from the bits of `random`. */
static int draw(uint64_t *random, int count) {
    const uint64_t drawn = *random % (uint64_t)count;
    *random /= (uint64_t)count;
    return (int)drawn;
}

void make_hard_quotient(int exp_w, int man_w, uint64_t divisor, unsigned number, uint64_t random,
                        uint64_t *a, uint64_t *b) {
    static const int REMAINDERS[HARD_DIVIDENDS] = {1, -1, 2, -2, 3, -3, 4, 0};
    const int grid = man_w + 1;
    const int zeros = __builtin_ctzll(divisor);
    const uint64_t remainder = (uint64_t)REMAINDERS[number % HARD_DIVIDENDS];
    const uint64_t fixed = low(remainder * inverse_of(divisor >> zeros), grid - zeros);
    const uint64_t q = UINT64_C(1) << grid | low(random >> 32 << (grid - zeros), grid) | fixed;
    const uint64_t dividend = (uint64_t)((((double_word)q * divisor >> (grid - 1)) + 1) >> 1);
    const int doubled = dividend >> grid != 0;

    const int bias = (1 << (exp_w - 1)) - 1;
    const int signs = draw(&random, 4);
    const int place = draw(&random, 4);
    const int field = place == 0   ? 2 - draw(&random, man_w + 6)
                      : place == 1 ? 2 * bias - 1 + draw(&random, 3)
                                   : 1 + draw(&random, 2 * bias);
    /* field = bias + a's - b's - doubled, as far as two normal operands reach. */
    const int wanted = field - bias + doubled;
    const int difference = wanted < 1 - 2 * bias ? 1 - 2 * bias : wanted;
    const int b_field = (difference < 0 ? 1 - difference : 1) +
                        draw(&random, 2 * bias - (difference < 0 ? -difference : difference));
    *a = (uint64_t)((signs & 1) << exp_w | (b_field + difference)) << man_w |
         low(dividend >> doubled, man_w);
    *b = (uint64_t)(signs >> 1 << exp_w | b_field) << man_w | low(divisor, man_w);
}

uint64_t make_hard_root(int exp_w, int man_w, uint64_t random) {
    const int grid = man_w + 1;
    const int binades = 2 * draw(&random, (1 << (exp_w - 1)) - 1);
    uint64_t q = 1;
    if (draw(&random, 4) == 0) {
        q = low(random, man_w / 2) << (grid - man_w / 2); /* its square is a float */
    } else {
        /* The squares modulo a power of two are 1 modulo 8. Each bit of q settles the next. */
        const uint64_t square = 8 * ((uint64_t)draw(&random, 4096) - 2048) + 1;
        for (int place = 2; place <= grid; place++) {
            q |= ((q * q ^ square) >> (place + 1) & 1) << place;
        }
        q = draw(&random, 2) ? q : 0 - q;
    }
    q = UINT64_C(1) << grid | low(q, grid);
    const uint64_t x = (uint64_t)((((double_word)q * q >> grid) + 1) >> 1);
    const int doubled = x >> grid != 0;
    return (uint64_t)(1 + binades + doubled) << man_w | low(x >> doubled, man_w);
}
