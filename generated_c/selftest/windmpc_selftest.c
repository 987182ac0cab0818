/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_selftest.h"

#include "../src/windmpc_port.h"

static void restore_nan(double *value)
{
    const uint64_t quiet_nan = UINT64_C(0x7FF8000000000000);
    if (*value <= WINDMPC_SELFTEST_NAN / 2) {
        WINDMPC_MEMCPY(value, &quiet_nan, sizeof quiet_nan);
    }
}

static int agrees(const windmpc_output *output, const windmpc_output *answer, double *worst_error)
{
    const double allowed = WINDMPC_TURBINES * windmpc_selftest_tolerance;
    int same = output->status == answer->status && output->set_by == answer->set_by &&
               output->limited == answer->limited &&
               WINDMPC_FABS(output->target - answer->target) <= allowed &&
               WINDMPC_FABS(output->available - answer->available) <= allowed &&
               WINDMPC_FABS(output->firm - answer->firm) <= allowed &&
               WINDMPC_FABS(output->uncertainty - answer->uncertainty) <= allowed;
    for (int i = 0; i < WINDMPC_TURBINES; i++) {
        const double error = WINDMPC_FABS(output->setpoints[i] - answer->setpoints[i]);
        if (error > *worst_error) {
            *worst_error = error;
        }
        if (!(error <= windmpc_selftest_tolerance) || output->rejected[i] != answer->rejected[i]) {
            same = 0;
        }
    }
    return same;
}

int32_t windmpc_selftest(windmpc_selftest_memory *memory, const windmpc_config *config,
                         windmpc_selftest_report *report)
{
    report->worst_error = 0.0;
    report->first_bad_step = -1;
    if (windmpc_init(&memory->controller, config) != 0) {
        report->first_bad_step = 0;
        return 1;
    }
    for (int32_t step = 0; step < windmpc_selftest_steps; step++) {
        WINDMPC_MEMCPY(&memory->input, &windmpc_selftest_inputs[step], sizeof memory->input);
        restore_nan(&memory->input.demand);
        restore_nan(&memory->input.meter);
        restore_nan(&memory->input.frequency);
        for (int i = 0; i < WINDMPC_TURBINES; i++) {
            restore_nan(&memory->input.wind[i]);
        }
        windmpc_step(&memory->controller, &memory->input, &memory->output);
        if (!agrees(&memory->output, &windmpc_selftest_answers[step], &report->worst_error) &&
            report->first_bad_step < 0) {
            report->first_bad_step = step;
        }
    }
    return report->first_bad_step >= 0;
}
