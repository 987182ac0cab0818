/* The controller inside memory that an IEC 61131-3 function block owns.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_PLC_H
#define WINDMPC_PLC_H

#include "../include/windmpc.h" /* so that the SDK's makefile needs no include path */

#ifdef __cplusplus
extern "C" {
#endif

/* The values of the function block's `error`. */
enum {
    WINDMPC_PLC_OK = 0,
    WINDMPC_PLC_OTHER_DESIGN = 1, /* the library and the Structured Text are of different exports */
    WINDMPC_PLC_BAD_MEMORY = 2,   /* a block is missing, too small or not aligned to 8 bytes */
    WINDMPC_PLC_SELFTEST_FAILED = 3,
    WINDMPC_PLC_NOT_STARTED = 4
};

/* Checks the design and the sizes, runs the self-test and resets the controller. */
int32_t windmpc_plc_start(void *memory, uint32_t memory_bytes, uint32_t input_bytes,
                          uint32_t output_bytes, uint32_t checksum);

/* One step. After an error, `output` is as it was. */
int32_t windmpc_plc_step(void *memory, const windmpc_input *input, windmpc_output *output);

#ifdef __cplusplus
}
#endif

#endif
