#include "windmpc_solve.h"

#include "windmpc_check.h"
#include "windmpc_condense.h"

const double *windmpc_find_plan(windmpc_shared *shared, double max_iterations,
                                windmpc_problem *problem, int *iterations)
{
    const windmpc_parameters *parameters = &problem->parameters;
    const double gap = windmpc_condense(&shared->stage, &problem->parameters);
    const int cap = (int)windmpc_clip(max_iterations, 1, WINDMPC_MAX_ITERATIONS);
    const double *variables = windmpc_solve(shared->workspace, parameters, gap, cap, iterations);
    return variables && windmpc_check(parameters, variables, problem->first) ? problem->first
                                                                             : NULL;
}
