#include "tally.h"

#include <algorithm>
#include <cinttypes>
#include <cstdio>

std::string hex(uint64_t value, int bits) {
    char text[20];
    std::snprintf(text, sizeof text, "%0*" PRIX64, (std::min(bits, 64) + 3) / 4, value);
    return text;
}

void Tally::mismatch(const std::string &text) {
    report("MISMATCH at cycle " + std::to_string(cycles) + ": " + text);
}

void Tally::report(const std::string &line) {
    mismatches_++;
    std::puts(line.c_str());
}

int Tally::finish() const {
    if (results == 0) {
        std::puts("FAILED: no result was compared");
    }
    const bool passed = results > 0 && mismatches_ == 0;
    if (!passed && options_.repeat != nullptr) {
        std::printf("To repeat it: %s\n", options_.repeat);
    }
    std::printf("%" PRIu64 " ordinary cases, %" PRIu64 " corners\n", results - corners_, corners_);
    std::printf("%" PRIu64 " cycles, %" PRIu64 " results, %" PRIu64 " mismatches\n", cycles,
                results, mismatches_);
    return passed ? 0 : EXIT_MISMATCH;
}
