// Holds a result to its level's promise in exact integer arithmetic, for formats up to binary32.
// It shares nothing with the model, and is fast enough for 2^32 operands, which MPFR is not.
#pragma once

#include "specials.h"

#include <cmath>
#include <cstdint>

class ExactCheck {
  public:
    explicit ExactCheck(const oracle_promise &promise)
        : promise_(promise), bias_((1 << (promise.exp_w - 1)) - 1) {
        if (promise.level <= 2) {
            // Rounded inwards, so that a result that passes is within the bound.
            const auto bound = static_cast<Wide>(std::ldexp(oracle_bound(&promise), ONE_BITS / 2));
            const Wide root_of_one = Wide{1} << (ONE_BITS / 2);
            least_ = (root_of_one - bound) * (root_of_one - bound);
            most_ = (root_of_one + bound) * (root_of_one + bound);
        }
    }

    [[nodiscard]] bool accepts(uint64_t operand, unsigned mode, uint64_t result,
                               unsigned flags) const {
        uint64_t special = 0;
        unsigned special_flags = 0;
        if (oracle_special(&promise_, operand, &special, &special_flags)) {
            return result == special && flags == special_flags;
        }
        // Pattern 2 * result, read with one more fraction bit, is the result. Its odd neighbours
        // are the midpoints, and its even ones the next values of the format.
        const auto at = [&](int64_t half_ulps) { return scaled(operand, 2 * result + half_ulps); };
        const Wide here = at(0);
        if (promise_.level <= 2) {
            return least_ <= here && here <= most_ && flags == ORACLE_INEXACT;
        }
        if (flags != (here == ONE ? 0 : ORACLE_INEXACT)) {
            return false;
        }
        if (promise_.level == 3) {
            return at(-2) < ONE && ONE < at(2);
        }
        if (mode == ORACLE_DOWN || mode == ORACLE_TOWARD_ZERO) {
            return here <= ONE && ONE < at(2);
        }
        return mode == ORACLE_UP ? at(-2) < ONE && ONE <= here : at(-1) < ONE && ONE < at(1);
    }

  private:
    __extension__ using Wide = unsigned __int128;
    static constexpr int ONE_BITS = 100;
    static constexpr Wide ONE = Wide{1} << ONE_BITS;

    // x * y^2 * 2^100, or 0 if that is far from ONE. y has one more fraction bit than the format.
    [[nodiscard]] Wide scaled(uint64_t x, uint64_t y) const {
        const int man_w = promise_.man_w;
        const auto x_field = static_cast<int>(x >> man_w);
        const auto y_field = static_cast<int>(y >> (man_w + 1));
        const uint64_t x_hidden = uint64_t{1} << man_w;
        const uint64_t x_significand = (x & (x_hidden - 1)) | (x_field > 0 ? x_hidden : 0);
        const uint64_t y_significand = (y & (2 * x_hidden - 1)) | 2 * x_hidden;
        const int shift = ONE_BITS + (x_field > 0 ? x_field : 1) - bias_ - man_w +
                          2 * (y_field - bias_ - man_w - 1);
        const int size = 64 - __builtin_clzll(x_significand) + 2 * (man_w + 2);
        if (shift < 0 || shift + size > 128) {
            return 0;
        }
        return Wide{x_significand} * Wide{y_significand * y_significand} << shift;
    }

    oracle_promise promise_;
    int bias_;
    Wide least_ = 0;
    Wide most_ = 0;
};
