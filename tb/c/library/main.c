#include "tests.h"

int main(void) {
    const int failures = run_value_tests() + run_property_tests() + run_error_tests() +
                         run_cycle_tests() + run_seq_tests() + run_divsqrt_tests() +
                         run_fixed_tests();
    print_digests();
    return failures != 0;
}
