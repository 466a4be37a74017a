// A design of at most 32 bits, bit-sliced: a Slice holds one signal of 512 cases, so
// one instruction evaluates a gate for them all. sim/flows/simulation/sliced.py writes the gates.
#include "device.h"

#include <cstring>

namespace {

constexpr int WORD = 64, HALF = WORD / 2, WORDS = 8;
using Slice = uint64_t __attribute__((vector_size(WORDS * sizeof(uint64_t))));
using Slices = std::array<Slice, WORD>;
using Registers = std::array<Slice, 320>; // binary32's rsqrt_iterative has up to 276
constexpr int VALID = WORD - 1;
constexpr Slice ZERO = {}, ONES = ~ZERO;

// From 64 cases in each lane to their 64 bits, or back: it swaps ever smaller off-diagonal blocks.
void transpose(Slices &rows) {
    uint64_t low = (uint64_t{1} << HALF) - 1;
    for (int size = HALF; size > 0; size /= 2, low ^= low << size) {
        for (int row = 0; row < WORD; row = (row + size + 1) & ~size) {
            const Slice differing = (rows[row] >> size ^ rows[row + size]) & low;
            rows[row] ^= differing << size;
            rows[row + size] ^= differing;
        }
    }
}

// `in` has a in its low half and b in its high half. `out` has the result, the flags,
// and last out_valid, which comes in the same clock for all cases.
__attribute__((noinline)) void
gates([[maybe_unused]] const Slice *in_op, [[maybe_unused]] const Slice *in_rm, const Slices &in,
      Slices &out, [[maybe_unused]] const Registers &held, [[maybe_unused]] Registers &next){
#include "gates.h"
}

Slice all_of(unsigned value, int bit) {
    return (value >> bit & 1) != 0 ? ONES : ZERO;
}

} // namespace

void start_device(int /*argc*/, char ** /*argv*/) {}

uint64_t run_device(unsigned op, unsigned mode, const Operands &given, uint64_t count,
                    Results &got) {
    static std::array<Registers, 2> registers; // all zero is idle
    static int now = 0;
    const Slice in_op[] = {all_of(op, 0), all_of(op, 1)};
    const Slice in_rm[] = {all_of(mode, 0), all_of(mode, 1), all_of(mode, 2)};
    for (uint64_t first = 0; first < count; first += uint64_t{WORD} * WORDS) {
        Slices in;
        Slices b;
        std::memcpy(in.data(), &given.a[first], sizeof in);
        std::memcpy(b.data(), &given.b[first], sizeof b);
        for (int row = 0; row < WORD; row++) {
            in[row] |= b[row] << HALF;
        }
        transpose(in);
        Slices out = {};
        for (int clock = 0; out[VALID][0] == 0; clock++, now = 1 - now) {
            if (clock == PATIENCE) {
                return first;
            }
            gates(in_op, in_rm, in, out, registers[now], registers[1 - now]);
        }
        out[VALID] = ZERO;
        transpose(out);
        for (int i = 0; i < WORD * WORDS; i++) {
            const uint64_t both = out[i / WORDS][i % WORDS];
            got.data[first + i] = static_cast<uint32_t>(both);
            got.flags[first + i] = static_cast<uint8_t>(both >> HALF);
        }
    }
    return count;
}
