/* Corrects each turbine's model from its measurements. */
#ifndef WINDMPC_ESTIMATE_H
#define WINDMPC_ESTIMATE_H

#include "windmpc_screen.h"
#include "windmpc_wind.h"

/* What has been learnt about one turbine. */
typedef struct {
    windmpc_wind_filter filter;
    double wind, mean_wind, variance, recent_wind;
    double wind_gain;   /* corrects the anemometer and the rotor table */
    double curve_gain;  /* corrects the torque curve */
    double ceiling;     /* power that the turbine was seen not to exceed, for no known reason */
    double evidence;    /* 0..1: that the ceiling held it down in the last step */
    double known_power; /* the last that was measured */
    double last[SIGNALS];
    double sent_before; /* the set-point before the last */
    double counted_on;  /* the last step's SAFE tier */
    int32_t last_rejected, was_running;
} windmpc_estimate;

/* A turbine that was last seen held down is still taken to be so while its meter is out. */
void windmpc_believe_power(windmpc_estimate *turbine, windmpc_reading *reading);

/* `sent` is the last set-point, and `age` the number of steps before this one. */
void windmpc_learn(windmpc_estimate *turbine, const windmpc_config *config,
                   windmpc_reading *reading, double sent, double age);

#endif
