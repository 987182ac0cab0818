/* Solves each windmpc_parameters on standard input. Writes the iterations, 1 if it solved it, and
 * the plan's and the recourse's variables, all as doubles. */
#include <stdio.h>

#include "windmpc_solver.h"

enum { PLAN = WINDMPC_TURBINES * WINDMPC_HORIZON, RECOURSE = PLAN - WINDMPC_TURBINES };

static windmpc_parameters parameters;
static double workspace[WINDMPC_SOLVER_WORDS + 1], none[PLAN];

int main(void)
{
    for (int k = 0; fread(&parameters, sizeof parameters, 1, stdin) == 1; ++k) {
        int iterations;
        const double *x;
        double head[2];
        /* NaN wherever it is read before it is written, and at changing alignment. */
        memset(workspace, 0xFF, sizeof workspace);
        x = windmpc_solve(workspace + k % 2, &parameters, 2.5e-7, 60, &iterations);
        head[0] = iterations;
        head[1] = x != NULL;
        fwrite(head, sizeof head, 1, stdout);
        fwrite(x ? x + WINDMPC_PLAN_AT : none, sizeof(double), PLAN, stdout);
        fwrite(x ? x + WINDMPC_RECOURSE_AT : none, sizeof(double), RECOURSE, stdout);
    }
    return 0;
}
