/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_plc.h"

#include "../selftest/windmpc_selftest.h"

/* An online change may move the function block or reload this library. Either would leave the
 * controller with dead pointers, so a step first checks that both are where they were. */
typedef struct {
    const void *home;
    const windmpc_config *config;
    windmpc_selftest_memory work;
} instance;

static int usable(const void *memory)
{
    return memory && (uintptr_t)memory % 8 == 0;
}

int32_t windmpc_plc_start(void *memory, uint32_t memory_bytes, uint32_t input_bytes,
                          uint32_t output_bytes, uint32_t checksum)
{
    instance *self = (instance *)memory;
    windmpc_selftest_report report;

    if (!usable(memory) || memory_bytes < sizeof *self) {
        return WINDMPC_PLC_BAD_MEMORY;
    }
    self->home = 0;
    if (checksum != windmpc_checksum(&windmpc_design)) {
        return WINDMPC_PLC_OTHER_DESIGN;
    }
    if (input_bytes < sizeof(windmpc_input) || output_bytes < sizeof(windmpc_output)) {
        return WINDMPC_PLC_BAD_MEMORY;
    }
    if (windmpc_selftest(&self->work, &windmpc_design, &report) != 0 ||
        windmpc_init(&self->work.controller, &windmpc_design) != 0) {
        return WINDMPC_PLC_SELFTEST_FAILED;
    }
    self->home = memory;
    self->config = &windmpc_design;
    return WINDMPC_PLC_OK;
}

int32_t windmpc_plc_step(void *memory, const windmpc_input *input, windmpc_output *output)
{
    instance *self = (instance *)memory;

    if (!usable(memory) || !usable(input) || !usable(output)) {
        return WINDMPC_PLC_BAD_MEMORY;
    }
    if (self->home != memory || self->config != &windmpc_design) {
        return WINDMPC_PLC_NOT_STARTED;
    }
    windmpc_step(&self->work.controller, input, output);
    return WINDMPC_PLC_OK;
}
