/* A user's program for row5: every name in the first release's manual. */
#include <math.h>
#include <stdio.h>

#include "windmpc.h"

#define CHECK(condition) if (!(condition)) return printf("line %d\n", __LINE__), 1

static windmpc_controller controller;
static windmpc_config config;

int main(void)
{
    /* By position, as a C89 or C++11 program would write it. */
    windmpc_input in = {15e6, 0, {12.0, 11.2, 10.6, 10.2, 9.8}, {8.3, 6.4, 4.7, 3.2, 1.5},
                        {1.267, 1.267, 1.267, 1.267, 1.267}, {122.9, 122.9, 122.9, 122.9, 122.9},
                        {3e6, 3e6, 3e6, 3e6, 3e6}, {0}, {1, 1, 1, 1, 1}, 0, 0};
    windmpc_output out;
    double sum = 0;

    CHECK(WINDMPC_INTERFACE_VERSION == 1 && WINDMPC_TURBINES == 5 && WINDMPC_HORIZON == 5);
    config = windmpc_design;
    config.ramp = 0.2e6;
    CHECK(windmpc_checksum(&config) != windmpc_checksum(&windmpc_design));
    CHECK(windmpc_init(&controller, &config) == 0);
    windmpc_step(&controller, &in, &out);
    CHECK(out.status == WINDMPC_OPTIMAL && out.iterations > 0);
    for (int i = 0; i < WINDMPC_TURBINES; ++i) {
        CHECK(fabs(out.setpoints[i] - 3e6) <= 0.2e6 + 1 && out.rejected[i] == 0);
        sum += out.setpoints[i];
        in.available[i] = 5e6;
    }
    CHECK(fabs(sum - 15e6) < 1e3);

    in.online[0] = 0;
    in.wind[2] = NAN;
    in.direction = 265;
    in.has_direction = in.has_available = 1;
    windmpc_step(&controller, &in, &out);
    CHECK(out.status == WINDMPC_DEGRADED && out.setpoints[0] == 0);
    CHECK(out.rejected[2] == WINDMPC_REJECTED_WIND && out.rejected[1] == 0);

    config.input_weight = -1;
    CHECK(windmpc_init(&controller, &config) == 1);
    windmpc_step(&controller, &in, &out);
    CHECK(out.status == WINDMPC_FALLBACK && out.setpoints[1] == 0);
    puts("kept");
    return 0;
}
