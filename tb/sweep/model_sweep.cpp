// `make formats`: every significand of every fraction width up to a limit, through the reference
// model and the array calls, against the exact check. A significand's result does not depend on the
// exponent's width, so MPFR judges a sample of the whole range of each legal format.
#include "exact_check.h"
#include "hard_cases.h"
#include "mixed.h"
#include "operands.h"
#include "options.h"
#include "promise_of.h"

#include <cinttypes>
#include <cstdio>
#include <vector>

namespace {

const char *const HELP = "Usage: model_sweep [--least MAN_W] [--most MAN_W] [--swept MAN_W]\n"
                         "  --swept N   wider formats are only sampled (default 23)\n";

constexpr uint64_t BLOCK = 4096;
constexpr int SAMPLE = 300;

struct Variant {
    unsigned op;
    int level;
    unsigned ops; // of rsqrt_divsqrt, or 0 for rsqrt_unit
    bool tuned = false, lean = false;
};

// Each distinct plan, with each operation that it runs.
const Variant VARIANTS[] = {
    {0, 0, 0},  {0, 1, 0},  {0, 1, 0, true}, {0, 2, 0},  {0, 2, 0, true}, {0, 3, 0},
    {0, 4, 0},  {0, 4, 3},  {1, 4, 3},       {1, 4, 2},  {0, 4, 15},      {1, 4, 15},
    {2, 4, 15}, {3, 4, 15}, {1, 4, 14},      {2, 4, 14}, {3, 4, 14},      {0, 3, 0, false, true}};

class Trial {
  public:
    Trial(const Variant &variant, int exp_w, int man_w, bool subnormals)
        : config_{exp_w, man_w, variant.level, variant.tuned, subnormals, 0, variant.lean},
          divsqrt_{exp_w, man_w, subnormals, variant.ops, 0}, op_(variant.op),
          promise_(promise_of(&config_)) {}

    uint64_t sample(uint64_t &state) const {
        for (unsigned i = 0; i < SAMPLE; i++) {
            rsqrt_operation x = i < CORNER_COUNT ? sample_operation(&config_, op_, i, &state)
                                                 : hard_or_random(&divsqrt_, op_, 0, &state);
            x.mode = i % (RSQRT_RMM + 1);
            const rsqrt_result y = reference(x);
            const oracle_case given = {x.op, x.mode, x.a, x.b};
            expect(oracle_judge(&promise_, &given, y.bits, y.flags).keeps_promise, x, "MPFR");
        }
        return SAMPLE;
    }

    // A quotient takes every divisor twice: with a hard dividend, and with a random one.
    uint64_t sweep(uint64_t &state) const {
        const ExactCheck check(promise_);
        const uint64_t count = uint64_t{2} << config_.man_w;
        const uint64_t block = std::min(count, BLOCK);
        std::vector<uint64_t> a(block), b(block), results(block);
        std::vector<uint8_t> flags(block);
        uint64_t last = UINT64_MAX;
        for (uint64_t first = 0; first < count; first += block) {
            const unsigned mode = next_random(&state) % (RSQRT_RMM + 1);
            for (uint64_t i = 0; i < block; i++) {
                a[i] = format_one(&config_) + first + i;
                if (op_ == RSQRT_OP_DIV) {
                    const uint64_t choice = next_random(&state);
                    make_hard_quotient(config_.exp_w, config_.man_w, (count + first + i) / 2,
                                       choice % HARD_DIVIDENDS, next_random(&state), &a[i], &b[i]);
                    a[i] ^= i % 2 * (choice >> (64 - config_.man_w));
                }
            }
            require(evaluate_array(&config_, op_, a.data(), b.data(), block, mode, results.data(),
                                   flags.data()));
            for (uint64_t i = 0; i < block; i++) {
                const rsqrt_operation x = {op_, 0, mode, a[i], b[i]};
                const rsqrt_result y = reference(x);
                expect(check.accepts({op_, mode, x.a, x.b}, y.bits, y.flags), x, "the exact check");
                expect(y.bits == results[i] && y.flags == flags[i], x, "the array call");
                expect(config_.level != 3 || y.bits <= last, x, "monotonicity");
                last = y.bits;
            }
        }
        return count;
    }

  private:
    // In the named formats rsqrt_divsqrt_eval runs the plan of OPS=15, whatever is built. Only the
    // traced call always runs the configuration's own.
    [[nodiscard]] rsqrt_result reference(const rsqrt_operation &x) const {
        rsqrt_result y{};
        rsqrt_divsqrt_trace trace;
        require(divsqrt_.ops == 0    ? rsqrt_eval(&config_, x.a, x.mode, &y)
                : divsqrt_.ops == 15 ? rsqrt_divsqrt_eval(&divsqrt_, &x, &y)
                                     : rsqrt_divsqrt_eval_trace(&divsqrt_, &x, &y, &trace));
        return y;
    }

    void expect(bool holds, const rsqrt_operation &x, const char *judge) const {
        if (!holds) {
            std::printf("%s, level %d%s, OPS=%u: %s rejects %s of %" PRIX64 " %" PRIX64
                        " in mode %u\n",
                        format_name(&config_), config_.level,
                        config_.tuned  ? " tuned"
                        : config_.lean ? " lean"
                                       : "",
                        divsqrt_.ops, judge, OP_NAMES[op_], x.a, x.b, x.mode);
            std::exit(EXIT_MISMATCH);
        }
    }

    rsqrt_config config_;
    rsqrt_divsqrt_config divsqrt_;
    unsigned op_;
    oracle_promise promise_;
};

} // namespace

int main(int argc, char **argv) {
    cli_option own[] = {
        {"--least", true, nullptr}, {"--most", true, nullptr}, {"--swept", true, nullptr}, {}};
    parse_arguments(argc, argv, own, HELP);
    const auto least = static_cast<int>(option_number(&own[0], 4, 52, 4));
    const auto most = static_cast<int>(option_number(&own[1], least, 52, 52));
    const auto swept = option_number(&own[2], 0, ExactCheck::MOST_MAN_W, ExactCheck::MOST_MAN_W);
    uint64_t state = 1;
    uint64_t formats = 0;
    uint64_t results = 0;
    for (int man_w = least; man_w <= most; man_w++) {
        for (int exp_w = 11; exp_w >= 4 && man_w <= 1 << (exp_w - 1); exp_w--) {
            formats++;
            for (const Variant &variant : VARIANTS) {
                results += Trial(variant, exp_w, man_w, false).sample(state);
                const Trial trial(variant, exp_w, man_w, true);
                results += trial.sample(state);
                results += exp_w == 8 && man_w <= swept ? trial.sweep(state) : 0;
            }
        }
    }
    std::printf("%" PRIu64 " formats, %" PRIu64 " results, 0 mismatches\n", formats, results);
    return 0;
}
