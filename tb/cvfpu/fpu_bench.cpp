// tb/cvfpu/fpu_harness.sv against the C model, scalar and vector, through stalls and flushes. The
// model has no 8-bit format, so MPFR gives those.
#include "Vdut.h"
#include "mixed.h"
#include "operands.h"
#include "options.h"
#include "promise_of.h"

#include <array>
#include <cinttypes>
#include <cmath>
#include <cstdio>
#include <deque>

namespace {

// In the order of fp_format_e.
constexpr std::array<std::array<int, 2>, 6> WIDTHS = {
    {{8, 23}, {11, 52}, {5, 10}, {5, 2}, {8, 7}, {4, 3}}};
constexpr unsigned ROD =
    5; // round to odd. The next is stochastic, which our slots take for nearest
constexpr int MOST_REPORTED = 5;
constexpr int PATIENCE = 2000; // clocks without a result

struct Shape {
    int width;
    unsigned formats; // FpFmtMask
    unsigned modes;   // how many
    bool has_vectors;
    bool is_single; // one operation at a time, as CV32E40P gives them
};

struct Instruction {
    bool divides, is_vector, has_corner;
    unsigned format, mode;
    uint8_t mask;
    uint16_t tag;
    uint64_t a, b;
    rsqrt_result expected;
};

uint64_t ones(int bits) {
    return UINT64_MAX >> (64 - bits);
}

double size_of(const rsqrt_config &format, uint64_t byte) {
    const int field = static_cast<int>((byte & 0x7F) >> format.man_w);
    const uint64_t significand = (byte & ones(format.man_w)) + (field != 0 ? 1 << format.man_w : 0);
    return std::ldexp(significand,
                      std::max(field, 1) - (1 << (format.exp_w - 1)) + 1 - format.man_w);
}

// Of the bytes that it could be, and all flags, the one pair that MPFR accepts.
rsqrt_result byte_result(const rsqrt_config &format, const rsqrt_operation &x) {
    const oracle_promise promise = promise_of(&format);
    const oracle_case given = {x.op, x.mode, x.a, x.b};
    const bool divides = x.op == RSQRT_OP_DIV;
    const double size =
        divides ? size_of(format, x.a) / size_of(format, x.b) : std::sqrt(size_of(format, x.a));
    const uint64_t sign = (x.a ^ (divides ? x.b : 0)) & 0x80;
    const uint64_t infinity = 0x7F & ~ones(format.man_w);
    uint64_t below = 0;
    while (below + 1 < infinity && size_of(format, below + 1) <= size) {
        below++;
    }
    for (const uint64_t bits :
         {sign | below, sign | (below + 1), sign, sign | infinity, infinity | infinity >> 1}) {
        for (const int flags : {0x01, 0x00, 0x03, 0x05, 0x08, 0x10}) {
            if (oracle_judge(&promise, &given, bits, flags).keeps_promise) {
                return {bits, static_cast<uint8_t>(flags)};
            }
        }
    }
    refuse("MPFR accepts no 8-bit result of %" PRIX64 " and %" PRIX64, x.a, x.b);
}

Instruction random_instruction(const Shape &shape, uint16_t tag, uint64_t *state) {
    const auto pick = [&](unsigned count) {
        return static_cast<unsigned>(next_random(state) % count);
    };
    Instruction made{};
    do {
        made.format = pick(WIDTHS.size());
    } while ((shape.formats >> (WIDTHS.size() - 1 - made.format) & 1) == 0);
    made.divides = pick(2) != 0;
    made.is_vector = shape.has_vectors && pick(2) != 0;
    made.mode = pick(shape.modes);
    made.mask = made.is_vector && pick(2) != 0 ? pick(256) : 255;
    made.tag = tag;

    const auto [exp_w, man_w] = WIDTHS[made.format];
    const rsqrt_config format = {exp_w, man_w, 4, false, true, 0, false};
    const rsqrt_divsqrt_config config = divsqrt_config_of(&format);
    const int bits = format_bits(&format);
    const int lanes = made.is_vector ? shape.width / bits : 1;
    const uint64_t box = ones(shape.width) & ~ones(lanes * bits);
    made.a = made.b = made.expected.bits = box;
    for (int lane = 0; lane < lanes; lane++) {
        const unsigned op = made.divides ? RSQRT_OP_DIV : RSQRT_OP_SQRT;
        rsqrt_operation x = bits == 8 ? rsqrt_operation{op, 0, 0, pick(256), pick(256)}
                                      : hard_or_random(&config, op, 0, state);
        const unsigned stand_in = made.mode == ROD ? RSQRT_RTZ : RSQRT_RNE;
        x.mode = made.mode >= ROD ? stand_in : made.mode;
        made.a |= x.a << lane * bits;
        made.b |= x.b << lane * bits;
        // An operand with a hole in its box counts as a quiet NaN.
        for (const auto &[word, operand] : {std::pair{&made.a, &x.a}, std::pair{&made.b, &x.b}}) {
            if (box != 0 && pick(32) == 0) {
                *word ^= uint64_t{1} << (bits + pick(shape.width - bits));
                *operand = ones(bits);
            }
        }
        rsqrt_result y{};
        if (bits == 8) {
            y = byte_result(format, x);
        } else {
            require(rsqrt_divsqrt_eval(&config, &x, &y));
        }
        y.bits |= made.mode == ROD ? y.flags & RSQRT_NX : 0;
        made.expected.bits |= y.bits << lane * bits;
        made.expected.flags |= (made.mask >> lane & 1) != 0 ? y.flags : 0;
        made.has_corner |= has_corner(&format, &x);
    }
    return made;
}

// To nearest it is 3DBA2E8C.
Instruction one_eleventh(const Shape &shape) {
    const uint64_t box = ones(shape.width) & ~ones(32);
    return {true,
            false,
            false,
            0,
            ROD,
            255,
            0,
            box | 0x3F800000,
            box | 0x41300000,
            {box | 0x3DBA2E8B, RSQRT_NX}};
}

class Bench {
  public:
    Bench(const Shape &shape, uint64_t seed) : state_(seed), shape_(shape) {
        offered_ = shape.modes > ROD && shape.formats >> 5 != 0
                       ? one_eleventh(shape)
                       : random_instruction(shape_, 0, &state_);
        dut_.clk = 1;
        for (const int rst_n : {1, 0, 1}) {
            dut_.rst_n = rst_n;
            dut_.eval();
        }
    }

