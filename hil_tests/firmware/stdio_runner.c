/* Serves the serial link on standard input and output, for targets with an operating system.
 * SPDX-License-Identifier: Apache-2.0
 */
#include <stdio.h>

#include "link/windmpc_serial.h"

static void send(uint8_t byte)
{
    putchar(byte);
}

int main(void)
{
    static const windmpc_board board = {send, NULL, WINDMPC_COUNTS_NOTHING, NULL};
    static windmpc_serial link;
    int byte;

    /* A refused design is reported in the reply to the harness's reset. */
    (void)windmpc_serial_init(&link, &windmpc_design, &board);
    while ((byte = getchar()) != EOF) {
        windmpc_serial_receive(&link, (uint8_t)byte);
        fflush(stdout);
    }
    return 0;
}
