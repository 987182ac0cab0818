/* Takes a Modbus TCP request apart, and checks all that does not depend on a register map.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_PARSER_H
#define WINDMPC_PARSER_H

#include <stddef.h>
#include <stdint.h>

enum { WINDMPC_LONGEST_FRAME = 260, WINDMPC_MOST_READ = 125 };

enum {
    WINDMPC_READ_HOLDING = 3,
    WINDMPC_READ_INPUT = 4,
    WINDMPC_WRITE_ONE = 6,
    WINDMPC_WRITE_MANY = 16,
    WINDMPC_WRITE_AND_READ = 23
};

/* Modbus exception codes. */
enum { WINDMPC_BAD_FUNCTION = 1, WINDMPC_BAD_ADDRESS = 2, WINDMPC_BAD_VALUE = 3, WINDMPC_BUSY = 6 };

typedef struct {
    uint32_t address, count;
} windmpc_range;

typedef struct {
    unsigned function;
    windmpc_range write, read; /* the count is 0 for what it does not do */
    const uint8_t *bytes;      /* to write */
} windmpc_modbus_request;

/* How many more bytes to read for a frame of which `length` have come: 0 once it is whole, and -1
 * if its header is malformed. */
int windmpc_frame_lacks(const uint8_t *frame, size_t length);

/* Returns 0, or the exception that a whole frame deserves. */
unsigned windmpc_frame_parse(const uint8_t *frame, size_t length, windmpc_modbus_request *request);

#endif
