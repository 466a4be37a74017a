#include "paper.h"

#include <math.h>
#include <stdio.h>

const claim CLAIMS[CLAIM_COUNT] = {
    {RELATIVE, 0, 0x5F37642F, 3.421281e-2, 1e-8}, {RELATIVE, 1, 0x5F375A86, 1.75118e-3, 1e-8},
    {RELATIVE, 2, 0x5F375A86, 4.60e-6, 1e-8},     {ABSOLUTE, 0, 0x5F3863F7, 2.97246e-2, 1e-7},
    {ABSOLUTE, 1, 0x5F37E75A, 1.484497e-3, 1e-9}, {ABSOLUTE, 2, 0x5F37ADD5, 3.684e-6, 1e-9}};

/* Equation 3.1. */
static double three_lines(double x, double t) {
    return x < 2 ? (6 + t - 2 * x) / 8 : x < t ? (4 + t - x) / 8 : (8 + t - x) / 16;
}

static bool print_row(const char *name, double allowed, double worst) {
    const bool holds = worst <= allowed;
    printf("| %-44s | %-12.6e | %-12.6e | %12s | %12s | %-8s |\n", name, allowed, worst, "", "",
           holds ? "yes" : "NO");
    return holds;
}

bool check_theorems(void) {
    double theorem = 0;
    double corollary = 0;
    double recurrence = 0;
    for (int c = 0; c <= CLAIM_COUNT; c++) {
        const uint32_t magic = c < CLAIM_COUNT ? CLAIMS[c].magic : CLASSIC_MAGIC;
        const double t_even = 2 + 4 * ldexp(magic & 0x7FFFFF, -23);
        const double t_odd = t_even + 0x1p-22;
        for (uint32_t i = FIRST_OPERAND; i < FIRST_OPERAND + OPERAND_COUNT; i++) {
            const double x = float_of(i);
            const double y = float_of(magic - (i >> 1));
            const double d = y * sqrt(x) - 1;
            theorem = fmax(theorem, fabs(y - three_lines(x, i % 2 ? t_odd : t_even)));
            corollary = fmax(corollary, fabs(y - three_lines(x, t_odd)));
            recurrence =
                fmax(recurrence, fabs(newton_step(x, y) * sqrt(x) - 1 + d * d * (3 + d) / 2));
        }
    }
    /* The lines are exact in doubles. The recurrence is an identity, so only the eight roundings
     * of its two sides are allowed for. */
    const bool holds[] = {print_row("Theorem 3.1: seed less three lines", 0, theorem),
                          print_row("Corollary: the same with one t", 0x1p-24, corollary),
                          print_row("Newton step: d' + d^2 (3 + d) / 2", 0x1p-50, recurrence)};
    return holds[0] && holds[1] && holds[2];
}

/* How far each way may be from the paper's figure. */
static double tolerance(way how, claim what) {
    /* The paper's t is real, and R is whole: that moves the seed by up to 2^-24, and each step
     * passes on a ninth of an error, or less. The figure is also rounded to its last digit. */
    const double real = what.last_digit + 0x1p-24 / pow(9, what.steps);
    if (how == REAL || what.steps == 0) {
        return real;
    }
    /* The listing's last step has four roundings of 2^-24; two of them count half. */
    if (how == LISTING) {
        return real + 3 * 0x1p-24;
    }
    /* What levels 1 and 2 promise. */
    return real + (what.steps == 1 ? 0x1p-14 : 0x1p-20);
}

/* The classic constant has no figure in the paper. It must not beat the derived one. */
static bool check_bound(claim what, bool is_classic) {
    double worst[WAY_COUNT];
    bool holds = true;
    what.magic = is_classic ? CLASSIC_MAGIC : what.magic;
    for (int how = 0; how < WAY_COUNT; how++) {
        worst[how] = worst_error((way)how, what, 1);
        holds &= is_classic || fabs(worst[how] - what.bound) <= tolerance((way)how, what);
    }
    holds &= worst[REAL] >= what.bound - tolerance(REAL, what);
    char name[64];
    char bound[16] = "";
    snprintf(name, sizeof name, "%s error, %d steps, R = %08X",
             what.measure == RELATIVE ? "relative" : "absolute", what.steps, what.magic);
    if (!is_classic) {
        snprintf(bound, sizeof bound, "%.6e", what.bound);
    }
    printf("| %-44s | %-12s | %.6e | %.6e | %.6e | %-8s |\n", name, bound, worst[REAL],
           worst[LISTING], worst[HARDWARE], holds ? "yes" : "NO");
    return holds;
}

bool check_bounds(void) {
    bool holds = true;
    for (int c = 0; c < CLAIM_COUNT; c++) {
        holds &= check_bound(CLAIMS[c], false);
        holds &= check_bound(CLAIMS[c], true);
    }
    return holds;
}
