// What rtl_sweep.cpp runs its cases through: verilated_device.cpp or sliced_device.cpp.
#pragma once

#include <array>
#include <cstdint>

constexpr uint64_t BLOCK = 4096;
// More clocks than any design takes for an operation.
constexpr int PATIENCE = 128;

struct Operands {
    std::array<uint64_t, BLOCK> a, b;
};

struct Results {
    std::array<uint64_t, BLOCK> data;
    std::array<uint8_t, BLOCK> flags;
};

void start_device(int argc, char **argv);

// Takes the first `count` operands, and returns how many results came.
uint64_t run_device(unsigned op, unsigned mode, const Operands &given, uint64_t count,
                    Results &got);
