/* A fieldbus that is not Modbus, on the process image alone. Prints the line of a failed check. */
#include <stdio.h>

#include "image/windmpc_image.h"

#define CHECK(condition)                                                                           \
    if (!(condition)) return printf("line %d\n", __LINE__), 1

static windmpc_controller controller;
static windmpc_image image;

static void scan(uint64_t now_ms, int turbines)
{
    for (int i = 0; i < turbines; i++) {
        windmpc_image_write(&image, WINDMPC_IN_WIND + i, 13 + 1e-6 * (double)now_ms, now_ms);
        windmpc_image_write(&image, WINDMPC_IN_PITCH + i, 10, now_ms);
        windmpc_image_write(&image, WINDMPC_IN_ROTOR_SPEED + i, 1.267, now_ms);
        windmpc_image_write(&image, WINDMPC_IN_GENERATOR_SPEED + i, 122.9, now_ms);
        windmpc_image_write(&image, WINDMPC_IN_POWER + i, 3e6, now_ms);
    }
}

static uint32_t status_after_run(uint64_t now_ms)
{
    windmpc_image_run(&image, &controller, now_ms);
    return windmpc_image_status(&image, now_ms);
}

int main(void)
{
    const windmpc_watchdogs watchdogs = {1500, 3000};
    windmpc_image_init(&image, watchdogs, 0);
    CHECK(windmpc_init(&controller, &windmpc_design) == 0);

    CHECK(windmpc_image_write(&image, WINDMPC_IN_END, 1, 0) &&
          windmpc_image_write(&image, -1, 1, 0));

    /* The start gate waits for a demand, and for a second with no new slot. */
    scan(900, WINDMPC_TURBINES);
    CHECK(status_after_run(1000) == WINDMPC_IMAGE_STALE);
    windmpc_image_write(&image, WINDMPC_IN_DEMAND, 15e6, 1900);
    CHECK(status_after_run(2000) == WINDMPC_IMAGE_STALE && image.steps == 0);
    scan(2900, WINDMPC_TURBINES);
    CHECK(status_after_run(2999) == WINDMPC_IMAGE_STALE);
    CHECK(status_after_run(3000) == WINDMPC_OPTIMAL && image.output.target == 15e6);
    CHECK(windmpc_image_age(&image, WINDMPC_IN_DEMAND, 3000) == 1100);
    CHECK(windmpc_image_age(&image, WINDMPC_IN_METER, 3000) == INT32_MAX);

    /* Each watchdog has its time. */
    scan(4000, WINDMPC_TURBINES - 1);
    CHECK(status_after_run(4400) == WINDMPC_OPTIMAL && windmpc_image_count_old(&image, 4401) == 5);
    CHECK(status_after_run(5000) == WINDMPC_DEGRADED && image.steps == 3);
    CHECK(image.output.rejected[0] == WINDMPC_REJECTED_DEMAND);
    CHECK(image.output.rejected[WINDMPC_TURBINES - 1] == WINDMPC_REJECTED_DEMAND + 31);

    /* A clock that is held up shows, and loses its steps. A reset keeps the beat. */
    CHECK(windmpc_image_status(&image, 7501) == WINDMPC_IMAGE_STALE);
    CHECK(windmpc_image_run(&image, &controller, 9300) == 1 && image.due_ms == 10300);
    windmpc_image_reset(&image);
    CHECK(image.steps == 0 && image.due_ms == 10300 && !image.values[WINDMPC_IN_DEMAND].given);
    return 0;
}
