/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_log.h"

#include <stdarg.h>
#include <stdio.h>

static void put_out(windmpc_log *log, windmpc_ration *topic)
{
    char line[WINDMPC_LOG_LINE + 64];
    if (topic->held == 0) return;
    if (topic->held == 1) {
        snprintf(line, sizeof line, "%s\n", topic->line);
    } else {
        snprintf(line, sizeof line, "%s (%lu lines of this kind left out)\n", topic->line,
                 topic->held - 1);
    }
    if (!log->put(line)) return;
    if (topic->refilled_ms < log->now_ms) topic->refilled_ms = log->now_ms;
    topic->refilled_ms += WINDMPC_LOG_INTERVAL_MS;
    topic->held = 0;
}

static void offer(windmpc_log *log, windmpc_ration *topic)
{
    const uint64_t credit = (uint64_t)(WINDMPC_LOG_BURST - 1) * WINDMPC_LOG_INTERVAL_MS;
    if (topic->refilled_ms <= log->now_ms + credit) put_out(log, topic);
}

void windmpc_log_advance(windmpc_log *log, uint64_t now_ms)
{
    log->now_ms = now_ms;
    for (int k = 0; k < WINDMPC_TOPICS; k++) offer(log, &log->topics[k]);
}

void windmpc_log_flush(windmpc_log *log)
{
    for (int k = 0; k < WINDMPC_TOPICS; k++) put_out(log, &log->topics[k]);
}

void windmpc_say(windmpc_log *log, windmpc_topic topic, const char *format, ...)
{
    windmpc_ration *ration = &log->topics[topic];
    va_list values;
    va_start(values, format);
    vsnprintf(ration->line, sizeof ration->line, format, values);
    va_end(values);
    ration->held++;
    offer(log, ration);
}
