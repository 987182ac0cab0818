/* What every FMU must export, though modelDescription.xml does not offer it.
 * SPDX-License-Identifier: Apache-2.0
 */
#include "windmpc_fmu.h"

static fmi2Status no_derivatives(fmi2Component component)
{
    return windmpc_fmu_fail(component, "this FMU has no derivatives");
}

fmi2Status fmi2GetDirectionalDerivative(fmi2Component component, const fmi2ValueReference outputs[],
                                        size_t output_count, const fmi2ValueReference inputs[],
                                        size_t input_count, const fmi2Real seed[],
                                        fmi2Real result[])
{
    (void)outputs, (void)output_count, (void)inputs, (void)input_count, (void)seed, (void)result;
    return no_derivatives(component);
}

#define WINDMPC_NO_DERIVATIVES(function, type)                                                     \
    fmi2Status function(fmi2Component component, const fmi2ValueReference references[],            \
                        size_t count, const fmi2Integer orders[], type values[])                   \
    {                                                                                              \
        (void)references, (void)count, (void)orders, (void)values;                                 \
        return no_derivatives(component);                                                          \
    }

WINDMPC_NO_DERIVATIVES(fmi2SetRealInputDerivatives, const fmi2Real)
WINDMPC_NO_DERIVATIVES(fmi2GetRealOutputDerivatives, fmi2Real)

fmi2Status fmi2CancelStep(fmi2Component component)
{
    return windmpc_fmu_fail(component, "a step of this FMU is never pending");
}

/* A step is never pending or cut short, so there is no status to ask for. */
#define WINDMPC_NO_STATUS(function, type)                                                          \
    fmi2Status function(fmi2Component component, const fmi2StatusKind kind, type *value)           \
    {                                                                                              \
        (void)component, (void)kind, (void)value;                                                  \
        return fmi2Discard;                                                                        \
    }

WINDMPC_NO_STATUS(fmi2GetStatus, fmi2Status)
WINDMPC_NO_STATUS(fmi2GetRealStatus, fmi2Real)
WINDMPC_NO_STATUS(fmi2GetIntegerStatus, fmi2Integer)
WINDMPC_NO_STATUS(fmi2GetBooleanStatus, fmi2Boolean)
WINDMPC_NO_STATUS(fmi2GetStringStatus, fmi2String)
