/* `make paper`: the results of Moroz et al., checked on every binary32 operand in [1, 4). */
#ifndef PAPER_H
#define PAPER_H

#include "accuracy.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FIRST_OPERAND = 0x3F800000, OPERAND_COUNT = 1 << 24, CLASSIC_MAGIC = 0x5F3759DF };

/* One of the paper's six results. */
typedef struct {
    error_measure measure;
    int steps;
    uint32_t magic;
    double bound;
    double last_digit; /* of the bound as the paper prints it */
} claim;

enum { CLAIM_COUNT = 6 };
extern const claim CLAIMS[CLAIM_COUNT];

/* Three ways to take the same steps from the same seed. */
typedef enum { REAL, LISTING, HARDWARE, WAY_COUNT } way;

double float_of(uint32_t bits);
double newton_step(double x, double y);
/* Signed errors of a run of operands. */
void errors_by(way how, claim what, uint32_t first, size_t count, double *found);
/* The worst over every stride-th batch of operands. */
double worst_error(way how, claim what, uint32_t stride);

/* Each prints its rows, and returns whether they agree with the paper. */
bool check_theorems(void);
bool check_bounds(void);
void time_listing(void);
void write_plot_data(const char *directory);

void listing_scalar(const float *x, size_t count, float *y);
void listing_vector(const float *x, size_t count, float *y);
void library_scalar(const float *x, size_t count, float *y);
void library_vector(const float *x, size_t count, float *y);

#endif
