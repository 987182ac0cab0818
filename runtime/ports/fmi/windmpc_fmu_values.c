/* Reads and writes the FMU's variables. SPDX-License-Identifier: Apache-2.0 */
#include <stddef.h>
#include <string.h>

#include "windmpc_fmu.h"

typedef char windmpc_integers_have_32_bits[sizeof(fmi2Integer) == sizeof(int32_t) ? 1 : -1];

/* The variable of this size, or null. Value references count the members' elements from 0. */
static char *variable(windmpc_fmu *fmu, fmi2ValueReference reference, size_t size, int to_write)
{
#define WINDMPC_MEMBER(type, name, count) {offsetof(windmpc_fmu_state, name), sizeof(type), count},
    static const struct {
        size_t offset, size, count;
    } members[] = {WINDMPC_FMU_VARIABLES(WINDMPC_MEMBER)};
    size_t index = reference;
    for (size_t k = 0; k < sizeof members / sizeof members[0]; index -= members[k++].count) {
        if (index >= members[k].count) continue;
        const int is_input = members[k].offset < offsetof(windmpc_fmu_state, outputs);
        if (members[k].size != size || (to_write && !is_input)) return NULL;
        return (char *)&fmu->state + members[k].offset + index * size;
    }
    return NULL;
}

/* Copies from `source`, or else to `target`: all of the values, or none. */
static fmi2Status copy(fmi2Component component, const fmi2ValueReference references[], size_t count,
                       size_t size, const void *source, void *target)
{
    windmpc_fmu *fmu = (windmpc_fmu *)component;
    if (!fmu || (count && !(references && (source || target)))) {
        return windmpc_fmu_fail(fmu, "a pointer is null");
    }
    for (size_t k = 0; k < count; k++) {
        if (!variable(fmu, references[k], size, source != NULL)) {
            return windmpc_fmu_fail(fmu, source ? "no input of this type has that value reference"
                                                : "no variable of this type has that reference");
        }
    }
    for (size_t k = 0; k < count; k++) {
        char *place = variable(fmu, references[k], size, 0);
        if (source) {
            memcpy(place, (const char *)source + k * size, size);
        } else {
            memcpy((char *)target + k * size, place, size);
        }
    }
    return fmi2OK;
}

/* No variable is a Boolean or a String, and none has the size 0. */
#define WINDMPC_ACCESSORS(get, set, type, size)                                                    \
    fmi2Status get(fmi2Component component, const fmi2ValueReference references[], size_t count,   \
                   type values[])                                                                  \
    {                                                                                              \
        return copy(component, references, count, size, NULL, (void *)values);                     \
    }                                                                                              \
    fmi2Status set(fmi2Component component, const fmi2ValueReference references[], size_t count,   \
                   const type values[])                                                            \
    {                                                                                              \
        return copy(component, references, count, size, values, NULL);                             \
    }

WINDMPC_ACCESSORS(fmi2GetReal, fmi2SetReal, fmi2Real, sizeof(fmi2Real))
WINDMPC_ACCESSORS(fmi2GetInteger, fmi2SetInteger, fmi2Integer, sizeof(fmi2Integer))
WINDMPC_ACCESSORS(fmi2GetBoolean, fmi2SetBoolean, fmi2Boolean, 0)
WINDMPC_ACCESSORS(fmi2GetString, fmi2SetString, fmi2String, 0)
