/* What a turbine is doing now, and what it can give when this step's set-point arrives. */
#ifndef WINDMPC_PREDICT_H
#define WINDMPC_PREDICT_H

#include "windmpc_physics.h"

/* What the model says of a turbine in the second that has been measured. */
typedef struct {
    double assured;       /* what its own controller surely allowed, but for a learnt cap */
    double wind_power;    /* what the wind surely had */
    double torque_limit;  /* what its torque curve or loop allowed, with no shortfall */
    int32_t shows_torque; /* whether that was what limited it, if anything did */
    int32_t spills;       /* whether its blades were surely above their least pitch */
} windmpc_second;

/* Starts turbine i's calibration from the design's. */
void windmpc_start_calibration(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                               const windmpc_config *config, int i);

/* Learns from the second that has just been estimated and booked. */
void windmpc_calibrate(windmpc_turbine_state *self, const windmpc_turbine *turbine);

/* What the estimated wind is multiplied by for the power curve to give the turbine's power. */
double windmpc_curve_wind(const windmpc_turbine_state *self, const windmpc_turbine *turbine);

/* The standard deviation of that wind's lasting error, as a share of it. */
double windmpc_wind_error(const windmpc_turbine_state *self, const windmpc_turbine *turbine);

/* Moves the filter, the governor and the wind's statistics on by a second. `assumed` stands in for
 * a power that was not measured. `age` is the number of steps before this one. */
windmpc_second windmpc_update_estimate(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                                       const windmpc_config *config, double assumed, double age);

/* What a turbine can hold for a second. */
typedef struct {
    /* Four levels, each at least the one before. */
    double safe;   /* even if the wind falls short of its forecast */
    double usual;  /* what it may be asked at any time: `safe` times the type's `overdraw` */
    double likely; /* in the forecast wind */
    double top;    /* asking for more would gain nothing */

    double overdraft;   /* the part of `usual` above `safe` that it is using */
    double uncapped;    /* `likely`, without an operator's limit or a coming cut-out */
    double ceiling;     /* its rating, or an operator's limit */
    double least, most; /* the minimum power, and the ceiling before a storm */
    double storm;       /* 1, falling to 0 as a storm is about to stop the turbine */
} windmpc_capability;

/* A turbine at the arrival of its set-point. */
typedef struct {
    double wind, recent_wind; /* m/s: then, and the mean over a minute */
    double pitch;             /* deg above the least */
    double power;
    double previous, reached; /* as planned in the last step, and as its lag and ramp allow */
    double acceleration;      /* rad/s2, of the generator */
    double surplus;           /* what it gives beyond its set-point, as its rotor speeds up */
    double ct;
    double wind_power[HORIZON]; /* the power in its forecast wind, from then on */
    windmpc_capability capability;
} windmpc_prediction;

/* Sums over the steered turbines. */
typedef struct {
    double safe, likely, overdraft, surplus;
    double reached;   /* what their set-points have come to when the new ones arrive */
    double bias;      /* the share by which they give more than that */
    double unsteered; /* the power of all the others */
} windmpc_fleet;

/* The power that a rotor in this state can add to the wind's through a lull. */
double windmpc_stored_power(const windmpc_type *type, const double *state, double wind);

/* Checks the bounds whose time has come, and moves the state's `margin`. */
void windmpc_calibrate_margin(windmpc_state *state, const windmpc_farm *farm);

/* Also fills these of the turbine's `part` of the stage: the wind, the gust, the soft upper bound,
 * the previous power, and the model as windmpc_linearise gives it. */
void windmpc_predict(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                     const windmpc_config *config, double margin, windmpc_prediction *prediction,
                     windmpc_turbine_stage *part);

/* Whether the wind left its means behind within the last minute. */
static inline int windmpc_is_in_front(const windmpc_estimate *estimate, double age)
{
    return estimate->since_front < windmpc_min(age, RECENT_TIME);
}

/* `sets` are CHECKPOINTS sets of statistics, the present one first. Moves them back by one every
 * minute, or on an `upset`, makes all of them the oldest. */
static inline void windmpc_checkpoint(void *sets, size_t size, double *steps_left, int upset)
{
    char *bytes = (char *)sets;
    *steps_left -= 1;
    if (!upset && *steps_left > 0) return;
    *steps_left = RECENT_TIME;
    for (int k = CHECKPOINTS - 1; k > 0; --k) {
        WINDMPC_MEMCPY(bytes + (k - upset) * size, bytes + (k - !upset) * size, size);
    }
}

#endif
