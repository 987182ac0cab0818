/* Checks a solution against the problem's constraints, taking nothing on the solver's word. */
#ifndef WINDMPC_CHECK_H
#define WINDMPC_CHECK_H

#include "windmpc_task.h"

/* Returns 1 and fills `plan` if every constraint holds. NaN fails every test. */
int windmpc_check(const windmpc_parameters *p, const double *variables, windmpc_plan *plan);

#endif
