/* The whole use of the controller: initialise once, then step once a second.
 * SPDX-License-Identifier: Apache-2.0
 */
#include <stdio.h>

#include "../selftest/windmpc_selftest.h"
#include "windmpc.h"

static windmpc_controller controller; /* too large for a PLC task's stack */

/* Put your measurements here. This one plays back the self-test's first inputs. */
static void measure(int second, windmpc_input *input)
{
    *input = windmpc_selftest_inputs[second];
}

int main(void)
{
    static const char *const meanings[] = {"OPTIMAL", "LIMITED", "DEGRADED", "FALLBACK"};
    static windmpc_input input;
    static windmpc_output output;

    if (windmpc_init(&controller, &windmpc_design) != 0) {
        fputs("the design was refused\n", stderr);
        return 1;
    }
    for (int second = 0; second < 5; second++) {
        measure(second, &input);
        windmpc_step(&controller, &input, &output);

        printf("%d s  demand %.3f MW  %s ", second, input.demand / 1e6, meanings[output.status]);
        for (int i = 0; i < WINDMPC_TURBINES; i++) {
            printf(" %.3f", output.setpoints[i] / 1e6);
        }
        puts(" MW");
    }
    return 0;
}
