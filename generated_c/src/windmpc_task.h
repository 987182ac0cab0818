/* What a mode asks of one step, and how its set-points are made exact. */
#ifndef WINDMPC_TASK_H
#define WINDMPC_TASK_H

#include "windmpc_core.h"

/* x' = a x + b u + e w + drift and y' = c x' + d u + f w + offset, with y weighted for the cost. */
typedef struct {
    double a[STATES][STATES], b[STATES], e[STATES], drift[STATES];
    double c[OUTPUTS][STATES], d[OUTPUTS], f[OUTPUTS], offset[OUTPUTS];
    double start[STATES];
    double pull[STATES];  /* paper mode: the last prediction less `start` */
    double wind[HORIZON]; /* forecast of w */
    double gust[HORIZON]; /* response of w to one worst-case standard deviation of innovation */
    double nominal, previous;
} windmpc_model;

/* What the grid is told, at the meter. */
typedef struct {
    double target, available, firm;
    int32_t set_by;
} windmpc_outlook;

/* Set-points shall lie within low..high and add up to `target`. */
typedef struct {
    double low[TURBINES], high[TURBINES], target;
    double base;                      /* what the problem's inputs are counted from */
    int32_t steered[TURBINES], count; /* which turbines are in the problem, and how many */
    int32_t limited, needs_solve;
    double move_weight; /* per rated power squared, and per step */
    windmpc_outlook outlook;
    windmpc_model *models; /* one for each turbine; in farm mode, the solve overwrites them */
    windmpc_parameters parameters;
    double planned[TURBINES]; /* the answer, once it is settled */
} windmpc_task;

/* A checked solution: the first inputs. */
typedef struct {
    double first[TURBINES];
} windmpc_plan;

/* Clips to the bounds, then shares what is missing in proportion to the room left. */
void windmpc_settle(const double *low, const double *high, double target, double *power);

#endif
