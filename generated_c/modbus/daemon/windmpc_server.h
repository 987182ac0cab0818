/* All that the daemon decides, with no socket and no clock: which map a request is for, whether
 * its master may write, and what goes into the log. Each map has a controller of its own.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_SERVER_H
#define WINDMPC_SERVER_H

#include "../windmpc_cyclic.h"
#include "../windmpc_registers.h"
#include "windmpc_access.h"
#include "windmpc_parser.h"

typedef struct {
    windmpc_cyclic_settings cyclic; /* its watchdog is the first map's too */
    uint32_t min_step_ms;
    windmpc_allow_list allowed[WINDMPC_ROLES];
} windmpc_server_settings;

typedef struct {
    uint32_t status, rejected;
} windmpc_health;

typedef struct {
    windmpc_registers first;
    windmpc_cyclic cyclic;
    windmpc_access access;
    windmpc_log log;                            /* it keeps the time */
    windmpc_health first_health, cyclic_health; /* as last logged */
} windmpc_server;

typedef struct {
    unsigned exception; /* 0 for none */
    windmpc_range read;
    uint8_t bytes[2 * WINDMPC_MOST_READ];
} windmpc_reply;

/* Returns what windmpc_init returns. `put` takes the lines of the log. */
int32_t windmpc_server_init(windmpc_server *server, const windmpc_config *config,
                            const windmpc_server_settings *settings, int (*put)(const char *),
                            uint64_t now_ms);

/* Sets the time and does what is due. Call it before a request, and at `cyclic.due_ms`. */
void windmpc_server_advance(windmpc_server *server, uint64_t now_ms);

/* Runs a frame that is whole. */
void windmpc_server_answer(windmpc_server *server, const windmpc_master *master,
                           const uint8_t *frame, size_t length, windmpc_reply *reply);

#endif
