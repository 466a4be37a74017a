#include "bench.h"

#include <cinttypes>
#include <cstdio>

std::string hex(uint64_t value, int bits) {
    char text[20];
    std::snprintf(text, sizeof text, "%0*" PRIX64, (std::min(bits, 64) + 3) / 4, value);
    return text;
}

void Tally::mismatch(const std::string &text) {
    mismatches_++;
    std::printf("MISMATCH at cycle %" PRIu64 ": %s\n", cycles, text.c_str());
}

int Tally::finish() const {
    if (results == 0) {
        std::puts("FAILED: no result was compared");
    }
    const bool passed = results > 0 && mismatches_ == 0;
    if (!passed && options_.repeat != nullptr) {
        std::printf("To repeat it: %s\n", options_.repeat);
    }
    std::printf("%" PRIu64 " cycles, %" PRIu64 " results, %" PRIu64 " mismatches\n", cycles,
                results, mismatches_);
    return passed ? 0 : EXIT_MISMATCH;
}

Driver::Driver(const sc_core::sc_module_name &name, sc_core::sc_signal<bool> &clk, Tally &tally)
    : sc_module(name), tally_(tally), clk_(clk) {
    SC_THREAD(run);
    // MPFR and the C library want more than SystemC's default.
    set_stack_size(size_t{1} << 20);
}

void Driver::settle() {
    sc_core::wait(5, sc_core::SC_NS);
}

void Driver::run() {
    while (!tally_.has_seen_enough_faults() && drive()) {
        clk_.write(false);
        settle();
        sample();
        clk_.write(true);
        settle();
        tally_.cycles++;
    }
}
