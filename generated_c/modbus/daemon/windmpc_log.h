/* A log that a flood cannot fill. Each topic has a ration of lines, so one cannot hide another.
 * Beyond it, the topic's latest line waits its turn and says how many were left out.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_LOG_H
#define WINDMPC_LOG_H

#include <stdint.h>

enum { WINDMPC_LOG_BURST = 20, WINDMPC_LOG_INTERVAL_MS = 60000, WINDMPC_LOG_LINE = 200 };

typedef enum {
    WINDMPC_ON_CONNECTIONS,
    WINDMPC_ON_REQUESTS,
    WINDMPC_ON_ACCESS,
    WINDMPC_ON_RIVALS,
    WINDMPC_ON_OWNERS,
    WINDMPC_ON_ENCODING,
    WINDMPC_ON_INPUTS,
    WINDMPC_ON_PACE,
    WINDMPC_ON_READ_BACK,
    WINDMPC_ON_FIRST_STATUS,
    WINDMPC_ON_CYCLIC_STATUS,
    WINDMPC_TOPICS
} windmpc_topic;

typedef struct {
    uint64_t refilled_ms; /* when its ration will be whole again */
    unsigned long held;   /* lines since the last one that was put out */
    char line[WINDMPC_LOG_LINE];
} windmpc_ration;

typedef struct {
    int (*put)(const char *line); /* must not block; returns 0 if it did not take the line */
    uint64_t now_ms;
    windmpc_ration topics[WINDMPC_TOPICS];
} windmpc_log;

/* Sets the time, and puts out the lines whose turn has come. */
void windmpc_log_advance(windmpc_log *log, uint64_t now_ms);

/* Puts out all that waits, as before an exit. */
void windmpc_log_flush(windmpc_log *log);

#ifdef __GNUC__
__attribute__((format(printf, 3, 4)))
#endif
void windmpc_say(windmpc_log *log, windmpc_topic topic, const char *format, ...);

#endif
