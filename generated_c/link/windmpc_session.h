/* A controller that is stepped from afar: the byte order on the wire, and the rule that makes a
 * repeated or overtaken input harmless. The serial link and the Modbus registers share it.
 *
 * On the wire the members of a struct follow each other in the order of windmpc.h, with no
 * padding, most significant byte first. Doubles are IEEE 754 binary64.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_SESSION_H
#define WINDMPC_SESSION_H

#include <stddef.h>

#include "windmpc.h"
#include "windmpc_fields.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    windmpc_controller controller;
    windmpc_input input;
    windmpc_output output;
    const windmpc_config *config;
    uint32_t checksum; /* of the design, computed at the last reset */
    uint32_t sequence; /* of the input that `output` answers */
    uint32_t steps;    /* since the last reset; a client sees a restart by it */
    uint32_t refused;  /* damaged or incomplete inputs since the last reset */
} windmpc_session;

/* Starts afresh. Returns what windmpc_init returns. */
int32_t windmpc_session_reset(windmpc_session *session, const windmpc_config *config);

/* Returns 1 and fills `input` if this is the first input or its sequence number is ahead of the
 * last one, modulo 2^32. The caller must then call windmpc_step. Otherwise returns 0. */
int windmpc_session_accept(windmpc_session *session, uint32_t sequence, const uint8_t *wire);

/* The inputs that may be left out, in their order on the wire. Each is a double. */
enum {
    WINDMPC_LATER_METER,
    WINDMPC_LATER_FREQUENCY,
    WINDMPC_LATER_RESERVE,
    WINDMPC_LATER_EXPORT_LIMIT,
    WINDMPC_LATER_INPUTS
};

/* Adds one of them to the input that was just accepted, which has none without this call.
 * With no `wire`, it is NaN. */
void windmpc_session_add(windmpc_session *session, int later, const uint8_t *wire);

/* Takes the members after `reserve`, as WINDMPC_REST_BYTES bytes. */
void windmpc_session_add_rest(windmpc_session *session, const uint8_t *wire);

/* Writes `output` up to `target`, as WINDMPC_OUTPUT_BYTES bytes. */
void windmpc_session_encode(const windmpc_session *session, uint8_t *wire);

/* Writes it from there up to `limited`, as WINDMPC_GRID_BYTES bytes. */
void windmpc_session_encode_grid(const windmpc_session *session, uint8_t *wire);

/* Writes the rest, as WINDMPC_LAST_BYTES bytes. */
void windmpc_session_encode_last(const windmpc_session *session, uint8_t *wire);

uint32_t windmpc_get32(const uint8_t *wire);

/* Returns the address after the four bytes. */
uint8_t *windmpc_put32(uint8_t *wire, uint32_t value);

#ifdef __cplusplus
}
#endif

#endif
