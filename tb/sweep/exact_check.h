// Holds a result to its promise in exact integer arithmetic, for up to 23 fraction bits. It shares
// nothing with the model, and is fast enough for 2^32 operands, which MPFR is not.
#pragma once

#include "specials.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

class ExactCheck {
  public:
    static constexpr int MOST_MAN_W = 23;

    explicit ExactCheck(const oracle_promise &promise)
        : promise_(promise), bias_((1 << (promise.exp_w - 1)) - 1),
          sign_(uint64_t{1} << (promise.exp_w + promise.man_w)),
          least_normal_(uint64_t{1} << promise.man_w), infinity_(sign_ - least_normal_) {
        if (promise.level <= 2) {
            // Rounded inwards, so that a result that passes is within the bound.
            const auto bound = static_cast<Wide>(std::ldexp(oracle_bound(&promise), ONE_BITS / 2));
            const Wide root_of_one = Wide{1} << (ONE_BITS / 2);
            least_ = {(root_of_one - bound) * (root_of_one - bound), -ONE_BITS};
            most_ = {(root_of_one + bound) * (root_of_one + bound), -ONE_BITS};
        }
    }

    [[nodiscard]] bool accepts(const oracle_case &given, uint64_t result, unsigned flags) const {
        uint64_t special = 0;
        unsigned special_flags = 0;
        if (oracle_special(&promise_, &given, &special, &special_flags)) {
            return result == special && flags == special_flags;
        }
        const uint64_t size = result & ~sign_;
        const uint64_t sign = (given.a ^ (given.op == ORACLE_DIV ? given.b : 0)) & sign_;
        if ((result & sign_) != sign || size > infinity_) {
            return false;
        }
        const Truth truth = {given.op, value(2 * (given.a & ~sign_)),
                             value(2 * (given.b & ~sign_))};
        if (promise_.level <= 2) {
            const Number scaled = times(truth.a, times(value(2 * size), value(2 * size)));
            return compare(least_, scaled) <= 0 && compare(scaled, most_) <= 0 &&
                   flags == ORACLE_INEXACT;
        }
        const Way way = way_of(given.mode, sign != 0);
        if (size <= least_normal_ || size >= infinity_ - 1) {
            return accepts_at_an_end(truth, way, size, flags);
        }
        const int here = side(truth, 2 * size);
        return flags == (here == 0 ? 0 : ORACLE_INEXACT) && is_rounded(truth, way, size, here);
    }

  private:
    __extension__ using Wide = unsigned __int128;
    static constexpr int ONE_BITS = 100;

    // digits * 2^scale
    struct Number {
        Wide digits;
        int scale;
    };
    struct Truth {
        unsigned op;
        Number a, b;
    };
    enum class Way { EITHER, INWARD, OUTWARD, NEAREST_EVEN, NEAREST_AWAY };

    [[nodiscard]] Way way_of(unsigned mode, bool negative) const {
        if (promise_.level == 3) {
            return Way::EITHER;
        }
        if (mode == ORACLE_TOWARD_ZERO || mode == ORACLE_DOWN || mode == ORACLE_UP) {
            return mode == (negative ? ORACLE_DOWN : ORACLE_UP) ? Way::OUTWARD : Way::INWARD;
        }
        return mode == ORACLE_NEAREST_AWAY ? Way::NEAREST_AWAY : Way::NEAREST_EVEN;
    }

    // Pattern 2 * n, read with one more fraction bit, is the float n. Its odd neighbours are the
    // midpoints. Infinity reads as the next power of two.
    [[nodiscard]] Number value(uint64_t halves) const {
        const auto field = static_cast<int>(halves >> (promise_.man_w + 1));
        const uint64_t hidden = field > 0 ? 2 * least_normal_ : 0;
        return {(halves & (2 * least_normal_ - 1)) | hidden,
                std::max(field, 1) - bias_ - promise_.man_w - 1};
    }

    static Number times(Number left, Number right) {
        return {left.digits * right.digits, left.scale + right.scale};
    }

    // Neither has more than 102 bits.
    static int compare(Number left, Number right) {
        const bool swaps = left.scale < right.scale;
        const Number coarse = swaps ? right : left;
        const Number fine = swaps ? left : right;
        const int shift = std::min(coarse.scale - fine.scale, 127);
        const Wide top = fine.digits >> shift;
        const int order = coarse.digits != top ? (coarse.digits > top ? 1 : -1)
                                               : (top << shift == fine.digits ? 0 : -1);
        return swaps ? -order : order;
    }

    // The sign of value(halves) less the true size.
    [[nodiscard]] int side(const Truth &truth, uint64_t halves) const {
        const Number y = value(halves);
        switch (truth.op) {
        case ORACLE_RSQRT:
            return compare(times(truth.a, times(y, y)), {1, 0});
        case ORACLE_SQRT:
            return compare(times(y, y), truth.a);
        case ORACLE_RECIP:
            return compare(times(y, truth.a), {1, 0});
        default:
            return compare(times(y, truth.b), truth.a);
        }
    }

    // `here` is the side of `size` itself.
    [[nodiscard]] bool is_rounded(const Truth &truth, Way way, uint64_t size, int here) const {
        if (here == 0) {
            return true;
        }
        if (way == Way::NEAREST_EVEN || way == Way::NEAREST_AWAY) {
            const int midpoint = side(truth, 2 * size - here);
            const bool wins_a_tie = way == Way::NEAREST_AWAY ? here > 0 : size % 2 == 0;
            return midpoint == -here || (midpoint == 0 && wins_a_tie);
        }
        const bool is_allowed = way == Way::EITHER || (way == Way::OUTWARD) == (here > 0);
        return is_allowed && side(truth, 2 * (size - here)) == -here;
    }

    // No quotient and no root lies within an ulp below either end of the normal range, so tininess
    // and overflow need no rounding to tell. MPFR, which does round, judges the same cases in
    // `make sim-divsqrt`.
    [[nodiscard]] bool accepts_at_an_end(const Truth &truth, Way way, uint64_t size,
                                         unsigned flags) const {
        if (side(truth, 2 * infinity_) <= 0) {
            return size == infinity_ - (way == Way::INWARD ? 1 : 0) &&
                   flags == (ORACLE_OVERFLOW | ORACLE_INEXACT);
        }
        const bool is_tiny = side(truth, 2 * least_normal_) > 0;
        if (is_tiny && !promise_.subnormals) {
            return size == 0 && flags == (ORACLE_UNDERFLOW | ORACLE_INEXACT);
        }
        const int here = side(truth, 2 * size);
        const unsigned inexact = ORACLE_INEXACT | (is_tiny ? ORACLE_UNDERFLOW : 0);
        return size < infinity_ && flags == (here == 0 ? 0 : inexact) &&
               is_rounded(truth, way, size, here);
    }

    oracle_promise promise_;
    int bias_;
    uint64_t sign_, least_normal_, infinity_;
    Number least_{};
    Number most_{};
};
