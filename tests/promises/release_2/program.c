/* A user's program for row5: the site's and the grid's members, then the cyclic map behind a
 * Modbus stack of its own. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "modbus/windmpc_cyclic.h"
#include "windmpc.h"

#define CHECK(condition) if (!(condition)) return printf("line %d\n", __LINE__), 1

static windmpc_controller controller, copy;
static windmpc_cyclic map;
static windmpc_config config;

static int put(uint32_t address, float value, uint64_t now)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    const uint8_t bytes[] = {bits >> 24, bits >> 16, bits >> 8, bits};
    return windmpc_cyclic_has(address, 2, 1) &&
           windmpc_cyclic_write(&map, address, 2, bytes, now).kind == WINDMPC_NO_COMPLAINT;
}

static uint32_t get(uint32_t address, uint64_t now)
{
    uint8_t bytes[4];
    windmpc_cyclic_read(&map, address, 2, bytes, now);
    return (uint32_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
}

static int use_the_step(void)
{
    windmpc_input in = {15e6, 0, {13, 13, 13, 13, 13}, {10, 10, 10, 10, 10},
                        {1.267, 1.267, 1.267, 1.267, 1.267}, {122.9, 122.9, 122.9, 122.9, 122.9},
                        {3e6, 3e6, 3e6, 3e6, 3e6}, {0}, {1, 1, 1, 1, 1}, 0, 0, 15e6, 50, 0, 0};
    windmpc_output out, again;

    config = windmpc_design;
    config.meter = config.reads_reserve = config.wake_preview = config.deep_wakes = 1;
    config.nominal_hz = 50, config.over_hz = 50.2, config.under_hz = 49.8, config.droop = 0.05;
    config.export_limit = 14e6;
    CHECK(windmpc_init(&controller, &config) == 0);
    windmpc_step(&controller, &in, &out);
    CHECK(out.status == WINDMPC_OPTIMAL && out.set_by == WINDMPC_SET_BY_EXPORT_LIMIT);
    CHECK(fabs(out.target - 14e6) < 1 && out.firm > 0 && out.available >= out.firm);

    copy = controller;
    in.meter = NAN, in.frequency = 0, in.reserve = -1, in.has_reserve = 1;
    windmpc_step(&controller, &in, &out);
    windmpc_step(&copy, &in, &again);
    CHECK(memcmp(out.setpoints, again.setpoints, sizeof out.setpoints) == 0);
    CHECK(out.rejected[0] ==
          (WINDMPC_REJECTED_METER | WINDMPC_REJECTED_FREQUENCY | WINDMPC_REJECTED_RESERVE));
    return 0;
}

static int use_the_cyclic_map(void)
{
    const windmpc_cyclic_settings settings = {3000, 5000, 0};
    const float signals[] = {13, 10, 1.267f, 122.9f, 3e6f};

    CHECK(windmpc_cyclic_init(&map, &windmpc_design, settings, 0) == 0);
    CHECK(map.due_ms == WINDMPC_PERIOD_MS && windmpc_cyclic_status(&map, 0) == WINDMPC_STALE);
    CHECK(windmpc_cyclic_slot(10002) == WINDMPC_IN_DEMAND && windmpc_cyclic_slot(9000) == -1);
    windmpc_cyclic_hand_over(&map);
    CHECK(put(10000, 123456, 0) && put(10002, 15e6f, 0));
    for (int k = 0; k < 25; ++k) CHECK(put(11000 + 1000 * (k / 5) + 2 * (k % 5), signals[k / 5], 0));
    CHECK(windmpc_cyclic_run(&map, map.due_ms) == 0 && map.due_ms == 2000);
    CHECK(windmpc_cyclic_status(&map, 1000) == WINDMPC_OPTIMAL && get(20008, 1000) == 1);
    CHECK(map.run.steps == 1 && map.run.output.target == 15e6 && get(30002, 1200) == 1200);
    CHECK(windmpc_cyclic_run(&map, 4000) == 1 && get(20014, 4000) == WINDMPC_STALE);
    CHECK(get(20012, 4000) == 25);
    return 0;
}

int main(void)
{
    if (use_the_step() || use_the_cyclic_map()) return 1;
    puts("kept");
    return 0;
}
