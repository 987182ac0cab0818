/* From a task to a checked plan: condense, solve, check. */
#ifndef WINDMPC_SOLVE_H
#define WINDMPC_SOLVE_H

#include "windmpc_task.h"

/* Returns 1 and fills `plan` if there is one. `workspace` has WINDMPC_SOLVER_WORDS doubles. */
int windmpc_find_plan(windmpc_task *task, const windmpc_config *config, double *workspace,
                      windmpc_plan *plan, int *iterations);

#endif
