#include "windmpc_solve.h"

#include "windmpc_check.h"
#include "windmpc_condense.h"

int windmpc_find_plan(windmpc_task *task, const windmpc_config *config, double *workspace,
                      windmpc_plan *plan, int *iterations)
{
    const double gap = windmpc_condense(task, config);
    const int cap = (int)windmpc_clip(config->max_iterations, 1, WINDMPC_MAX_ITERATIONS);
    const double *variables = windmpc_solve(workspace, &task->parameters, gap, cap, iterations);
    return variables && windmpc_check(&task->parameters, variables, plan);
}
