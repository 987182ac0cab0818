/* Saves and restores an instance, in memory or as bytes. SPDX-License-Identifier: Apache-2.0 */
#include <string.h>

#include "windmpc_fmu.h"
#include "windmpc_step.h"

typedef struct {
    windmpc_state controller;
    windmpc_fmu_state rest;
} snapshot;

/* As bytes, a state is followed by this, which ties it to its export and shows any damage. */
typedef uint64_t seal;

enum { SERIALISED_BYTES = sizeof(snapshot) + sizeof(seal) };

/* FNV-1a. */
static seal digest(seal hash, const char *bytes, size_t count)
{
    while (count--) hash = (hash ^ (unsigned char)*bytes++) * UINT64_C(0x100000001B3);
    return hash;
}

static seal seal_of(const fmi2Byte *state)
{
    const seal origin =
        digest(UINT64_C(0xCBF29CE484222325), WINDMPC_FMU_GUID, sizeof WINDMPC_FMU_GUID);
    return digest(origin + sizeof(void *), state, sizeof(snapshot));
}

/* Makes room for a snapshot, unless `*saved` has it already. */
static fmi2Status allocate(fmi2Component component, fmi2FMUstate *saved)
{
    if (!*saved) *saved = ((windmpc_fmu *)component)->allocate(1, sizeof(snapshot));
    return *saved ? fmi2OK : windmpc_fmu_fail(component, "out of memory");
}

static fmi2Status null_pointer(fmi2Component component)
{
    return windmpc_fmu_fail(component, "a pointer is null");
}

fmi2Status fmi2GetFMUstate(fmi2Component component, fmi2FMUstate *saved)
{
    windmpc_fmu *fmu = (windmpc_fmu *)component;
    if (!component || !saved) return null_pointer(component);
    if (allocate(component, saved) != fmi2OK) return fmi2Error;
    snapshot *copy = (snapshot *)*saved;
    memcpy(&copy->controller, windmpc_state_of(&fmu->controller), sizeof copy->controller);
    memcpy(&copy->rest, &fmu->state, sizeof copy->rest);
    return fmi2OK;
}

fmi2Status fmi2SetFMUstate(fmi2Component component, fmi2FMUstate saved)
{
    windmpc_fmu *fmu = (windmpc_fmu *)component;
    const snapshot *copy = (const snapshot *)saved;
    if (!component || !saved) return null_pointer(component);
    memcpy(windmpc_state_of(&fmu->controller), &copy->controller, sizeof copy->controller);
    memcpy(&fmu->state, &copy->rest, sizeof copy->rest);
    return fmi2OK;
}

fmi2Status fmi2FreeFMUstate(fmi2Component component, fmi2FMUstate *saved)
{
    if (!component) return fmi2Error;
    if (saved && *saved) {
        ((windmpc_fmu *)component)->release(*saved);
        *saved = NULL;
    }
    return fmi2OK;
}

fmi2Status fmi2SerializedFMUstateSize(fmi2Component component, fmi2FMUstate saved, size_t *size)
{
    if (!saved || !size) return null_pointer(component);
    *size = SERIALISED_BYTES;
    return fmi2OK;
}

fmi2Status fmi2SerializeFMUstate(fmi2Component component, fmi2FMUstate saved, fmi2Byte bytes[],
                                 size_t size)
{
    if (!saved || !bytes) return null_pointer(component);
    if (size < SERIALISED_BYTES) return windmpc_fmu_fail(component, "too few bytes for a state");
    memcpy(bytes, saved, sizeof(snapshot));
    const seal closed = seal_of(bytes);
    memcpy(bytes + sizeof(snapshot), &closed, sizeof closed);
    return fmi2OK;
}

fmi2Status fmi2DeSerializeFMUstate(fmi2Component component, const fmi2Byte bytes[], size_t size,
                                   fmi2FMUstate *saved)
{
    if (!component || !bytes || !saved) return null_pointer(component);
    if (size >= SERIALISED_BYTES) {
        const seal expected = seal_of(bytes);
        if (memcmp(bytes + sizeof(snapshot), &expected, sizeof expected) == 0) {
            *saved = NULL; /* the standard does not say that it comes initialised */
            if (allocate(component, saved) != fmi2OK) return fmi2Error;
            memcpy(*saved, bytes, sizeof(snapshot));
            return fmi2OK;
        }
    }
    return windmpc_fmu_fail(component, "this state is damaged, or is of another export");
}
