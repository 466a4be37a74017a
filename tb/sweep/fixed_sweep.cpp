// Streams a range of operands through rsqrt_fixed in a device, and holds each result against the
// exact check and the model.
#include "device.h"
#include "fixed_check.h"
#include "options.h"

#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <numeric>

int main(int argc, char **argv) {
    enum { FIXED, FIRST, COUNT };
    cli_option own[] = {
        {"--fixed", true, nullptr}, {"--first", true, nullptr}, {"--count", true, nullptr}, {}};
    parse_arguments(argc, argv, own, "Usage: sweep --fixed SHAPE --first N --count N\n");
    const rsqrt_fixed_config shape = own[FIXED].value != nullptr ? fixed_shape_of(own[FIXED].value)
                                                                 : rsqrt_fixed_default_config();
    const auto first = static_cast<uint64_t>(option_number(&own[FIRST], 0, INT64_MAX, 0));
    const auto total = static_cast<uint64_t>(option_number(&own[COUNT], 1, INT64_MAX, 1));
    start_device(argc, argv);

    static Operands given;
    static Results got;
    static Results expected;
    for (uint64_t done = 0; done < total; done += BLOCK) {
        const uint64_t count = std::min(BLOCK, total - done);
        std::iota(given.a.begin(), given.a.end(), first + done);
        require(rsqrt_fixed_eval_array(&shape, given.a.data(), count, expected.data.data(), nullptr,
                                       expected.flags.data()));
        const uint64_t received = run_device(0, 0, given, count, got);
        for (uint64_t i = 0; i < count; i++) {
            const rsqrt_fixed_result result =
                fixed_unpacked(&shape, got.data[i], got.flags[i] != 0);
            const bool agrees =
                result.data == expected.data[i] && got.flags[i] == expected.flags[i];
            if (i >= received || !agrees || !fixed_is_right(&shape, given.a[i], result)) {
                std::printf("mismatch: operand %" PRIX64 " gives %" PRIX64 "\n", given.a[i],
                            got.data[i]);
                return EXIT_MISMATCH;
            }
        }
    }
    std::printf("%" PRIu64 " results, 0 mismatches\n", total);
    return 0;
}
