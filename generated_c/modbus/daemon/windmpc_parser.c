/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_parser.h"

#include <string.h>

enum { HEADER_BYTES = 7, RANGE_BYTES = 4 };

static uint32_t word(const uint8_t *bytes) { return (uint32_t)bytes[0] << 8 | bytes[1]; }

int windmpc_frame_lacks(const uint8_t *frame, size_t length)
{
    if (length < HEADER_BYTES) return HEADER_BYTES - (int)length;
    const int size = HEADER_BYTES - 1 + (int)word(frame + 4);
    if (word(frame + 2) != 0 || size <= HEADER_BYTES || size > WINDMPC_LONGEST_FRAME) return -1;
    return size - (int)length;
}

static windmpc_range range_at(const uint8_t *bytes)
{
    const windmpc_range range = {word(bytes), word(bytes + 2)};
    return range;
}

static int parse_read(const uint8_t *data, windmpc_modbus_request *request)
{
    request->read = range_at(data);
    return request->read.count >= 1 && request->read.count <= WINDMPC_MOST_READ;
}

/* The frame's length bounds the count. */
static int parse_write(const uint8_t *data, size_t size, windmpc_modbus_request *request)
{
    if (size <= RANGE_BYTES + 1) return 0;
    request->write = range_at(data);
    request->bytes = data + RANGE_BYTES + 1;
    return data[RANGE_BYTES] == 2 * request->write.count &&
           data[RANGE_BYTES] == size - RANGE_BYTES - 1;
}

unsigned windmpc_frame_parse(const uint8_t *frame, size_t length, windmpc_modbus_request *request)
{
    const uint8_t *data = frame + HEADER_BYTES + 1;
    const size_t size = length - HEADER_BYTES - 1;
    int sound = size == RANGE_BYTES;

    memset(request, 0, sizeof *request);
    request->function = frame[HEADER_BYTES];
    switch (request->function) {
    case WINDMPC_READ_HOLDING:
    case WINDMPC_READ_INPUT: sound = sound && parse_read(data, request); break;
    case WINDMPC_WRITE_ONE:
        if (!sound) break;
        request->write.address = word(data);
        request->write.count = 1;
        request->bytes = data + 2;
        break;
    case WINDMPC_WRITE_MANY: sound = parse_write(data, size, request); break;
    case WINDMPC_WRITE_AND_READ:
        sound = size > RANGE_BYTES && parse_read(data, request) &&
                parse_write(data + RANGE_BYTES, size - RANGE_BYTES, request);
        break;
    default: return WINDMPC_BAD_FUNCTION;
    }
    return sound ? 0 : WINDMPC_BAD_VALUE;
}
