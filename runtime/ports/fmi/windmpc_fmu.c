/* The FMU's life cycle and its step. SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_fmu.h"

#include <string.h>

#define LONGEST_STEP 1e7 /* s */
#define SLACK 1e-3       /* s; an importer's clock gathers rounding errors */

fmi2Status windmpc_fmu_fail(fmi2Component component, const char *why)
{
    const windmpc_fmu *fmu = (const windmpc_fmu *)component;
    if (fmu && fmu->logger) {
        fmu->logger(fmu->environment, fmu->name, fmi2Error, "logStatusError", why);
    }
    return fmi2Error;
}

const char *fmi2GetTypesPlatform(void) { return fmi2TypesPlatform; }
const char *fmi2GetVersion(void) { return fmi2Version; }

/* Only errors are logged, and those always. */
fmi2Status fmi2SetDebugLogging(fmi2Component component, fmi2Boolean on, size_t count,
                               const fmi2String categories[])
{
    (void)on, (void)count, (void)categories;
    return component ? fmi2OK : fmi2Error;
}

fmi2Status fmi2Reset(fmi2Component component)
{
    if (!component) return fmi2Error;
    windmpc_fmu_state *state = &((windmpc_fmu *)component)->state;
    memset(state, 0, sizeof *state);
    for (int i = 0; i < WINDMPC_TURBINES; i++) state->inputs.online[i] = 1;
    state->outputs.status = WINDMPC_FMU_NO_ANSWER;
    return windmpc_init(&((windmpc_fmu *)component)->controller, &windmpc_design) == 0
               ? fmi2OK
               : windmpc_fmu_fail(component, "windmpc_init refused the design");
}

static fmi2Component refuse(const fmi2CallbackFunctions *host, fmi2String name, const char *why)
{
    if (host->logger) {
        host->logger(host->componentEnvironment, name, fmi2Error, "logStatusError", why);
    }
    return NULL;
}

fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid, fmi2String resources,
                              const fmi2CallbackFunctions *host, fmi2Boolean visible,
                              fmi2Boolean logging)
{
    (void)resources, (void)visible, (void)logging;
    if (!host) return NULL;
    if (!name) name = "";
    if (type != fmi2CoSimulation) return refuse(host, name, "this FMU is for co-simulation only");
    if (!guid || strcmp(guid, WINDMPC_FMU_GUID) != 0) {
        return refuse(host, name, "modelDescription.xml is of another export than this binary");
    }
    if (!host->allocateMemory || !host->freeMemory) {
        return refuse(host, name, "the importer must supply allocateMemory and freeMemory");
    }
    windmpc_fmu *fmu = (windmpc_fmu *)host->allocateMemory(1, sizeof *fmu + strlen(name) + 1);
    if (!fmu) return refuse(host, name, "out of memory");
    fmu->logger = host->logger;
    fmu->allocate = host->allocateMemory;
    fmu->release = host->freeMemory;
    fmu->environment = host->componentEnvironment;
    fmu->name = (char *)memcpy(fmu + 1, name, strlen(name) + 1);
    if (fmi2Reset(fmu) == fmi2OK) return fmu;
    fmi2FreeInstance(fmu);
    return NULL;
}

void fmi2FreeInstance(fmi2Component component)
{
    if (component) ((windmpc_fmu *)component)->release(component);
}

static fmi2Status pass(fmi2Component component, int32_t from, int32_t to, const char *otherwise)
{
    windmpc_fmu *fmu = (windmpc_fmu *)component;
    if (!fmu || fmu->state.phase != from) return windmpc_fmu_fail(fmu, otherwise);
    fmu->state.phase = to;
    return fmi2OK;
}

/* The first communication step sets the time. */
fmi2Status fmi2SetupExperiment(fmi2Component component, fmi2Boolean has_tolerance,
                               fmi2Real tolerance, fmi2Real start, fmi2Boolean has_stop,
                               fmi2Real stop)
{
    (void)has_tolerance, (void)tolerance, (void)start, (void)has_stop, (void)stop;
    return pass(component, WINDMPC_INSTANTIATED, WINDMPC_INSTANTIATED,
                "fmi2SetupExperiment needs a new or reset instance");
}

fmi2Status fmi2EnterInitializationMode(fmi2Component component)
{
    return pass(component, WINDMPC_INSTANTIATED, WINDMPC_INITIALISING,
                "fmi2EnterInitializationMode needs a new or reset instance");
}

fmi2Status fmi2ExitInitializationMode(fmi2Component component)
{
    return pass(component, WINDMPC_INITIALISING, WINDMPC_RUNNING,
                "fmi2ExitInitializationMode came outside the initialisation");
}

fmi2Status fmi2Terminate(fmi2Component component)
{
    return pass(component, WINDMPC_RUNNING, WINDMPC_TERMINATED, "fmi2Terminate came outside a run");
}

/* The controller steps at each whole second from its start that lies in [time, time + size). */
fmi2Status fmi2DoStep(fmi2Component component, fmi2Real time, fmi2Real size, fmi2Boolean no_return)
{
    (void)no_return;
    if (pass(component, WINDMPC_RUNNING, WINDMPC_RUNNING, "fmi2DoStep came outside a run")) {
        return fmi2Error;
    }
    windmpc_fmu_state *state = &((windmpc_fmu *)component)->state;
    const double gap = time - (state->steps ? state->time : time);
    if (!(size >= 0 && size <= LONGEST_STEP)) {
        return windmpc_fmu_fail(component, "the communication step must be from 0 to 1e7 s");
    }
    if (!(gap >= -SLACK && gap <= SLACK)) {
        return windmpc_fmu_fail(component, "a communication step must start where the last ended");
    }
    if (state->steps == 0) state->start = time;
    const double end = time - state->start + size - (size < 2 * SLACK ? size / 2 : SLACK);
    for (; state->steps < end && state->steps < INT32_MAX; state->steps++) {
        windmpc_step(&((windmpc_fmu *)component)->controller, &state->inputs, &state->outputs);
    }
    state->time = time + size;
    return fmi2OK;
}
