#include "directed.h"

#include "hard_cases.h"
#include "mixed.h"
#include "stimulus.h"

#include <cmath>
#include <numeric>

namespace {

using Operands = std::vector<uint64_t>;

void add_around(Operands &operands, uint64_t centre, uint64_t reach) {
    for (uint64_t operand = centre - reach; operand <= centre + reach; operand++) {
        operands.push_back(operand);
    }
}

// Both signs of each exponent, with the ends of its binade and a point inside.
void add_exponents(Operands &operands, const rsqrt_config &config, Random &random) {
    const uint64_t last = (uint64_t{1} << config.man_w) - 1;
    for (uint64_t top = 0; top < uint64_t{2} << config.exp_w; top++) {
        for (const uint64_t fraction : {uint64_t{0}, uint64_t{1}, last, random.bits() & last}) {
            operands.push_back(top << config.man_w | fraction);
        }
    }
}

// Subnormals of every length, and NaNs with each one bit of payload.
void add_fraction_bits(Operands &operands, const rsqrt_config &config, Random &random) {
    const uint64_t infinity = ((uint64_t{1} << config.exp_w) - 1) << config.man_w;
    for (int position = 0; position < config.man_w; position++) {
        const uint64_t bit = uint64_t{1} << position;
        operands.insert(operands.end(), {bit, 2 * bit - 1, bit | (random.bits() & (bit - 1)),
                                         infinity | bit, format_one(&config) | bit});
    }
}

// The seed's pieces meet at 1, at 2, and where its own exponent changes: x = t. The narrow
// subtractors of the higher levels move that joint by a power of two.
void add_joints(Operands &operands, const rsqrt_config &config) {
    const uint64_t binade = uint64_t{1} << config.man_w;
    const uint64_t one = format_one(&config);
    uint64_t magic = 0;
    require(rsqrt_magic(&config, &magic));
    for (const uint64_t joint : {one, one + binade, one + 2 * binade}) {
        add_around(operands, joint, 256);
    }
    const uint64_t joint = one + (2 * magic + binade) % (2 * binade);
    for (int dropped = 0; dropped < config.man_w - 4; dropped++) {
        add_around(operands, joint >> dropped << dropped, 4);
        add_around(operands, ((joint >> dropped) + 1) << dropped, 4);
    }
}

void add_hard_cases(Operands &operands, const rsqrt_config &config, uint64_t seed) {
    constexpr int TRIES = 64;
    Operands hard(4096);
    make_hard_cases(config.exp_w, config.man_w, seed, TRIES, hard.data(), hard.size());
    operands.insert(operands.end(), hard.begin(), hard.end());
}

// The binary32 operands whose true values are within 2^-14 half-ulps of a rounding boundary. A
// fault deep in level 4's exact test shows on nothing else. Doubles resolve 2^-28 half-ulps.
void add_hardest_binary32(Operands &operands, uint64_t one) {
    for (uint32_t index = 0; index < 1U << 24; index++) {
        const double x = index < 1U << 23 ? 1 + index * 0x1p-23 : index * 0x1p-22;
        const double half_ulps = 0x1p25 / std::sqrt(x) + 0x1p-14;
        if (half_ulps - static_cast<double>(static_cast<int64_t>(half_ulps)) < 0x1p-13) {
            operands.push_back(one + index);
        }
    }
}

Operands directed_operands(const rsqrt_config &config, uint64_t seed) {
    Operands operands;
    if (format_bits(&config) <= 16) {
        operands.resize(size_t{1} << format_bits(&config));
        std::iota(operands.begin(), operands.end(), 0);
        return operands;
    }
    Random random(seed);
    for (int i = 0; i < CORNER_COUNT; i++) {
        operands.push_back(corner_operand(&config, i));
    }
    add_exponents(operands, config, random);
    add_fraction_bits(operands, config, random);
    add_joints(operands, config);
    if (config.man_w == 23) {
        add_hardest_binary32(operands, format_one(&config));
    } else {
        add_hard_cases(operands, config, seed);
    }
    return operands;
}

void add_operation(std::vector<rsqrt_operation> &cases, const rsqrt_divsqrt_config &config,
                   const Operands &operands, unsigned op, unsigned fmt, uint64_t &state) {
    constexpr int HARD_CASES = 4000;
    const rsqrt_config format = selected_format(&config, fmt);
    for (int i = 0; op == RSQRT_OP_DIV && i < CORNER_COUNT * CORNER_COUNT; i++) {
        cases.push_back(sample_operation(&format, op, i, &state));
        cases.back().fmt = fmt;
    }
    for (size_t i = 0; op != RSQRT_OP_DIV && i < operands.size(); i++) {
        cases.push_back({op, fmt, 0, operands[i], 0});
    }
    for (int i = 0; i < (op == RSQRT_OP_DIV ? 4 : 1) * HARD_CASES; i++) {
        cases.push_back(hard_or_random(&config, op, fmt, &state));
    }
}

} // namespace

std::vector<rsqrt_operation> directed_cases(const rsqrt_config &config, uint64_t seed) {
    std::vector<rsqrt_operation> cases;
    for (const uint64_t operand : directed_operands(config, seed)) {
        cases.push_back({RSQRT_OP_RSQRT, 0, 0, operand, 0});
    }
    return cases;
}

std::vector<rsqrt_operation> directed_cases(const rsqrt_divsqrt_config &config, uint64_t seed) {
    std::vector<rsqrt_operation> cases;
    uint64_t state = seed;
    for (unsigned fmt = 0; fmt <= RSQRT_FMT_BFLOAT16; fmt++) {
        if ((std::max(config.formats, 1U) >> fmt & 1) == 0) {
            continue;
        }
        const Operands operands = directed_operands(selected_format(&config, fmt), seed);
        for (unsigned op = 0; op <= RSQRT_OP_DIV; op++) {
            if ((config.ops >> op & 1) != 0) {
                add_operation(cases, config, operands, op, fmt, state);
            }
        }
    }
    for (size_t i = cases.size(); i > 1; i--) {
        std::swap(cases[i - 1], cases[next_random(&state) % i]);
    }
    return cases;
}
