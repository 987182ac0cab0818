/* The sizes and parameters of the DPP problem. Generated; do not edit. */
#ifndef WINDMPC_PROBLEM_H
#define WINDMPC_PROBLEM_H

#define WINDMPC_FARM_MODE 1
#define WINDMPC_MAX_ITERATIONS 200
#define WINDMPC_SOLVER_WORDS 10346

/* Where each variable starts in the solution. */
#define WINDMPC_RECOURSE_AT 50
#define WINDMPC_PLAN_AT 0
#define WINDMPC_EXCESS_AT 25

typedef struct {
    double plan_centre[5][5];
    double plan_factor[5][15];
    double own_centre[5][4];
    double own_factor[5][10];
    double pool_centre[5][4];
    double pool_factor[5][10];
    double total[5];
    double lower[5][5];
    double upper[5][5];
    double excess_factor[1];
    double soft_upper[5][5];
} windmpc_parameters;

#endif
