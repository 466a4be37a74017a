/* The columns that sim/plots/paper.gp draws. */
#include "operands.h"
#include "options.h"
#include "paper.h"

#include <stdio.h>

static FILE *create(const char *directory, const char *name) {
    char path[4096];
    snprintf(path, sizeof path, "%s/%s", directory, name);
    FILE *file = fopen(path, "w");
    if (!file) {
        refuse("cannot write %s", path);
    }
    return file;
}

/* x, then the error of each claim. Random low bits keep the points off the datapath's grid. */
static void write_errors(FILE *file, way how, uint32_t points) {
    const uint32_t spacing = OPERAND_COUNT / points;
    uint64_t state = 1;
    for (uint32_t i = 0; i < points; i++) {
        const uint32_t x = FIRST_OPERAND + i * spacing + (uint32_t)(next_random(&state) % spacing);
        fprintf(file, "%.9g", float_of(x));
        for (int c = 0; c < CLAIM_COUNT; c++) {
            double error = 0;
            errors_by(how, CLAIMS[c], x, 1, &error);
            fprintf(file, " %.9g", error);
        }
        fputc('\n', file);
    }
    fclose(file);
}

/* R, then the worst error of each claim's measure and steps, as a multiple of its best. */
static void write_scan(FILE *file) {
    for (uint32_t magic = 0x5F360000; magic <= 0x5F3A0000; magic += 0x800) {
        fprintf(file, "%u", magic);
        for (int c = 0; c < CLAIM_COUNT; c++) {
            claim other = CLAIMS[c];
            other.magic = magic;
            fprintf(file, " %.9g", worst_error(REAL, other, 32) / CLAIMS[c].bound);
        }
        fputc('\n', file);
    }
    fclose(file);
}

void write_plot_data(const char *directory) {
    write_errors(create(directory, "real.txt"), REAL, 2048);
    write_errors(create(directory, "hardware.txt"), HARDWARE, 256);
    write_scan(create(directory, "scan.txt"));
}
