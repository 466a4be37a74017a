#include "stimulus.h"

#include "hard_cases.h"
#include "options.h"

#include <array>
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
void add_hardest_binary32(Operands &operands) {
    for (uint32_t index = 0; index < 1U << 24; index++) {
        const double x = index < 1U << 23 ? 1 + index * 0x1p-23 : index * 0x1p-22;
        const double half_ulps = 0x1p25 / std::sqrt(x) + 0x1p-14;
        if (half_ulps - static_cast<double>(static_cast<int64_t>(half_ulps)) < 0x1p-13) {
            operands.push_back(0x3F800000 + index);
        }
    }
}

Operands directed_operands(const rsqrt_config &config, uint64_t seed) {
    Operands operands;
    if (format_bits(&config) == 16) {
        operands.resize(size_t{1} << 16);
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
        add_hardest_binary32(operands);
    } else {
        add_hard_cases(operands, config, seed);
    }
    return operands;
}

} // namespace

Stimulus::Stimulus(const rsqrt_config &config, uint64_t seed, bool every_mode, const char *file,
                   unsigned file_mode)
    : config_(config), random_(seed + 1), modes_(every_mode ? RSQRT_MODE_MAX + 1 : 1) {
    if (file == nullptr) {
        directed_ = directed_operands(config, seed);
        return;
    }
    file_name_ = file;
    reader_ = std::make_unique<vector_reader>();
    start_vectors(reader_.get(), open_vectors(file), format_bits(&config), file_mode);
}

std::optional<vector_case> Stimulus::next() {
    vector_case found{};
    if (reader_) {
        return next_vector(reader_.get(), file_name_.c_str(), &found) ? std::optional(found)
                                                                      : std::nullopt;
    }
    if (is_random()) {
        found.operand = random_.operand(config_);
        found.mode = random_.bits() % (RSQRT_MODE_MAX + 1);
    } else {
        // The mode changes on every clock, so that one delayed wrongly shows.
        found.operand = directed_[sent_ % directed_.size()];
        found.mode = (sent_ % directed_.size() + sent_ / directed_.size()) % (RSQRT_MODE_MAX + 1);
        sent_++;
    }
    return found;
}

Beat Traffic::next(bool may_discard) {
    static constexpr std::array<Pattern, 12> PATTERNS = {{{100, 100, 0},
                                                          {100, 100, 0},
                                                          {100, 100, 0},
                                                          {100, 100, 1},
                                                          {90, 90, 0},
                                                          {100, 50, 0},
                                                          {50, 100, 0},
                                                          {50, 50, 2},
                                                          {100, 5, 1},
                                                          {5, 80, 1},
                                                          {2, 10, 0},
                                                          {80, 60, 30}}};
    if (clocks_left_ == 0) {
        pattern_ = PATTERNS[random_.bits() % PATTERNS.size()];
        clocks_left_ = 1 + random_.bits() % 400;
    }
    clocks_left_--;
    return {random_.percent(pattern_.offer), random_.percent(pattern_.accept),
            may_discard && random_.percent(pattern_.discard),
            may_discard && random_.percent(pattern_.discard) && random_.percent(30)};
}
