/* For the array calls. Not a public header. */
#ifndef RSQRT_OVERLAP_H
#define RSQRT_OVERLAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Whether `inner` starts in the `size` bytes of `outer`, past its first. */
static inline bool starts_inside(const void *inner, const void *outer, size_t size) {
    return inner && outer && (uintptr_t)inner - (uintptr_t)outer - 1 < size - 1;
}

/* Whether two arrays share a byte. */
static inline bool overlaps(const void *one, size_t one_size, const void *other,
                            size_t other_size) {
    return (one && one == other) || starts_inside(one, other, other_size) ||
           starts_inside(other, one, one_size);
}

#endif
