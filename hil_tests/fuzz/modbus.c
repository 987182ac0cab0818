/* Feeds the daemon's parser, access rules, maps and log from several masters, as time passes.
 * SPDX-License-Identifier: Apache-2.0
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "fuzz.h"
#include "modbus/daemon/windmpc_server.h"

enum { MASTERS = 4, STRANGER = 3 };

static const windmpc_master masters[MASTERS] = {
    {1, 1, "first"}, {1, 2, "its twin"}, {2, 3, "second"}, {8, 4, "stranger"}};
static windmpc_server server;
static unsigned long lines;

static int put(const char *line)
{
    assert(strchr(line, '\n') == line + strlen(line) - 1);
    return (int)++lines;
}

/* No step may get a number that only a wrong encoding gives. */
static void check_step(unsigned long steps_before)
{
    if (steps_run == steps_before) return;
    assert(!(last_input.demand > 1e15) || isinf(last_input.demand));
    for (int i = 0; i < WINDMPC_TURBINES; i++) {
        assert(!(fabs(last_input.power[i]) > 1e15) || isinf(last_input.power[i]));
    }
}

/* Runs a frame in memory of just its size, so that the sanitizer sees any read beyond it. */
static void run(int master, const uint8_t *bytes, size_t length)
{
    const unsigned long steps = steps_run;
    uint8_t *frame = (uint8_t *)memcpy(malloc(length), bytes, length);
    const int reads_only = frame[7] == WINDMPC_READ_HOLDING || frame[7] == WINDMPC_READ_INPUT;
    windmpc_reply reply;

    windmpc_server_answer(&server, &masters[master], frame, length, &reply);
    free(frame);
    assert(reply.exception <= WINDMPC_BAD_VALUE || reply.exception == WINDMPC_BUSY);
    assert(reply.read.count <= WINDMPC_MOST_READ && reply.read.address + reply.read.count <= 65536);
    assert(master != STRANGER || reads_only || reply.exception != 0);
    assert(steps_run == steps || (reply.exception == 0 && !reads_only));
    check_step(steps);
}

/* Bytes as they come, gathered as the daemon does. */
static void feed_stream(tape *input, int master)
{
    uint8_t frame[WINDMPC_LONGEST_FRAME];
    size_t length = 0;
    int lacking;
    while ((lacking = windmpc_frame_lacks(frame, length)) > 0) {
        while (lacking-- > 0) frame[length++] = (uint8_t)take(input, 1);
    }
    if (lacking == 0) run(master, frame, length);
}

/* A sound frame of function 16. */
static void write_block(int master, uint32_t address, uint32_t count, const uint8_t *bytes)
{
    uint8_t frame[WINDMPC_LONGEST_FRAME] = {0, 1, 0, 0, 0, (uint8_t)(7 + 2 * count), 1, 16};
    windmpc_put32(frame + 8, address << 16 | count)[0] = (uint8_t)(2 * count);
    memcpy(frame + 13, bytes, 2 * count);
    run(master, frame, 13 + 2 * count);
}

/* A write, or a read of function 3 or 4, at or near the start of a block of either map. */
static void feed_block(tape *input, int master, uint8_t read_function)
{
#define START(address, registers) address, address + WINDMPC_CYCLIC_AGE_OFFSET,
    static const uint16_t starts[] = {WINDMPC_CYCLIC_BLOCKS(START) 0, WINDMPC_HOLDING_METER};
    const uint32_t start = starts[take(input, 1) % (sizeof starts / sizeof starts[0])];
    const uint32_t address = start + take(input, 1), count = 1 + take(input, 1) % 123;
    uint8_t bytes[WINDMPC_LONGEST_FRAME] = {0, 1, 0, 0, 0, 6, 1, read_function};
    if (read_function) {
        windmpc_put32(bytes + 8, address << 16 | count);
        run(master, bytes, 12);
        return;
    }
    for (uint32_t k = 0; k < 2 * count; k++) bytes[k] = (uint8_t)take(input, 1);
    write_block(master, address, count, bytes);
}

/* A whole input of the first map: zeros, but for a few values. */
static void feed_input(tape *input, int master)
{
    uint8_t image[2 * WINDMPC_HOLDING_METER] = {0};
    const uint32_t sequence = take(input, 4);
    windmpc_put32(image + 2 * WINDMPC_HOLDING_SEQUENCE_END, sequence);
    windmpc_put32(image + 2 * WINDMPC_HOLDING_SEQUENCE, sequence);
    for (uint32_t left = take(input, 1) % 8; left > 0; left--) {
        uint8_t *place = image + 4 * (take(input, 1) % (sizeof image / 4));
        windmpc_put32(place, take(input, 4));
    }
    for (uint32_t at = WINDMPC_HOLDING_SEQUENCE; at < WINDMPC_HOLDING_METER; at += 123) {
        const uint32_t left = WINDMPC_HOLDING_METER - at;
        write_block(master, at, left < 123 ? left : 123, image + 2 * at);
    }
}

static void pass_time(uint32_t span_ms)
{
    const unsigned long steps = steps_run;
    windmpc_server_advance(&server, server.log.now_ms + span_ms);
    assert(steps_run - steps <= 1 && server.cyclic.due_ms > server.log.now_ms);
    check_step(steps);
    if (steps_run == steps) return;
    /* An old demand must reach the step as missing. */
    const uint64_t age = server.log.now_ms - server.cyclic.run.values[WINDMPC_IN_DEMAND].written_ms;
    assert(age <= server.cyclic.settings.demand_watchdog_ms || isnan(last_input.demand));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    tape input = {data, data + size};
    const uint32_t flags = take(&input, 1);
    const windmpc_allow_list allowed = {1, {{0, ~UINT32_C(3)}}};
    const windmpc_server_settings settings = {{3000, flags & 1 ? 9000u : 3000u, (int)(flags & 2)},
                                              flags & 4 ? 900u : 0u,
                                              {allowed, allowed}};

    lines = 0;
    windmpc_server_init(&server, &windmpc_design, &settings, put, 0);
    for (int turn = 0; turn < 48 && input.next < input.end; turn++) {
        const uint32_t choice = take(&input, 1);
        const int master = (int)(choice % MASTERS);
        switch (choice / MASTERS % 8) {
        case 0:
        case 1: feed_stream(&input, master); break;
        case 2: feed_block(&input, master, 0); break;
        case 3: feed_block(&input, master, (uint8_t)(3 + (choice >> 7))); break;
        case 4: feed_input(&input, master); break;
        case 5: windmpc_access_hang_up(&server.access, &masters[master]); break;
        case 6: pass_time(take(&input, 2)); break;
        default: pass_time(WINDMPC_PERIOD_MS); break;
        }
    }
    assert(lines <=
           WINDMPC_TOPICS * (WINDMPC_LOG_BURST + server.log.now_ms / WINDMPC_LOG_INTERVAL_MS));
    return 0;
}
