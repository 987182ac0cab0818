/* The controller behind the first map of registers.md, apart from any Modbus stack, socket or
 * clock. Register contents are bytes in the order of the wire: high byte first.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_REGISTERS_H
#define WINDMPC_REGISTERS_H

#include "../link/windmpc_session.h"
#include "windmpc_addresses.h"
#include "windmpc_encoding.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    windmpc_session session;
    uint64_t stepped_ms;                     /* when the last input was accepted */
    uint64_t later_ms[WINDMPC_LATER_INPUTS]; /* when each input from `meter` on was written */
    uint32_t later_whole;                    /* a bit for each that is whole and not yet used */
    uint32_t watchdog_ms;
    uint32_t writer;  /* the client whose input is being put together */
    uint32_t written; /* its next address; 0 if no input is under way */
    uint8_t holding[2 * WINDMPC_HOLDING_REGISTERS];
    uint8_t readings[2 * WINDMPC_INPUT_REGISTERS];
    uint32_t min_step_ms; /* faster inputs are passed over; 0 unless it is set after the init */
    uint32_t too_fast;
    windmpc_complaint complaint; /* about the last write */
    windmpc_trust demand, reserve, export_limit, measurements;
    uint8_t fading[WINDMPC_HOLDING_REGISTERS]; /* by the address of each double */
} windmpc_registers;

/* Returns what windmpc_init returns. */
int32_t windmpc_registers_init(windmpc_registers *registers, const windmpc_config *config,
                               uint32_t watchdog_ms);

/* Stores `count` holding registers, which must lie within the map. The write that completes an
 * input runs the step. `client` tells connections apart; `now_ms` is any monotonic time. */
void windmpc_registers_write(windmpc_registers *registers, uint32_t client, uint32_t address,
                             uint32_t count, const uint8_t *bytes, uint64_t now_ms);

/* Whether no new input has come within the watchdog time. */
int windmpc_registers_stale(const windmpc_registers *registers, uint64_t now_ms);

/* Brings `readings`, the input registers, up to date. Call it before serving a read. */
void windmpc_registers_refresh(windmpc_registers *registers, uint64_t now_ms);

#ifdef __cplusplus
}
#endif

#endif
