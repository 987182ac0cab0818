/* Rejects inputs that are NaN, out of range or frozen, and stands in for them. */
#ifndef WINDMPC_SCREEN_H
#define WINDMPC_SCREEN_H

#include "windmpc_core.h"

/* The measured signals, in the order of their WINDMPC_REJECTED_ bits. */
enum { WIND, PITCH, ROTOR_SPEED, GENERATOR_SPEED, POWER, SIGNALS };

#define SPEED_BITS (WINDMPC_REJECTED_ROTOR_SPEED | WINDMPC_REJECTED_GENERATOR_SPEED)
#define STATE_BITS (WINDMPC_REJECTED_PITCH | SPEED_BITS)
#define SIGNAL_BITS ((1 << SIGNALS) - 1)

/* One turbine's inputs, made safe to compute with. */
typedef struct {
    double value[SIGNALS];
    double available; /* negative if the turbine gives no usable estimate */
    double raw[SIGNALS];
    int32_t repeats[SIGNALS], unchanged[SIGNALS]; /* steps; the first only while it ought to move */
    int32_t running;
    /* Sets of WINDMPC_REJECTED_ bits. */
    int32_t rejected; /* the faults */
    int32_t usable;   /* the signals that the site has, and that are good */
    int32_t moved;    /* the signals that changed in this step */
} windmpc_reading;

/* What both modes remember between steps. */
typedef struct {
    double demand, direction;
    windmpc_reading readings[TURBINES];
    double sent[TURBINES]; /* the last set-points */
    int32_t started, running;
    int32_t has_demand; /* whether `demand` came in this step */
} windmpc_common;

void windmpc_screen_reset(windmpc_common *common, const windmpc_config *config);
void windmpc_screen(windmpc_common *common, const windmpc_config *config, const windmpc_input *in);

#endif
