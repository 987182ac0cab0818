/* The power that the released farm can hold for config->firm_time.
 *
 * The turbines' winds give a forecast of the farm's sum and its spread. The miss, by which the
 * lowest available power of that time falls under the forecast, is counted in spreads; its mean and
 * deviation are learnt. The firm power lies `factor` deviations beyond that mean. */
#ifndef WINDMPC_FIRM_H
#define WINDMPC_FIRM_H

#include "windmpc_available.h"

/* A forecast that is waiting for its time to end. */
typedef struct {
    double forecast, spread, firm, lowest;
    double left; /* steps */
} windmpc_promise;

typedef struct {
    double mean[TURBINES], variance[TURBINES]; /* of the released winds */
    double together, apart; /* mean square of the sum of their gusts, and sum of the mean squares */
    double miss, miss_variance, samples, factor;
    windmpc_promise promises[PROMISES];
    double due;   /* steps until the next promise is noted */
    int32_t next; /* its place */
} windmpc_firm;

/* `power` is the released turbines' sum now, and `age` the number of steps before this one. */
double windmpc_find_firm(windmpc_firm *firm, const windmpc_config *config,
                         const windmpc_available *available, double power, double age);

#endif
