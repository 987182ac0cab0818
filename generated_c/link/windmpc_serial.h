/* The target's end of the link that `windmpc verify --target serial://PORT` talks to.
 *
 *     static windmpc_serial link;
 *     windmpc_serial_init(&link, &windmpc_design, &board);
 *     for each byte that arrives: windmpc_serial_receive(&link, byte);
 *
 * A frame is a message and its CRC-32 (that of zlib, least significant byte first), escaped and
 * enclosed as in SLIP (RFC 1055). A damaged frame is counted and gets no reply.
 *
 *     request                 reply; every number is 32 bits, most significant byte first
 *     'I' identify            'i', interface version, checksum, turbines, counter unit
 *     'R' reset               'r', the result of windmpc_init
 *     'S' sequence, input     's', sequence, steps, refused, counter, stack bytes, output
 *
 * A whole input gets the whole output. The input may also end before `meter` or `frequency`, and
 * the output then ends before `target`. Or it may end before `reserve` or `has_reserve`, and the
 * output then ends before `limited`; a reserve that is sent so counts as given. A repeated or
 * overtaken 'S' does not step the controller; the latest reply is sent again.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_SERIAL_H
#define WINDMPC_SERIAL_H

#include "windmpc_session.h"

#ifdef __cplusplus
extern "C" {
#endif

enum {
    WINDMPC_COUNTS_NOTHING = 0,
    WINDMPC_COUNTS_INSTRUCTIONS = 1,
    WINDMPC_COUNTS_CYCLES = 2,
    WINDMPC_COUNTS_MICROSECONDS = 3
};

/* What a board supplies. Only `send` is needed; the rest may be zero. */
typedef struct {
    void (*send)(uint8_t byte);    /* blocks until the byte is taken */
    uint32_t (*counter)(void);     /* counts up and wraps; read before and after each step */
    uint32_t counter_unit;         /* one of WINDMPC_COUNTS_... */
    uint32_t (*stack_bytes)(void); /* the most stack used so far */
} windmpc_board;

typedef struct {
    windmpc_session session;
    const windmpc_board *board;
    uint32_t cost; /* of the last step, in the counter's unit */
    uint32_t crc;
    size_t length;
    uint8_t escaped;
    uint8_t damaged;
    uint8_t request[1 + 4 + WINDMPC_INPUT_BYTES + WINDMPC_SITE_BYTES + WINDMPC_REST_BYTES + 4];
    uint8_t reply[1 + 5 * 4 + WINDMPC_OUTPUT_BYTES + WINDMPC_GRID_BYTES + WINDMPC_LAST_BYTES];
} windmpc_serial;

/* Returns what windmpc_init returns. Keeps both pointers. */
int32_t windmpc_serial_init(windmpc_serial *link, const windmpc_config *config,
                            const windmpc_board *board);

/* Takes one byte. If that ends a request, runs it and sends the reply before it returns. */
void windmpc_serial_receive(windmpc_serial *link, uint8_t byte);

#ifdef __cplusplus
}
#endif

#endif
