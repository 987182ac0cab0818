/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_serial.h"

enum { SLIP_END = 0xC0, SLIP_ESCAPE = 0xDB, SLIP_ESCAPED_END = 0xDC, SLIP_ESCAPED_ESCAPE = 0xDD };

#define CRC_START UINT32_C(0xFFFFFFFF)
/* What the register holds after any message followed by its own CRC. */
#define CRC_RESIDUE UINT32_C(0xDEBB20E3)

static uint32_t crc_add(uint32_t crc, uint8_t byte)
{
    crc ^= byte;
    for (int bit = 0; bit < 8; bit++) {
        crc = (crc >> 1) ^ ((crc & 1u) ? UINT32_C(0xEDB88320) : 0u);
    }
    return crc;
}

static void send_escaped(const windmpc_board *board, uint8_t byte)
{
    if (byte == SLIP_END || byte == SLIP_ESCAPE) {
        board->send(SLIP_ESCAPE);
        byte = (uint8_t)(byte == SLIP_END ? SLIP_ESCAPED_END : SLIP_ESCAPED_ESCAPE);
    }
    board->send(byte);
}

static void send_reply(windmpc_serial *link, uint8_t kind, const uint8_t *end)
{
    uint32_t crc = CRC_START;
    link->reply[0] = kind;
    link->board->send(SLIP_END);
    for (const uint8_t *byte = link->reply; byte < end; byte++) {
        crc = crc_add(crc, *byte);
        send_escaped(link->board, *byte);
    }
    for (int shift = 0; shift < 32; shift += 8) {
        send_escaped(link->board, (uint8_t)(~crc >> shift));
    }
    link->board->send(SLIP_END);
}

static uint32_t read_optional(uint32_t (*gauge)(void)) { return gauge ? gauge() : 0u; }

static void identify(windmpc_serial *link)
{
    uint8_t *end = windmpc_put32(link->reply + 1, WINDMPC_INTERFACE_VERSION);
    end = windmpc_put32(end, link->session.checksum);
    end = windmpc_put32(end, WINDMPC_TURBINES);
    send_reply(link, 'i', windmpc_put32(end, link->board->counter_unit));
}

static void reset(windmpc_serial *link)
{
    const int32_t result = windmpc_session_reset(&link->session, link->session.config);
    send_reply(link, 'r', windmpc_put32(link->reply + 1, (uint32_t)result));
}

/* The request has `later` doubles from `meter` on, and if it is `whole`, the rest of the input. */
static void step(windmpc_serial *link, int later, int whole)
{
    windmpc_session *session = &link->session;
    const uint8_t *site = link->request + 5 + WINDMPC_INPUT_BYTES;
    if (windmpc_session_accept(session, windmpc_get32(link->request + 1), link->request + 5)) {
        for (int k = 0; k < later; k++) windmpc_session_add(session, k, site + 8 * k);
        if (whole) windmpc_session_add_rest(session, site + WINDMPC_SITE_BYTES);
        const uint32_t start = read_optional(link->board->counter);
        windmpc_step(&session->controller, &session->input, &session->output);
        link->cost = read_optional(link->board->counter) - start;
    }
    uint8_t *end = windmpc_put32(link->reply + 1, session->sequence);
    end = windmpc_put32(end, session->steps);
    end = windmpc_put32(end, session->refused);
    end = windmpc_put32(end, link->cost);
    end = windmpc_put32(end, read_optional(link->board->stack_bytes));
    windmpc_session_encode(session, end);
    end += WINDMPC_OUTPUT_BYTES;
    windmpc_session_encode_grid(session, end);
    if (later > WINDMPC_LATER_FREQUENCY) end += WINDMPC_GRID_BYTES;
    if (whole) windmpc_session_encode_last(session, end);
    send_reply(link, 's', whole ? end + WINDMPC_LAST_BYTES : end);
}

static void end_frame(windmpc_serial *link)
{
    const int intact = !link->damaged && !link->escaped && link->crc == CRC_RESIDUE;
    const int whole = link->length == sizeof link->request;
    const size_t site = whole ? WINDMPC_SITE_BYTES : link->length - (5 + WINDMPC_INPUT_BYTES + 4);
    if (intact && site % 8 == 0 && site <= WINDMPC_SITE_BYTES && link->request[0] == 'S') {
        step(link, (int)(site / 8), whole);
    } else if (intact && link->length == 5 && link->request[0] == 'I') {
        identify(link);
    } else if (intact && link->length == 5 && link->request[0] == 'R') {
        reset(link);
    } else if (link->length != 0) {
        link->session.refused++;
    }
}

static void begin_frame(windmpc_serial *link)
{
    link->crc = CRC_START;
    link->length = 0;
    link->escaped = 0;
    link->damaged = 0;
}

int32_t windmpc_serial_init(windmpc_serial *link, const windmpc_config *config,
                            const windmpc_board *board)
{
    link->board = board;
    link->cost = 0;
    begin_frame(link);
    return windmpc_session_reset(&link->session, config);
}

void windmpc_serial_receive(windmpc_serial *link, uint8_t byte)
{
    if (byte == SLIP_END) {
        end_frame(link);
        begin_frame(link);
        return;
    }
    if (link->escaped) {
        link->escaped = 0;
        if (byte != SLIP_ESCAPED_END && byte != SLIP_ESCAPED_ESCAPE) {
            link->damaged = 1;
        }
        byte = (uint8_t)(byte == SLIP_ESCAPED_END ? SLIP_END : SLIP_ESCAPE);
    } else if (byte == SLIP_ESCAPE) {
        link->escaped = 1;
        return;
    }
    if (link->length == sizeof link->request) {
        link->damaged = 1;
        return;
    }
    link->request[link->length++] = byte;
    link->crc = crc_add(link->crc, byte);
}
