/* What the fuzz targets share. SPDX-License-Identifier: Apache-2.0 */
#ifndef FUZZ_H
#define FUZZ_H

#undef NDEBUG
#include <assert.h>
#include <stddef.h>

#include "windmpc.h"

typedef struct {
    const uint8_t *next, *end;
} tape;

/* The next `bytes` of the fuzzer's input as a number. After its end come zeros. */
uint32_t take(tape *input, int bytes);

/* The controller is a stand-in, so that the time goes to the parsers. It keeps these. */
extern unsigned long steps_run;
extern windmpc_input last_input;

#endif
