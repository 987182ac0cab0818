/* windmpc_stage and its parts. Generated from windmpc's registry; do not edit. */
#ifndef WINDMPC_STAGE_H
#define WINDMPC_STAGE_H

#include "windmpc_core.h"

/* Over one second, x' = a x + b u + e w + drift and y' = c x' + d u + f w + offset. x is pitch,
 * rotor speed and generator speed, u power, w wind, and y thrust and shaft torque. */
typedef struct {
    double a[STATES][STATES];
    double b[STATES]; /* per pu */
    double e[STATES]; /* per m/s */
    double drift[STATES];
    double c[OUTPUTS][STATES];
    double d[OUTPUTS]; /* per pu */
    double f[OUTPUTS]; /* per m/s */
    double offset[OUTPUTS];
} windmpc_model;

/* A turbine's part of the problem, from the moment when its set-point arrives. */
typedef struct {
    windmpc_model model; /* its outputs are weighted, so that their squares are their cost */
    double start[STATES]; /* x at that moment */
    double to_predicted[STATES]; /* paper mode: the last plan's prediction of it, less `start` */
    double wind[HORIZON]; /* m/s; the forecast of w */
    double gust[HORIZON]; /* m/s; w after an innovation of one worst-case deviation */
    double nominal; /* pu; the share that u is drawn to */
    double previous; /* pu; u in the last step */
    double input_weight; /* 1/pu2; of the square of u less the nominal share */
    double move_weight; /* 1/pu2; of the square of u less the u before */
    double lower[HORIZON]; /* pu; u stays above it, with the design's probability */
    double upper[HORIZON]; /* pu; and under this */
    double soft_upper[HORIZON]; /* pu; farm mode: a mean of u above it costs `excess_weight` */
    int32_t steered; /* 1 if the turbine is in the problem; else the rest has no meaning */
} windmpc_turbine_stage;

/* One step's optimisation problem. Each weight multiplies a square, and `pu` is the farm's. */
typedef struct {
    windmpc_turbine_stage turbines[TURBINES];
    double total[HORIZON]; /* pu; what the turbines' u add up to */
    double excess_weight; /* 1/pu2; farm mode: of what is planned above `soft_upper` */
    double blend_weight; /* 1; paper mode: of the share of `to_predicted` added to `start` */
    double margin_factor; /* deviations; between the mean of u and its hard bounds */
    double accuracy; /* pu; how near to the optimum each first u must be proved */
} windmpc_stage;

#endif
