/* Checks a solution against the problem's constraints, taking nothing on the solver's word. */
#ifndef WINDMPC_CHECK_H
#define WINDMPC_CHECK_H

#include "windmpc_core.h"

/* Returns 1 and fills `first` with the first inputs, if every constraint holds. NaN fails every
 * test. */
int windmpc_check(const windmpc_parameters *p, const double *variables, double *first);

#endif
