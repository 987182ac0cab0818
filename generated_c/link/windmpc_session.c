/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_session.h"

#include "../src/windmpc_port.h"

uint32_t windmpc_get32(const uint8_t *wire)
{
    return (uint32_t)wire[0] << 24 | (uint32_t)wire[1] << 16 | (uint32_t)wire[2] << 8 | wire[3];
}

uint8_t *windmpc_put32(uint8_t *wire, uint32_t value)
{
    wire[0] = (uint8_t)(value >> 24);
    wire[1] = (uint8_t)(value >> 16);
    wire[2] = (uint8_t)(value >> 8);
    wire[3] = (uint8_t)value;
    return wire + 4;
}

static const uint8_t *get_double(const uint8_t *wire, double *values, int count)
{
    for (int i = 0; i < count; i++, wire += 8) {
        const uint64_t bits = (uint64_t)windmpc_get32(wire) << 32 | windmpc_get32(wire + 4);
        WINDMPC_MEMCPY(&values[i], &bits, sizeof bits);
    }
    return wire;
}

static const uint8_t *get_int32_t(const uint8_t *wire, int32_t *values, int count)
{
    for (int i = 0; i < count; i++, wire += 4) {
        const uint32_t bits = windmpc_get32(wire);
        WINDMPC_MEMCPY(&values[i], &bits, sizeof bits);
    }
    return wire;
}

static uint8_t *put_double(uint8_t *wire, const double *values, int count)
{
    for (int i = 0; i < count; i++) {
        uint64_t bits;
        WINDMPC_MEMCPY(&bits, &values[i], sizeof bits);
        wire = windmpc_put32(windmpc_put32(wire, (uint32_t)(bits >> 32)), (uint32_t)bits);
    }
    return wire;
}

static uint8_t *put_int32_t(uint8_t *wire, const int32_t *values, int count)
{
    for (int i = 0; i < count; i++) {
        wire = windmpc_put32(wire, (uint32_t)values[i]);
    }
    return wire;
}

int32_t windmpc_session_reset(windmpc_session *session, const windmpc_config *config)
{
    WINDMPC_MEMSET(&session->output, 0, sizeof session->output);
    session->output.status = WINDMPC_FALLBACK;
    session->config = config;
    session->checksum = windmpc_checksum(config);
    session->sequence = 0;
    session->steps = 0;
    session->refused = 0;
    return windmpc_init(&session->controller, config);
}

int windmpc_session_accept(windmpc_session *session, uint32_t sequence, const uint8_t *wire)
{
    const uint32_t lead = sequence - session->sequence;
    if (session->steps != 0 && (lead == 0 || lead >= UINT32_C(0x80000000))) {
        return 0;
    }
#define WINDMPC_GET(type, first, count) wire = get_##type(wire, &session->input.first, count);
    WINDMPC_INPUT_FIELDS(WINDMPC_GET)
    windmpc_session_add(session, WINDMPC_LATER_METER, NULL);
    windmpc_session_add(session, WINDMPC_LATER_FREQUENCY, NULL);
    session->input.has_reserve = session->input.has_export_limit = 0;
    session->sequence = sequence;
    session->steps++;
    return 1;
}

void windmpc_session_add(windmpc_session *session, int later, const uint8_t *wire)
{
    static const uint8_t not_a_number[sizeof(double)] = {0x7F, 0xF8};
    windmpc_input *input = &session->input;
    double *const members[] = {&input->meter, &input->frequency, &input->reserve,
                               &input->export_limit};
    (void)get_double(wire ? wire : not_a_number, members[later], 1);
    input->has_reserve |= later == WINDMPC_LATER_RESERVE;
    input->has_export_limit |= later == WINDMPC_LATER_EXPORT_LIMIT;
}

void windmpc_session_add_rest(windmpc_session *session, const uint8_t *wire)
{
    WINDMPC_REST_FIELDS(WINDMPC_GET)
}

void windmpc_session_encode(const windmpc_session *session, uint8_t *wire)
{
#define WINDMPC_PUT(type, first, count) wire = put_##type(wire, &session->output.first, count);
    WINDMPC_OUTPUT_FIELDS(WINDMPC_PUT)
}

void windmpc_session_encode_grid(const windmpc_session *session, uint8_t *wire)
{
    WINDMPC_GRID_FIELDS(WINDMPC_PUT)
}

void windmpc_session_encode_last(const windmpc_session *session, uint8_t *wire)
{
    WINDMPC_LAST_FIELDS(WINDMPC_PUT)
}
