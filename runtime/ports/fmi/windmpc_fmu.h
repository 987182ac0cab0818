/* One instance of the FMI 2 co-simulation FMU. The importer supplies the FMI headers.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_FMU_H
#define WINDMPC_FMU_H

/* Sources are linked under the model's name. A shared library needs the plain names. */
#if !defined(FMI2_FUNCTION_PREFIX) && !defined(DISABLE_PREFIX)
#define FMI2_FUNCTION_PREFIX windmpc_
#endif

#include "fmi2Functions.h"
#include "windmpc.h"
#include "windmpc_fmu_variables.h"

enum { WINDMPC_INSTANTIATED, WINDMPC_INITIALISING, WINDMPC_RUNNING, WINDMPC_TERMINATED };

/* All that a saved state holds beside the controller's. */
typedef struct {
    windmpc_input inputs;
    windmpc_output outputs;
    double start; /* s; the time of the controller's first step */
    double time;  /* s; the end of the last communication step */
    int32_t steps;
    int32_t phase;
} windmpc_fmu_state;

typedef struct {
    windmpc_controller controller;
    windmpc_fmu_state state;
    fmi2CallbackLogger logger;
    fmi2CallbackAllocateMemory allocate;
    fmi2CallbackFreeMemory release;
    fmi2ComponentEnvironment environment;
    char *name;
} windmpc_fmu;

/* Logs why a call failed, and returns fmi2Error. `component` may be null. */
fmi2Status windmpc_fmu_fail(fmi2Component component, const char *why);

#endif
