/* Feeds the serial link noise, and frames whose CRC is right. SPDX-License-Identifier: Apache-2.0
 */
#include "fuzz.h"
#include "link/windmpc_serial.h"

static windmpc_serial link;
static size_t ends_sent, bytes_sent;

static void send(uint8_t byte)
{
    ends_sent += byte == 0xC0;
    bytes_sent++;
}

static void feed_escaped(uint8_t byte)
{
    if (byte == 0xC0 || byte == 0xDB) {
        windmpc_serial_receive(&link, 0xDB);
        byte = byte == 0xC0 ? 0xDC : 0xDD;
    }
    windmpc_serial_receive(&link, byte);
}

/* Whatever came before, an intact request gets one reply, and any other frame is counted. */
static void feed_frame(tape *input, uint8_t kind, size_t length, uint32_t damage)
{
    const size_t least = 5 + WINDMPC_INPUT_BYTES;
    const size_t site = least + WINDMPC_SITE_BYTES;
    const int is_step =
        kind == 'S' && (length == site + WINDMPC_REST_BYTES ||
                        (length >= least && length <= site && (site - length) % 8 == 0));
    const int intact = !damage && (is_step || (length == 1 && (kind == 'I' || kind == 'R')));

    windmpc_serial_receive(&link, 0xC0);
    const unsigned long steps = steps_run;
    const uint32_t refused = link.session.refused;
    ends_sent = bytes_sent = 0;
    for (size_t k = 0; k < length; k++) feed_escaped(k ? (uint8_t)take(input, 1) : kind);
    const uint32_t crc = ~link.crc ^ damage;
    for (int shift = 0; shift < 32; shift += 8) feed_escaped((uint8_t)(crc >> shift));
    windmpc_serial_receive(&link, 0xC0);

    assert(ends_sent == (intact ? 2u : 0u) && bytes_sent <= 2 * (sizeof link.reply + 5));
    assert(steps_run - steps <= (unsigned long)(intact && is_step));
    assert(intact || link.session.refused == refused + 1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const windmpc_board board = {send, NULL, WINDMPC_COUNTS_NOTHING, NULL};
    tape input = {data, data + size};

    windmpc_serial_init(&link, &windmpc_design, &board);
    for (int turn = 0; turn < 8 && input.next < input.end; turn++) {
        const uint32_t choice = take(&input, 1);
        if (choice & 1) {
            const uint8_t kind = (uint8_t)take(&input, 1);
            feed_frame(&input, kind, 1 + take(&input, 2) % (sizeof link.request + 16), choice >> 7);
            continue;
        }
        for (uint32_t left = 3 * choice; left > 0 && input.next < input.end; left--) {
            windmpc_serial_receive(&link, (uint8_t)take(&input, 1));
        }
    }
    return 0;
}
