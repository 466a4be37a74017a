/* The inner loop of sim/flows/simulation/circuit.py, which Python runs about 18 times as slowly. */
#include <stddef.h>
#include <stdint.h>

/* Each signal has `words` words of `values`. A gate is three literals: its output and its inputs.
 * A literal is twice a signal's number, and one more for its inverse. */
void run_gates(uint64_t *values, size_t words, const uint32_t *gates, size_t count) {
    for (const uint32_t *gate = gates; gate < gates + 3 * count; gate += 3) {
        uint64_t *out = values + gate[0] / 2 * words;
        const uint64_t *left = values + gate[1] / 2 * words, *right = values + gate[2] / 2 * words;
        const uint64_t invert_left = gate[1] % 2 ? UINT64_MAX : 0;
        const uint64_t invert_right = gate[2] % 2 ? UINT64_MAX : 0;
        for (size_t i = 0; i < words; i++) {
            out[i] = (left[i] ^ invert_left) & (right[i] ^ invert_right);
        }
    }
}
