/* The generated solver, as the rest of the controller sees it. */
#ifndef WINDMPC_SOLVER_H
#define WINDMPC_SOLVER_H

#include "windmpc.h"
#include "windmpc_port.h"
#include "windmpc_problem.h"

#if defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 8)
#define WINDMPC_PRAGMA(text) _Pragma(#text)
#define UNROLL(times) WINDMPC_PRAGMA(GCC unroll times)
#else
#define UNROLL(times)
#endif

/* Before a loop over the horizon. Unrolled, its bounds and the zeros that it skips are worked out
 * at compile time. With a long horizon that would be too much code. */
#if WINDMPC_HORIZON <= 6
#define UNROLLED UNROLL(64)
#else
#define UNROLLED
#endif

/* Solves the problem to a duality gap of at most `gap`, in `workspace` (WINDMPC_SOLVER_WORDS
 * doubles, whose contents on entry do not matter). Returns the variables, or NULL. */
const double *windmpc_solve(double *workspace, const windmpc_parameters *parameters, double gap,
                            int max_iterations, int *iterations);

#endif
