// Streams a range of cases through a device, and holds each result against the model and the exact
// check. Plain C++, which runs about ten times the cycles of SystemC.
#include "device.h"
#include "exact_check.h"
#include "hard_cases.h"
#include "lib/datapath/bits.h"
#include "operands.h"
#include "options.h"
#include "promise_of.h"

#include <algorithm>
#include <cinttypes>
#include <cstdio>

namespace {

const char *const HELP =
    "Usage: sweep --first N --count N [--corners N] [--rotate-modes] [--no-model] [OPTION...]\n"
    "A case's number is its operand. For a division it is a and b side by side, or in a format of\n"
    "more than 16 bits the divisor's fraction and one of 8 hard dividends.\n"
    "  --corners N      a number gives each operand's sign and exponent, the first and last N "
    "bits\n"
    "                   of its fraction, and one bit for all between\n"
    "  --rotate-modes   each block of cases takes the next of the five modes\n"
    "  --no-model       only the exact check\n";

constexpr int MOST_PAIRED_BITS = 16;

int corner_number_bits(const rsqrt_config &config, int corner_bits) {
    return 1 + config.exp_w + 2 * corner_bits + 1;
}

class Sweep {
  public:
    Sweep(const cli_arguments &arguments, bool uses_model, int corner_bits)
        : check_(promise_of(&arguments.config)), config_(arguments.config), op_(arguments.op),
          uses_model_(uses_model), corner_bits_(corner_bits) {}

    // Returns false at the first wrong or missing result.
    bool run_block(uint64_t first, uint64_t count, unsigned mode) {
        for (uint64_t i = 0; i < count; i++) {
            make_case(first + i, given_.a[i], given_.b[i]);
        }
        if (uses_model_) {
            require(evaluate_array(&config_, op_, given_.a.data(), given_.b.data(), count, mode,
                                   expected_.data.data(), expected_.flags.data()));
        }
        const uint64_t received = run_device(op_, mode, given_, count, got_);
        for (uint64_t i = 0; i < received; i++) {
            if (!is_right(i, mode)) {
                return false;
            }
        }
        if (received < count) {
            std::printf("no result for case %" PRIX64 "\n", first + received);
        }
        return received == count;
    }

  private:
    [[nodiscard]] uint64_t corner(uint64_t number) const {
        const int upper = config_.man_w - corner_bits_;
        const uint64_t between = (number & 1) != 0 ? low_bits(UINT64_MAX, upper - corner_bits_) : 0;
        return number >> (corner_bits_ + 1) << upper | between << corner_bits_ |
               low_bits(number >> 1, corner_bits_);
    }

    void make_case(uint64_t number, uint64_t &a, uint64_t &b) const {
        if (corner_bits_ != 0) {
            const int b_bits = op_ == RSQRT_OP_DIV ? corner_number_bits(config_, corner_bits_) : 0;
            a = corner(number >> b_bits);
            b = corner(low_bits(number, b_bits));
        } else if (op_ != RSQRT_OP_DIV || format_bits(&config_) <= MOST_PAIRED_BITS) {
            const rsqrt_operation operation = numbered_operation(&config_, op_, number);
            a = operation.a;
            b = operation.b;
        } else {
            uint64_t state = number;
            make_hard_quotient(config_.exp_w, config_.man_w,
                               uint64_t{1} << config_.man_w | number / HARD_DIVIDENDS,
                               number % HARD_DIVIDENDS, next_random(&state), &a, &b);
        }
    }

    [[nodiscard]] bool is_right(uint64_t i, unsigned mode) const {
        const uint64_t data = got_.data[i];
        const unsigned flags = got_.flags[i];
        const bool agrees =
            !uses_model_ || (data == expected_.data[i] && flags == expected_.flags[i]);
        if (agrees && check_.accepts({op_, mode, given_.a[i], given_.b[i]}, data, flags)) {
            return true;
        }
        std::printf("operands %" PRIX64 " %" PRIX64 ", mode %u: model %" PRIX64
                    " %02X, RTL %" PRIX64 " %02X: %s\n",
                    given_.a[i], given_.b[i], mode, expected_.data[i], expected_.flags[i], data,
                    flags, agrees ? "the exact check fails" : "mismatch");
        return false;
    }

    ExactCheck check_;
    rsqrt_config config_;
    unsigned op_;
    bool uses_model_;
    int corner_bits_;
    Operands given_{};
    Results expected_{};
    Results got_{};
};

int64_t case_count(const cli_arguments &arguments, int corner_bits) {
    const int bits = corner_bits != 0 ? corner_number_bits(arguments.config, corner_bits)
                                      : format_bits(&arguments.config);
    if (arguments.op != RSQRT_OP_DIV) {
        return int64_t{1} << bits;
    }
    return bits <= MOST_PAIRED_BITS || corner_bits != 0
               ? int64_t{1} << 2 * bits
               : int64_t{HARD_DIVIDENDS} << arguments.config.man_w;
}

} // namespace

int main(int argc, char **argv) {
    start_device(argc, argv);
    enum { FIRST, COUNT, CORNERS, ROTATE_MODES, NO_MODEL };
    cli_option own[] = {{"--first", true, nullptr},     {"--count", true, nullptr},
                        {"--corners", true, nullptr},   {"--rotate-modes", false, nullptr},
                        {"--no-model", false, nullptr}, {}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    if (arguments.config.man_w > ExactCheck::MOST_MAN_W) {
        refuse("more than 23 fraction bits cannot be swept: see `make prove` and `make soak`");
    }
    const auto corner_bits =
        static_cast<int>(option_number(&own[CORNERS], 1, (arguments.config.man_w - 1) / 2, 0));
    const int64_t all = case_count(arguments, corner_bits);
    const int64_t first = option_number(&own[FIRST], 0, all - 1, 0);
    const uint64_t count = option_number(&own[COUNT], 1, all - first, all - first);

    Sweep sweep(arguments, own[NO_MODEL].value == nullptr, corner_bits);
    for (uint64_t done = 0; done < count; done += BLOCK) {
        const unsigned mode = own[ROTATE_MODES].value != nullptr
                                  ? (first + done) / BLOCK % (RSQRT_RMM + 1)
                                  : arguments.mode;
        if (!sweep.run_block(first + done, std::min(BLOCK, count - done), mode)) {
            return EXIT_MISMATCH;
        }
    }
    std::printf("%" PRIu64 " results, 0 mismatches\n", count);
    return 0;
}
