/* The controller behind the cyclic map of registers.md, apart from any Modbus stack, socket or
 * clock. It turns registers into the values of a process image, which does the rest.
 * Register contents are bytes in the order of the wire. `now_ms` is any monotonic time.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_CYCLIC_H
#define WINDMPC_CYCLIC_H

#include "../image/windmpc_image_data.h"
#include "windmpc_addresses.h"
#include "windmpc_cyclic_addresses.h"
#include "windmpc_encoding.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    uint32_t watchdog_ms;        /* the age beyond which a measurement is missing */
    uint32_t demand_watchdog_ms; /* the same for the demand, the reserve and the export limit */
    int low_word_first;
} windmpc_cyclic_settings;

/* The two registers of an input. */
typedef struct {
    uint64_t half_ms; /* when the register in `halves` came */
    uint32_t bits;    /* as written */
    uint8_t halves;   /* a bit for the register that waits for the other */
    uint8_t fading;
} windmpc_register_pair;

typedef struct {
    windmpc_controller controller;
    const windmpc_config *config;
    windmpc_cyclic_settings settings;
    uint32_t checksum;
    uint64_t due_ms; /* of the next step; a copy of the image's */
    windmpc_image run;
    struct {
        windmpc_register_pair pairs[WINDMPC_IN_END];
        windmpc_trust demand, reserve, export_limit, measurements;
        int failed_test; /* whether word_test was last written wrong */
    } wire;
} windmpc_cyclic;

/* Returns what windmpc_init returns. */
int32_t windmpc_cyclic_init(windmpc_cyclic *map, const windmpc_config *config,
                            windmpc_cyclic_settings settings, uint64_t now_ms);

/* The slot of the value that a register is half of, or -1. Ages have none. */
int windmpc_cyclic_slot(uint32_t address);

/* Whether all of these registers can be written, or else read. */
int windmpc_cyclic_has(uint32_t address, uint32_t count, int to_write);

windmpc_complaint windmpc_cyclic_write(windmpc_cyclic *map, uint32_t address, uint32_t count,
                                       const uint8_t *bytes, uint64_t now_ms);

void windmpc_cyclic_read(const windmpc_cyclic *map, uint32_t address, uint32_t count,
                         uint8_t *bytes, uint64_t now_ms);

/* Another master writes the demand from now on, and its encoding is not known yet. */
void windmpc_cyclic_hand_over(windmpc_cyclic *map);

/* Steps if `due_ms` has come. Returns 1 if it was so late that a whole step was left out. */
int windmpc_cyclic_run(windmpc_cyclic *map, uint64_t now_ms);

/* The output's status, or WINDMPC_STALE while the set-points must not be used. */
uint32_t windmpc_cyclic_status(const windmpc_cyclic *map, uint64_t now_ms);

#ifdef __cplusplus
}
#endif

#endif
