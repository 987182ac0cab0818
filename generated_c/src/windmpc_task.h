/* What a mode asks of one step, and how the solver's answer is made to meet that exactly. */
#ifndef WINDMPC_TASK_H
#define WINDMPC_TASK_H

#include "windmpc_farm.h"
#include "windmpc_stage.h"

/* What the grid is told, at the meter. */
typedef struct {
    double target, available, firm, uncertainty;
    int32_t set_by;
} windmpc_report;

/* The planned powers shall lie within low..high and add up to `total`. */
typedef struct {
    double low[TURBINES], high[TURBINES], total;
    double base;                      /* what the stage's inputs are counted from */
    double rating;                    /* of the steered turbines */
    int32_t steered[TURBINES], count; /* which turbines are in the problem, and how many */
    int32_t limited, needs_solve;
    windmpc_report report;
    double planned[TURBINES]; /* the answer, once it is settled */
} windmpc_task;

/* Puts turbine i into the problem. */
void windmpc_steer(windmpc_task *task, windmpc_stage *stage, const windmpc_farm *farm, int i);

/* What turbine i's power counts for in a sum over the steered ones. */
static inline double windmpc_steered_rating(const windmpc_task *task, const windmpc_farm *farm,
                                            int i)
{
    return task->steered[i] * farm->turbines[i].rating;
}

/* Sets the stage's weights, margin and accuracy from the config. */
void windmpc_set_weights(windmpc_stage *stage, const windmpc_farm *farm);

/* The factor on a load, THRUST or SHAFT_TORQUE, whose square is then that load's cost. */
double windmpc_output_weight(const windmpc_config *config, const windmpc_type *type, int load);

/* Clips to the bounds, then shares what is missing in proportion to the room left. */
void windmpc_settle(const windmpc_farm *farm, const double *low, const double *high, double total,
                    double *power);

/* Sets `planned` from the solver's first inputs, or if those are NULL, from an even split. */
void windmpc_settle_task(windmpc_task *task, const windmpc_farm *farm, const double *first);

/* 1 if turbine i's planned power is at its upper bound, -1 at its lower one, and else 0. */
int windmpc_bound_side(const windmpc_task *task, const windmpc_farm *farm, int i);

#endif
