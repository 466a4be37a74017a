#include "formats.h"

#include "exits.h"

#include <stdio.h>

const char *format_name(const rsqrt_config *config) {
    static const char *const NAMES[] = {"binary16", "bfloat16", "tf32", "binary32", "binary64"};
    static char widths[32];
    for (size_t i = 0; i < sizeof NAMES / sizeof NAMES[0]; i++) {
        rsqrt_config named = *config;
        require(rsqrt_set_format(&named, NAMES[i]));
        if (named.exp_w == config->exp_w && named.man_w == config->man_w) {
            return NAMES[i];
        }
    }
    snprintf(widths, sizeof widths, "e%dm%d", config->exp_w, config->man_w);
    return widths;
}
