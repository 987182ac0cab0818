/* The daemon's command line.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_OPTIONS_H
#define WINDMPC_OPTIONS_H

#include "windmpc_server.h"

typedef struct {
    const char *address;
    uint32_t port;
    int clock_on_stdin;
    windmpc_server_settings server;
} windmpc_options;

/* Returns -1 to go on, or else the exit status, once it has printed the help or the fault. */
int windmpc_read_options(int argc, char **argv, windmpc_options *options);

/* Whether all of `text` is a whole number within these bounds. */
int windmpc_read_number(const char *text, long least, long most, uint32_t *number);

#endif
