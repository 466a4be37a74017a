/* One operation through rsqrt_iterative. Not a public header. */
#ifndef RSQRT_ITERATIVE_H
#define RSQRT_ITERATIVE_H

#include "engine.h"

/* rtl/iterative/rsqrt_iterative_plan.vh has the same names, with the reason for each number. */
typedef struct {
    fp_format format; /* the full width */
    unsigned ops, formats;
    int digit, digits, seed_w, y_frac, d_frac, b_w, top_frac, q_frac, q_w, e_frac, e_w;
} iterative_plan;

enum { AIM_FRAC = 14, QUOTIENT_AIM = 20, ROOT_AIM = 13 };

/* It checks the configuration first. */
rsqrt_status rsqrt_plan_iterative(const rsqrt_divsqrt_config *config, iterative_plan *plan);
int rsqrt_clocks_of_iterative(const iterative_plan *plan, unsigned op, unsigned fmt);
rsqrt_result rsqrt_run_iterative(const iterative_plan *plan, const rsqrt_operation *operation);

#endif
