/* Three exports in one translation unit: prints each checksum if its self-test passes. */
#include <stdio.h>

#include "north_selftest.h"
#include "south_2_selftest.h"
#include "windmpc_west_selftest.h"

#define TRY(prefix)                                                                  \
    {                                                                                \
        static prefix##_selftest_memory memory;                                      \
        prefix##_selftest_report report;                                             \
        if (prefix##_selftest(&memory, &prefix##_design, &report) == 0) {            \
            printf("%08lx\n", (unsigned long)prefix##_checksum(&prefix##_design));   \
        }                                                                            \
    }

int main(void)
{
    TRY(north)
    TRY(south_2)
    TRY(windmpc_west)
    return 0;
}
