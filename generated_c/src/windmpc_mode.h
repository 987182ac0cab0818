/* The parts of a step that differ between farm mode and paper mode, and the memory that they work
 * in. A package has one of the two modes. */
#ifndef WINDMPC_MODE_H
#define WINDMPC_MODE_H

#include "windmpc_solve.h"
#include "windmpc_task.h"

#if WINDMPC_FARM_MODE
#include "windmpc_control.h"
#include "windmpc_supply.h"
#endif

/* Nothing in it is carried from one step to the next. */
typedef struct {
    windmpc_farm farm;
    windmpc_task task;
#if WINDMPC_FARM_MODE
    windmpc_prediction predictions[TURBINES];
    windmpc_potential potentials[TURBINES];
    windmpc_fleet fleet;
    windmpc_request request;
#endif
    windmpc_parameters parameters;
    double first[TURBINES]; /* the first inputs of the solution */
    /* The stage is not needed once it is condensed, so the solver works in its memory. */
    union {
        windmpc_stage stage;
        double workspace[WINDMPC_SOLVER_WORDS];
    } shared;
} windmpc_scratch;

/* From the screened inputs to the task and the stage, which are zero on entry. */
void windmpc_prepare(windmpc_state *state, const windmpc_input *in, windmpc_scratch *scratch);

/* From the task's planned powers to each turbine's `sent`. `first` is as for windmpc_end_step. */
void windmpc_send(windmpc_state *state, windmpc_scratch *scratch, const double *first);

/* Fills in each turbine's `wind`, `available` and `bound_by`. */
void windmpc_describe(const windmpc_state *state, const windmpc_scratch *scratch,
                      windmpc_diagnostics *diagnostics);

#endif
