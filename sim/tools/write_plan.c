/* Writes the model's plans as Verilog: `write_plan NAME` gives rtl/rsqrt_NAME.vh. */
#include "plan.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char *const FORMATS[] = {"bfloat16", "binary16", "binary32", "binary64"};
static const char NOTICE[] = "// Written by `make headers` from cmodel/plan_rules.h, which derives "
                             "each number.\n";
#define WAIVE                                                                                      \
    "/* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh\n"
#define RESTORE "/* verilator lint_restore */\n"

/* The columns of a step's row. */
static const char *const FIELDS[] = {
    "SQUARE_FIRST", "M_FRAC",        "Y_W",    "Y_FRAC",      "PRODUCT_W", "PRODUCT_FRAC",
    "RESIDUAL_W",   "RESIDUAL_FRAC", "OFFSET", "OFFSET_FRAC", "CURVE_W",   "TILT",
    "GAIN",         "ROUNDS",        "NEXT_W", "NEXT_FRAC",   "IN_LOGIC",  "STAGES"};
enum { FIELD_COUNT = sizeof FIELDS / sizeof FIELDS[0], FIELDS_PER_LINE = 9 };

typedef void plan_writer(const rsqrt_plan *plan, const char *format);

static void for_each_plan(plan_writer *write) {
    for (size_t f = 0; f < sizeof FORMATS / sizeof FORMATS[0]; f++) {
        rsqrt_config config = rsqrt_default_config();
        config.subnormals = false;
        rsqrt_set_format(&config, FORMATS[f]);
        for (config.level = 0; config.level <= 4; config.level++) {
            for (int tuned = 0; tuned <= (config.level == 1 || config.level == 2); tuned++) {
                rsqrt_plan plan;
                config.tuned = tuned;
                rsqrt_make_plan(&config, &plan);
                write(&plan, FORMATS[f]);
            }
        }
    }
}

static int key(const rsqrt_plan *plan) {
    return 100 * plan->config.man_w + 10 * plan->config.level + plan->config.tuned;
}

static void end_line(const rsqrt_plan *plan, const char *format) {
    printf("  // %s level %d%s\n", format, plan->config.level, plan->config.tuned ? " tuned" : "");
}

static void write_summary(const rsqrt_plan *plan, const char *format) {
    printf("    %4d: rsqrt_plan = {64'h%016" PRIX64 ", 64'h%011" PRIX64
           ", 32'd%d, 32'd%d, 32'd%d};",
           key(plan), plan->magic, rsqrt_schedule_refinement(plan).multiplies, plan->seed_w,
           plan->seed_frac, plan->steps);
    end_line(plan, format);
}

static void write_steps(const rsqrt_plan *plan, const char *format) {
    for (int i = 0; i < plan->steps; i++) {
        const rsqrt_step_plan *s = &plan->step[i];
        const int values[FIELD_COUNT] = {s->square_first,
                                         s->m_frac,
                                         s->y_w,
                                         s->y_frac,
                                         s->product_w,
                                         s->product_frac,
                                         s->residual_w,
                                         s->residual_frac,
                                         s->offset,
                                         s->offset_frac,
                                         s->curve_w,
                                         s->tilt,
                                         s->gain,
                                         s->rounds,
                                         s->next_w,
                                         s->next_frac,
                                         rsqrt_updates_in_logic(plan, i),
                                         rsqrt_schedule_step(plan, i).stages};
        printf("      %d: row = {", 10 * key(plan) + i);
        end_line(plan, format);
        for (int f = 0; f < FIELD_COUNT; f++) {
            const int magnitude = values[f] < 0 ? -values[f] : values[f];
            printf("%s%s32'd%d%s", f % FIELDS_PER_LINE ? " " : "        ", values[f] < 0 ? "-" : "",
                   magnitude, f + 1 < FIELD_COUNT ? "," : "};");
            printf("%s", (f + 1) % FIELDS_PER_LINE ? "" : "\n");
        }
    }
}

static void write_plan_header(void) {
    printf(
        "// The widths and coefficients of each configuration, chosen at elaboration.\n%s"
        "// A key is 100 * MAN_W + 10 * LEVEL + TUNED.\n\n"
        "// {magic constant, Newton and rounding stages that multiply, seed bits, seed fraction\n"
        "// bits, steps}\n" WAIVE "function [223:0] rsqrt_plan(input integer key);\n" RESTORE
        "  case (key)\n",
        NOTICE);
    for_each_plan(write_summary);
    printf("    default: rsqrt_plan = 224'd0;\n  endcase\nendfunction\n\n"
           "// The columns of a step's row: the parameters of rsqrt_newton.\n");
    for (int f = 0; f < FIELD_COUNT; f++) {
        printf("localparam PLAN_%s = %d;\n", FIELDS[f], f);
    }
    printf("\n" WAIVE "function integer rsqrt_step_plan(input integer key, input integer step, "
           "input integer column);\n"
           "  reg [%d:0] row;\n" RESTORE "  begin\n    case (10 * key + step)\n",
           32 * FIELD_COUNT - 1);
    for_each_plan(write_steps);
    printf("      default: row = %d'd0;\n    endcase\n"
           "    rsqrt_step_plan = row[32*(%d-column)+:32];\n  end\nendfunction\n",
           32 * FIELD_COUNT, FIELD_COUNT - 1);
}

static void write_depth(const rsqrt_plan *plan, const char *format) {
    int depth = 0;
    rsqrt_full_depth(&plan->config, &depth);
    if (!plan->config.tuned) {
        printf("      %4d: rsqrt_full_depth = %2d;", key(plan), depth);
        end_line(plan, format);
    }
}

static void write_depth_header(void) {
    rsqrt_config config = rsqrt_default_config();
    int with_subnormals = 0;
    int without = 0;
    rsqrt_full_depth(&config, &with_subnormals);
    config.subnormals = false;
    rsqrt_full_depth(&config, &without);
    printf("// The clocks that LATENCY = -1 stands for. Include this inside a module, then:\n"
           "//   localparam DEPTH = rsqrt_full_depth(MAN_W, LEVEL, SUBNORMALS);\n%s" WAIVE
           "function integer rsqrt_full_depth(input integer man_w, input integer level, "
           "input integer subnormals);\n" RESTORE "  begin\n    case (100 * man_w + 10 * level)\n",
           NOTICE);
    for_each_plan(write_depth);
    printf("      default: rsqrt_full_depth = 0;\n    endcase\n"
           "    rsqrt_full_depth = rsqrt_full_depth + %d * subnormals;\n  end\nendfunction\n",
           with_subnormals - without);
}

static void write_constants_header(void) {
    printf("// (t - 2) / 4 to 52 bits, for the seed alone and for Newton steps.\n%s" WAIVE
           "function [63:0] rsqrt_magic_fraction(input newton);\n" RESTORE
           "  rsqrt_magic_fraction = newton ? 64'h%" PRIX64 " : 64'h%" PRIX64 ";\nendfunction\n",
           NOTICE, NEWTON_MAGIC, SEED_MAGIC);
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "plan") == 0) {
        write_plan_header();
    } else if (argc == 2 && strcmp(argv[1], "depth") == 0) {
        write_depth_header();
    } else if (argc == 2 && strcmp(argv[1], "constants") == 0) {
        write_constants_header();
    } else {
        fputs("usage: write_plan plan|depth|constants\n", stderr);
        return 2;
    }
    return 0;
}