    int run(uint64_t wanted) {
        for (int idle = 0; results_ < wanted && idle < PATIENCE; idle++) {
            drive();
            idle = sample() ? 0 : idle;
            dut_.clk = 1;
            dut_.eval();
        }
        if (results_ < wanted) {
            mismatches_++;
            std::puts("MISMATCH: results are missing");
        }
        std::printf("%" PRIu64 " ordinary cases, %" PRIu64 " corners\n", results_ - corners_,
                    corners_);
        std::printf("%" PRIu64 " results, %" PRIu64 " mismatches\n", results_, mismatches_);
        return mismatches_ == 0 ? 0 : EXIT_MISMATCH;
    }

  private:
    CData percent(uint64_t chance) {
        return static_cast<CData>(next_random(&state_) % 100 < chance);
    }

    // The share of gaps and of stalls, and the clock's gating, change every hundred clocks or so.
    void drive() {
        if (percent(1) != 0) {
            offers_ = percent(50) != 0 ? 100 : 20;
            accepts_ = percent(50) != 0 ? 100 : 30;
            dut_.gates = percent(50);
        }
        dut_.clk = 0;
        const bool may_offer = !shape_.is_single || in_flight_.empty();
        dut_.in_valid = is_waiting_ ? 1 : percent(may_offer ? offers_ : 0);
        dut_.out_ready = percent(accepts_);
        dut_.flush = percent(1) & percent(50);
        dut_.divides = static_cast<CData>(offered_.divides);
        dut_.is_vector = static_cast<CData>(offered_.is_vector);
        dut_.format = offered_.format;
        dut_.rm = offered_.mode;
        dut_.mask = offered_.mask;
        dut_.in_tag = offered_.tag;
        dut_.a = offered_.a;
        dut_.b = offered_.b;
        dut_.eval();
    }

