/* The self-test as a program, for targets that can print. Exit status 0 means passed.
 * SPDX-License-Identifier: Apache-2.0
 */
#include <stdio.h>

#include "windmpc_selftest.h"

int main(void)
{
    static windmpc_selftest_memory memory;
    windmpc_selftest_report report;
    const int32_t failed = windmpc_selftest(&memory, &windmpc_design, &report);

    printf("interface version: %d\n", WINDMPC_INTERFACE_VERSION);
    printf("checksum: %08lx\n", (unsigned long)windmpc_checksum(&windmpc_design));
    printf("controller bytes: %lu\n", (unsigned long)sizeof(windmpc_controller));
    printf("config bytes: %lu\n", (unsigned long)sizeof(windmpc_config));
    printf("worst error: %.3f W in %ld steps, %.0f W allowed\n", report.worst_error,
           (long)windmpc_selftest_steps, windmpc_selftest_tolerance);
    if (failed) {
        printf("result: FAILED, first at step %ld\n", (long)report.first_bad_step);
        return 1;
    }
    puts("result: passed");
    return 0;
}
