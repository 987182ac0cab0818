/* Runs a turbine and its wind forward to when this step's set-point arrives, and finds what it can
 * give from then on. */
#ifndef WINDMPC_PREDICT_H
#define WINDMPC_PREDICT_H

#include "windmpc_farm.h"
#include "windmpc_stage.h"

/* What a turbine can hold for a second. */
typedef struct {
    /* Four levels, each at least the one before. */
    double safe;   /* even if the wind falls short of its forecast */
    double usual;  /* what it may be asked at any time: `safe` times the type's `overdraw` */
    double likely; /* in the forecast wind */
    double top;    /* asking for more would gain nothing */

    double overdraft;   /* the part of `usual` above `safe` that it is using */
    double if_asked;    /* `likely`, without an operator's limit or a coming cut-out */
    double least, most; /* the set-point's own limits */
    double storm;       /* 1, falling to 0 as a storm is about to stop the turbine */
} windmpc_capability;

/* A turbine at the arrival of its set-point. */
typedef struct {
    double wind, filtered_wind; /* m/s */
    double power;
    double previous;     /* the power that was planned in the last step */
    double acceleration; /* rad/s2, of the generator */
    double surplus;      /* what it gives beyond its set-point, as its rotor speeds up */
    double ct;
    double wind_power[HORIZON]; /* the power in its forecast wind, from then on */
    windmpc_capability capability;
} windmpc_prediction;

/* Sums over the steered turbines. */
typedef struct {
    double safe, likely, overdraft, surplus;
    double reached;   /* their power when the set-points arrive */
    double unsteered; /* the power of all the others */
} windmpc_fleet;

/* Also fills these of the turbine's `part` of the stage: the wind, the gust, the soft upper bound,
 * the previous power, and the model as windmpc_linearise gives it. */
void windmpc_predict(windmpc_turbine_state *self, const windmpc_turbine *turbine,
                     const windmpc_config *config, windmpc_prediction *prediction,
                     windmpc_turbine_stage *part);

#endif