    // Returns whether a result leaves.
    bool sample() {
        const bool leaves = (dut_.out_valid & dut_.out_ready) != 0;
        if (!in_flight_.empty() && dut_.busy == 0 && dut_.flush == 0) {
            report(in_flight_.front(), "busy is low, and its result has not come");
            in_flight_.clear();
        }
        while (leaves && in_flight_.size() > 1 && dut_.out_tag != in_flight_.front().tag) {
            report(in_flight_.front(), "its result is lost");
            in_flight_.pop_front();
        }
        if (leaves && in_flight_.empty()) {
            report(offered_, "a result that nobody asked for");
        } else if (leaves) {
            const Instruction &oldest = in_flight_.front();
            if (dut_.out_tag != oldest.tag || dut_.result != oldest.expected.bits ||
                dut_.flags != oldest.expected.flags) {
                report(oldest, "wrong result, flags or tag");
            }
            results_++;
            corners_ += oldest.has_corner ? 1 : 0;
            in_flight_.pop_front();
        }
        is_waiting_ = dut_.in_valid != 0 && dut_.in_ready == 0 && dut_.flush == 0;
        if ((dut_.in_valid & dut_.in_ready) != 0) {
            in_flight_.push_back(offered_);
            offered_ = random_instruction(shape_, offered_.tag + 1, &state_);
        }
        if (dut_.flush != 0) {
            in_flight_.clear();
        }
        return leaves;
    }

    void report(const Instruction &x, const char *what) {
        if (mismatches_++ < MOST_REPORTED) {
            std::printf("MISMATCH: %s: %s%s, format %u, mode %u, of %" PRIX64 " and %" PRIX64
                        ": expected %" PRIX64 " %02X, got %" PRIX64 " %02X\n",
                        what, x.is_vector ? "vector " : "", x.divides ? "div" : "sqrt", x.format,
                        x.mode, x.a, x.b, x.expected.bits, x.expected.flags, dut_.result,
                        dut_.flags);
        }
    }

    Vdut dut_;
    uint64_t state_;
    uint64_t offers_ = 100, accepts_ = 100; // in percent
    uint64_t results_ = 0, corners_ = 0, mismatches_ = 0;
    Instruction offered_{};
    std::deque<Instruction> in_flight_;
    Shape shape_;
    bool is_waiting_ = false; // CVFPU's protocol lets only a flush take an offer back
};

} // namespace

int main(int argc, char **argv) {
    enum { WIDTH, FORMATS, MODES, VECTORS, SINGLY, SEED, RESULTS };
    cli_option own[] = {{"--width", true, nullptr},   {"--formats", true, nullptr},
                        {"--modes", true, nullptr},   {"--vectors", true, nullptr},
                        {"--singly", true, nullptr},  {"--seed", true, nullptr},
                        {"--results", true, nullptr}, {}};
    parse_arguments(argc, argv, own, "`make sim-cvfpu` builds and runs this.\n");
    const Shape shape = {static_cast<int>(option_number(&own[WIDTH], 8, 64, 32)),
                         static_cast<unsigned>(option_number(&own[FORMATS], 1, 63, 32)),
                         static_cast<unsigned>(option_number(&own[MODES], 1, ROD + 2, ROD)),
                         option_number(&own[VECTORS], 0, 1, 0) != 0,
                         option_number(&own[SINGLY], 0, 1, 0) != 0};
    Bench bench(shape, option_number(&own[SEED], 0, INT64_MAX, 1));
    return bench.run(option_number(&own[RESULTS], 1, INT64_MAX, 1000));
}
