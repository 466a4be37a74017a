#include "options.h"
#include "paper.h"

#include <stdio.h>

int main(int argc, char **argv) {
    if (argc != 2) {
        refuse("usage: paper DIRECTORY, where the data of the plots goes");
    }
    printf("| %-44s | %-12s | %-12s | %-12s | %-12s | %-8s |\n",
           "worst over all 2^24 operands in [1, 4)", "paper", "real", "listing", "hardware",
           "agrees");
    puts("|---|---|---|---|---|---|");
    const bool theorems_hold = check_theorems();
    const bool bounds_hold = check_bounds();
    puts("");
    time_listing();
    write_plot_data(argv[1]);
    return theorems_hold && bounds_hold ? 0 : EXIT_MISMATCH;
}
