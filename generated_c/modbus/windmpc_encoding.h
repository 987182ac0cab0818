/* Tells a number from the bits of one that was sent in another type or word order, and names what
 * a register map can complain of. Both maps share it.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_ENCODING_H
#define WINDMPC_ENCODING_H

#include "windmpc.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    WINDMPC_NO_COMPLAINT,
    WINDMPC_MISENCODED, /* only a wrong encoding gives this value */
    WINDMPC_AMBIGUOUS,  /* a wrong encoding may give it, and the master's is in doubt */
    WINDMPC_HALF_VALUE, /* one register of a value came without the other */
    WINDMPC_STRAY,      /* a write does not continue the input under way */
    WINDMPC_TORN,       /* an input was left unfinished, or has two sequence numbers */
    WINDMPC_BEHIND,     /* its sequence number is behind the last one */
    WINDMPC_TOO_FAST
} windmpc_complaint_kind;

/* The first thing that was wrong with a write. */
typedef struct {
    windmpc_complaint_kind kind;
    uint32_t address;
} windmpc_complaint;

void windmpc_complain(windmpc_complaint *complaint, windmpc_complaint_kind kind, uint32_t address);

/* What is known of how a master encodes a group of values. */
typedef struct {
    double least, most; /* the usual values */
    int doubted;        /* until a usual value comes that no wrong encoding explains */
} windmpc_trust;

windmpc_trust windmpc_trust_orders(const windmpc_config *config, int doubted);
windmpc_trust windmpc_trust_measurements(void);

/* Judges `value`, whose bits would mean `other` with their words reversed. Zero, NaN and infinity
 * always pass. `fading` is the value's own memory, and starts as 0. */
windmpc_complaint_kind windmpc_judge_encoding(windmpc_trust *trust, uint8_t *fading, double value,
                                              double other);

#ifdef __cplusplus
}
#endif

#endif
