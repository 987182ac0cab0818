/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_server.h"

#include <string.h>

#include "../../image/windmpc_image.h"

typedef char windmpc_maps_are_apart[WINDMPC_HOLDING_REGISTERS <= WINDMPC_CYCLIC_START ? 1 : -1];

int32_t windmpc_server_init(windmpc_server *server, const windmpc_config *config,
                            const windmpc_server_settings *settings, int (*put)(const char *),
                            uint64_t now_ms)
{
    const windmpc_health stale = {WINDMPC_STALE, 0};
    const int32_t refused =
        windmpc_registers_init(&server->first, config, settings->cyclic.watchdog_ms) |
        windmpc_cyclic_init(&server->cyclic, config, settings->cyclic, now_ms);

    server->first.min_step_ms = settings->min_step_ms;
    memset(&server->access, 0, sizeof server->access);
    memcpy(server->access.allowed, settings->allowed, sizeof settings->allowed);
    server->access.lease_ms[WINDMPC_DEMAND_ROLE] = settings->cyclic.demand_watchdog_ms;
    server->access.lease_ms[WINDMPC_MEASUREMENT_ROLE] = settings->cyclic.watchdog_ms;
    memset(&server->log, 0, sizeof server->log);
    server->log.put = put;
    server->log.now_ms = now_ms;
    server->first_health = server->cyclic_health = stale;
    return refused;
}

/* The log */

static void watch(windmpc_log *log, windmpc_topic topic, windmpc_health *last, uint32_t status,
                  const windmpc_output *output)
{
    static const char *const names[] = {"OPTIMAL", "LIMITED", "DEGRADED", "FALLBACK", "no answer"};
    uint32_t rejected = 0;
    for (int i = 0; i < WINDMPC_TURBINES && status != WINDMPC_STALE; i++) {
        rejected |= (uint32_t)output->rejected[i];
    }
    if (status == last->status && rejected == last->rejected) return;
    last->status = status;
    last->rejected = rejected;
    windmpc_say(log, topic, "%s map: status %u (%s), rejected bits %u",
                topic == WINDMPC_ON_FIRST_STATUS ? "first" : "cyclic", (unsigned)status,
                names[status], (unsigned)rejected);
}

static void watch_maps(windmpc_server *server)
{
    windmpc_log *log = &server->log;
    const windmpc_output *first = &server->first.session.output;
    const int stale = windmpc_registers_stale(&server->first, log->now_ms);
    watch(log, WINDMPC_ON_FIRST_STATUS, &server->first_health,
          stale ? WINDMPC_STALE : (uint32_t)first->status, first);
    watch(log, WINDMPC_ON_CYCLIC_STATUS, &server->cyclic_health,
          windmpc_cyclic_status(&server->cyclic, log->now_ms), &server->cyclic.run.output);
}

static void report(windmpc_log *log, const windmpc_master *master, windmpc_complaint complaint)
{
    static const struct {
        windmpc_topic topic;
        const char *text;
    } meanings[] = {
        /* In the order of windmpc_complaint_kind. */
        {WINDMPC_ON_ENCODING, "only a wrong encoding gives this value; check type and word order"},
        {WINDMPC_ON_ENCODING, "this value may be in a wrong encoding; check it with word_test"},
        {WINDMPC_ON_ENCODING, "half of a value came alone; addresses count from 0"},
        {WINDMPC_ON_INPUTS,
         "this write does not continue an input; the cyclic map takes any order"},
        {WINDMPC_ON_INPUTS, "an input was left unfinished, or has two sequence numbers"},
        {WINDMPC_ON_INPUTS, "the sequence number is behind the last one, which is not stale yet"},
        {WINDMPC_ON_PACE, "inputs come too fast; send one a second, or use the cyclic map"},
    };
    if (complaint.kind == WINDMPC_NO_COMPLAINT) return;
    windmpc_say(log, meanings[complaint.kind - 1].topic, "%s: register %u: %s", master->name,
                (unsigned)complaint.address, meanings[complaint.kind - 1].text);
}

void windmpc_server_advance(windmpc_server *server, uint64_t now_ms)
{
    windmpc_log_advance(&server->log, now_ms);
    if (windmpc_cyclic_run(&server->cyclic, now_ms)) {
        windmpc_say(&server->log, WINDMPC_ON_PACE, "cyclic map: held up, so a step was left out");
    }
    watch_maps(server);
}

/* Requests */

static int is_cyclic(windmpc_range range) { return range.address >= WINDMPC_CYCLIC_START; }

static int fits(windmpc_range range, uint32_t first_map_size, int to_write)
{
    return is_cyclic(range) ? windmpc_cyclic_has(range.address, range.count, to_write)
                            : range.address + range.count <= first_map_size;
}

static unsigned check_addresses(const windmpc_modbus_request *request)
{
    const uint32_t readable = request->function == WINDMPC_READ_INPUT ? WINDMPC_INPUT_REGISTERS
                                                                      : WINDMPC_HOLDING_REGISTERS;
    /* On the first map it would read back the inputs where its master expects the outputs. */
    if (request->function == WINDMPC_WRITE_AND_READ &&
        !(is_cyclic(request->write) && is_cyclic(request->read))) {
        return WINDMPC_BAD_FUNCTION;
    }
    return fits(request->write, WINDMPC_HOLDING_REGISTERS, 1) && fits(request->read, readable, 0)
               ? 0
               : WINDMPC_BAD_ADDRESS;
}

