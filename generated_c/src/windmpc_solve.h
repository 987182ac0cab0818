/* From a stage to a checked plan: condense, solve, check. */
#ifndef WINDMPC_SOLVE_H
#define WINDMPC_SOLVE_H

#include "windmpc_core.h"
#include "windmpc_stage.h"

/* The stage is not needed once it is condensed, so the solver works in its memory. */
typedef union {
    windmpc_stage stage;
    double workspace[WINDMPC_SOLVER_WORDS];
} windmpc_shared;

typedef struct {
    windmpc_parameters parameters;
    double first[TURBINES]; /* the first inputs of its solution */
} windmpc_problem;

/* Returns problem->first, or NULL if there is no checked solution. */
const double *windmpc_find_plan(windmpc_shared *shared, double max_iterations,
                                windmpc_problem *problem, int *iterations);

#endif
