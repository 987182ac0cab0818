/* The generated solver, as the rest of the controller sees it. */
#ifndef WINDMPC_SOLVER_H
#define WINDMPC_SOLVER_H

#include "windmpc_port.h"
#include "windmpc_problem.h"

/* Solves the problem to a duality gap of at most `gap`, in `workspace` (WINDMPC_SOLVER_WORDS
 * doubles, whose contents on entry do not matter). Returns the variables, or NULL. */
const double *windmpc_solve(double *workspace, const windmpc_parameters *parameters, double gap,
                            int max_iterations, int *iterations);

#endif
