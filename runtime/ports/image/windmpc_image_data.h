/* What a process image holds. SPDX-License-Identifier: Apache-2.0 */
#ifndef WINDMPC_IMAGE_DATA_H
#define WINDMPC_IMAGE_DATA_H

#include "windmpc.h"
#include "windmpc_slots.h"

enum { WINDMPC_PERIOD_MS = 1000 };

/* The ages beyond which a value is missing. */
typedef struct {
    uint32_t measurement_ms;
    uint32_t order_ms; /* for the demand, the reserve and the export limit */
} windmpc_watchdogs;

typedef struct {
    double value;
    uint64_t written_ms;
    uint8_t given; /* whether it has been written since the last reset */
} windmpc_image_value;

typedef struct {
    windmpc_watchdogs watchdogs;
    uint64_t due_ms;     /* of the next step */
    uint64_t settled_ms; /* a period after the last value that came for the first time */
    windmpc_image_value values[WINDMPC_IN_END];
    windmpc_input input;
    windmpc_output output;
    uint32_t steps, refused; /* the port counts the values that it could not use */
    int answered;            /* whether the last step had a measured power */
} windmpc_image;

#endif
