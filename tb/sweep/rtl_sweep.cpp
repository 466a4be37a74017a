// Streams a range of operands through the Verilated unit, and holds each result against the model
// and the exact check. Plain C++, which runs about ten times the cycles of SystemC.
#include "Vdut.h"
#include "exact_check.h"
#include "options.h"
#include "promise_of.h"

#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <vector>

namespace {

const char *const HELP =
    "Usage: sweep --first N --count N [--rotate-modes] [--no-model] [OPTION...]\n"
    "  --rotate-modes   each block of operands takes the next of the five modes\n"
    "  --no-model       only the exact check, for a design that the model does not describe\n";

constexpr uint64_t BLOCK = 4096;

class Sweep {
  public:
    Sweep(const rsqrt_config &config, bool uses_model, VerilatedContext *context)
        : dut_(context), check_(promise_of(&config)), config_(config), uses_model_(uses_model) {
        dut_.rst_n = 0;
        dut_.flush = 0;
        dut_.in_valid = 0;
        dut_.out_ready = 1;
        dut_.clk = 0;
        dut_.eval();
        dut_.clk = 1;
        dut_.eval();
        dut_.rst_n = 1;
    }

    // Returns false at the first wrong or missing result.
    bool run_block(uint64_t first, uint64_t count, unsigned mode) {
        for (uint64_t i = 0; i < count; i++) {
            operands_[i] = first + i;
        }
        require(rsqrt_eval_array(&config_, operands_.data(), count, mode, results_.data(),
                                 flags_.data()));
        dut_.in_rm = mode;
        uint64_t received = 0;
        for (uint64_t sent = 0; received < count && sent < count + RSQRT_MAX_LATENCY; sent++) {
            dut_.in_valid = static_cast<CData>(sent < count);
            dut_.in_data = first + sent;
            dut_.clk = 0;
            dut_.eval();
            if (dut_.out_valid != 0 && !is_right(received++, mode)) {
                return false;
            }
            // A unit without registers has answered already, and needs no edge.
            if (received <= sent || dut_.busy != 0) {
                dut_.clk = 1;
                dut_.eval();
            }
        }
        if (received < count) {
            std::printf("no result for operand %" PRIX64 "\n", first + received);
        }
        return received == count;
    }

  private:
    bool is_right(uint64_t i, unsigned mode) {
        const bool agrees =
            !uses_model_ || (dut_.out_data == results_[i] && dut_.out_flags == flags_[i]);
        if (agrees && check_.accepts(operands_[i], mode, dut_.out_data, dut_.out_flags)) {
            return true;
        }
        std::printf("operand %" PRIX64 ", mode %u: model %" PRIX64 " %02X, RTL %" PRIX64
                    " %02X: %s\n",
                    operands_[i], mode, results_[i], flags_[i], uint64_t{dut_.out_data},
                    dut_.out_flags, agrees ? "the exact check fails" : "mismatch");
        return false;
    }

    Vdut dut_;
    ExactCheck check_;
    rsqrt_config config_;
    bool uses_model_;
    std::vector<uint64_t> operands_ = std::vector<uint64_t>(BLOCK);
    std::vector<uint64_t> results_ = std::vector<uint64_t>(BLOCK);
    std::vector<uint8_t> flags_ = std::vector<uint8_t>(BLOCK);
};

} // namespace

int main(int argc, char **argv) {
    VerilatedContext context;
    context.commandArgs(argc, argv);
    enum { FIRST, COUNT, ROTATE_MODES, NO_MODEL };
    cli_option own[] = {{"--first", true, nullptr},
                        {"--count", true, nullptr},
                        {"--rotate-modes", false, nullptr},
                        {"--no-model", false, nullptr},
                        {}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    const int bits = format_bits(&arguments.config);
    if (bits > 32) {
        refuse("binary64 cannot be swept: see `make prove` and `make soak`");
    }
    const int64_t all = int64_t{1} << bits;
    const int64_t first = option_number(&own[FIRST], 0, all - 1, 0);
    const uint64_t count = option_number(&own[COUNT], 1, all - first, all - first);

    Sweep sweep(arguments.config, own[NO_MODEL].value == nullptr, &context);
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