static windmpc_claim claim_of(const windmpc_server *server, const windmpc_modbus_request *request)
{
    windmpc_claim claim = {{0, 0}, 0, 0};
    for (uint32_t k = 0; k < request->write.count; k++) {
        const uint32_t at = request->write.address + k;
        int is_demand, is_order, is_measurement, is_set;
        uint8_t held[2];
        if (is_cyclic(request->write)) {
            const int slot = windmpc_cyclic_slot(at);
            is_demand = slot == WINDMPC_IN_DEMAND;
            is_order = windmpc_is_order(slot) || slot == WINDMPC_IN_WORD_TEST;
            is_measurement = !is_order;
            is_set = server->cyclic.run.values[slot].given;
            windmpc_cyclic_read(&server->cyclic, at, 1, held, server->log.now_ms);
        } else {
            /* One input of the first map holds both, and so does its reset. */
            is_demand = at - WINDMPC_HOLDING_DEMAND < sizeof(double) / 2;
            is_measurement = at < WINDMPC_HOLDING_RESERVE;
            is_order = at < WINDMPC_HOLDING_METER || !is_measurement;
            is_set = server->first.session.steps != 0;
            memcpy(held, server->first.holding + 2 * at, sizeof held);
        }
        claim.roles[WINDMPC_DEMAND_ROLE] |= is_order;
        claim.roles[WINDMPC_MEASUREMENT_ROLE] |= is_measurement;
        claim.sets_demand |= is_demand;
        claim.changes_demand |= is_demand && is_set && memcmp(held, request->bytes + 2 * k, 2) != 0;
    }
    return claim;
}

static unsigned run_write(windmpc_server *server, const windmpc_master *master,
                          const windmpc_modbus_request *request)
{
    windmpc_log *log = &server->log;
    const windmpc_range range = request->write;
    const windmpc_claim claim = claim_of(server, request);
    const int orders = claim.roles[WINDMPC_DEMAND_ROLE];
    windmpc_complaint complaint;

    switch (windmpc_access_check(&server->access, master, &claim, log)) {
    case WINDMPC_FORBIDDEN: return WINDMPC_BAD_FUNCTION;
    case WINDMPC_TAKEN: return WINDMPC_BUSY;
    case WINDMPC_GRANTED: break;
    }
    if (orders && server->access.owners[WINDMPC_DEMAND_ROLE].master.address != master->address) {
        windmpc_cyclic_hand_over(&server->cyclic);
    }
    if (is_cyclic(range)) {
        complaint = windmpc_cyclic_write(&server->cyclic, range.address, range.count,
                                         request->bytes, log->now_ms);
    } else {
        windmpc_registers_write(&server->first, master->connection, range.address, range.count,
                                request->bytes, log->now_ms);
        complaint = server->first.complaint;
    }
    if (complaint.kind != WINDMPC_STRAY) windmpc_access_take(&server->access, master, &claim, log);
    report(log, master, complaint);
    watch_maps(server);
    /* An operator must see that an order has failed. One bad sensor must not fail a whole block. */
    const int lost = complaint.kind == WINDMPC_MISENCODED || complaint.kind == WINDMPC_AMBIGUOUS;
    return is_cyclic(range) && orders && lost ? WINDMPC_BAD_VALUE : 0;
}

static void run_read(windmpc_server *server, const windmpc_master *master,
                     const windmpc_modbus_request *request, uint8_t *bytes)
{
    const windmpc_range range = request->read;
    if (is_cyclic(range)) {
        windmpc_cyclic_read(&server->cyclic, range.address, range.count, bytes, server->log.now_ms);
    } else if (request->function == WINDMPC_READ_INPUT) {
        windmpc_registers_refresh(&server->first, server->log.now_ms);
        memcpy(bytes, server->first.readings + 2 * range.address, 2 * (size_t)range.count);
    } else {
        windmpc_say(&server->log, WINDMPC_ON_READ_BACK,
                    "%s: function 3 reads back the first map's inputs; its outputs need function 4",
                    master->name);
        memcpy(bytes, server->first.holding + 2 * range.address, 2 * (size_t)range.count);
    }
}

void windmpc_server_answer(windmpc_server *server, const windmpc_master *master,
                           const uint8_t *frame, size_t length, windmpc_reply *reply)
{
    static const char *const faults[] = {"is not served here", "goes outside the maps",
                                         "has a bad count or length"};
    windmpc_modbus_request request;

    reply->read.address = reply->read.count = 0;
    reply->exception = windmpc_frame_parse(frame, length, &request);
    if (reply->exception == 0) reply->exception = check_addresses(&request);
    if (reply->exception != 0) {
        const windmpc_range range = request.write.count ? request.write : request.read;
        windmpc_say(&server->log, WINDMPC_ON_REQUESTS,
                    "%s: refused: function %u (%u registers from %u) %s", master->name,
                    request.function, (unsigned)range.count, (unsigned)range.address,
                    faults[reply->exception - 1]);
        return;
    }
    if (request.write.count != 0) reply->exception = run_write(server, master, &request);
    if (request.read.count != 0 && reply->exception == 0) {
        reply->read = request.read;
        run_read(server, master, &request, reply->bytes);
    }
}
