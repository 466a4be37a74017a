/* cc model_example.c $(pkg-config --cflags --libs rsqrt). It is valid C++ too. */
#include <rsqrt.h>
#include <stdio.h>

int main(void) {
    const rsqrt_config config = rsqrt_default_config();
    rsqrt_result y;
    const rsqrt_status status = rsqrt_eval(&config, 0x40000000, RSQRT_RUP, &y);
    if (status != RSQRT_OK) {
        fprintf(stderr, "%s\n", rsqrt_message(status));
        return 1;
    }
    printf("%08X %02X\n", (unsigned)y.bits, y.flags); /* 3F3504F4 01 */
    return 0;
}
