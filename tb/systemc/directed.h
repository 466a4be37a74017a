// The cases that every run sends before its random ones.
#pragma once

#include "options.h"

#include <vector>

// For 1/sqrt: every operand of a format of up to 16 bits, and otherwise the awkward ones.
std::vector<rsqrt_operation> directed_cases(const rsqrt_config &config, uint64_t seed);
// Those for each operation and format that is built, with hard roots and quotients, shuffled.
std::vector<rsqrt_operation> directed_cases(const rsqrt_divsqrt_config &config, uint64_t seed);
