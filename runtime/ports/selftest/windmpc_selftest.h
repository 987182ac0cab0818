/* Commissioning test: steps the controller through stored inputs, some of them faulty, and
 * compares each output with that of the Python reference. It needs no more than the controller.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_SELFTEST_H
#define WINDMPC_SELFTEST_H

#include "windmpc.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Scratch space. It is large, so make it static. */
typedef struct {
    windmpc_controller controller;
    windmpc_input input;
    windmpc_output output;
} windmpc_selftest_memory;

typedef struct {
    double worst_error;     /* W, over all turbines and steps */
    int32_t first_bad_step; /* counted from 0; -1 if there is none */
} windmpc_selftest_report;

/* Returns 0 if every set-point is within the tolerance and every status and flag is the same. */
int32_t windmpc_selftest(windmpc_selftest_memory *memory, const windmpc_config *config,
                         windmpc_selftest_report *report);

/* In the stored winds and demands this stands for NaN, which C cannot write without math.h. */
#define WINDMPC_SELFTEST_NAN (-1e300)

extern const int32_t windmpc_selftest_steps;
extern const double windmpc_selftest_tolerance; /* W */
extern const windmpc_input windmpc_selftest_inputs[];
extern const windmpc_output windmpc_selftest_answers[];

#ifdef __cplusplus
}
#endif

#endif
